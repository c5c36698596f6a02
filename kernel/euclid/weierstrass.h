// Weierstrass preparation: if the coefficient of y^d in f is a unit modulo T and all above it are
// nilpotent, then f is a unit of (D/T)[y] times a monic polynomial of degree d.
#pragma once

#include "kernel/euclid/residues.h"
#include "kernel/euclid/splitting.h"

namespace subresgb {

template <class D>
struct Scan {
  ElemOf<D> content;   // the gcd of T and the nilpotent coefficients seen
  Degree degree = -1;  // of the highest unit coefficient, if there is one
  ElemOf<D> inverse{};
  std::optional<Parts<D>> split{};  // if a coefficient was neither nilpotent nor a unit
};

// Finds the highest coefficient of a reduced f that is not nilpotent. `content` is a nilpotent
// divisor of T to start from. Every multiple of `known` is nilpotent, which saves most tests.
template <EuclideanDomain D>
Scan<D> scanCoefficients(const Residues<D>& ring, const YPoly<D>& f, ElemOf<D> content,
                         const ElemOf<D>& known) {
  const D& d = ring.domain();
  Scan<D> scan{std::move(content)};
  std::optional<Divisor<D>> divisor;
  ElemOf<D> rest;
  for (Degree k = degree(f); k >= 0; --k) {
    if (d.isZero(f[k])) continue;
    d.context().poll();
    ElemOf<D> common;
    if (d.size(scan.content) == d.size(ring.modulus())) {
      common = d.invert(f[k], ring.modulus(), scan.inverse);
    } else {
      if (!divisor) divisor.emplace(d, scan.content);
      rest = f[k];
      divisor->reduce(rest);
      if (d.isZero(rest)) continue;
      common = d.gcd(scan.content, rest);
      if (isUnit(d, common)) d.invert(f[k], ring.modulus(), scan.inverse);
    }
    if (isUnit(d, common)) {
      scan.degree = k;
      break;
    }
    if (!divides(d, known, common)) {
      Parts<D> parts = isolFactor(d, ring.modulus(), common);
      if (!isUnit(d, parts.unit)) {
        scan.split = std::move(parts);
        break;
      }
    }
    divisor.reset();
    scan.content = std::move(common);
  }
  return scan;
}

// One Newton step towards a monic factor of f, given the inverse of the cofactor modulo the factor.
// Both errors are squared. Returns false if the factor was exact already.
template <EuclideanDomain D>
bool refineFactor(const Residues<D>& ring, const YPoly<D>& f, YPoly<D>& factor, YPoly<D>& inverse) {
  const D& d = ring.domain();
  const auto times = [&](const YPoly<D>& a, const YPoly<D>& b) {
    return ring.remainder(ring.multiply(a, b), factor);
  };
  YPoly<D> error = f;
  const YPoly<D> cofactor = ring.remainder(ring.divide(error, factor), factor);
  const YPoly<D> defect = subtract(d, {d.one()}, times(inverse, cofactor));
  inverse = ring.reduced(add(d, times(inverse, defect), inverse));
  if (error.empty()) return false;
  factor = ring.reduced(add(d, times(inverse, error), factor));
  return true;
}

// Returns the monic polynomial that generates the same ideal as f. The coefficient of f in that
// degree must have the inverse alpha, and all above it must be nilpotent.
template <EuclideanDomain D>
YPoly<D> musserQ(const Residues<D>& ring, const YPoly<D>& f, Degree monicDegree,
                 const ElemOf<D>& alpha) {
  YPoly<D> factor = ring.scale(std::span(f).first(monicDegree), alpha);
  factor.resize(monicDegree);
  factor.push_back(ring.domain().one());
  YPoly<D> inverse{alpha};
  if (monicDegree == 0 || monicDegree == degree(f)) return factor;
  while (refineFactor(ring, f, factor, inverse)) {
  }
  return factor;
}

template <class D>
struct WeierstrassBranch {
  YPoly<D> f;
  ElemOf<D> modulus;
  Scan<D> scan;
};

// Splits T until the scan of f meets no splitting. Parts with a unit come first.
template <EuclideanDomain D>
std::vector<WeierstrassBranch<D>> weierstrassFormD5(const D& d, YPoly<D> f, ElemOf<D> modulus) {
  std::vector<WeierstrassBranch<D>> done;
  std::vector<std::pair<YPoly<D>, ElemOf<D>>> open;
  open.emplace_back(std::move(f), std::move(modulus));
  while (!open.empty()) {
    const Residues<D> ring(d, std::move(open.back().second));
    f = ring.reduced(std::move(open.back().first));
    open.pop_back();
    Scan<D> scan = scanCoefficients(ring, f, ring.modulus(), ring.modulus());
    if (scan.split) {
      open.emplace_back(f, std::move(scan.split->nil));
      open.emplace_back(std::move(f), std::move(scan.split->unit));
    } else {
      if (scan.degree < 0) scan.inverse = {};
      done.push_back({std::move(f), ring.modulus(), std::move(scan)});
    }
  }
  return done;
}

// On its part content * modulus of T, f generates content * <monic, modulus>.
template <class D>
struct MonicBranch {
  YPoly<D> monic;
  ElemOf<D> modulus;
  ElemOf<D> content;
};

// Splits T, and writes f as such a branch on each part. Where f vanishes, that is (0, 1, the part).
template <EuclideanDomain D>
std::vector<MonicBranch<D>> monicFormD5(const D& d, const YPoly<D>& f, const ElemOf<D>& modulus) {
  std::vector<MonicBranch<D>> result;
  const auto finish = [&](const WeierstrassBranch<D>& branch, ElemOf<D> content) {
    const Residues<D> ring(d, branch.modulus);
    result.push_back({musserQ(ring, branch.f, branch.scan.degree, branch.scan.inverse),
                      branch.modulus, std::move(content)});
  };
  for (WeierstrassBranch<D>& branch : weierstrassFormD5(d, f, modulus)) {
    if (branch.scan.degree >= 0) {
      finish(branch, d.one());
      continue;
    }
    const ElemOf<D>& content = branch.scan.content;
    const ElemOf<D> rest = exactQuotient(d, branch.modulus, content);
    if (!isUnit(d, rest)) {
      divideCoefficients(d, branch.f, content);
      for (const WeierstrassBranch<D>& inner : weierstrassFormD5(d, branch.f, rest)) {
        finish(inner, isolFactor(d, content, inner.modulus).nil);
      }
    }
    ElemOf<D> vanishing = isolFactor(d, content, rest).unit;
    if (!isUnit(d, vanishing)) result.push_back({{}, d.one(), std::move(vanishing)});
  }
  return result;
}

}  // namespace subresgb
