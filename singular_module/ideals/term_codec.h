// A call's polynomials as term lists over the field that suits them, and its results back.
#pragma once

#include "kernel/system/any_dimension.h"
#include "singular_module/host/engine.h"
#include "singular_module/ideals/input.h"
#include "singular_module/models/host_field.h"

namespace subresgb {

// Whether the input lies in a prime field for which the kernel has term lists of its own.
inline bool isOverPrimeField(const Input& input) {
  return !input.options.generic && input.numbers.hasPrimeModel() &&
         input.numbers.inPrimeField(input.polys);
}

// The estimate of the dense route for some of the input, without converting a coefficient.
inline Outline outlineOf(const Input& input, const Plane& plane, Polys polys) {
  const Numbers& numbers = input.numbers;
  const bool isPrime = isOverPrimeField(input);
  const NumberCosts costs = !isPrime ? HostField(input.context, numbers).costs()
                            : numbers.hasCharacteristicZero() ? RationalField::costs()
                                                              : PrimeField::costs();
  const Frame frame(plane.variables());
  const auto summaryOf = [&](poly f) {
    Summary summary{f != nullptr && costs.limbProduct != 0 ? numbers.limbs(pGetCoeff(f)) : 1};
    frame.forCorners(f, [&](const Corner& m, number /*c*/) { summary.add(m); });
    return summary;
  };
  return {mapped(polys, summaryOf), costs};
}

template <RowField K>
struct TermCodec {
  using Scalar = typename K::Scalar;

  PolyOver<K> read(poly f) {
    k.context().poll();
    return frame.read(f, [this](number c) -> Scalar {
      if constexpr (std::same_as<K, PrimeField>) return numbers.toWord(c);
      if constexpr (std::same_as<K, RationalField>) return numbers.toFraction(c);
      if constexpr (std::same_as<K, HostField>)
        return {n_Copy(c, numbers.field()), numbers.field()};
    });
  }

  PolysOver<K> read(Polys polys) {
    return mapped(polys, [this](poly f) { return read(f); });
  }

  // It may take the coefficients.
  OwnedPoly write(PolyOver<K>& f) {
    return frame.write(f, [this](Scalar& c) {
      if constexpr (std::same_as<K, PrimeField>) return numbers.fromWord(c);
      if constexpr (std::same_as<K, RationalField>) return numbers.fromRationals({&c, 1});
      if constexpr (std::same_as<K, HostField>) return c.release(numbers.field());
    });
  }

  OwnedPolys write(PolysOver<K> polys) {
    return mapped(polys, [this](PolyOver<K>& f) { return write(f); });
  }

  // Appends what it receives to `out`, scaled first if that is asked for.
  Sink<K> writer(OwnedPolys& out, std::optional<Scaling> scaling = std::nullopt) {
    return [this, &out, scaling](PolyOver<K>& f) {
      if (scaling) k.scale(f.coefficients, *scaling);
      out.push_back(write(f));
    };
  }

  // The engine of a Setting. Singular is fastest over Q itself, where that will do.
  static PolysOver<K> bySingular(const K& k, const PolysOver<K>& generators,
                                 const Ordering& ordering) {
    coeffs field = std::same_as<K, HostField> ? nCopyCoeff(currRing->cf) : nInitChar(n_Q, nullptr);
    // Short monomials make the engine a third faster. They leave ample room for generators of low
    // degree, and std reports it if they should overflow.
    const bool isLow = std::ranges::all_of(
        generators, [](const auto& f) { return f.degree() <= threshold::kLowDegree; });
    std::vector<std::string> names;
    std::vector<int> variables(ordering.variables());
    for (const std::size_t v : ordering.ranking()) {
      names.push_back("@" + std::to_string(v));
      variables[v] = static_cast<int>(names.size());
    }
    const Basering scope(newRing(field, names,
                                 ordering.isByDegree(true) ? ringorder_dp : ringorder_Dp,
                                 std::max(isLow ? 0xFFFF : kWideExponents, currRing->bitmask)));
    const Numbers numbers(k.context(), field);
    TermCodec codec{k, numbers, Frame(variables)};
    return mapped(basisBySingular(k.context(), codec.write(generators)),
                  [&](OwnedPoly& f) { return codec.read(std::exchange(f, nullptr).get()); });
  }

  Setting<K> setting(Route route) const {
    if constexpr (std::same_as<K, PrimeField>) {
      return {k, frame.ordering(), route};
    } else {
      return {k, frame.ordering(), route, bySingular};
    }
  }

  const K& k;
  const Numbers& numbers;
  Frame frame;
};

// Calls visit(codec) for those variables: over the prime field if that will do, and else over
// Singular's own numbers.
template <class Visit>
auto onTerms(const Input& input, std::vector<int> variables, Visit visit) {
  const auto over = [&]<class K>(const K& k) {
    TermCodec<K> codec{k, input.numbers, Frame(std::move(variables))};
    return visit(codec);
  };
  if (!isOverPrimeField(input)) return over(HostField(input.context, input.numbers));
  if (input.numbers.hasCharacteristicZero()) return over(RationalField(input.context));
  return over(PrimeField(WordPolys(input.context, input.numbers.wordPrime())));
}

// Calls visit(system) for the number of solutions or for those, in two or more variables.
// Generators that are a basis for dp are taken as such, since that keeps Singular's numbers short.
// With a `condition`, the system has only the solutions at which that is not 0.
template <class Visit>
auto onSystem(const Input& input, Aim aim, Visit visit, poly condition = nullptr) {
  return onTerms(input, input.variables, [&]<class K>(TermCodec<K>& codec) {
    Setting<K> setting = codec.setting(input.options.route);
    PolysOver<K> generators = codec.read(input.generators);
    const Ordering dp = Ordering::byDegree(setting.ordering.variables());
    if (condition != nullptr) {
      generators = saturated(setting, std::move(generators), codec.read(condition));
      setting.ordering = dp;
    } else if (std::same_as<K, HostField> && codec.k.costs().grows &&
               hasCoprimeLeads(generators, dp)) {
      setting.ordering = dp;
    }
    return visit(System<K>(setting, std::move(generators), aim));
  });
}

}  // namespace subresgb
