#include "kernel/roots/expansion.h"

namespace subresgb {

// Each division by x - low gives one coefficient. Those that a double would not see are left.
Expansion::Expansion(const Context& context, Balls f, const Float& low, const Float& high,
                     slong precision) {
  Ball width = toBall(high);
  arb_sub_arf(width, width, low, precision);
  Ball power;
  arb_one(power);
  Magnitude term;
  Magnitude reach;
  arf_get_mag(reach, high);
  const bool shifts = arf_is_zero(low) == 0;
  for (std::size_t j = 0; j < f.size(); ++j) {
    context.poll();
    for (std::size_t i = f.size() - 1; shifts && i > j; --i) {
      arb_addmul_arf(f[i - 1], f[i], low, precision);
    }
    arb_mul(head.emplace_back(), f[j], power, precision);
    arb_mul(power, power, width, precision);
    arb_get_mag_lower(term, head.back());
    mag_max(size, size, term);
    mag_max(error, error, arb_radref(head.back().get()));
    if (!shifts || j % 4 != 3) continue;
    for (std::size_t i = f.size() - 1; i > j; --i) {
      arb_get_mag(term, f[i]);
      mag_addmul(term, tail, reach);
      std::swap(tail, term);
    }
    arb_get_mag(term, power);
    mag_mul(tail, tail, term);
    mag_max(term, size, error);
    mag_mul_2exp_si(term, term, -kDoubleBits);
    if (mag_cmp(tail, term) <= 0) return;
    mag_zero(tail);
  }
}

bool Expansion::isAccurate(slong bits) const {
  Magnitude scaled;
  mag_mul_2exp_si(scaled, error, bits);
  return mag_cmp(scaled, size) < 0;
}

}  // namespace subresgb
