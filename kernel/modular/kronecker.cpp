// The variables that stay become powers of one, by a substitution that keeps apart all monomials
// that the resultant can have. Only the monomials that occur are evaluated. Over Z, and where the
// prime has too few points, the result comes from as many primes as Hadamard's bound asks for.
#include "kernel/modular/kronecker.h"

#include <cmath>

#include "kernel/lifting/places.h"
#include "kernel/lifting/remainders.h"
#include "kernel/resultant/chain_values.h"

namespace subresgb {
namespace {

// The greatest sum of the exponents of variable i and, if asked for, of the eliminated one.
Word degreeIn(const TermList& f, std::size_t i, bool withFirst) {
  Word result = 0;
  for (std::size_t k = 0; k < f.size(); ++k) {
    result = std::max(result, f.monomial(k)[i] + (withFirst ? f.monomial(k)[0] : 0));
  }
  return result;
}

// Bounds log2 of the Euclidean length of a row of Sylvester's matrix on the unit torus.
double torusBits(const TermList& f) {
  RowLength row;
  for (std::size_t k = 0; k < f.size(); ++k) row.add(f.monomial(k)[0], f.coefficients[k]);
  return row.bits();
}

class Kronecker {
 public:
  Kronecker(const Context& context, const TermList& a, const TermList& b, Word p)
      : context_(context), a_(a), b_(b), p_(p), m_(a.degree(0)), n_(b.degree(0)) {
    const auto m = static_cast<double>(m_);
    const auto n = static_cast<double>(n_);
    for (std::size_t i = 1; i < a.variables; ++i) {
      const auto bound = [&](bool total) {
        return n * static_cast<double>(degreeIn(a, i, total)) +
               m * static_cast<double>(degreeIn(b, i, total)) - (total ? m * n : 0);
      };
      // The input's monomials must stay apart too, so that no leading coefficient vanishes.
      const auto own = static_cast<double>(std::max(a.degree(i), b.degree(i)));
      const double radix = 1 + std::max(own, std::min(bound(false), bound(true)));
      points_ *= radix;
      radices_.push_back(static_cast<Word>(radix));
    }
    points_ = std::max(points_, 2.0);
    if (static_cast<double>(p) <= points_ + 2) bits_ = n * torusBits(a) + m * torusBits(b) + 2;
  }

  // Whether both have the variable to eliminate, and the result is within the limits.
  bool applies() const {
    return std::min(m_, n_) > 0 && std::max(m_, n_) <= kDegreeLimit.value &&
           points_ <= static_cast<double>(kResultantLimit.value) &&
           points_ * primeCount() <= static_cast<double>(kDenseSizeLimit.value);
  }
  // The expected time, in about nanoseconds.
  double cost() const {
    const auto products = static_cast<double>(m_ * n_ + a_.size() + b_.size());
    return primeCount() * (20e3 + (points_ + kPointBlock) * (300 + products / 2 + primeCount()));
  }

  TermList resultant() {
    for (const TermList* f : {&a_, &b_}) {
      for (std::size_t k = 0; k < f->size(); ++k) exponents_.push_back(packed(*f, k));
    }
    std::ranges::sort(exponents_);
    exponents_.erase(std::unique(exponents_.begin(), exponents_.end()), exponents_.end());
    IntegerPoly r;
    if (bits_ == 0) {
      const WordPoly words = image(WordField(context_, p_)).value().polys.front();
      for (slong e = std::ssize(words); e-- > 0;) fmpz_poly_set_coeff_ui(r, e, words[e]);
    } else {
      const Places places(context_);
      const std::array counts{static_cast<std::size_t>(primeCount())};
      r = std::move(liftToBound(context_, "primes for a resultant", counts,
                                static_cast<std::size_t>(cost() / primeCount()),
                                [&](std::size_t k) { return image(places[k].field()); })[0]);
    }
    return unpacked(std::move(r));
  }

 private:
  double primeCount() const { return std::floor(bits_ / Places::kBits) + 1; }

  // The exponent of x that stands for the monomial of term k.
  Word packed(const TermList& f, std::size_t k) const {
    Word e = 0;
    for (std::size_t i = 1; i < f.variables; ++i) e = e * radices_[i - 1] + f.monomial(k)[i];
    return e;
  }

  // f modulo q, as a polynomial in y. Entry i of a coefficient belongs to x^exponents_[i].
  YPoly<WordPolys> rows(const TermList& f, Word degree, Word q) const {
    YPoly<WordPolys> result(degree + 1);
    for (std::size_t k = 0; k < f.size(); ++k) {
      WordPoly& row = result[f.monomial(k)[0]];
      const std::size_t slot =
          std::ranges::lower_bound(exponents_, packed(f, k)) - exponents_.begin();
      row.resize(std::max(row.size(), slot + 1));
      row[slot] = fmpz_fdiv_ui(f.coefficients[k], q);
    }
    for (WordPoly& row : result) trim(row);
    return result;
  }

  // The resultant over that field, or nothing if a leading coefficient vanishes there.
  std::optional<PrimeImage> image(const WordField& field) const {
    const Word q = field.prime();
    YPoly<WordPolys> a = rows(a_, m_, q);
    YPoly<WordPolys> b = rows(b_, n_, q);
    if (a.back().empty() || b.back().empty()) return std::nullopt;
    if (m_ < n_) a.swap(b);
    const auto length = static_cast<std::size_t>(points_);
    YPoly<WordPolys> r = std::move(subresultantsAtPoints(field, a, b, 1, length, exponents_)[0]);
    r.resize(1);
    if (m_ < n_ && m_ * n_ % 2 == 1) r[0] = field.scaled(r[0], q - 1);
    return PrimeImage{q, std::move(r)};
  }

  // Undoes the substitution, and reduces modulo p.
  TermList unpacked(IntegerPoly r) const {
    TermList result{a_.variables};
    std::vector<Word> m(a_.variables);
    for (std::size_t e = r->length; e-- > 0;) {
      if (e % 1024 == 0) context_.poll();
      Integer c;
      fmpz_swap(c, r->coeffs + e);
      if (p_ != 0 && bits_ != 0) fmpz_mod_ui(c, c, p_);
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
  Word m_;  // the degrees of a and b in the variable to eliminate
  Word n_;
  std::vector<Word> radices_;  // for each other variable, one more than its highest exponent
  double points_ = 1;
  double bits_ = 0;     // of the coefficients over Z, if p itself will not do
  WordPoly exponents_;  // of x that occur, in increasing order
};

}  // namespace

TermList resultantOfTerms(const Context& context, const TermList& a, const TermList& b, Word p,
                          Route route) {
  Kronecker dense(context, a, b, p);
  double budget = std::numeric_limits<double>::infinity();
  if (route != Route::kSparse && dense.applies()) {
    if (route == Route::kDense) return dense.resultant();
    budget = threshold::kSparseShare * dense.cost();
  }
  std::optional<TermList> sparse = sparseResultant(context, a, b, p, budget);
  return sparse ? std::move(*sparse) : dense.resultant();
}

}  // namespace subresgb
