#include "singular_module/codec/rationals.h"

#include "singular_module/codec/terms.h"

namespace subresgb {

void requireRationals() {
  coeffs field = currRing->cf;
  const auto refuse = [&](const std::string& fault, const std::string& advice) {
    return InputError("the coefficients " + takeString(rCharStr(currRing)) + " " + fault + "; " +
                      advice);
  };
  if (rIsNCRing(currRing) != 0)
    throw InputError("the basering is not commutative; use a polynomial ring");
  switch (getCoeffType(field)) {
    case n_Q:
      return;
    case n_transExt:
      throw refuse("have parameters",
                   "subst numbers for them, and imap the input to a ring over Q");
    case n_algExt:
      if (field->extRing->cf->ch != 0) break;
      throw refuse("are a number field with no real embedding given",
                   "use a ring over Q with its generator as a variable and add the minpoly to the "
                   "ideal, or call subresPoints");
    case n_R:
    case n_long_R:
    case n_long_C:
      throw refuse("are floating-point numbers",
                   "use a ring over Q, or for subresSolve one over real");
    case n_Z:
      throw refuse("are no field", "imap the input to a ring over Q");
    default:
      break;
  }
  throw refuse("have no real embedding",
               "use a ring over Q, or subresPoints for the solutions in a finite field");
}

Fraction readFraction(number c) {
  Fraction q;
  fmpq_poly_get_coeff_fmpq(q, Numbers(currRing->cf).toRationals(c), 0);
  return q;
}

Object fractionObject(const Fraction& q) {
  return Object::ofNumber(Numbers(currRing->cf).fromRationals({&q, 1}));
}

PlanePoly readPlane(poly f, Axes axes) {
  PlanePoly result;
  for (const auto& row :
       readRows<std::vector<Fraction>>(Plane{axes[0], axes[1]}, f, readFraction)) {
    result.push_back(RationalPolys::fromFractions(row));
  }
  return result;
}

OwnedPoly writePlane(const LiftedPolys& q, const PlanePoly& f, Axes axes) {
  const Numbers numbers(currRing->cf);
  TermWriter out(Plane{axes[0], axes[1], false});
  for (std::size_t j = f.size(); j-- > 0;) {
    const std::vector<Fraction> row = q.rationals().fractions(f[j]);
    out.startRow(j, row.size());
    for (std::size_t i = row.size(); i-- > 0;) {
      if (fmpq_is_zero(row[i]) == 0) out.push(i, numbers.fromRationals({&row[i], 1}));
    }
  }
  return out.finish();
}

std::vector<RationalTerm> readTerms(poly f, std::span<const int> variables) {
  std::vector<RationalTerm> terms;
  for (; f != nullptr; f = pNext(f)) {
    terms.push_back({readFraction(pGetCoeff(f)), {}});
    for (const int v : variables) terms.back().exponents.push_back(p_GetExp(f, v, currRing));
  }
  return terms;
}

long totalDegree(poly f) {
  long total = -1;
  for (; f != nullptr; f = pNext(f)) total = std::max(total, p_Totaldegree(f, currRing));
  return total;
}

std::string longText(poly f) {
  StringSetS("");
  p_String0Long(f, currRing, currRing);
  return takeString(StringEndS());
}

}  // namespace subresgb
