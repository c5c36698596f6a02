#include "kernel/domain/finite_polys.h"

#include <cmath>

#include "kernel/domain/elements.h"
#include "kernel/domain/integer_polys.h"
#include "kernel/word/word_divisor.h"

namespace subresgb {
namespace {

// The entries of a table of logarithms have 16 bits.
constexpr double kTableOrder = 1 << 16;

OwnedScalars extensionScalars(const WordField& field, WordView m) {
  const std::size_t n = m.size() - 1;
  if (field.prime() == 2 && n > 1) return binaryScalars(field.context(), m);
  if (n > 2 && std::pow(field.prime(), n) <= kTableOrder) return tableScalars(field, m);
  return digitScalars(field, m);
}

}  // namespace

FinitePolys::FinitePolys(const Context& context, const Integer& p, const IntegerPoly& minpoly)
    : characteristic_(p) {
  if (minpoly->length <= 2) {
    field_ = residueScalars(context, p);
    return;
  }
  const WordField field(context, fmpz_get_ui(p));
  minpoly_ = residuesOf(field, minpoly);
  minpoly_ = field.scaled(minpoly_, field.inverse(minpoly_.back()));
  field_ = extensionScalars(field, minpoly_);
}

FinitePolys::FinitePolys(const WordField& field, WordPoly m)
    : minpoly_(std::move(m)), field_(extensionScalars(field, minpoly_)) {
  fmpz_set_ui(characteristic_, field.prime());
}

FinitePolys FinitePolys::withPoints(const WordField& field, Word count) {
  WordPoly m{0, 1};
  while (std::pow(field.prime(), m.size() - 1) < static_cast<double>(count)) m.insert(m.begin(), 0);
  if (m.size() > 2) nextIrreducible(field, m);
  return {field, std::move(m)};
}

FinitePoly FinitePolys::mul(const Elem& a, const Elem& b) const {
  const ElemPair<Elem> pair{&a, &b};
  return dot({&pair, 1});
}

FinitePoly FinitePolys::dot(std::span<const ElemPair<Elem>> pairs) const {
  const Scratch<ScalarPair, 16> views(pairs.size());
  for (std::size_t k = 0; k < pairs.size(); ++k)
    views[k] = pairOf(*pairs[k].first, *pairs[k].second);
  return subresgb::dot(field(), {views.data(), pairs.size()});
}

// By McCoy's theorem, a polynomial over Z/n is a zero divisor exactly if its coefficients share a
// factor with n. A reducible F_p[a]/m only serves guesses, which are proved later.
void FinitePolys::checkRegular(const Elem& a) const {
  if (!minpoly_.empty()) return;
  Integer common = characteristic_;
  for (Degree i = size(a); i >= 0; --i) {
    fmpz_gcd(common, common, resultOf<Integer>(fmpz_poly_get_coeff_fmpz, coordinates(a, i), 0));
    if (fmpz_is_one(common) != 0) return;
  }
  throw factorOfModulus(common, characteristic_);
}

FinitePoly FinitePolys::fromCoefficients(std::span<const Elem> constants) const {
  const std::size_t w = field().width();
  WordPoly words(constants.size() * w);
  for (std::size_t i = 0; i < constants.size(); ++i) {
    if (!isZero(constants[i])) std::copy_n(constants[i].data(), w, &words[i * w]);
  }
  return {field(), std::move(words)};
}

WordPoly FinitePolys::scalar(Word index) const {
  WordPoly digits(field().digits());
  digits[0] = index;
  if (fmpz_abs_fits_ui(characteristic_) != 0) {
    const Word p = fmpz_get_ui(characteristic_);
    for (Word& digit : digits) digit = std::exchange(index, index / p) % p;
  }
  WordPoly result(field().width());
  field().fromDigits(result.data(), digits.data());
  return result;
}

FinitePoly FinitePolys::fromDigits(WordPoly digits) const {
  const std::size_t n = field().digits();
  const std::size_t length = (digits.size() + n - 1) / n;
  digits.resize(length * n);
  WordPoly words(length * field().width());
  for (std::size_t i = 0; i < length; ++i) {
    field().fromDigits(&words[i * field().width()], &digits[i * n]);
  }
  return {field(), std::move(words)};
}

WordPoly FinitePolys::digits(const Elem& a) const {
  WordPoly result(a.size() * field().digits());
  for (std::size_t i = 0; i < a.size(); ++i) {
    field().toDigits(&result[i * field().digits()], a.data() + i * field().width());
  }
  return result;
}

FinitePoly FinitePolys::fromCoordinates(std::span<const IntegerPoly> coefficients) const {
  const auto n = static_cast<slong>(field().digits());
  WordPoly digits(coefficients.size() * n);
  Integer c;
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    for (slong k = 0; k < coefficients[i]->length; ++k) {
      fmpz_mod(c, coefficients[i]->coeffs + k, characteristic_);
      fmpz_get_ui_array(&digits[i * n + k], minpoly_.empty() ? n : 1, c);
    }
  }
  return fromDigits(std::move(digits));
}

