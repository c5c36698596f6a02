// Radicals and primary components.
#include "kernel/primary/curve_factors.h"
#include "kernel/primary/simple_points.h"
#include "kernel/system/system_radical.h"
#include "kernel/system/system_solutions.h"
#include "singular_module/ideals/factoring.h"
#include "singular_module/ideals/operations.h"

namespace subresgb {

std::vector<Power<OwnedPoly>> factorsOfCurve(const Input& input, const Plane& plane,
                                             OwnedPoly curve, bool staysSmall) {
  const Numbers& numbers = input.numbers;
  const Integer& p = numbers.characteristic();
  Frame frame(plane.variables());
  const auto written = [&](auto factors, auto convert) {
    return mapped(factors, [&](auto& g) {
      return Power<OwnedPoly>{frame.write(g.base, convert), g.exponent};
    });
  };
  if ((staysSmall || !numbers.isAlgebraic()) && numbers.inPrimeField(std::array{curve.get()})) {
    const TermList f = withoutDenominators(
        frame.read(curve.get(), [&](number c) { return numbers.toFraction(c); }));
    return written(curveFactors(input.context, p, f),
                   [&](const Integer& c) { return numbers.fromResidue(c); });
  }
  if (fmpz_is_zero(numbers.order()) == 0) {
    const auto f = frame.read(curve.get(), [&](number c) { return numbers.toCoordinates(c); });
    return written(curveFactors(input.context, numbers.wordPrime(), numbers.minpoly(), f),
                   [&](const IntegerPoly& c) { return numbers.fromCoordinates(c); });
  }
  checkCurveDegrees(p, frame.read(curve.get(), [](number c) { return c; }).exponents);
  if (!numbers.suitsFactory()) {
    throw Unable(
        "Singular cannot factor a curve with parameters modulo a prime above 2^29; use a smaller "
        "prime");
  }
  input.context.report("factoring the curve");
  return factorsBySingular(input.context, std::move(curve));
}

std::vector<OwnedPolys> imperfectRadical(const Input& input, const Plane& plane,
                                         const OwnedPolys& points, bool splits) {
  const HostField k(input.context, input.numbers);
  TermCodec<HostField> codec{k, input.numbers, Frame(plane.variables())};
  const Setting<HostField> setting = codec.setting(input.options.route);
  std::vector<PolysOver<HostField>> ideals(1);
  radicalOf(setting, codec.read(borrowed(points)), appendTo(ideals[0]));
  if (splits) ideals = primesOfRadical(System<HostField>(setting, std::move(ideals[0])));
  return mapped(ideals, [&](PolysOver<HostField>& ideal) { return codec.write(std::move(ideal)); });
}

Object rankedList(std::vector<RankedEntry> entries) {
  // The text decides ties only, since printing large numbers takes time.
  std::map<ideal, std::string> texts;
  const auto printed = [&](ideal prime) -> const std::string& {
    std::string& text = texts[prime];
    if (!text.empty()) return text;
    for (poly f : generatorsOf(prime)) text += takeString(p_String(f, currRing)) + ",";
    return text;
  };
  std::ranges::sort(entries, [&](const RankedEntry& a, const RankedEntry& b) {
    return a.rank != b.rank ? a.rank < b.rank : printed(a.prime) < printed(b.prime);
  });
  return Object::ofList(mapped(entries, [](RankedEntry& e) { return std::move(e.entry); }));
}

namespace {

// The canonical family over the prime field, if the input is a proper ideal of points over that,
// and else none. An algebraic extension splits more, so only the family can come from there.
std::vector<OwnedPolys> familyOverPrimeField(const Input& input) {
  if (!input.numbers.isAlgebraic() || input.variables.size() < 2 || !isOverPrimeField(input))
    return {};
  return onFieldRows(input, {Purpose::kFactors}, [](const auto& io) {
    auto ideal = decompose(io.d, io.generators());
    if (isSingle(ideal) || degreeOf(io.d, ideal.family) < 0) return std::vector<OwnedPolys>();
    return mapped(canonicalBases(io.d, std::move(ideal)),
                  [&](auto& basis) { return io.write(std::move(basis)); });
  });
}

}  // namespace

OwnedPolys radicalOf(Input input) {
  if (input.isInSpace()) {
    checkSpace(input);
    OwnedPolys basis;
    onTerms(input, ranked(input.variables), [&](auto& codec) {
      radicalOf(codec.setting(input.options.route), codec.read(input.generators),
                codec.writer(basis));
    });
    return basis;
  }
  const Job job{Purpose::kFactors};
  preferLexBasis(input, job);
  std::optional<OwnedPolys> lex;
  const bool isLex = onFieldRows(input, job, [&](const auto& io) {
    auto generators = io.generators();
    if (!io.plane.isLex && provesRadical(io.d, generators)) return false;
    const auto ideal = curveAndPoints(io.d, decompose(io.d, std::move(generators)));
    auto basis = radicalOf(io.d, ideal, input.numbers.characteristic(), factoringOf(io, true),
                           !io.plane.isLex);
    if (basis) lex = io.write(std::move(*basis));
    return io.plane.isLex;
  });
  if (isLex) return std::move(lex).value();
  if (lex) input.restart(std::move(*lex));
  input.options = {};
  return reducedBasis(input, Scaling::kMonic);
}

Object primaryComponents(Input input) {
  const Job job{Purpose::kElements};
  preferLexBasis(input, job);
  const std::vector<OwnedPolys> family = familyOverPrimeField(input);
  return onFieldRows(input, job, [&]<class Io>(const Io& io) {
    using D = typename Io::D;
    CurveAndPoints<D> ideal{{io.d.one()}, {}};
    // A ring with one variable is the line y = 0, and there its zero ideal is that curve.
    const bool isLine = rVar(currRing) == 1;
    for (const OwnedPolys& basis : family) {
      ideal.points.push_back(lazardForm(io.d, io.read(borrowed(basis))));
    }
    if (family.empty()) {
      YPolys<D> generators = io.generators();
      if (isLine && !input.generators.empty()) generators.push_back({{}, io.d.one()});
      ideal = curveAndPoints(io.d, decompose(io.d, std::move(generators)));
    }
    const auto written = [&](Basis<D>& basis) {
      if (isLine) basis.resize(1);
      return io.basis(std::move(basis));
    };
    auto found = componentsOf(io.d, std::move(ideal), factoringOf(io, false));
    return rankedList(mapped(found, [&](Component<D>& c) {
      Object prime = written(c.prime);
      return RankedEntry{c.rank, prime.as<::ideal>(),
                         Object::listOf(written(c.primary), std::move(prime))};
    }));
  });
}

}  // namespace subresgb
