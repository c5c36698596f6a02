#include "singular_module/solve/points.h"

#include <algorithm>

#include "singular_module/solve/system.h"
#include "singular_module/space/space.h"

namespace subresgb::points {
namespace {

// 0 for x and 1 for y, in the order of the ring's variables.
std::vector<std::size_t> rolesInOrder(const Plane& plane) {
  if (rVar(currRing) == 1) return {0};
  return plane.x < plane.y ? std::vector<std::size_t>{0, 1} : std::vector<std::size_t>{1, 0};
}

Object pointObject(std::vector<Object> coordinates, Degree multiplicity) {
  return Object::listOf(Object::ofList(std::move(coordinates)), Object::ofInt(multiplicity));
}

}  // namespace

std::optional<Object> withoutDomain(const Call& call) {
  const Numbers& numbers = call.numbers;
  if (numbers.hasParameters()) {
    throw InputError(
        "the coefficients have parameters; subst numbers for them and imap the input to a ring "
        "without any, or call subresPrimdec");
  }
  if (numbers.isIntegers() && fmpz_is_probabprime(numbers.characteristic()) == 0) {
    throw InputError("the coefficients are no field; use Q, a number field or a finite field");
  }
  if (nCoeff_is_Q(numbers.field()) == 0) return std::nullopt;
  const RationalSystem system(call.context, call.arguments[0].ideals.front());
  if (call.operation == Operation::kRUR) return system.parametrization();
  std::vector<Object> result;
  for (const auto& [coordinates, multiplicity] :
       rationalPoints(call.context, system.pieces(Wanted::kReal))) {
    std::vector<Object> objects;
    objects.reserve(coordinates.size());
    for (const Fraction& q : coordinates) objects.push_back(fractionObject(q));
    result.push_back(pointObject(std::move(objects), multiplicity));
  }
  return Object::ofList(std::move(result));
}

void refuseCurve(OwnedPoly curve) { throw infinitelyMany(std::move(curve)); }

// Sorted by their printed coordinates, the shorter first, so that no method shows in the order.
Object pointList(const Call& call, std::vector<Written> found) {
  using Key = std::vector<std::pair<std::size_t, std::string>>;
  std::map<Key, Object> sorted;
  for (Written& point : found) {
    Key key;
    std::vector<Object> objects;
    for (const std::size_t role : rolesInOrder(call.plane)) {
      poly c = point.coordinates[role].get();
      const std::string text = longText(c);
      key.emplace_back(text.size(), text);
      objects.push_back(Object::ofNumber(c == nullptr ? n_Init(0, currRing->cf)
                                                      : n_Copy(pGetCoeff(c), currRing->cf)));
    }
    sorted.emplace(std::move(key), pointObject(std::move(objects), point.multiplicity));
  }
  std::vector<Object> result;
  result.reserve(sorted.size());
  for (auto& [key, object] : sorted) result.push_back(std::move(object));
  return Object::ofList(std::move(result));
}

Object representation(const Call& call, std::vector<OwnedPoly> polys) {
  const int last = unknownsOf(call.arguments.polys()).back();
  // Only the unit ideal can lack an x.
  if (call.plane.x == 0) {
    p_SetExp(polys.front().get(), last, 1, currRing);
    p_Setm(polys.front().get(), currRing);
  }
  for (auto f = polys.begin() + 1; f != polys.end() && call.plane.x != 0; ++f) {
    for (poly term = f->get(); term != nullptr; term = pNext(term)) {
      const long exponent = p_GetExp(term, call.plane.x, currRing);
      p_SetExp(term, call.plane.x, 0, currRing);
      p_SetExp(term, last, exponent, currRing);
      p_Setm(term, currRing);
    }
    f->reset(p_SortMerge(f->release(), currRing));
  }
  std::vector<OwnedPoly> numerators;
  for (const std::size_t role : rolesInOrder(call.plane))
    numerators.push_back(std::move(polys[3 + role]));
  return Object::listOf(Object::ofPoly(std::move(polys[0])), Object::ofPoly(std::move(polys[1])),
                        Object::ofPoly(std::move(polys[2])),
                        Object::ofIdeal(std::move(numerators)));
}

Object representationByLinearAlgebra(const Call& call) {
  return rurByLinearAlgebra(call.arguments, call.context);
}

}  // namespace subresgb::points
