// The operations of ParameterPolys that go through images.
#include "kernel/modular/function_lift.h"
#include "kernel/modular/parameter_polys.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {
namespace {

using Integrals = std::vector<Multivariate::Poly>;

std::size_t highestPower(const Multivariate& ring, const Integrals& f, std::size_t variable) {
  Degree result = 0;
  for (const Multivariate::Poly& c : f) result = std::max(result, ring.degree(c, variable));
  return result;
}

RationalPoly asRationals(WordView f) {
  RationalPoly result;
  for (slong i = std::ssize(f); i-- > 0;) fmpq_poly_set_coeff_ui(result, i, f[i]);
  return result;
}

}  // namespace

void ParameterPolys::search(std::string_view stage, const std::vector<Poly>& input,
                            const Recipe& recipe,
                            const std::function<bool(const Shape&, Poly&)>& prove) const {
  Integrals all;
  std::vector<std::vector<std::size_t>> lengths;
  Multivariate::Strides strides{1, 0};
  for (const Poly& list : input) {
    lengths.emplace_back();
    for (Integral& c : cleared(list)) {
      strides[1] += lengths.back().emplace_back(ring_.degree(c, 0) + 1);
      all.push_back(std::move(c));
    }
  }
  std::vector<std::size_t> extents;
  for (std::size_t v = 1; v <= parameters_; ++v) {
    strides.push_back(strides.back() * extents.emplace_back(highestPower(ring_, all, v) + 1));
    kDenseSizeLimit.check(strides.back());
  }
  strides.pop_back();
  IntegerPoly dense;
  Word shift = 0;
  for (const Integral& c : all) {
    ring_.pack(dense, c, strides, shift);
    shift += ring_.degree(c, 0) + 1;
  }

  FunctionLift lift(recipe, std::move(lengths), std::move(extents));
  const auto image = [&](const Embedding& embed) { return lift.guess(embed.d, embed(dense)); };
  // The first entry of each array is the denominator, so the numerator comes out times x.
  const auto accept = [&](Shape shape, std::vector<RationalPoly>& arrays) {
    const std::size_t perParameter = FunctionLift::kShapeEntries * arrays.size();
    const std::size_t own = shape.size() - parameters_ * perParameter;
    Poly guess;
    for (std::size_t g = 0; g < arrays.size(); ++g) {
      for (std::size_t v = 0; v < parameters_; ++v) {
        strides[v + 1] = shape[own + v * perParameter + g * FunctionLift::kShapeEntries];
      }
      Integral numerator = ring_.unpack(arrays[g]->coeffs, arrays[g]->length, strides);
      const Integral denominator = ring_.coefficient(numerator, 0, 0);
      if (ring_.isZero(denominator)) break;
      guess.push_back(fraction(ring_.divide(numerator, ring_.monomial(0, 1)), denominator));
    }
    shape.resize(own);
    if (guess.size() == arrays.size() && prove(shape, guess)) return true;
    lift.distrust();
    return false;
  };

  if (ring_.characteristic() == 0) return rationals_.search(stage, image, accept);
  const WordPolys d(context(), ring_.characteristic());
  for (;;) {
    context().report(stage);
    const std::optional<Image> found = image({d, 0, 1});
    if (!found) continue;
    std::vector<RationalPoly> arrays = mapped(found->polys, asRationals);
    context().report("proof");
    if (accept(found->shape, arrays)) return;
  }
}

ParameterPolys::Elem ParameterPolys::divideModulo(Poly& f, const Elem& c,
                                                  const Elem& modulus) const {
  Elem common = gcd(c, modulus);
  if (size(common) > 0 || f.empty()) return common;
  const Elem t = monic(modulus.numerator);
  if (size(c) == 0 || size(t) == 1) {
    const Elem unit = normalizer(remainder(*this, c, t));
    for (Elem& a : f) a = mul(remainder(*this, a, t), unit);
  } else {
    Poly both = f;
    both.push_back(c);
    const Integrals rows = cleared(both);
    const auto prove = [&](const Shape& /*shape*/, Poly& guess) {
      for (std::size_t i = 0; i < guess.size(); ++i) {
        context().report("proof", i, guess.size());
        const Elem& q = guess[i];
        const Integral error = isZero(q) ? rows[i]
                                         : ring_.sub(ring_.mul(q.numerator, rows.back()),
                                                     ring_.mul(q.denominator, rows[i]));
        if (!ring_.quotient(error, t.numerator)) return false;
      }
      f = std::move(guess);
      return true;
    };
    search("images for an inverse", {both, {t}}, quotientRecipe(size(t)), prove);
  }
  trim(*this, f);
  return common;
}

std::vector<ParameterPolys::Poly> ParameterPolys::subresultants(const Poly& a, const Poly& b,
                                                                Degree count) const {
  Column<Integral> scales;
  const Column<Integrals> rows{cleared(a, scales.data()), cleared(b, &scales[1])};
  Multivariate::Strides strides{1};
  Word size = std::max(subresultantDegreeBound(*this, a, b, count),
                       std::max(height(*this, a), height(*this, b))) +
              1;
  for (std::size_t v = 1; v <= parameters_; ++v) {
    strides.push_back(size);
    size *= degree(b) * highestPower(ring_, rows[0], v) +
            degree(a) * highestPower(ring_, rows[1], v) + 1;
    if (size > kDegreeLimit.value) return subresultantsBySequence(*this, a, b, count);
  }
  Column<std::vector<IntegerPoly>> packed;
  for (std::size_t side = 0; side < 2; ++side) {
    for (const Integral& c : rows[side]) ring_.pack(packed[side].emplace_back(), c, strides);
  }

  const WordPolys d(context(),
                    ring_.characteristic() == 0 ? kLanePrimeBound - 1 : ring_.characteristic());
  const Embedding embed{d, 0, 1};
  if (seemToShareFactor(embed, packed[0], packed[1], count) &&
      degree(commonFactor(a, b)) >= count) {
    return std::vector<Poly>(count);
  }

  YPolys<LiftedPolys> chain;
  if (ring_.characteristic() == 0) {
    const auto overQ = [](const IntegerPoly& c) { return RationalPolys::fromIntegers(c); };
    chain = rationals_.subresultants(mapped(packed[0], overQ), mapped(packed[1], overQ), count);
  } else {
    for (const auto& s : subresgb::subresultants(d, embed(packed[0]), embed(packed[1]), count)) {
      chain.push_back(mapped(s, asRationals));
    }
  }

  std::vector<Poly> result(count);
  for (Degree j = 0; j < count; ++j) {
    const Integral scale =
        ring_.mul(ring_.power(scales[0], degree(b) - j), ring_.power(scales[1], degree(a) - j));
    for (const RationalPoly& c : chain[j]) {
      result[j].push_back(fraction(ring_.unpack(c->coeffs, c->length, strides), scale));
    }
  }
  return result;
}

}  // namespace subresgb
