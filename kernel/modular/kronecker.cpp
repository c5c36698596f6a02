// The variables that stay become powers of one, by a substitution that keeps apart all monomials
// that the resultant can have. Only the monomials that occur are evaluated. Over Z, and where the
// prime has too few points, the result comes from as many primes as Hadamard's bound asks for.
#include "kernel/modular/kronecker.h"

#include <cmath>
#include <limits>
#include <map>

#include "kernel/domain/ypoly.h"
#include "kernel/modular/remainders.h"
#include "kernel/resultant/chain_values.h"
#include "kernel/resultant/interpolation.h"

namespace subresgb {
namespace {

// The sparse route may first spend this share of the dense one's cost.
constexpr double kSparseShare = 0.25;
constexpr double kBitsOfPrime = 30;

// The greatest sum of the exponents of variable i and, if asked for, of the eliminated one.
Word degreeIn(const TermList& f, std::size_t i, bool withFirst = false) {
  Word result = 0;
  for (std::size_t k = 0; k < f.size(); ++k) {
    result = std::max(result, f.monomial(k)[i] + (withFirst ? f.monomial(k)[0] : 0));
  }
  return result;
}

// Bounds log2 of the Euclidean length of a row of Sylvester's matrix on the unit torus.
double torusBits(const TermList& f) {
  std::map<Word, Integer> norms;
  for (std::size_t k = 0; k < f.size(); ++k) {
    Integer& norm = norms[f.monomial(k)[0]];
    (fmpz_sgn(f.coefficients[k]) < 0 ? fmpz_sub : fmpz_add)(norm, norm, f.coefficients[k]);
  }
  Integer squares;
  for (const auto& [j, norm] : norms) fmpz_addmul(squares, norm, norm);
  return static_cast<double>(fmpz_bits(squares)) / 2;
}

class Kronecker {
 public:
  Kronecker(const Context& context, const TermList& a, const TermList& b, Word p)
      : context_(context), a_(a), b_(b), p_(p), m_(degreeIn(a, 0)), n_(degreeIn(b, 0)) {
    const auto m = static_cast<double>(m_);
    const auto n = static_cast<double>(n_);
    for (std::size_t i = 1; i < a.variables; ++i) {
      const auto bound = [&](bool total) {
        return n * static_cast<double>(degreeIn(a, i, total)) +
               m * static_cast<double>(degreeIn(b, i, total)) - (total ? m * n : 0);
      };
      // The input's monomials must stay apart too, so that no leading coefficient vanishes.
      const auto own = static_cast<double>(std::max(degreeIn(a, i), degreeIn(b, i)));
      const double radix = 1 + std::max(own, std::min(bound(false), bound(true)));
      points_ *= radix;
      radices_.push_back(static_cast<Word>(radix));
    }
    points_ = std::max(points_, 2.0);
    if (static_cast<double>(p) <= points_ + 2) bits_ = n * torusBits(a) + m * torusBits(b) + 2;
  }

  bool applies() const {
    return std::min(m_, n_) > 0 && std::max(m_, n_) <= kDegreeLimit.value &&
           points_ <= static_cast<double>(kResultantLimit.value) &&
           points_ * primeCount() <= static_cast<double>(kDenseSizeLimit.value);
  }
  // In about nanoseconds.
  double cost() const {
    const auto products = static_cast<double>(m_ * n_ + a_.size() + b_.size());
    return primeCount() * (20e3 + (points_ + kPointBlock) * (300 + products / 2 + primeCount()));
  }

  TermList resultant() {
    for (const TermList* f : {&a_, &b_}) {
      for (std::size_t k = 0; k < f->size(); ++k) slots_.try_emplace(packed(*f, k), slots_.size());
    }
    const auto count = static_cast<std::size_t>(primeCount());
    WordPoly primes;
    for (Word q = bits_ == 0 ? p_ : kLanePrimeBound - 1; primes.size() < count; q -= 2) {
      context_.poll();
      if (n_is_prime(q) != 0 && keepsDegree(a_, m_, q) && keepsDegree(b_, n_, q))
        primes.push_back(q);
    }
    std::vector<WordPoly> images(count);
    if (count == 1) {
      images[0] = image(primes[0]);
    } else {
      context_.forEach("primes for a resultant", count, static_cast<std::size_t>(cost()),
                       [&](std::size_t k) { images[k] = image(primes[k]); });
    }
    return unpacked(primes, images);
  }

 private:
  double primeCount() const { return std::floor(bits_ / kBitsOfPrime) + 1; }
  std::size_t length() const { return static_cast<std::size_t>(points_); }

