#include "kernel/solve/embedded_points.h"

#include "kernel/roots/complex_roots.h"
#include "kernel/solve/complex_points.h"

namespace subresgb {
namespace {

using NumericPoints = std::vector<Point<Complex>>;
using Eliminants = std::function<IntegerPoly(std::size_t)>;

// The one of the balls that meets z, or null unless there is exactly one.
const Complex* onlyMeeting(const Complexes& balls, const Complex& z) {
  const auto meets = [&](const Complex& ball) { return acb_overlaps(ball, z) != 0; };
  return std::ranges::count_if(balls, meets) == 1 ? &*std::ranges::find_if(balls, meets) : nullptr;
}

// The solutions that `solve` gives for an accuracy, with the real ones first and sorted. It may
// give nothing if the accuracy is too low. Two roots of an eliminant are equal if its derivative
// has no zero on a rectangle around both, and a coordinate is real if it equals its conjugate.
NumericPoints realsFirst(const Context& context, slong bits, Wanted wanted, const auto& solve,
                         const Eliminants& eliminant) {
  std::map<std::size_t, IntegerPoly> slopes;
  for (bits = std::max(bits, threshold::kBitsBeforeEliminant);; bits *= 2) {
    std::optional<NumericPoints> points = solve(bits);
    if (!points) continue;
    bool isProved = true;
    const auto proveEqual = [&](std::size_t i, const Complex& a, const Complex& b) {
      if (!isProved || (acb_is_exact(a) != 0 && acb_is_exact(b) != 0)) return;
      if (!slopes.contains(i)) slopes[i] = IntegerPolys(context).derivative(eliminant(i));
      const auto hull = resultOf<Complex>(acb_union, a, b, bits + 64);
      isProved = acb_contains_zero(valueAt(slopes[i], hull, bits + 64)) == 0;
    };
    const auto mayBeReal = [](const Point<Complex>& point) {
      return std::ranges::all_of(point.coordinates, [](const Complex& z) {
        return arb_contains_zero(acb_imagref(z.get())) != 0;
      });
    };
    const auto others = std::stable_partition(points->begin(), points->end(), mayBeReal);
    for (Point<Complex>& point : std::span(points->begin(), others)) {
      context.poll();
      for (std::size_t i = 0; i < point.coordinates.size(); ++i) {
        Complex& z = point.coordinates[i];
        if (acb_is_real(z) == 0) proveEqual(i, z, resultOf<Complex>(acb_conj, z));
        arb_zero(acb_imagref(z.get()));
      }
    }
    std::stable_sort(points->begin(), others, [&](const auto& p, const auto& q) {
      for (std::size_t i = 0; i < p.coordinates.size(); ++i) {
        const Complex& a = p.coordinates[i];
        const Complex& b = q.coordinates[i];
        if (acb_overlaps(a, b) == 0) return arb_lt(acb_realref(a.get()), acb_realref(b.get())) != 0;
        proveEqual(i, a, b);
      }
      return false;
    });
    if (wanted == Wanted::kReal) points->erase(others, points->end());
    if (isProved) return std::move(*points);
  }
}

// The solutions in the plane at the roots of one factor of a parametrization's m.
struct EmbeddedPart {
  RationalPoly base;  // t itself, or prime to t
  Degree multiplicity;
  std::array<bool, 3> isZero{};  // x, y and t
  ComplexRoots isolator{};
};

class EmbeddedPlane {
 public:
  EmbeddedPlane(const EmbeddedSystem& system, const Parametrization<RationalPoly>& rur)
      : k_(system.field), root_(system.root), unknowns_(system.unknowns), rur_(rur) {
    kSolutionsLimit.check(k_.size(rur.m));
    if (isUnit(k_, rur.m)) return;
    for (auto& [base, exponent] : k_.squarefree(rur.m)) parts_.push_back({base, exponent});
    for (std::size_t i = 0; i < 3; ++i) {
      for (EmbeddedPart& part : std::exchange(parts_, {})) {
        const auto [zero, other] =
            isolFactor(k_, part.base, i < 2 ? rur.numerators[i] : variableOf(k_));
        if (!isUnit(k_, other)) parts_.emplace_back(part).base = other;
        part.isZero[i] = true;
        if (!isUnit(k_, zero)) parts_.emplace_back(part).base = zero;
      }
    }
  }

