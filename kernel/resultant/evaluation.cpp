#include "kernel/resultant/evaluation.h"

#include <cmath>

#include "kernel/domain/remainder_tree.h"
#include "kernel/domain/ypoly.h"
#include "kernel/resultant/chain_values.h"
#include "kernel/resultant/interpolation.h"
#include "kernel/resultant/irreducibles.h"

namespace subresgb {
namespace {

using Poly = YPoly<WordPolys>;

// `weigh` turns the scales of an S_j into weights in place, and `interpolate` takes the values of
// a coefficient and those weights.
template <class Weigh, class Interpolate>
YPolys<WordPolys> interpolateAll(const Context& context, ChainValues& chain, Degree count,
                                 Weigh weigh, Interpolate interpolate) {
  YPolys<WordPolys> result(count);
  std::vector<std::pair<Degree, Degree>> wanted;
  for (Degree j = 0; j < count; ++j) {
    for (Degree i = 0; i <= j; ++i) {
      if (chain.isZero(j, i)) continue;
      result[j].resize(i + 1);
      wanted.emplace_back(j, i);
    }
  }
  const std::size_t work = 100 * chain.scales(0).size();
  context.forEach({}, count, work * count, [&](std::size_t j) {
    if (!result[j].empty()) weigh(chain.scales(j));
  });
  context.forEach("interpolation", wanted.size(), work * wanted.size(), [&](std::size_t task) {
    const auto [j, i] = wanted[task];
    result[j][i] = interpolate(chain.values(j, i), chain.scales(j));
  });
  return result;
}

YPolys<WordPolys> atRationalPoints(const WordPolys& d, const Poly& a, const Poly& b, Degree count,
                                   std::size_t length) {
  const WordField& field = d.field();
  const WordPoly points = geometricPoints(field, length);
  // Row k holds the k-th powers of the first points; those of a later block are a multiple.
  WordPoly firstPowers((std::max(height(d, a), height(d, b)) + 1) * kPointBlock, 1);
  for (std::size_t at = kPointBlock, ratio = points[1]; at < firstPowers.size();
       at += kPointBlock) {
    for (std::size_t i = at + 1; i < at + kPointBlock; ++i) {
      firstPowers[i] = field.mul(firstPowers[i - 1], ratio);
    }
    ratio = field.mul(ratio, points[1]);
  }
  const Points blocks{length, 1, {}, [&](std::size_t first, std::size_t powers, Word* rows) {
                        Word factor = 1;
                        for (std::size_t at = 0; at < powers * kPointBlock; at += kPointBlock) {
                          const Word* const row = &firstPowers[at];
                          field.combine(rows + at, kPointBlock, &factor, &row, 1);
                          factor = field.mul(factor, points[first]);
                        }
                      }};
  ChainValues chain(field, a, b, count, blocks);
  const Interpolator interpolator(field, points);
  const auto weigh = [&](std::span<Word> scales) {
    field.invertAll(scales);
    field.multiplyEach(scales, interpolator.weights());
  };
  return interpolateAll(field.context(), chain, count, weigh,
                        [&](WordView values, WordView weights) {
                          WordPoly products(values.begin(), values.end());
                          field.multiplyEach(products, weights);
                          return interpolator.interpolate(std::move(products));
                        });
}

// Leaves enough irreducibles to spare that they are found quickly.
std::size_t extensionDegree(Word p, std::size_t length) {
  return *std::ranges::find_if(kExtensionDegrees, [=](std::size_t k) {
    return std::pow(p, k) >= 2.0 * static_cast<double>(length + 2 * k);
  });
}

YPolys<WordPolys> atIrreducibles(const WordPolys& d, const Poly& a, const Poly& b, Degree count,
                                 std::size_t length) {
  const WordField& field = d.field();
  const std::size_t k = extensionDegree(field.prime(), length);
  const RemainderTree tree(d, irreducibles(field, k, (length + k - 1) / k));
  const std::span<const WordPoly> moduli = tree.moduli();
  const std::size_t stride = ChainValues::strideFor(moduli.size());
  WordPoly tops(k * stride);
  for (std::size_t i = 0; i < tops.size(); ++i) {
    tops[i] = field.neg(moduli[i % stride % moduli.size()][i / stride]);
  }
  const auto writePowers = [&](std::size_t first, std::size_t powers, Word* rows) {
    std::fill_n(rows, k * kPointBlock, 0);
    std::fill_n(rows, kPointBlock, 1);
    for (; --powers > 0; rows += k * kPointBlock) {
      const Word* const lead = rows + (k - 1) * kPointBlock;
      for (std::size_t at = 0; at < k * kPointBlock; ++at) {
        const std::size_t i = at % kPointBlock;
        const Word shifted = at < kPointBlock ? 0 : rows[at - kPointBlock];
        rows[k * kPointBlock + at] =
            field.reduce(shifted + lead[i] * tops[at / kPointBlock * stride + first + i]);
      }
    }
  };
  const Points points{moduli.size(), k, tops, writePowers};
  ChainValues chain(field, a, b, count, points);

  const std::vector<WordPoly> cofactors = tree.cofactors();
  const auto valueAt = [=](WordView rows, std::size_t point) {
    WordPoly value(k);
    for (std::size_t r = 0; r < k; ++r) value[r] = rows[r * stride + point];
    trim(value);
    return value;
  };
  const auto weigh = [&](std::span<Word> scales) {
    for (std::size_t i = 0; i < moduli.size(); ++i) {
      WordPoly weight;
      d.invert(remainder(d, d.mul(valueAt(scales, i), cofactors[i]), moduli[i]), moduli[i], weight);
      weight.resize(k);
      for (std::size_t r = 0; r < k; ++r) scales[r * stride + i] = weight[r];
    }
  };
  return interpolateAll(d.context(), chain, count, weigh, [&](WordView values, WordView weights) {
    return tree.combine([&](std::size_t i) {
      return remainder(d, d.mul(valueAt(values, i), valueAt(weights, i)), moduli[i]);
    });
  });
}

}  // namespace

YPolys<WordPolys> subresultantsByEvaluation(const WordPolys& d, const Poly& a, const Poly& b,
                                            Degree count, Degree bound) {
  const std::size_t length = std::max<Degree>(bound + 1, 2);
  if (length + 2 < d.field().prime()) return atRationalPoints(d, a, b, count, length);
  return atIrreducibles(d, a, b, count, length);
}

}  // namespace subresgb