  Word packed(const TermList& f, std::size_t k) const {
    Word e = 0;
    for (std::size_t i = 1; i < f.variables; ++i) e = e * radices_[i - 1] + f.monomial(k)[i];
    return e;
  }
  static bool keepsDegree(const TermList& f, Word degree, Word q) {
    for (std::size_t k = 0; k < f.size(); ++k) {
      if (f.monomial(k)[0] == degree && fmpz_fdiv_ui(f.coefficients[k], q) != 0) return true;
    }
    return false;
  }

  // The "powers of x" in these rows are the slots of the monomials.
  YPoly<WordPolys> rows(const TermList& f, Word degree, Word q) const {
    YPoly<WordPolys> result(degree + 1);
    for (std::size_t k = 0; k < f.size(); ++k) {
      WordPoly& row = result[f.monomial(k)[0]];
      const std::size_t slot = slots_.at(packed(f, k));
      row.resize(std::max(row.size(), slot + 1));
      row[slot] = fmpz_fdiv_ui(f.coefficients[k], q);
    }
    for (WordPoly& row : result) trim(row);
    return result;
  }

  WordPoly image(Word q) const {
    const WordField field(context_, q);
    const WordPoly points = geometricPoints(field, length());
    // A monomial's values at a block of points are a multiple of those at the first block.
    WordPoly exponents(slots_.size());
    WordPoly firstValues(slots_.size() * kPointBlock, 1);
    for (const auto& [e, slot] : slots_) {
      exponents[slot] = e;
      Word* const row = &firstValues[slot * kPointBlock];
      for (std::size_t i = 1; i < kPointBlock; ++i) row[i] = field.mul(row[i - 1], points[e]);
    }
    const auto writeValues = [&](std::size_t first, std::size_t count, Word* out) {
      for (std::size_t slot = 0; slot < count; ++slot) {
        const Word factor = nmod_pow_ui(points[exponents[slot]], first, field.mod());
        const Word* const row = &firstValues[slot * kPointBlock];
        field.combine(out + slot * kPointBlock, kPointBlock, &factor, &row, 1);
      }
    };
    YPoly<WordPolys> a = rows(a_, m_, q);
    YPoly<WordPolys> b = rows(b_, n_, q);
    if (m_ < n_) a.swap(b);
    const Points blocks{length(), 1, {}, writeValues};
    ChainValues chain(field, a, b, 1, blocks);
    if (chain.isZero(0, 0)) return {};
    const Interpolator interpolator(field, points);
    field.invertAll(chain.scales(0));
    WordPoly values(chain.values(0, 0).begin(), chain.values(0, 0).end());
    field.multiplyEach(values, chain.scales(0));
    field.multiplyEach(values, interpolator.weights());
    WordPoly r = interpolator.interpolate(std::move(values));
    return m_ < n_ && m_ * n_ % 2 == 1 ? field.scaled(r, q - 1) : r;
  }

  TermList unpacked(WordView primes, const std::vector<WordPoly>& images) const {
    std::optional<Remainders> crt;
    if (bits_ != 0) crt.emplace(context_, primes);
    TermList result{a_.variables};
    WordPoly residues(primes.size());
    std::vector<Word> m(a_.variables);
    for (std::size_t e = length(); e-- > 0;) {
      if (e % 1024 == 0) context_.report("lifting", length() - e, length());
      for (std::size_t k = 0; k < primes.size(); ++k) {
        residues[k] = e < images[k].size() ? images[k][e] : 0;
      }
      Integer c = crt ? crt->combine(residues) : Integer();
      if (p_ != 0) fmpz_set_ui(c, crt ? fmpz_fdiv_ui(c, p_) : residues[0]);
      if (fmpz_is_zero(c) != 0) continue;
      for (std::size_t i = m.size(), rest = e; --i > 0; rest /= radices_[i - 1]) {
        m[i] = rest % radices_[i - 1];
      }
      result.push(std::move(c), m);
    }
    return result;
  }

  const Context& context_;
  const TermList& a_;
  const TermList& b_;
  Word p_;
  Word m_;
  Word n_;
  std::vector<Word> radices_;
  double points_ = 1;
  double bits_ = 0;  // of the coefficients over Z, if p itself will not do
  std::map<Word, std::size_t> slots_;
};

}  // namespace

TermList resultantOfTerms(const Context& context, const TermList& a, const TermList& b, Word p,
                          Layout layout) {
  Kronecker dense(context, a, b, p);
  double budget = std::numeric_limits<double>::infinity();
  if (layout != Layout::kSparse && dense.applies()) {
    if (layout == Layout::kDense) return dense.resultant();
    budget = kSparseShare * dense.cost();
  }
  std::optional<TermList> sparse = sparseResultant(context, a, b, p, budget);
  return sparse ? std::move(*sparse) : dense.resultant();
}

}  // namespace subresgb
