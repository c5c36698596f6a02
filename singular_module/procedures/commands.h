// The main procedures, over any codec.
#pragma once

#include "kernel/ideal/bases.h"
#include "kernel/ideal/degree.h"
#include "kernel/ideal/powers.h"
#include "singular_module/codec/outline.h"
#include "singular_module/procedures/blocks.h"
#include "singular_module/procedures/components.h"
#include "singular_module/solve/points.h"

namespace subresgb {

template <class Codec>
auto decomposedInput(const Exchange<Codec>& io) {
  std::vector<poly> all;
  for (const Argument& argument : io.call.arguments.all()) {
    all.insert(all.end(), argument.ideals.front().begin(), argument.ideals.front().end());
  }
  return decompose(io.d, io.generators(std::move(all)));
}

// The same for one ideal, but generators like y^q - y are not laid out.
template <class Codec>
auto decomposedIdeal(const Exchange<Codec>& io) {
  using D = typename Exchange<Codec>::D;
  if constexpr (PolynomialDomain<D>) {
    const Plane& plane = io.call.plane;
    std::vector<poly> near = io.call.arguments.polys();
    const std::vector<poly> far =
        near.size() > 2 ? Outline(plane, near).far() : std::vector<poly>();
    std::vector<std::vector<FarTerm<D>>> terms;
    for (poly f : far) {
      std::erase(near, f);
      for (terms.emplace_back(); f != nullptr; f = pNext(f)) {
        const OwnedPoly c(p_NSet(n_Copy(pGetCoeff(f), currRing->cf), currRing), {currRing});
        YPoly<D> constant = std::move(io.polys(std::array{c.get()}).front());
        if (constant.empty()) continue;
        terms.back().emplace_back(std::move(constant.front()), Exponent(plane.y)(f),
                                  Exponent(plane.x)(f));
      }
    }
    if (!far.empty())
      return withFarGenerators(io.d, io.polys(near), terms, [&] { return io.polys(far); });
  }
  return decomposedInput(io);
}

// For two variables.
template <class Codec>
Object degreeOfInput(const Exchange<Codec>& io) {
  if constexpr (PolynomialDomain<typename Exchange<Codec>::D>) {
    std::vector<poly> given = io.call.arguments.polys();
    std::erase(given, nullptr);
    if (given.size() == 2) {
      const auto curves = io.polys(given);
      if (degree(curves[0]) > 0 && degree(curves[1]) > 0) {
        return Object::ofInt(intersectionNumber(io.d, curves));
      }
    }
    return Object::ofInt(degreeOf(io.d, decomposedIdeal(io)));
  }
  throw InputError("the coefficients are no field; count the solutions over Q or modulo a prime");
}

// Modulo n, a leading coefficient stands for its gcd with n: adds the multiples that show it.
template <EuclideanDomain D>
void addLeadingGcds(const D& d, YPolys<D>& polys, const ElemOf<D>& n) {
  for (std::size_t i = polys.size(); i-- > 0;) {
    if (polys[i].empty() || divides(d, polys[i].back(), n)) continue;
    const ElemOf<D> common = d.gcd(polys[i].back(), n);
    const Residues<D> cofactor(d, exactQuotient(d, n, common));
    const ElemOf<D> lead = cofactor.residue(exactQuotient(d, polys[i].back(), common));
    polys.push_back(Residues<D>(d, n).scale(polys[i], cofactor.inverse(lead).value()));
  }
}

template <class Codec>
Object normalForms(const Exchange<Codec>& io) {
  const Argument& input = io.call.arguments[0];
  const Argument& bases = io.call.arguments[1];
  const auto polys = io.polys(input.ideals.front());
  std::vector<Object> results;
  for (const auto& member : bases.ideals) {
    auto generators = io.generators(member);
    if (!io.d.isZero(io.relation())) addLeadingGcds(io.d, generators, io.relation());
    const auto basis = asBasis(io.d, std::move(generators));
    if (!basis)
      throw InputError(
          "G is no lex Groebner basis, nor one for the ring's ordering; compute one with subresStd "
          "first");
    const Reducer reducer(io.d, *basis);
    std::vector<OwnedPoly> forms;
    for (const auto& f : polys) forms.push_back(io.write(reducer.normalForm(f)));
    results.push_back(input.shape == Argument::Shape::kPoly ? Object::ofPoly(std::move(forms[0]))
                                                            : Object::ofIdeal(std::move(forms)));
  }
  if (bases.shape == Argument::Shape::kIdeal) return std::move(results.front());
  return Object::ofList(std::move(results));
}

template <class Codec>
Object mergedFamily(const Exchange<Codec>& io) {
  std::vector<YPolys<typename Exchange<Codec>::D>> members;
  for (const auto& member : io.call.arguments[0].ideals) members.push_back(io.generators(member));
  return io.basis(productBasis(io.d, std::move(members)));
}

template <class Codec>
Object answerWith(const Call& call, const Codec& codec) {
  const Exchange io(call, codec);
  const auto& d = io.d;
  using enum Operation;
  switch (call.operation) {
    case kToGB:
      return io.basis(basisOf(d, decomposedInput(io), Form::kMinimal));
    case kToGBD5:
      return io.bases(coprimeBases(d, decomposedInput(io)));
    case kStd:
      return io.basisLikeStd(basisOf(d, decomposedIdeal(io), Form::kReduced));
    case kLexBasis:
      return io.basis(basisOf(d, decomposedIdeal(io), Form::kReduced));
    case kDegree:
      return degreeOfInput(io);
    case kSplit:
      return io.bases(canonicalBases(d, decomposedInput(io)));
    case kMerge:
      return mergedFamily(io);
    case kNF:
      return normalForms(io);
    case kResultant:
      return io.object(resultant(d, io.poly(0), io.poly(1)));
    case kPrimdec:
    case kRadical:
    case kEliminate:
      return answerComponents(io);
    case kPoints:
    case kRUR:
      return answerPoints(io);
    default:
      return Blocks(io).answer();
  }
}

}  // namespace subresgb
