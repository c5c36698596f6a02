// The points and the parametrization of a system over any field.
#include "kernel/system/system_solutions.h"
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/ideals/operations.h"
#include "singular_module/ideals/question.h"

namespace subresgb {
namespace {

using Points = std::vector<Point<HostNumber>>;
constexpr Job kSolving{Purpose::kElements, true};

// Calls solve(DenseCodec, generators) for one or two unknowns. A ring with one variable is the line
// y = 0.
template <class Solve>
auto solveInPlane(Question& question, Solve solve) {
  Input& input = question.input;
  preferLexBasis(input, kSolving);
  input.polys.push_back(question.condition);
  return onFieldRows(input, kSolving, [&]<class Io>(const Io& io) {
    auto generators = io.generators();
    if (rVar(currRing) == 1) generators.push_back({{}, io.d.one()});
    try {
      return solve(io, withoutCurvesOf(io.d, io.read(question.condition), std::move(generators)));
    } catch (const CommonFactor<YPoly<typename Io::D>>& common) {
      throw question.infinitelyMany(rVar(currRing) == 1 ? nullptr : io.write(common.curve));
    }
  });
}

// Whether the solvers over Q apply. Parameters that do not occur add no roots.
bool isOverRationals(const Input& input) {
  const Numbers& numbers = input.numbers;
  return nCoeff_is_Q(numbers.field()) != 0 ||
         (numbers.hasParameters() && numbers.hasCharacteristicZero() && isOverPrimeField(input));
}

bool vanishesAt(const Question& question, std::vector<HostNumber> point) {
  OwnedPoly value(p_Copy(question.condition, currRing), {currRing});
  for (std::size_t i = 0; i < point.size(); ++i) {
    question.input.context.poll();
    const OwnedPoly c = constantOf(point[i].release(currRing->cf));
    value.reset(p_Subst(value.release(), question.unknowns[i], c.get(), currRing));
  }
  return !value;
}

// From the values for x and y to those for the unknowns, in the ring's order.
template <class Value>
void putInRingOrder(const Plane& plane, std::vector<Value>& values) {
  if (rVar(currRing) > 1 && plane.y < plane.x) std::swap(values[0], values[1]);
  values.resize(std::min<std::size_t>(rVar(currRing), 2));
}

// By the text of the first coordinate, then of the second and so on, so that no method shows in the
// order. In the plane the shorter text comes first.
void sortAsPrinted(Points& points, bool isPlane) {
  const auto keyOf = [isPlane](HostNumber c) {
    const OwnedPoly f = constantOf(c.release(currRing->cf));
    const std::string text = isPlane ? longText(f.get()) : takeString(p_String(f.get(), currRing));
    return std::pair(isPlane ? text.size() : 0, text);
  };
  std::map<std::vector<std::pair<std::size_t, std::string>>, Point<HostNumber>> sorted;
  for (Point<HostNumber>& point : points) sorted[mapped(point.coordinates, keyOf)] = point;
  points = mapped(sorted, [](auto& entry) { return std::move(entry.second); });
}

// Multiplies the rows by one factor that leaves no denominator and no content. Singular's subst
// ignores a denominator with parameters, and formulas are there to have numbers put in.
void clearTogether(const HostField& field, std::initializer_list<HostRow*> rows) {
  HostRow all;
  for (HostRow* row : rows)
    std::ranges::copy_if(*row, std::back_inserter(all), std::not_fn(HostField::isZero));
  field.clearFractions(all);
  auto next = all.begin();
  for (HostRow* row : rows) {
    for (HostNumber& c : *row) c = c.isZero() ? HostNumber() : std::move(*next++);
  }
}

// t is written in `variables`, and all else in the last unknown.
Object parametrizationObject(Parametrization<HostRow> rur, std::vector<int> variables, int last) {
  const auto written = [](Frame& frame, HostRow& row, auto monomial) {
    for (std::size_t i = row.size(); i-- > 0;) {
      if (!row[i].isZero()) frame.push(monomial(i), row[i].release(currRing->cf));
    }
    return frame.finish();
  };
  Frame all(std::move(variables));
  Frame line({last});
  const auto univariate = [&](HostRow& row) {
    return written(line, row, [](Word i) { return std::array{i}; });
  };
  return Object::listOf(
      Object::ofPoly(written(all, rur.t.coefficients, [&](Word i) { return rur.t.monomials[i]; })),
      Object::ofPoly(univariate(rur.m)), Object::ofPoly(univariate(rur.d)),
      Object::ofIdeal(mapped(rur.numerators, univariate)));
}

}  // namespace

Points pointsOf(Question& question) {
  const Input& input = question.input;
  const HostField field(input.context, input.numbers);
  const bool isPlane = !input.isInSpace();
  isPlane ? checkCommutative() : checkSpace(input, true);
  Points points;
  if (isOverRationals(input)) {
    const auto scalar = [&](const Fraction& q) { return field.scalar(q); };
    solveOverRationals(question, true, [&](const RationalSystem& system, auto& /*codec*/) {
      for (const auto& point : rationalPoints(input.context, system.pieces(Wanted::kReal))) {
        points.push_back({mapped(point.coordinates, scalar), point.multiplicity});
      }
    });
  } else if (isPlane) {
    points = solveInPlane(question, [](const auto& io, const auto& generators) {
      return mapped(fieldPointsOf(io.d, generators), [&](auto& point) {
        putInRingOrder(io.plane, point.coordinates);
        const auto value = [&](const auto& c) {
          return io.d.isZero(c) ? HostNumber() : hostRowOf(io.codec, c)[0];
        };
        return Point<HostNumber>{mapped(point.coordinates, value), point.multiplicity};
      });
    });
  } else {
    onSystem(
        input, Aim::kSolutions, [&](const auto& system) { points = pointsOver(field, system); },
        question.condition);
  }
  if (question.condition != nullptr)
    std::erase_if(points, [&](const auto& p) { return vanishesAt(question, p.coordinates); });
  if (nCoeff_is_Q(currRing->cf) == 0 && !(isPlane && isOverRationals(input)))
    sortAsPrinted(points, isPlane);
  return points;
}

Object parametrizationOf(Question& question) {
  const Input& input = question.input;
  std::vector<int> variables = question.unknowns;
  const int last = variables.back();
  const HostField field(input.context, input.numbers);
  std::optional<Parametrization<HostRow>> rur;
  if (input.isInSpace()) {
    checkSpace(input, true);
  } else if (isOverRationals(input)) {
    checkCommutative();
    solveOverRationals(question, true, [&](const RationalSystem& system, auto& codec) {
      rur = embedded(field, codec.k, system.planeParametrization());
    });
    variables.resize(2);
  } else {
    solveInPlane(question, [&](const auto& io, const auto& generators) {
      auto found = input.numbers.hasParameters()
                       ? parametrizationByLines(io.d, generators, input.numbers.characteristic())
                       : parametrizationByShears(io.d, generators);
      if (!found) return;
      dropZerosOf(io.d, io.read(question.condition), generators, *found,
                  input.numbers.hasParameters());
      rur = withRows(*found, [&](const auto& f) { return hostRowOf(io.codec, f); });
      if (input.numbers.hasParameters()) {
        clearTogether(field, {&rur->m});
        clearTogether(field, {&rur->d, &rur->numerators.front(), &rur->numerators.back()});
      }
      putInRingOrder(io.plane, rur->numerators);
      // Only the unit ideal can lack an x.
      variables = {io.plane.x != 0 ? io.plane.x : last, io.plane.y};
    });
  }
  if (!rur)
    onSystem(
        input, Aim::kSolutions,
        [&](const auto& system) { rur = parametrizationOver(field, system); }, question.condition);
  return parametrizationObject(std::move(*rur), std::move(variables), last);
}

}  // namespace subresgb
