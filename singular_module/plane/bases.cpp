#include "singular_module/plane/bases.h"

#include "singular_module/plane/call.h"

namespace subresgb {
namespace {

// Scaled as std scales, and without what std leaves to a qring's own ideal.
Object likeStd(OwnedPolys basis, const Numbers& numbers) {
  dropQuotientLeads(basis);
  const bool clears = TEST_OPT_INTSTRATEGY &&
                      (numbers.hasParameters() || fmpz_is_zero(numbers.characteristic()) != 0);
  for (OwnedPoly& f : basis) {
    if (!clears || numbers.isAlgebraic() || fmpz_is_zero(numbers.characteristic()) == 0) {
      makeMonic(f);
      if (clears) f.reset(p_Cleardenom(f.release(), currRing));
    } else if (numbers.hasParameters()) {
      // A primitive row is unique up to its sign.
      poly lead = NUM(reinterpret_cast<fraction>(pGetCoeff(f.get())));
      if (n_GreaterZero(pGetCoeff(lead), numbers.field()->extRing->cf) == 0)
        f.reset(p_Neg(f.release(), currRing));
    }
  }
  return Object::ofIdeal(std::move(basis), true);
}

std::optional<OwnedPolys> sparseLexBasis(const PlaneCall& call, const Plane& plane,
                                         std::size_t budget) try {
  if (plane.isLex) {
    return call.attempt(plane, budget).reducedBasis(call.polys);
  }
  PlaneRing lex(plane, ringorder_lp);
  const auto basis = call.attempt(lex.plane(), budget).reducedBasis(lex.import(call.polys));
  if (!basis) return std::nullopt;
  OwnedPolys result;
  for (const OwnedPoly& f : *basis) result.push_back(lex.exported(f.get()));
  return result;
} catch (const Obstacle&) {
  return std::nullopt;
}

}  // namespace

Object stdInPlane(const Arguments& arguments, const Context& context) {
  const PlaneCall call{arguments, context};
  if (call.needsStrongBasis()) return call.dense();
  const Plane plane = call.plane();
  if (!plane.isLex) return likeStd(basisForWeights(call, plane), call.numbers);
  if (const auto budget = call.budget(Outline(plane, call.polys))) {
    if (auto basis = call.attempt(plane, *budget).reducedBasis(call.polys)) {
      return likeStd(std::move(*basis), call.numbers);
    }
  }
  return call.dense();
}

Object normalFormsInPlane(const Arguments& arguments, const Context& context) {
  const PlaneCall call{arguments, context};
  if (call.needsStrongBasis()) return call.dense();
  const Plane plane = call.plane();
  const Argument& input = arguments[0];
  const Argument& bases = arguments[1];
  const bool isFamily = bases.shape == Argument::Shape::kFamily;
  if (plane.isLex && isFamily) return call.dense();
  std::vector<Object> results;
  for (const std::vector<poly>& member : bases.ideals) {
    std::vector<poly> basis = member;
    basis.insert(basis.end(), Arguments::quotient().begin(), Arguments::quotient().end());
    const auto budget = plane.isLex ? call.budget(Outline(plane, call.polys)) : kNoBudget;
    auto forms = budget ? call.attempt(plane, *budget).normalForms(input.ideals.front(), basis)
                        : std::nullopt;
    if (!forms) {
      results.push_back(answerInDomain(arguments.with(1, member), context));
    } else if (input.shape == Argument::Shape::kPoly) {
      results.push_back(Object::ofPoly(std::move(forms->front())));
    } else {
      results.push_back(Object::ofIdeal(std::move(*forms)));
    }
  }
  return isFamily ? Object::ofList(std::move(results)) : std::move(results.front());
}

std::optional<Object> cheapLexBasis(const Arguments& arguments, const Context& context) {
  const Arguments ideal = arguments.first(procedureNamed("lex basis"));
  const PlaneCall call{ideal, context};
  if (call.variables.size() != 2 || call.needsStrongBasis()) return std::nullopt;
  const Plane plane = call.plane();
  const Outline outline(plane, call.polys);
  if (outline.denseCost() < kWorthADetour && outline.far().empty() &&
      arguments.route() != Route::kSparse) {
    return std::nullopt;
  }
  const std::optional<std::size_t> budget = call.budget(outline);
  std::optional<OwnedPolys> basis = budget ? sparseLexBasis(call, plane, *budget) : std::nullopt;
  if (!basis && outline.far().empty()) return std::nullopt;
  if (!basis) {
    const Object lex = call.denseLexBasis();
    basis.emplace();
    for (poly f : lex.generators()) basis->emplace_back(p_Copy(f, currRing), PolyDeleter{currRing});
  }
  std::vector<poly> view;
  for (const OwnedPoly& f : *basis) view.push_back(f.get());
  if (!view.empty() && variablesOf(view).size() < 2) {
    const OwnedPoly both(p_One(currRing), {currRing});
    for (const int v : call.variables) p_SetExp(both.get(), v, 1, currRing);
    p_Setm(both.get(), currRing);
    basis->emplace_back(pp_Mult_mm(view.front(), both.get(), currRing), PolyDeleter{currRing});
  }
  return Object::ofIdeal(std::move(*basis));
}

}  // namespace subresgb
