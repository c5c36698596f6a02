// Only FLINT's heap methods are used: its dense ones multiply through fmpz_poly_mul.
#include "kernel/resultant/term_lists.h"

#include <map>
#include <memory>

namespace subresgb {
namespace {

constexpr double kHeapProductCost = 10;
constexpr double kHeapCallCost = 100;

struct OverBudget {};

struct IntegerTerms {
  using Raw = fmpz_mpoly_struct;
  static constexpr auto kInit = fmpz_mpoly_init;
  static constexpr auto kClear = fmpz_mpoly_clear;
  static constexpr auto kSort = fmpz_mpoly_sort_terms;
  static constexpr auto kSubtract = fmpz_mpoly_sub;
  static constexpr auto kMultiply = fmpz_mpoly_mul_johnson;
  static constexpr auto kDivide = fmpz_mpoly_divides_monagan_pearce;
  static constexpr auto kExponents = fmpz_mpoly_get_term_exp_ui;

  IntegerTerms(slong variables, Word /*p*/) { fmpz_mpoly_ctx_init(ring, variables, ORD_LEX); }
  void push(Raw* f, const fmpz* c, const Word* m) const {
    fmpz_mpoly_push_term_fmpz_ui(f, c, m, ring);
  }
  static void coefficient(fmpz* c, const Raw* f, slong k) { fmpz_set(c, f->coeffs + k); }
  static double limbs(const Raw* f) {
    return 1 + static_cast<double>(std::abs(fmpz_mpoly_max_bits(f))) / FLINT_BITS;
  }

  fmpz_mpoly_ctx_t ring;
};

struct ResidueTerms {
  using Raw = nmod_mpoly_struct;
  static constexpr auto kInit = nmod_mpoly_init;
  static constexpr auto kClear = nmod_mpoly_clear;
  static constexpr auto kSort = nmod_mpoly_sort_terms;
  static constexpr auto kSubtract = nmod_mpoly_sub;
  static constexpr auto kMultiply = nmod_mpoly_mul_johnson;
  static constexpr auto kDivide = nmod_mpoly_divides_monagan_pearce;
  static constexpr auto kExponents = nmod_mpoly_get_term_exp_ui;

  ResidueTerms(slong variables, Word p) { nmod_mpoly_ctx_init(ring, variables, ORD_LEX, p); }
  void push(Raw* f, const fmpz* c, const Word* m) const {
    nmod_mpoly_push_term_ui_ui(f, fmpz_fdiv_ui(c, ring->mod.n), m, ring);
  }
  static void coefficient(fmpz* c, const Raw* f, slong k) { fmpz_set_ui(c, f->coeffs[k]); }
  static double limbs(const Raw* /*f*/) { return 1; }

  nmod_mpoly_ctx_t ring;
};

// Collins's sequence, which passes over the powers of the variable that do not occur.
template <class Flint>
class TermSequence {
  using Elem = std::shared_ptr<typename Flint::Raw>;  // never changed once it is made
  using Poly = std::map<Word, Elem, std::greater<>>;

 public:
  TermSequence(const Context& context, std::size_t variables, Word p, double budget)
      : context_(context), flint_(variables, p), variables_(variables), budget_(budget) {
    flint_.push(one_.get(), toInteger(1), std::vector<Word>(variables).data());
  }

  TermList resultant(const TermList& first, const TermList& second) {
    Poly a = read(first);
    Poly b = read(second);
    const auto isOdd = [&] { return (top(a) & top(b) & 1) != 0; };
    bool negative = top(a) < top(b) && isOdd();
    if (top(a) < top(b)) a.swap(b);
    Elem lead = one_;
    Elem principal = one_;
    for (const Word total = top(b); top(b) > 0;) {
      context_.report("sparse subresultants", total - top(b), total);
      negative = negative != isOdd();
      const Word drop = top(a) - top(b);
      pseudoDivide(a, b);
      if (a.empty()) return {variables_};
      const Elem divisor = times(lead, power(principal, drop));
      for (auto& [j, c] : a) c = quotient(c, divisor);
      lead = b.begin()->second;
      principal = lazardPower(lead, principal, drop);
      a.swap(b);
    }
    const Elem r = lazardPower(b.begin()->second, principal, top(a));
    return written(negative ? minus(zero(), r) : r);
  }