IntegerPoly FinitePolys::coordinates(const Elem& a, Degree i) const {
  const WordPoly all = digits(coefficient(a, i));
  const slong limbs = minpoly_.empty() ? std::ssize(all) : 1;
  IntegerPoly result;
  Integer c;
  for (slong k = std::ssize(all) - limbs; k >= 0 && !all.empty(); --k) {
    fmpz_set_ui_array(c, &all[k], limbs);
    fmpz_poly_set_coeff_fmpz(result, k, c);
  }
  return result;
}

std::vector<Power<FinitePoly>> FinitePolys::squarefree(const Elem& a) const {
  const Scalars& k = field();
  const std::size_t w = k.width();
  // 1, 2, ..., up to the degree or the characteristic. Modulo a composite number Yun's algorithm
  // needs them to be units.
  WordPoly counts = k.one();
  for (Word i = 2; i < a.size() && fmpz_cmp_ui(characteristic_, i) > 0; ++i) {
    counts.insert(counts.end(), k.one().begin(), k.one().end());
    k.add(&counts[(i - 1) * w], &counts[(i - 2) * w], 1);
    if (minpoly_.empty() && fmpz_fdiv_ui(characteristic_, i) == 0) k.inverse(&counts[(i - 1) * w]);
  }
  const std::size_t period = counts.size() / w + 1;
  const auto derivative = [&](const Elem& f) {
    WordPoly slope(f.words.size());
    for (std::size_t i = 1; i < f.size(); i += period) {
      k.multiply(&slope[(i - 1) * w], f.data() + i * w, counts.data(),
                 std::min(period - 1, f.size() - i), 1);
    }
    return Elem(k, std::move(slope));
  };
  const auto root = [&](const Elem& f) {
    const auto exponent = resultOf<Integer>(fmpz_divexact, order(), characteristic_);
    WordPoly words;
    for (std::size_t i = 0; i < f.size(); i += period) {
      const WordPoly c = k.power(f.data() + i * w, exponent);
      words.insert(words.end(), c.begin(), c.end());
    }
    return Elem(k, std::move(words));
  };
  return squarefreeParts(*this, normal(*this, a), derivative, root);
}

// Converts to FLINT's representation of the field, factors there, and converts back.
std::vector<Power<FinitePoly>> FinitePolys::factor(const Elem& a) const {
  if (fmpz_is_probabprime(characteristic_) == 0) {
    throw InputError(
        "the modulus is composite, so polynomials have no unique factors; compute "
        "modulo each of its primes");
  }
  checkFactoring(*this, a);
  fmpz_mod_ctx_t base;
  fmpz_mod_poly_t modulus;
  fq_default_ctx_t k;
  fq_default_t c;
  fq_default_poly_t f;
  fq_default_poly_factor_t factors;
  fmpz_mod_ctx_init(base, characteristic_);
  fmpz_mod_poly_init(modulus, base);
  fmpz_mod_poly_set_coeff_ui(modulus, 1, 1, base);
  for (slong i = 0; i < std::ssize(minpoly_); ++i) {
    fmpz_mod_poly_set_coeff_ui(modulus, i, minpoly_[i], base);
  }
  fq_default_ctx_init_modulus(k, modulus, base, "a");
  fq_default_init(c, k);
  fq_default_poly_init(f, k);
  fq_default_poly_factor_init(factors, k);
  const AtExit clear([&] {
    clearFactors(factors, k);
    fq_default_poly_clear(f, k);
    fq_default_clear(c, k);
    fq_default_ctx_clear(k);
    fmpz_mod_poly_clear(modulus, base);
    fmpz_mod_ctx_clear(base);
  });
  for (Degree i = size(a); i >= 0; --i) {
    fq_default_set_fmpz_poly(c, coordinates(a, i), k);
    fq_default_poly_set_coeff(f, i, c, k);
  }
  fq_default_poly_factor(factors, c, f, k);
  std::vector<Power<Elem>> result;
  for (slong n = 0; n < fq_default_poly_factor_length(factors, k); ++n) {
    fq_default_poly_factor_get_poly(f, factors, n, k);
    std::vector<IntegerPoly> coefficients(fq_default_poly_length(f, k));
    for (slong i = 0; i < std::ssize(coefficients); ++i) {
      fq_default_poly_get_coeff(c, f, i, k);
      fq_default_get_fmpz_poly(coefficients[i], c, k);
    }
    result.push_back(
        {normal(*this, fromCoordinates(coefficients)), fq_default_poly_factor_exp(factors, n, k)});
  }
  return result;
}

}  // namespace subresgb
