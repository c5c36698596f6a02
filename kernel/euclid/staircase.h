// The paper's main algorithm: a coprime family of minimal bases for <F, T>.
//
// Euclid's algorithm ends with a monic u and nilpotent others of content N. Then the ideal is
// <u> + N <others / N, u, T / N>, and the descent goes on in the smaller ideal, one step of the
// staircase at a time. Whenever T splits, so does all that was found on the way down.
#pragma once

#include "kernel/euclid/last_non_nil.h"
#include "kernel/euclid/lazard.h"

namespace subresgb {

// The ideal <above> + factor * <ideal>. Every prime of `factor` divides the ideal's modulus.
template <EuclideanDomain D>
struct Descent {
  Generators<D> ideal;
  ElemOf<D> factor;
  Lazard<D> above;  // from the highest degree down

  Descent restricted(const D& d, const ElemOf<D>& part) const {
    Descent result{ideal.restricted(d, part), isolFactor(d, factor, part).nil, {}};
    const ElemOf<D> whole = d.mul(result.factor, part);
    for (const auto& [h, g] : above) {
      ElemOf<D> share = d.gcd(h, whole);
      YPoly<D> monic = Residues<D>(d, exactQuotient(d, whole, share)).reduced(g);
      result.above.push_back({std::move(share), std::move(monic)});
    }
    return result;
  }

  // Goes down by the content N of the others. Returns the splitting that must come first if they
  // vanish on some of the modulus only.
  std::optional<Parts<D>> descend(const D& d, const ElemOf<D>& content) {
    ElemOf<D> rest = exactQuotient(d, ideal.modulus, content);
    if (!divides(d, content, rest)) {
      Parts<D> parts = isolFactor(d, ideal.modulus, rest);
      if (!isUnit(d, parts.unit)) return parts;
    }
    if (!ideal.monic.empty()) above.push_back({factor, ideal.monic});
    for (YPoly<D>& f : ideal.others) divideCoefficients(d, f, content);
    factor = d.mul(factor, content);
    ideal.modulus = std::move(rest);
    ideal.nilpotent = content;
    return std::nullopt;
  }

  // Returns the steps of the whole ideal. Requires that no others are left.
  Lazard<D> finish(const D& d) && {
    const Degree last = degree(ideal.monic);
    if (last >= 0) above.push_back({factor, std::move(ideal.monic)});
    if (last != 0) above.push_back({d.mul(factor, ideal.modulus), {d.one()}});
    std::reverse(above.begin(), above.end());
    return std::move(above);
  }
};

// Returns a coprime family whose product is <generators, T>. Requires a normal T that is no unit.
template <EuclideanDomain D>
Family<D> subresToGBD5(const D& d, YPolys<D> generators, const ElemOf<D>& modulus) {
  Family<D> family;
  std::vector<Descent<D>> open;
  open.push_back({{modulus, {}, std::move(generators)}, d.one(), {}});
  const auto total = static_cast<std::size_t>(d.size(modulus));
  std::size_t finished = 0;
  while (!open.empty()) {
    Descent<D>& descent = open.back();
    d.context().report("staircases", finished + d.size(descent.factor), total);
    Scan<D> scan = runEuclid(d, descent.ideal);
    if (!scan.split && descent.ideal.others.empty()) {
      finished += d.size(descent.factor) + d.size(descent.ideal.modulus);
      Lazard<D> steps = std::move(descent).finish(d);
      if (!isUnit(d, steps.front().h)) family.push_back(std::move(steps));
      open.pop_back();
      continue;
    }
    if (!scan.split) scan.split = descent.descend(d, scan.content);
    if (scan.split) {
      Descent<D> other = descent.restricted(d, scan.split->unit);
      descent = descent.restricted(d, scan.split->nil);
      open.push_back(std::move(other));
    }
  }
  return family;
}

}  // namespace subresgb
