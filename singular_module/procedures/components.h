// subresPrimdec: its preconditions, and the order of its result.
#pragma once

#include "kernel/ideal/decompose.h"
#include "kernel/primary/primary.h"
#include "singular_module/codec/exchange.h"

namespace subresgb {

// The family of an ideal of dimension 0.
template <PolynomialDomain D>
Family<D> pointsOf(const D& d, Decomposition<D> ideal) {
  if (ideal.factor.empty()) throw InputError("the ideal is zero; it must have dimension 0");
  Degree common = 0;
  for (Degree j = 0; j <= degree(ideal.factor); ++j) {
    if (!d.isZero(ideal.factor[j])) common = std::max(common, j + d.size(ideal.factor[j]));
  }
  for (const Lazard<D>& member : ideal.family) common += d.size(member.back().h);
  if (common > 0) {
    throw InputError("the ideal has dimension 1: its generators have a common factor of degree " +
                     std::to_string(common) + "; divide by it, or use primdecGTZ");
  }
  return std::move(ideal.family);
}

template <class Codec>
auto familyToDecompose(const Exchange<Codec>& io) {
  using D = typename Exchange<Codec>::D;
  const Call& call = io.call;
  const auto points = [&](YPolys<D> generators) {
    // A ring with one variable is the line y = 0.
    if (rVar(currRing) == 1) generators.push_back({{}, io.d.one()});
    return pointsOf(io.d, decompose(io.d, std::move(generators)));
  };
  if (call.family == nullptr) return points(io.generators(call.arguments[0].ideals.front()));
  Family<D> family;
  for (const auto& member : call.family->ideals) {
    Basis<D> basis = io.polys(member);
    if (degree(basis.front()) != 0 || basis.size() == 1 || !isUnit(io.d, basis.back().back())) {
      return points(io.generators(call.arguments[0].ideals.front()));
    }
    family.push_back(lazardForm(io.d, std::move(basis)));
  }
  return family;
}

struct WrittenComponent {
  std::pair<Degree, Degree> degrees;  // of the prime and of the primary ideal
  std::vector<OwnedPoly> primary;
  std::vector<OwnedPoly> prime;
  mutable std::string text{};

  // Decides ties only, since printing large numbers takes time.
  const std::string& printed() const {
    if (!text.empty()) return text;
    for (const OwnedPoly& f : prime) text += takeString(p_String(f.get(), currRing)) + ",";
    return text;
  }
  bool operator<(const WrittenComponent& other) const {
    return degrees != other.degrees ? degrees < other.degrees : printed() < other.printed();
  }
};

template <class Codec>
Object primaryComponents(const Exchange<Codec>& io) {
  using D = typename Exchange<Codec>::D;
  const auto write = [&](Basis<D>& basis) {
    if (rVar(currRing) == 1) basis.resize(1);
    return io.write(std::move(basis));
  };
  std::vector<Primary<D>> found = primaryDecomposition(io.d, familyToDecompose(io));
  if (found.empty()) found.push_back({{{io.d.one()}}, {{io.d.one()}}});
  std::vector<WrittenComponent> components;
  for (auto& [primary, prime] : found) {
    const std::pair degrees(colength(io.d, prime), colength(io.d, primary));
    components.push_back({degrees, write(primary), write(prime)});
  }
  std::sort(components.begin(), components.end());
  std::vector<Object> pairs;
  pairs.reserve(components.size());
  for (WrittenComponent& c : components) {
    pairs.push_back(
        Object::listOf(io.flagged(std::move(c.primary)), io.flagged(std::move(c.prime))));
  }
  return Object::ofList(std::move(pairs));
}

template <class Codec>
Object answerComponents(const Exchange<Codec>& io) {
  if constexpr (PolynomialDomain<typename Exchange<Codec>::D>) return primaryComponents(io);
  throw InputError("the coefficients are no field; primary decomposition needs one");
}

}  // namespace subresgb
