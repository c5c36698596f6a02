// Two curves under a degree ordering, over a number field or Q(t).
#include "singular_module/ideals/operations.h"
#include "singular_module/models/codecs.h"

namespace subresgb {
namespace {

// Between the coefficients of a polynomial and those of a GradedBasis, which lie in Z[t]. Either
// way they are scaled to be primitive.
struct AlgebraicRows {
  LiftedCodec codec;

  IntegerPoly minpoly() const { return codec.domain.minpoly(); }
  std::vector<IntegerPoly> read(const HostRow& row) const {
    return RationalPolys::primitive(
        mapped(row, [&](const HostNumber& c) { return codec.element({codec.entry(c.get())}); }));
  }
  HostRow write(std::vector<IntegerPoly> row) const {
    const auto constant = [](IntegerPoly& c) { return RationalPolys::fromIntegers(std::move(c)); };
    return mapped(codec.primitive(mapped(row, constant)),
                  [&](const RationalPoly& c) { return std::move(hostRowOf(codec, c).front()); });
  }
};

struct ParameterRows {
  ParameterCodec codec;
  // The variable x of the codec's ring does not occur, so the parameter can have its stride.
  Multivariate::Strides strides{1, 1};

  static IntegerPoly minpoly() { return {}; }
  std::vector<IntegerPoly> read(const HostRow& row) const {
    const auto entries = mapped(row, [&](const HostNumber& c) { return codec.entry(c.get()); });
    return mapped(codec.domain.cleared(entries), [&](const Multivariate::Poly& c) {
      IntegerPoly packed;
      codec.domain.ring().pack(packed, c, strides);
      return packed;
    });
  }
  HostRow write(const std::vector<IntegerPoly>& row) const {
    const Multivariate& ring = codec.domain.ring();
    return mapped(row, [&](const IntegerPoly& c) {
      const ParameterCodec::Elem constant{ring.unpack(c->coeffs, c->length, strides),
                                          ring.constant(1)};
      return std::move(hostRowOf(codec, constant).front());
    });
  }
};

}  // namespace

std::optional<OwnedPolys> basisOverExtension(const Input& input, const PlaneIdeal<HostField>& ideal,
                                             PlaneOrdering ordering, TermCodec<HostField>& terms,
                                             Scaling scaling) {
  const Numbers& numbers = input.numbers;
  if (ideal.route == Route::kSparse || !numbers.hasCharacteristicZero() ||
      !areTwoCurves(ideal, ordering)) {
    return std::nullopt;
  }
  const auto through = [&](const auto& rows) -> std::optional<OwnedPolys> {
    const auto asCurve = [&](const Terms<HostNumber>& f) {
      return GradedBasis::Curve{2, rows.read(f.coefficients), f.exponents};
    };
    const GradedBasis modular(
        input.context, rows.minpoly(),
        mapped(Attempt<HostField>{ideal.k, ordering}.prepared(ideal.generators), asCurve));
    OwnedPolys basis;
    const auto deliver = [&](GradedBasis::Curve f) {
      Terms<HostNumber> element{2, rows.write(std::move(f.coefficients)), std::move(f.exponents)};
      if (scaling == Scaling::kMonic) ideal.k.scale(element.coefficients, scaling);
      element = ordering.oriented(std::move(element));
      basis.push_back(terms.write(element));
    };
    if (!basisOfCurves<HostField>(ideal, ordering, modular, terms.writer(basis, scaling), deliver))
      return std::nullopt;
    return basis;
  };
  const DomainChoice choice(numbers, input.polys, false);
  if (choice.kind == DomainChoice::Kind::kNumberField) {
    const AlgebraicRows rows{LiftedCodec(input.context, numbers, true)};
    if (rows.codec.domain.splits()) return through(rows);
  } else if (choice.kind == DomainChoice::Kind::kParameters && choice.parameters.size() == 1) {
    return through(ParameterRows{ParameterCodec(input.context, numbers, choice.parameters)});
  }
  return std::nullopt;
}

}  // namespace subresgb
