#include "kernel/domain/integers.h"

#include "kernel/domain/integer_polys.h"
#include "kernel/domain/ypoly.h"

namespace subresgb {
namespace {

std::vector<Integer> takeCoefficients(IntegerPoly& f, std::size_t from, std::size_t to) {
  std::vector<Integer> result(to - from);
  for (std::size_t i = from; i < to && std::cmp_less(i, f->length); ++i) {
    fmpz_swap(result[i - from], f->coeffs + i);
  }
  return result;
}

}  // namespace

std::optional<std::vector<Integer>> Integers::convolve(std::span<const Product<Elem>> products,
                                                       std::size_t from, std::size_t to) {
  const auto isShort = [&](const Product<Elem>& p) {
    return std::min(p.shorter(), to - from) < threshold::kKronecker;
  };
  if (std::all_of(products.begin(), products.end(), isShort)) return std::nullopt;
  IntegerPoly sum;
  for (const auto& [a, b] : products) {
    const auto low = [to](std::span<const Elem> f) {
      return IntegerPolys::fromCoefficients(f.first(std::min(f.size(), to)));
    };
    fmpz_poly_add(sum, sum, IntegerPolys::mul(low(a), low(b)));
  }
  return takeCoefficients(sum, from, to);
}

void Integers::divide(Elem& a, const Elem& b, Elem* quotient) const {
  if (quotient != nullptr) *quotient = a;
  fmpz_mod(a, a, b);
  if (range_ == Range::kSymmetric && fmpz_cmp2abs(b, a) < 0) {
    (fmpz_sgn(b) > 0 ? fmpz_sub : fmpz_add)(a, a, b);
  }
  if (quotient != nullptr) *quotient = divideExactly(sub(*quotient, a), b);
}

std::vector<Integer> Integers::commonFactor(const std::vector<Elem>& a,
                                            const std::vector<Elem>& b) const {
  IntegerPoly g = IntegerPolys(*context_).gcd(IntegerPolys::fromCoefficients(a),
                                              IntegerPolys::fromCoefficients(b));
  fmpz_poly_scalar_mul_fmpz(g, g, content(*this, a, content(*this, b)));
  return takeCoefficients(g, 0, g->length);
}

}  // namespace subresgb