 private:
  static Word top(const Poly& f) { return f.begin()->first; }

  Elem zero() const {
    auto raw = std::make_unique<typename Flint::Raw>();
    Flint::kInit(raw.get(), flint_.ring);
    return Elem(raw.release(), [this](auto* f) {
      Flint::kClear(f, flint_.ring);
      delete f;
    });
  }
  void charge(const Elem& f, const Elem& g) {
    context_.poll();
    const double products = static_cast<double>(f->length) * static_cast<double>(g->length);
    budget_ -=
        kHeapCallCost + products * (kHeapProductCost + Flint::limbs(&*f) * Flint::limbs(&*g));
    if (budget_ < 0) throw OverBudget();
  }
  Elem minus(const Elem& f, const Elem& g) const {
    Elem result = zero();
    Flint::kSubtract(result.get(), f.get(), g.get(), flint_.ring);
    return result;
  }
  Elem times(const Elem& f, const Elem& g) {
    if (f == one_ || g == one_) return f == one_ ? g : f;
    charge(f, g);
    Elem result = zero();
    Flint::kMultiply(result.get(), f.get(), g.get(), flint_.ring);
    return result;
  }
  Elem quotient(const Elem& f, const Elem& g) {
    if (g == one_) return f;
    Elem result = zero();
    Flint::kDivide(result.get(), f.get(), g.get(), flint_.ring);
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
  Elem power(const Elem& f, Word n) { return lazardPower(f, one_, n); }

  void pseudoDivide(Poly& a, const Poly& b) {
    const Elem& lead = b.begin()->second;
    const auto scale = [&](const Elem& factor) {
      if (factor == one_) return;
      for (auto& [j, c] : a) c = times(c, factor);
    };
    Word steps = top(a) - top(b) + 1;
    for (; !a.empty() && top(a) >= top(b); --steps) {
      const Word shift = top(a) - top(b);
      const Elem factor = std::move(a.extract(a.begin()).mapped());
      scale(lead);
      for (auto term = std::next(b.begin()); term != b.end(); ++term) {
        Elem& c = a[term->first + shift];
        c = minus(c ? c : zero(), times(factor, term->second));
        if (c->length == 0) a.erase(term->first + shift);
      }
      charge(factor, one_);
    }
    if (!a.empty()) scale(power(lead, steps));
  }

  Poly read(const TermList& f) const {
    Poly result;
    std::vector<Word> m;
    for (std::size_t k = 0; k < f.size(); ++k) {
      m.assign(f.monomial(k).begin(), f.monomial(k).end());
      Elem& c = result[std::exchange(m[0], 0)];
      if (!c) c = zero();
      flint_.push(c.get(), f.coefficients[k], m.data());
    }
    for (auto& [j, c] : result) Flint::kSort(c.get(), flint_.ring);
    if (Elem& lead = result.begin()->second; minus(lead, one_)->length == 0) lead = one_;
    return result;
  }
  TermList written(const Elem& f) const {
    TermList result{variables_};
    std::vector<Word> m(variables_);
    for (slong k = 0; k < f->length; ++k) {
      Integer c;
      Flint::coefficient(c, f.get(), k);
      Flint::kExponents(m.data(), f.get(), k, flint_.ring);
      result.push(std::move(c), m);
    }
    return result;
  }

  const Context& context_;
  Flint flint_;  // whose rings own no memory
  std::size_t variables_;
  double budget_;
  Elem one_ = zero();
};

}  // namespace

std::optional<TermList> sparseResultant(const Context& context, const TermList& a,
                                        const TermList& b, Word p, double budget) try {
  if (p == 0) return TermSequence<IntegerTerms>(context, a.variables, p, budget).resultant(a, b);
  return TermSequence<ResidueTerms>(context, a.variables, p, budget).resultant(a, b);
} catch (const OverBudget&) {
  return std::nullopt;
}

}  // namespace subresgb
