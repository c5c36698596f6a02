// The genus, the singular points and the integral basis of a plane curve.
#include "kernel/local/genus.h"
#include "kernel/local/integral_basis.h"
#include "singular_module/ideals/factoring.h"
#include "singular_module/ideals/operations.h"

namespace subresgb {
namespace {

// Calls visit(DenseCodec, curve) with the reduced curve. The input has no parameters.
template <class Result, class Visit>
Result onReducedCurve(const Input& input, const Job& job, Visit visit) try {
  return onFieldRows(input, job, [&]<class Io>(const Io& io) -> Result {
    using D = typename Io::D;
    if constexpr (std::same_as<D, ParameterPolys> || std::same_as<D, HostPolys>) {
      throw std::logic_error("a curve without parameters got their domain");
    } else {
      return visit(
          io, reducedCurve(io.d, io.read(input.generators.front()), input.numbers.characteristic(),
                           factoringOf(io, job.purpose != Purpose::kElements)));
    }
  });
} catch (const DegreeTooHigh& refusal) {
  // The usual advice would change the invariants.
  throw Unable(refusal.cause +
               "; use an equation of lower degrees, such as one for y/x^k in place of y");
}

bool isFormInThree(const Input& input) {
  poly f = input.generators.front();
  const long degree = p_Totaldegree(f, currRing);
  return input.variables.size() == 3 &&
         holdsForTerms(f, [=](poly term) { return p_Totaldegree(term, currRing) == degree; });
}

void checkTwoVariables(const Input& input, bool takesForms) {
  if (input.variables.size() <= 2) return;
  throw InputError("f has more than two variables: " + namesOf(input.variables) + "; " +
                   (takesForms             ? "give a poly in two, or a homogeneous one in three"
                    : isFormInThree(input) ? "subst 1 for one of them to choose an affine chart"
                                           : "subst numbers for all but two"));
}

}  // namespace

Degree genusOfCurve(Input input) {
  // Dense rows ignore a form's third variable. The line on which that vanishes may be a component.
  bool hasFarLine = false;
  if (isFormInThree(input)) {
    const int z = input.variables.back();
    input.variables.pop_back();
    hasFarLine = holdsForTerms(input.generators.front(),
                               [=](poly term) { return p_GetExp(term, z, currRing) > 0; });
  }
  checkTwoVariables(input, true);
  return onReducedCurve<Degree>(input, {Purpose::kFactors, true}, [&](const auto& io, auto f) {
    return genusOf(io.d, std::move(f)) - (hasFarLine ? 1 : 0);
  });
}

Object singularitiesOfCurve(const Input& input) {
  checkTwoVariables(input, false);
  return onReducedCurve<Object>(input, {Purpose::kElements}, [](const auto& io, const auto& f) {
    return rankedList(mapped(singularitiesOf(io.d, f), [&](auto& point) {
      const Degree conjugates = colength(io.d, point.prime);
      Object prime = io.basis(std::move(point.prime));
      return RankedEntry{{1, conjugates, conjugates * point.tjurina},
                         prime.as<ideal>(),
                         Object::listOf(std::move(prime), Object::ofInt(point.multiplicity),
                                        Object::ofInt(point.delta), Object::ofInt(point.branches),
                                        Object::ofInt(point.milnor), Object::ofInt(point.tjurina))};
    }));
  });
}

Object integralBasisOfCurve(const Input& input, int v) {
  checkTwoVariables(input, false);
  const Job job{Purpose::kFactors, true, {0, v}, true};
  const auto advice = [](int x) { return "call subresIntegralBasis(f, " + variableName(x) + ")"; };
  if (const int y = v != 0 ? v : planeOf(input.variables, job).y;
      std::ranges::count(input.variables, y) == 0) {
    throw InputError("the variable v does not occur in f; " + advice(input.variables.front()));
  }
  return onReducedCurve<Object>(input, job, [&](const auto& io, auto f) {
    if (degree(f) >= derivativeBound(input.numbers.characteristic()) &&
        degree(repeatedPart(io.d, f)) > 0) {
      const bool suitsX = degree(repeatedPart(io.d, transposed(io.d, f))) == 0;
      throw InputError("f is inseparable in " + variableName(io.plane.y) +
                       ", since it has a factor whose derivative vanishes; " +
                       (suitsX
                            ? advice(io.plane.x)
                            : "factorize f, and give each factor with a variable that suits it"));
    }
    auto rows = integralBasisOf(io.d, std::move(f));
    Object denominator = io.object(rows.front());
    return Object::listOf(Object::ofIdeal(io.write(std::move(rows))), std::move(denominator));
  });
}

}  // namespace subresgb
