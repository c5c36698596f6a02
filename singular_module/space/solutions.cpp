// subresRUR and subresPoints in three or more variables.
#include "singular_module/space/system.h"

namespace subresgb {
namespace {

HostNumber valueAt(const HostRows& k, const HostRow& f, const HostNumber& point) {
  k.context().poll();
  HostNumber value;
  for (std::size_t i = f.size(); i-- > 0;) value = k.add(k.mul(value, point), f[i]);
  return value;
}

// Where numbers grow, the derivative of m's squarefree part as d makes the numerators far smaller.
void scaleByDerivative(const HostRows& k, Parametrization<HostRow>& rur) {
  const HostRow part = k.squarefreePart(rur.m);
  rur.d.clear();
  for (Word e = 1; e < part.size(); ++e) rur.d.push_back(k.mul(k.constant(e), part[e]));
  for (HostRow& f : rur.numerators) {
    f = productOf(k, f, rur.d);
    divideRows(k, f, part);
  }
}

// By the first coordinate, then the second, and so on: over Q by size, and else as they print.
Object pointList(std::vector<FieldPoint<HostRow>> points, const Numbers& numbers) {
  coeffs field = numbers.field();
  const auto isLess = [&](const HostNumber& a, const HostNumber& b) {
    const OwnedPoly f(p_NSet(HostNumber(a).release(field), currRing), {currRing});
    const OwnedPoly g(p_NSet(HostNumber(b).release(field), currRing), {currRing});
    if (nCoeff_is_Q(field) == 0) {
      return takeString(p_String(f.get(), currRing)) < takeString(p_String(g.get(), currRing));
    }
    if (!f || !g)
      return f ? n_GreaterZero(a.get(), field) == 0 : g && n_GreaterZero(b.get(), field) != 0;
    return n_Greater(b.get(), a.get(), field) != 0;
  };
  std::ranges::sort(points, [&](const auto& a, const auto& b) {
    return std::ranges::lexicographical_compare(a.coordinates, b.coordinates, isLess);
  });
  std::vector<Object> list;
  for (auto& [values, multiplicity] : points) {
    std::vector<Object> coordinates;
    for (HostNumber& value : values) {
      number c = value.release(field);
      n_Normalize(c, field);
      coordinates.push_back(Object::ofNumber(c));
    }
    list.push_back(
        Object::listOf(Object::ofList(std::move(coordinates)), Object::ofInt(multiplicity)));
  }
  return Object::ofList(std::move(list));
}

}  // namespace

std::optional<Parametrization<HostRow>> System::parametrized(Model model) const {
  return inModel(model, [&](auto& algebra) -> std::optional<Parametrization<HostRow>> {
    auto found = subresgb::parametrized(algebra, first_.frame().target());
    if (!found) return std::nullopt;
    const auto own = [&](auto& row) { return hostRow(home_, context_, std::move(row)); };
    Parametrization<HostRow> result{
        {found->t.monomials, own(found->t.coefficients)}, own(found->m), own(found->d), {}};
    for (auto& numerator : found->numerators) result.numerators.push_back(own(numerator));
    return result;
  });
}

Object System::parametrization() const {
  checkFinite();
  const HostRows k(context_, home_);
  const std::size_t n = home_.variables.size();
  std::optional<Parametrization<HostRow>> found =
      degree_ == 0 ? Parametrization<HostRow>{{allVariables(n), linearForm(k, n, 0)},
                                              {k.one()},
                                              {k.one()},
                                              std::vector<HostRow>(n)}
                   : parametrized(model_);
  const bool isExtension = home_.numbers.isAlgebraic() || home_.numbers.hasParameters();
  if (model_ == Model::kWords && isExtension && (!found || found->t.monomials != allVariables(n))) {
    found = parametrized(Model::kHost);
  }
  if (!found && k.imperfection() != 0) {
    throw InputError(
        "the solutions are inseparable, and no one element generates their field; "
        "subresRadical and subresStd describe them");
  }
  if (!found) {
    throw InputError(
        "no polynomial over this field takes a different value at each solution, "
        "since the field is too small; use an extension of it, or subresPoints");
  }
  if (model_ == Model::kHost && degree_ > 0 && fmpz_is_zero(home_.numbers.characteristic()) != 0) {
    scaleByDerivative(k, *found);
  }
  std::vector<OwnedPoly> numerators;
  for (HostRow& f : found->numerators) numerators.push_back(k.polyOf(std::move(f)));
  return Object::listOf(
      Object::ofPoly(polyOf(home_, found->t.monomials, std::move(found->t.coefficients))),
      Object::ofPoly(k.polyOf(std::move(found->m))), Object::ofPoly(k.polyOf(std::move(found->d))),
      Object::ofIdeal(std::move(numerators)));
}

Object System::points() const {
  checkFinite();
  if (degree_ == 0) return Object::ofList({});
  const HostRows k(context_, home_);
  std::vector<FieldPoint<HostRow>> points;
  std::optional<Parametrization<HostRow>> found;
  if (model_ == Model::kRationals) {
    found = parametrized(model_);
  } else if (model_ == Model::kWords) {
    const WordPolys d(context_, fmpz_get_ui(home_.numbers.characteristic()));
    const WordRows words(d);
    Quotient<WordRows> algebra = algebraOver(words);
    const auto own = [&](const WordPoly& row) { return hostRow(home_, context_, row); };
    if (const auto shape = quickUnivariate(algebra, algebra.matrix(algebra.variables() - 1))) {
      found = {{}, own(shape->minimal), {k.one()}, {}};
      for (const WordPoly& f : shape->coordinates) found->numerators.push_back(own(f));
    } else if (k.order() == words.order()) {
      for (const auto& [values, count] : pointsOf(algebra)) points.push_back({own(values), count});
      return pointList(std::move(points), home_.numbers);
    }
  }
  if (!found) {
    Quotient<HostRows> algebra = algebraOver(k);
    return pointList(pointsOf(algebra), home_.numbers);
  }
  for (const auto& [root, multiplicity] : k.countedRoots(found->m)) {
    const HostNumber unit = k.inverse(valueAt(k, found->d, root));
    HostRow values;
    for (const HostRow& f : found->numerators) values.push_back(k.mul(valueAt(k, f, root), unit));
    points.push_back({std::move(values), static_cast<std::size_t>(multiplicity)});
  }
  return pointList(std::move(points), home_.numbers);
}

}  // namespace subresgb
