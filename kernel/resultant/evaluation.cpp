// Subresultants over F_p[x] by evaluation and interpolation.
#include <cmath>
#include <set>

#include "kernel/domain/remainder_tree.h"
#include "kernel/resultant/chain_values.h"
#include "kernel/resultant/interpolation.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {
namespace {

using Poly = YPoly<WordPolys>;

// Returns the subresultants that have the chain's values. `weigh` turns the scales of an S_j into
// weights in place, and `interpolate` takes the values of a coefficient and those weights.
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

// Returns that many different monic irreducibles of the given degree, for a prime below 2^24.
// One irreducible gives many: with g its root, every e-th term of its linear recurrent sequence
// follows the minimal polynomial of g^e.
std::vector<WordPoly> irreducibles(const WordField& field, std::size_t degree, std::size_t count) {
  std::set<WordPoly> found;
  WordPoly seed(degree + 1);
  seed[1] = seed[degree] = 1;
  WordPoly terms(2 * degree);
  while (found.size() < count) {
    nextIrreducible(field, seed);
    WordPoly sequence(degree);
    sequence.front() = 1;
    // The powers of a root of small order soon bring nothing new.
    const std::size_t before = found.size();
    for (std::size_t e = 1; found.size() < count && e < 16 * (found.size() - before + 1); ++e) {
      while (sequence.size() < 2 * degree * e) {
        const Word sum =
            std::inner_product(sequence.end() - degree, sequence.end(), seed.begin(), Word{0});
        sequence.push_back(field.neg(field.reduce(sum)));
      }
      if (e % field.prime() == 0) continue;
      for (std::size_t i = 0; i < terms.size(); ++i) terms[i] = sequence[i * e];
      WordPoly f = recurrenceOf(field, terms);
      if (f.size() == degree + 1) found.insert(std::move(f));
    }
  }
  return {found.begin(), found.end()};
}

// The least degree that has enough irreducibles to spare, so that they are found quickly.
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
  // Curves that meet deeply at the origin give a high power of x.
  const auto minusOrder = [](const WordPoly& c) {
    return c.begin() - std::ranges::find_if(c, [](Word digit) { return digit != 0; });
  };
  const auto meetsOrigin = [](const Poly& f) { return f[0].empty() || f[0][0] == 0; };
  const Degree zeros = meetsOrigin(a) && meetsOrigin(b)
                           ? std::max<Degree>(-subresultantBound(d, a, b, count, minusOrder), 0)
                           : 0;
  const std::size_t length = std::max<Degree>(bound + 1 - zeros, 2);
  if (length + 2 >= d.field().prime())
    return atIrreducibles(d, a, b, count, std::max<Degree>(bound + 1, 2));
  WordPoly exponents(std::max(height(d, a), height(d, b)) + 1);
  std::iota(exponents.begin(), exponents.end(), 0);
  return subresultantsAtPoints(d.field(), a, b, count, length, exponents, zeros);
}

YPolys<WordPolys> subresultantsAtPoints(const WordField& field, const Poly& a, const Poly& b,
                                        Degree count, std::size_t length, WordView exponents,
                                        Word zeros) {
  const Interpolator interpolator(field, length);
  const WordPoly& points = interpolator.points();
  // Calls visit(i, base^exponents[i]) for each i < n.
  const auto forPowers = [&](Word base, std::size_t n, auto visit) {
    for (Word i = 0, power = 1, last = 0; i < n; last = exponents[i++]) {
      const Word gap = exponents[i] - last;
      power = field.mul(power, gap == 1 ? base : nmod_pow_ui(base, gap, field.mod()));
      visit(i, power);
    }
  };
  // A monomial's values at any block of points are a multiple of those at the first block.
  WordPoly firstValues(exponents.size() * kPointBlock, 1);
  forPowers(points[1], exponents.size(), [&](std::size_t i, Word ratio) {
    Word* const row = &firstValues[i * kPointBlock];
    for (std::size_t k = 1; k < kPointBlock; ++k) row[k] = field.mul(row[k - 1], ratio);
  });
  const auto writePowers = [&](std::size_t first, std::size_t powers, Word* rows) {
    forPowers(points[first], powers, [&](std::size_t i, Word factor) {
      const Word* const row = &firstValues[i * kPointBlock];
      field.combine(rows + i * kPointBlock, kPointBlock, &factor, &row, 1);
    });
  };
  const Points blocks{length, 1, {}, writePowers};
  ChainValues chain(field, a, b, count, blocks);
  const auto weigh = [&](std::span<Word> scales) {
    const Word step = nmod_pow_ui(points[1], zeros, field.mod());
    for (Word i = 0, power = 1; zeros > 0 && i < length; ++i, power = field.mul(power, step))
      scales[i] = field.mul(scales[i], power);
    field.invertAll(scales);
    field.multiplyEach(scales, interpolator.weights());
  };
  return interpolateAll(field.context(), chain, count, weigh, [&](WordView v, WordView w) {
    return shifted(interpolator.interpolate(v, w), zeros);
  });
}

}  // namespace subresgb