  // Each attempt allows for twice the loss of bits that the last one did.
  NumericPoints points(slong bits) {
    for (slong loss = 40 + k_.size(rur_.m) / 24;; loss *= 2) {
      const slong precision = bits + 2 * loss;
      const Complexes roots = allRoots(k_.context(), k_.minpoly(), precision);
      const Complex* const a = onlyMeeting(roots, root_);
      NumericPoints found;
      const auto add = [&](EmbeddedPart& part) { return addPoints(part, *a, bits, loss, found); };
      if (a != nullptr && std::ranges::all_of(parts_, add)) return found;
    }
  }

 private:
  Complexes image(const RationalPoly& f, const Complex& a, slong precision) const {
    return mapped(firstIndices(k_.size(f) + 1), [&](std::size_t i) {
      k_.context().poll();
      const RationalPoly c = k_.coefficient(f, static_cast<Degree>(i));
      const Complex top = valueAt(RationalPolys::numerator(c), a, precision);
      return resultOf<Complex>(acb_div_fmpz, top, c->den, precision);
    });
  }

  // Says false if the balls are too wide. Under a real embedding, a root of the base is real if it
  // is the only one that its conjugate can be.
  bool addPoints(EmbeddedPart& part, const Complex& a, slong bits, slong loss, NumericPoints& out) {
    const slong precision = bits + 2 * loss;
    std::optional<Complexes> roots = Complexes(1);
    if (!part.isZero[2]) {
      const Complexes base = image(part.base, a, precision);
      if (acb_rel_accuracy_bits(base.front()) < 32) return false;
      roots = part.isolator.isolate(k_.context(), base, nullptr, bits + loss, precision);
      if (!roots) return false;
    }
    const std::array polys{image(rur_.numerators[0], a, precision),
                           image(rur_.numerators[1], a, precision), image(rur_.d, a, precision)};
    for (Complex t : *roots) {
      k_.context().poll();
      const int side =
          arb_is_positive(acb_imagref(t.get())) - arb_is_negative(acb_imagref(t.get()));
      if (acb_is_real(a) != 0 && side < 0) continue;
      if (acb_is_real(a) != 0 && side == 0) {
        if (onlyMeeting(*roots, resultOf<Complex>(acb_conj, t)) == nullptr) return false;
        arb_zero(acb_imagref(t.get()));
      }
      const auto valueOf = [&](const Complexes& f) {
        return resultOf<Complex>(_acb_poly_evaluate_rectangular, f.front(), std::ssize(f), t,
                                 precision);
      };
      Point<Complex> point{Complexes(unknowns_), part.multiplicity};
      const Complex divisor = valueOf(polys[2]);
      for (std::size_t i = 0; i < unknowns_; ++i) {
        if (part.isZero[i]) continue;
        acb_div(point.coordinates[i], valueOf(polys[i]), divisor, precision);
        if (!isAccurate(point.coordinates[i], bits)) return false;
      }
      NumericPoints found{std::move(point)};
      if (acb_is_real(a) != 0 && side > 0) found = withConjugates(std::move(found));
      append(out, std::move(found));
    }
    return true;
  }

