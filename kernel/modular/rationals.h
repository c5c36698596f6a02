// Q[x] with its three expensive operations done modulo primes. Each result is proved, so the
// generic algorithms on top of them are exact.
#pragma once

#include "kernel/domain/rational_polys.h"
#include "kernel/euclid/lazard.h"

namespace subresgb {

class Rationals : public RationalPolys {
 public:
  using RationalPolys::RationalPolys;
  using Poly = std::vector<Elem>;

  // From as many primes as Hadamard's bound asks for.
  std::vector<Poly> subresultants(const Poly& a, const Poly& b, Degree count) const;

  // Checked by one product and one exact division.
  Elem divideModulo(Poly& f, const Elem& c, const Elem& modulus) const;
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const;

  // Checked by reduction, and by a bound on the degree.
  Family<Rationals> familyModulo(std::vector<Poly> generators, const Elem& modulus) const;
};

}  // namespace subresgb
