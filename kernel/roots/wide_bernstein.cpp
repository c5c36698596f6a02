#include "kernel/roots/wide_bernstein.h"

namespace subresgb {
namespace {

// De Casteljau's algorithm, with one division at the end and so an error below 1. It leaves the
// right part in b, and returns the left one.
std::vector<Integer> splitIntegers(const Context& context, std::vector<Integer>& b,
                                   int sixteenths) {
  const Word bits = sixteenths == 8 ? 1 : 4;
  std::vector<Integer> left(b.size());
  for (std::size_t level = 0, last = b.size() - 1; level < b.size(); ++level, --last) {
    context.poll();
    fmpz_fdiv_q_2exp(left[level], b.front(), level * bits);
    for (std::size_t i = 0; i < last; ++i) {
      if (sixteenths == 8) {
        fmpz_add(b[i], b[i], b[i + 1]);
      } else {
        fmpz_mul_ui(b[i], b[i], 16 - sixteenths);
        fmpz_addmul_ui(b[i], b[i + 1], sixteenths);
      }
    }
    fmpz_fdiv_q_2exp(b[last], b[last], level * bits);
  }
  return left;
}

}  // namespace

// Coefficient k is the sum of the f_i C(k, i) / C(n, i). These weights are at most 1, and n further
// bits absorb the rounding of the quotients.
WideBernstein::WideBernstein(const Context& context, const Balls& f, slong unit)
    : context_(&context), unit_(unit) {
  const std::size_t n = f.size() - 1;
  std::vector<Integer>& b = known_[SplitPath::whole()];
  b.resize(n + 1);
  Integer binomial = toInteger(1);
  for (std::size_t i = 0; i <= n; ++i) {
    context.poll();
    arf_get_fmpz_fixed_si(b[i], arb_midref(f[i].get()), unit - static_cast<slong>(n));
    fmpz_tdiv_q(b[i], b[i], binomial);
    mag_add(error_, error_, arb_radref(f[i].get()));
    fmpz_mul_ui(binomial, binomial, n - i);
    fmpz_divexact_ui(binomial, binomial, i + 1);
  }
  for (std::size_t k = 0; k <= n; ++k) {
    context.poll();
    for (std::size_t i = n; i > k; --i) fmpz_add(b[i], b[i], b[i - 1]);
    fmpz_fdiv_q_2exp(b[k], b[k], n);
  }
  mag_mul_2exp_si(error_, error_, -unit);
  mag_add_ui(error_, error_, 3);
}

// A form is kept until the search has passed its part.
const std::vector<Integer>& WideBernstein::integers(SplitPath path) {
  if (!known_.contains(path)) {
    const SplitPath parent = path.parent();
    const int sixteenths = path.lastSplit();
    std::vector<Integer> right = integers(parent);
    known_[parent.child(sixteenths, false)] = splitIntegers(*context_, right, sixteenths);
    known_[parent.child(sixteenths, true)] = std::move(right);
  }
  return known_[path];
}

Bernstein WideBernstein::form(SplitPath path) {
  const auto error = resultOf<Magnitude>(mag_add_ui, error_, path.depth());
  Balls coefficients;
  for (const Integer& c : integers(path)) {
    arb_set_round_fmpz(coefficients.emplace_back(), c, 64);
    arb_add_error_mag(coefficients.back(), error);
  }
  return Bernstein(coefficients);
}

void WideBernstein::forgetBefore(SplitPath path) {
  std::erase_if(known_, [path](const auto& entry) { return entry.first.liesLeftOf(path); });
}

}  // namespace subresgb
