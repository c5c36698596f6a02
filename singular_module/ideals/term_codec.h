// A call's polynomials as term lists over the field that suits them, and its results back.
#pragma once

#include "kernel/system/first_basis.h"
#include "singular_module/host/engine.h"
#include "singular_module/ideals/input.h"
#include "singular_module/models/host_field.h"

namespace subresgb {

// The estimate of the dense route, without converting a coefficient. `numbers` gives their sizes.
Outline outlineOf(const Plane& plane, Polys polys, NumberCosts costs,
                  const Numbers* numbers = nullptr);

// A ring for Singular's engine with that degree ordering. It takes over the coefficients, and
// `variables` receives the index there of each of the kernel's variables.
ring engineRing(coeffs field, const Ordering& ordering, Word degree, std::vector<int>& variables);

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

  // The engine of a Setting, over the smallest of Singular's fields that holds K: it is fastest
  // there.
  static PolysOver<K> bySingular(const K& k, const PolysOver<K>& generators,
                                 const Ordering& ordering, std::span<const int> series) {
    const Word p = k.characteristic();
    coeffs field = std::same_as<K, HostField> || p >> 31 != 0
                       ? nCopyCoeff(currRing->cf)
                       : nInitChar(p == 0 ? n_Q : n_Zp, reinterpret_cast<void*>(p));
    Word degree = 0;
    for (const PolyOver<K>& f : generators) degree = std::max(degree, f.degree());
    std::vector<int> variables;
    const Basering scope(engineRing(field, ordering, degree, variables));
    const Numbers numbers(k.context(), field);
    TermCodec codec{k, numbers, Frame(variables)};
    return mapped(basisBySingular(k.context(), codec.write(generators), series),
                  [&](OwnedPoly& f) { return codec.read(std::exchange(f, nullptr).get()); });
  }

  // Singular takes (integer,p) for no field, and refuses a Hilbert series there.
  Setting<K> setting(Route route) const {
    const bool takesSeries =
        !numbers.isIntegers() || (std::same_as<K, PrimeField> && k.characteristic() >> 31 == 0);
    return {k, frame.ordering(), route, bySingular, TermCodec<PrimeField>::bySingular, takesSeries};
  }

  const K& k;
  const Numbers& numbers;
  Frame frame;
};

// Calls visit(TermCodec) for those variables: over the prime field if the input lies in one that
// the kernel has, and else, or if it is to be `generic`, over Singular's own numbers.
template <class Visit>
auto onTerms(const Input& input, std::vector<int> variables, Visit visit, bool generic = false) {
  const Numbers& numbers = input.numbers;
  const auto over = [&]<class K>(const K& k) {
    TermCodec<K> codec{k, numbers, Frame(std::move(variables))};
    return visit(codec);
  };
  if (generic || !numbers.hasPrimeModel() || !numbers.inPrimeField(input.polys)) {
    return over(HostField(input.context, numbers));
  }
  if (numbers.hasCharacteristicZero()) return over(RationalField(input.context));
  return over(PrimeField(WordPolys(input.context, numbers.wordPrime())));
}

}  // namespace subresgb
