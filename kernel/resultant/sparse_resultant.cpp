// Collins's subresultant sequence, which passes over the powers of the variable that do not occur.
#include <map>

#include "kernel/domain/multivariate.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {
namespace {

struct OverBudget {};

// Arithmetic on polynomials in variable 0, which throws OverBudget once the budget is spent.
struct TermSequence {
  using Elem = Multivariate::Poly;
  using Poly = std::map<Word, Elem, std::greater<>>;

  const Context& context;
  Multivariate ring;
  double budget;
  Elem zero = ring.constant(0);
  Elem one = ring.constant(1);

  TermList resultant(const TermList& first, const TermList& second) {
    Poly a = read(first);
    Poly b = read(second);
    const auto isOdd = [&] { return (top(a) & top(b) & 1) != 0; };
    bool negative = top(a) < top(b) && isOdd();
    if (top(a) < top(b)) a.swap(b);
    Elem lead = one;
    Elem principal = one;
    for (const Word total = top(b); top(b) > 0;) {
      context.report("sparse subresultants", total - top(b), total);
      negative = negative != isOdd();
      const Word drop = top(a) - top(b);
      pseudoDivide(a, b);
      if (a.empty()) return ring.terms(zero);
      const Elem divisor = times(lead, power(principal, drop));
      for (auto& [j, c] : a) c = quotient(c, divisor);
      lead = b.begin()->second;
      principal = lazardPower(lead, principal, drop);
      a.swap(b);
    }
    const Elem r = lazardPower(b.begin()->second, principal, top(a));
    return ring.terms(negative ? ring.sub(zero, r) : r);
  }

  static Word top(const Poly& f) { return f.begin()->first; }

  void charge(const Elem& f, const Elem& g) {
    context.poll();
    const auto limbs = [](const Elem& h) {
      return 1 + static_cast<double>(Multivariate::bits(h)) / FLINT_BITS;
    };
    const auto products = static_cast<double>(ring.length(f) * ring.length(g));
    budget -=
        threshold::kHeapCallCost + products * (threshold::kHeapProductCost + limbs(f) * limbs(g));
    if (budget < 0) throw OverBudget();
  }

  Elem times(const Elem& f, const Elem& g) {
    if (!ring.isOne(f) && !ring.isOne(g)) charge(f, g);
    return ring.mul(f, g);
  }

  Elem quotient(const Elem& f, const Elem& g) {
    if (ring.isOne(g)) return f;
    Elem result = ring.exactQuotient(f, g);
    charge(result, g);
    return result;
  }

  // f^n / g^(n-1), which is exact for each smaller power too.
  Elem lazardPower(const Elem& f, const Elem& g, Word n) {
    if (n <= 1) return n == 0 ? g : f;
    const Elem half = lazardPower(f, g, n / 2);
    const Elem even = quotient(times(half, half), g);
    return n % 2 == 0 ? even : quotient(times(even, f), g);
  }
  Elem power(const Elem& f, Word n) { return lazardPower(f, one, n); }

  // Replaces a by its pseudo-remainder.
  void pseudoDivide(Poly& a, const Poly& b) {
    const Elem& lead = b.begin()->second;
    const auto scale = [&](const Elem& factor) {
      if (ring.isOne(factor)) return;
      for (auto& [j, c] : a) c = times(c, factor);
    };
    Word steps = top(a) - top(b) + 1;
    for (; !a.empty() && top(a) >= top(b); --steps) {
      const Word shift = top(a) - top(b);
      const Elem factor = std::move(a.extract(a.begin()).mapped());
      scale(lead);
      for (auto term = std::next(b.begin()); term != b.end(); ++term) {
        Elem& c = a[term->first + shift];
        c = ring.sub(c ? c : zero, times(factor, term->second));
        if (ring.isZero(c)) a.erase(term->first + shift);
      }
      charge(factor, one);
    }
    if (!a.empty()) scale(power(lead, steps));
  }

  Poly read(const TermList& f) const {
    std::map<Word, TermList> rows;
    for (std::size_t k = 0; k < f.size(); ++k) {
      TermList& row = rows.try_emplace(f.monomial(k)[0], TermList{f.variables}).first->second;
      row.push(f.coefficients[k], f.monomial(k));
      row.exponents.end()[-static_cast<Degree>(f.variables)] = 0;
    }
    Poly result;
    for (const auto& [j, row] : rows) result[j] = ring.fromTerms(row);
    return result;
  }
};

}  // namespace

std::optional<TermList> sparseResultant(const Context& context, const TermList& a,
                                        const TermList& b, Word p, double budget) try {
  return TermSequence{context, {p, a.variables}, budget}.resultant(a, b);
} catch (const OverBudget&) {
  return std::nullopt;
}

}  // namespace subresgb
