// The points and the parametrization of a system over any field.
#include "kernel/system/system_solutions.h"
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/ideals/operations.h"

namespace subresgb {
namespace {

using Points = std::vector<Point<HostNumber>>;
constexpr Job kSolving{Purpose::kElements, true};

// Calls solve(DenseCodec, generators) for one or two unknowns. A ring with one variable is the line
// y = 0.
template <class Solve>
auto solveInPlane(Input& input, Solve solve) {
  if (input.numbers.hasParameters()) {
    planeOf(input.variables, kSolving);
    throw Unable(
        "the coefficients have parameters; subst numbers for them and imap the input to a ring "
        "without any, or call subresPrimdec");
  }
  preferLexBasis(input, kSolving);
  return onFieldRows(input, kSolving, [&]<class Io>(const Io& io) {
    auto generators = io.generators();
    if (rVar(currRing) == 1) generators.push_back({{}, io.d.one()});
    try {
      return solve(io, std::move(generators));
    } catch (const CommonFactor<YPoly<typename Io::D>>& common) {
      throw infinitelyMany(rVar(currRing) == 1 ? nullptr : io.write(common.curve));
    }
  });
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

Points pointsOf(Input input) {
  const Numbers& numbers = input.numbers;
  const HostField field(input.context, numbers);
  const bool isPlane = !input.isInSpace();
  isPlane ? checkCommutative() : checkSpace(input, true);
  const bool isQ = nCoeff_is_Q(numbers.field()) != 0;
  Points points;
  // Parameters add no roots.
  if (isQ || (!isPlane && !numbers.isAlgebraic() && numbers.hasCharacteristicZero() &&
              isOverPrimeField(input))) {
    const Options options{isPlane ? input.lexRoute() : input.options.route};
    const auto scalar = [&](const Fraction& q) { return field.scalar(q); };
    const auto solve = [&](const RationalSystem& system, auto& /*codec*/) {
      for (const auto& point : rationalPoints(input.context, system.pieces(Wanted::kReal))) {
        points.push_back({mapped(point.coordinates, scalar), point.multiplicity});
      }
    };
    solveOverRationals(input.context, input.generators, &options, solve);
  } else if (isPlane) {
    points = solveInPlane(input, [](const auto& io, auto generators) {
      return mapped(fieldPoints(io.d, finiteFamily(io.d, std::move(generators))), [&](auto& point) {
        putInRingOrder(io.plane, point.coordinates);
        const auto value = [&](const auto& c) {
          return io.d.isZero(c) ? HostNumber() : hostRowOf(io.codec, c)[0];
        };
        return Point<HostNumber>{mapped(point.coordinates, value), point.multiplicity};
      });
    });
  } else {
    const auto solve = [&](const auto& system, auto& /*codec*/) {
      points = pointsOver(field, system);
    };
    onSystem(input, input.variables, solve, true);
  }
  if (!isQ) sortAsPrinted(points, isPlane);
  return points;
}

Object parametrizationOf(Input input) {
  std::vector<int> variables = unknownsOf(input.generators);
  const int last = variables.back();
  const HostField field(input.context, input.numbers);
  std::optional<Parametrization<HostRow>> rur;
  if (input.isInSpace()) {
    checkSpace(input, true);
  } else if (nCoeff_is_Q(input.numbers.field()) != 0) {
    checkCommutative();
    const Options options{input.lexRoute()};
    const auto solve = [&](const RationalSystem& system, auto& codec) {
      rur = embedded(field, codec.k, system.planeParametrization());
    };
    solveOverRationals(input.context, input.generators, &options, solve);
    variables.resize(2);
  } else {
    solveInPlane(input, [&](const auto& io, const auto& generators) {
      const auto found = parametrizationByShears(io.d, generators);
      if (!found) return;
      rur = withRows(*found, [&](const auto& f) { return hostRowOf(io.codec, f); });
      putInRingOrder(io.plane, rur->numerators);
      // Only the unit ideal can lack an x.
      variables = {io.plane.x != 0 ? io.plane.x : last, io.plane.y};
    });
  }
  if (!rur) {
    const auto solve = [&](const auto& all, auto& /*codec*/) {
      rur = parametrizationOver(field, all);
    };
    onSystem(input, input.variables, solve, true);
  }
  return parametrizationObject(std::move(*rur), std::move(variables), last);
}

}  // namespace subresgb