  const LiftedPolys& k_;
  const Complex& root_;
  std::size_t unknowns_;
  const Parametrization<RationalPoly>& rur_;
  std::vector<EmbeddedPart> parts_;
};

// A squarefree polynomial over Q that has the roots of f under all embeddings.
IntegerPoly conjugateRoots(const LiftedPolys& k, const RationalPoly& f) {
  const LiftedPolys q(k.context());
  PlanePoly columns;
  for (Degree i = 0; i <= k.size(f); ++i) columns.push_back(k.coefficient(f, i));
  const PlanePoly minpoly = transposed(q, {RationalPolys::fromIntegers(k.minpoly())});
  return RationalPolys::primitive(squarefreePart(q, resultant(q, minpoly, transposed(q, columns))));
}

NumericPoints embeddedInPlane(const EmbeddedSystem& system, slong bits, Wanted wanted) {
  const LiftedPolys& k = system.field;
  const auto rows = [&](const EmbeddedSystem::Poly& f) {
    return mapped(denseRows<PlanePoly>(rearranged(f, std::array<std::size_t, 2>{1, 0})),
                  [&](const PlanePoly& row) { return k.fromCoefficients(row); });
  };
  std::vector<PlanePoly> given = mapped(system.generators, rows);
  if (system.unknowns == 1) given.push_back({{}, k.one()});
  const PlanePoly h = rows(system.condition);
  const std::vector<PlanePoly> generators = withoutCurvesOf(k, h, std::move(given));
  Parametrization rur = parametrizationByLines(k, generators, Integer()).value();
  dropZerosOf(k, h, generators, rur);
  EmbeddedPlane plane(system, rur);
  const auto solve = [&](slong accuracy) { return plane.points(accuracy); };
  return realsFirst(k.context(), bits, wanted, solve, [&](std::size_t i) {
    const auto turned = [&](const PlanePoly& f) { return i == 0 ? f : transposed(k, f); };
    return conjugateRoots(k, eliminant(k, mapped(generators, turned)));
  });
}

// The polynomial over Q whose variable 0 is the field's generator.
Terms<Fraction> withGenerator(const EmbeddedSystem::Poly& f) {
  Terms<Fraction> result{f.variables + 1};
  for (std::size_t t = 0; t < f.size(); ++t) {
    Exponents m{0};
    m.insert(m.end(), f.monomial(t).begin(), f.monomial(t).end());
    for (slong e = 0; e < f.coefficients[t]->length; m[0] = ++e) {
      auto c = resultOf<Fraction>(fmpq_poly_get_coeff_fmpq, f.coefficients[t], e);
      if (fmpq_is_zero(c) == 0) result.push(std::move(c), m);
    }
  }
  return result;
}

}  // namespace

Complexes allRoots(const Context& context, const IntegerPoly& minpoly, slong bits) {
  const Pieces pieces{{Piece{minpoly, {}, {Coordinate::parameter()}}}, {}};
  for (;; bits *= 2) {
    std::vector<RealRoot> reals = realRoots(context, minpoly);
    Complexes roots = mapped(ballsOf(reals, bits), toComplex);
    for (auto& point : nonrealPoints(context, pieces, bits)) roots.push_back(point.coordinates[0]);
    if (std::ranges::all_of(roots, [&](auto& z) { return onlyMeeting(roots, z); })) return roots;
  }
}

std::optional<Complex> nearestRoot(const Context& context, const IntegerPoly& minpoly,
                                   const std::array<Fraction, 2>& number) {
  const auto given = static_cast<slong>(fmpq_height_bits(number[0]) + fmpq_height_bits(number[1]));
  const slong enough = 4 * (given + minpoly->length * (IntegerPolys::bits(minpoly) + 16));
  for (slong bits = 64; bits <= 2 * enough; bits *= 2) {
    Complex z;
    arb_set_fmpq(acb_realref(z.get()), number[0], bits);
    arb_set_fmpq(acb_imagref(z.get()), number[1], bits);
    const Complexes roots = allRoots(context, minpoly, bits);
    const Balls distances = mapped(roots, [&](const Complex& root) {
      return resultOf<Ball>(acb_abs, resultOf<Complex>(acb_sub, root, z, bits), bits);
    });
    for (std::size_t i = 0; i < roots.size(); ++i) {
      const auto isFarther = [&](const Ball& other) { return arb_lt(distances[i], other) != 0; };
      if (std::ranges::count_if(distances, isFarther) + 1 == std::ssize(roots)) return roots[i];
    }
  }
  return std::nullopt;
}

NumericPoints EmbeddedSystem::points(Setting<RationalField> setting, slong bits,
                                     Wanted wanted) const {
  if (unknowns <= 2) return embeddedInPlane(*this, bits, wanted);
  setting.ordering = Ordering::byDegree(unknowns + 1);
  PolysOver<RationalField> all = mapped(generators, withGenerator);
  all.push_back(withGenerator(
      {unknowns, {RationalPolys::fromIntegers(field.minpoly())}, Exponents(unknowns)}));
  const RationalSystem system(setting, std::move(all), false, withGenerator(condition));
  const auto solve = [&](slong accuracy) -> std::optional<NumericPoints> {
    const Complexes roots = allRoots(field.context(), field.minpoly(), accuracy);
    const Complex* const own = onlyMeeting(roots, root);
    NumericPoints found;
    for (auto& point :
         system.numericPoints(accuracy, acb_is_real(root) != 0 ? wanted : Wanted::kAll)) {
      const Complex* const a = onlyMeeting(roots, point.coordinates.front());
      if (a == nullptr || own == nullptr) return std::nullopt;
      point.coordinates.erase(point.coordinates.begin());
      if (a == own) found.push_back(std::move(point));
    }
    return found;
  };
  return realsFirst(field.context(), bits, wanted, solve,
                    [&](std::size_t i) { return system.eliminantOf(i + 1); });
}

}  // namespace subresgb
