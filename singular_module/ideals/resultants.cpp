// A resultant: on dense rows for two variables over a field, and on term lists for all else.
#include "kernel/modular/kronecker.h"
#include "singular_module/convert/integral_codec.h"
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/ideals/operations.h"

namespace subresgb {
namespace {

// With respect to v. Within a budget it takes the sparse method only, and may give up.
std::optional<OwnedPoly> resultantOfTermLists(const Input& input, std::array<poly, 2> pair, int v,
                                              std::optional<std::size_t> budget) {
  std::vector<int> variables = input.variables;
  std::erase(variables, v);
  variables.insert(variables.begin(), v);
  IntegralCodec codec(input.context, input.numbers, std::move(variables));
  std::array<OwnedPoly, 2> scales;
  const std::array terms{codec.read(pair[0], scales[0]), codec.read(pair[1], scales[1])};
  if (terms[0].empty() || terms[1].empty()) return OwnedPoly();
  const Word p = input.numbers.wordPrime();
  const std::optional<TermList> found =
      budget ? sparseResultant(input.context, terms[0], terms[1], p, static_cast<double>(*budget))
             : resultantOfTerms(input.context, terms[0], terms[1], p, input.options.route);
  if (!found) return std::nullopt;
  OwnedPoly result = codec.write(*found);
  for (int k = 0; k < 2; ++k) {
    if (p_IsOne(scales[k].get(), currRing) != 0) continue;
    p_SetCoeff(scales[k].get(), n_Invers(pGetCoeff(scales[k].get()), currRing->cf), currRing);
    poly factor = p_Power(scales[k].release(), terms[1 - k].degree(0), currRing);
    result.reset(p_Mult_q(result.release(), factor, currRing));
    p_Normalize(result.get(), currRing);
  }
  return result;
}

}  // namespace

OwnedPoly resultantOf(const Input& input, poly a, poly b, int v) {
  const Numbers& numbers = input.numbers;
  const std::size_t count = input.variables.size();
  const Job job{Purpose::kBasis, true, {0, v}, true};
  if (count > 2 || (count == 2 && numbers.isIntegers() && !numbers.hasPrimeCharacteristic())) {
    checkCommutative();
    return resultantOfTermLists(input, {a, b}, v != 0 ? v : ranked(input.variables).front(), {})
        .value();
  }
  const Route route = input.lexRoute();
  if (route != Route::kDense && count > (numbers.isIntegers() ? 1 : 0) &&
      (route == Route::kSparse ||
       std::size_t{0} + pLength(a) + pLength(b) <= threshold::kFewTerms)) {
    const Plane plane = planeOf(input.variables, job);
    const Outline outline = outlineOf(input, plane, std::array{a, b});
    const std::optional<std::size_t> budget = outline.budget(route);
    if (plane.y != 0 && budget &&
        (route == Route::kSparse || outline.denseCost() > threshold::kWorthADetour)) {
      if (auto found = resultantOfTermLists(input, {a, b}, plane.y, budget))
        return std::move(*found);
    }
  }
  return onDenseRows(input, job, [&](const auto& io) {
    return io.write(constantPoly(io.d, resultant(io.d, io.read(a), io.read(b))));
  });
}

}  // namespace subresgb
