// Euclid's algorithm modulo T, for any number of polynomials, as far as it goes: until all but
// one monic polynomial are nilpotent.
#pragma once

#include "kernel/euclid/weierstrass.h"

namespace subresgb {

// (D/T)[y] as halfGcd sees it.
template <EuclideanDomain D>
struct ResidueGcdRing {
  using Poly = YPoly<D>;
  const Residues<D>& ring;

  Poly one() const { return {ring.domain().one()}; }
  static bool isShort(Degree n) { return n <= threshold::kResidueEuclid; }

  std::pair<Poly, Poly> split(Poly f, std::size_t k) const {
    Poly high(std::make_move_iterator(f.begin() + k), std::make_move_iterator(f.end()));
    f.resize(k);
    trim(ring.domain(), f);
    return {std::move(high), std::move(f)};
  }
  Poly join(Poly low, const Poly& high, std::size_t k) const {
    return ring.reduced(add(ring.domain(), std::move(low), high, k));
  }
  Poly dot(const Poly& a, const Poly& b, const Poly& c, const Poly& d) const {
    return ring.dot(std::array{Product<ElemOf<D>>{a, b}, Product<ElemOf<D>>{c, d}});
  }
  Poly subtractProduct(Poly f, const Poly& q, const Poly& g) const {
    return ring.subtractProduct(std::move(f), q, g);
  }
  bool divide(Poly& a, const Poly& b, Poly& quotient) const {
    const std::optional<ElemOf<D>> inverse = ring.inverse(b.back());
    if (inverse) quotient = ring.divide(a, b, &*inverse);
    return inverse.has_value();
  }
};

// The ideal <monic, others, modulus>.
template <class D>
struct Generators {
  ElemOf<D> modulus;
  YPoly<D> monic;  // or zero
  YPolys<D> others;
  ElemOf<D> nilpotent = modulus;  // as small a one as is known

  // The same generators modulo a divisor of the modulus.
  Generators restricted(const D& d, const ElemOf<D>& part) const {
    return {part, monic, others, d.gcd(nilpotent, part)};
  }
};

// Runs Euclid's algorithm on the generators, in place, until all others are nilpotent. Returns the
// splitting of the modulus that stopped it earlier, or else the content of the others.
template <EuclideanDomain D>
Scan<D> runEuclid(const D& d, Generators<D>& ideal) {
  const Residues<D> ring(d, ideal.modulus);
  YPoly<D>& monic = ideal.monic;
  YPolys<D>& others = ideal.others;
  ring.reduce(monic);
  for (YPoly<D>& f : others) ring.reduce(f);
  for (int regular = 0;;) {
    std::erase_if(others, [](const YPoly<D>& f) { return f.empty(); });
    if (others.size() > 1) sortByDegree(others);
    Scan<D> scan{ideal.modulus};
    auto f = others.begin();
    for (; f != others.end(); ++f) {
      scan = scanCoefficients(ring, *f, std::move(scan.content), ideal.nilpotent);
      if (scan.split) return scan;
      if (scan.degree >= 0) break;
    }
    if (f == others.end()) return scan;
    regular = scan.degree == degree(*f) && f->size() < monic.size() ? regular + 1 : 0;
    if (regular >= threshold::kRegularRun && scan.degree > threshold::kResidueEuclid / 2) {
      halfGcd(ResidueGcdRing<D>{ring}, monic, *f, 0);
      makeMonic(d, monic, ideal.modulus);
      regular = 0;
    } else {
      *f = musserQ(ring, *f, scan.degree, scan.inverse);
      monic.swap(*f);
    }
    if (degree(monic) == 0) others.clear();
    for (YPoly<D>& g : others) ring.divide(g, monic);
  }
}

// On its part content * modulus of T, <f1, f2> = <u, content * v>.
template <class D>
struct LastNonNilBranch {
  YPoly<D> u;
  YPoly<D> v;
  ElemOf<D> content;
  ElemOf<D> modulus;
};

// Splits T, and returns the last non-nilpotent remainder u of f1 and f2 on each part, with what
// follows it. u is monic, and v is monic or zero. Requires a monic f1 with deg f1 >= deg f2.
template <EuclideanDomain D>
std::vector<LastNonNilBranch<D>> lastNonNilD5(const D& d, YPoly<D> f1, YPoly<D> f2,
                                              ElemOf<D> modulus) {
  std::vector<LastNonNilBranch<D>> result;
  std::vector<Generators<D>> open{{std::move(modulus), std::move(f1), {std::move(f2)}}};
  while (!open.empty()) {
    Generators<D> ideal = std::move(open.back());
    open.pop_back();
    if (const Scan<D> scan = runEuclid(d, ideal); scan.split) {
      open.push_back(ideal.restricted(d, scan.split->nil));
      open.push_back(ideal.restricted(d, scan.split->unit));
      continue;
    }
    ideal.others.resize(1);
    for (auto& [v, rest, content] : monicFormD5(d, ideal.others.front(), ideal.modulus)) {
      YPoly<D> u = Residues<D>(d, d.mul(rest, content)).reduced(ideal.monic);
      if (v.empty()) std::swap(rest, content);
      result.push_back({std::move(u), std::move(v), std::move(content), std::move(rest)});
    }
  }
  return result;
}

}  // namespace subresgb
