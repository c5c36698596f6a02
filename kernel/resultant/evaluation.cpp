#include "kernel/resultant/evaluation.h"

#include <algorithm>

#include "kernel/arith/half_gcd.h"
#include "kernel/arith/thresholds.h"
#include "kernel/resultant/interpolation.h"

namespace subresgb {
namespace {

constexpr std::size_t kBlock = threshold::kPointsPerBlock;
constexpr std::size_t kBlocksPerTask = 8;

std::size_t rowOf(Degree j) { return j * (j + 1) / 2; }

// The coefficients in y of a and b, one after the other, as combinations of the powers of x.
struct Terms {
  std::vector<Word> coefficients;
  std::vector<std::size_t> exponents;
  std::vector<std::size_t> starts{0};
  std::size_t powers = 1;

  void append(const YPoly<WordPolys>& f) {
    for (const WordPoly& c : f) {
      for (std::size_t i = 0; i < c.size(); ++i) {
        if (c[i] == 0) continue;
        coefficients.push_back(c[i]);
        exponents.push_back(i);
      }
      starts.push_back(coefficients.size());
      powers = std::max(powers, c.size());
    }
  }
  std::size_t rows() const { return starts.size() - 1; }
};

// The values of the subresultants at the points, as the fractions of a ChainJob.
class ChainValues {
 public:
  ChainValues(const WordField& field, const YPoly<WordPolys>& a, const YPoly<WordPolys>& b,
              Degree count, WordView points)
      : field_(field),
        points_(points),
        stride_((points.size() + kBlock - 1) / kBlock * kBlock),
        values_(rowOf(count) * stride_),
        scales_(count * stride_, 1),
        job_{field.prime(), nullptr,        nullptr,        degree(a), degree(b), kBlock,
             count,         values_.data(), scales_.data(), stride_,   nullptr} {
    terms_.append(a);
    terms_.append(b);
    // Row k holds the k-th powers of the first points.
    firstPowers_.assign(terms_.powers * kBlock, 1);
    for (std::size_t k = 1, ratio = points[1]; k < terms_.powers; ++k) {
      Word* const row = &firstPowers_[k * kBlock];
      for (std::size_t i = 1; i < kBlock; ++i) row[i] = field.mul(row[i - 1], ratio);
      ratio = field.mul(ratio, points[1]);
    }
    const std::size_t span = kBlock * kBlocksPerTask;
    const std::size_t work = stride_ * (terms_.coefficients.size() / 4 + a.size() * b.size());
    field.context().forEach("evaluation", (stride_ + span - 1) / span, work, [&](std::size_t task) {
      run(task * span, std::min(stride_, (task + 1) * span));
    });
  }

  std::span<Word> values(Degree j, Degree i) {
    return {&values_[(rowOf(j) + i) * stride_], points_.size()};
  }
  std::span<Word> scales(Degree j) { return {&scales_[j * stride_], points_.size()}; }

 private:
  void run(std::size_t from, std::size_t to) const {
    const Scratch<Word> powers(firstPowers_.size());
    const Scratch<Word> evaluated(terms_.rows() * kBlock);
    const Scratch<Word> scratch(terms_.rows() * field_.lanes());
    std::vector<const Word*> rows;
    rows.reserve(terms_.exponents.size());
    for (const std::size_t k : terms_.exponents) rows.push_back(&powers[k * kBlock]);
    for (std::size_t at = from; at < to; at += kBlock) {
      Word factor = 1;
      for (std::size_t k = 0; k < terms_.powers; ++k, factor = field_.mul(factor, points_[at])) {
        const Word* const row = &firstPowers_[k * kBlock];
        field_.combine(&powers[k * kBlock], kBlock, &factor, &row, 1);
      }
      for (std::size_t r = 0; r < terms_.rows(); ++r) {
        const std::size_t start = terms_.starts[r];
        field_.combine(&evaluated[r * kBlock], kBlock, terms_.coefficients.data() + start,
                       rows.data() + start, terms_.starts[r + 1] - start);
      }
      for (std::size_t i = 0; i < kBlock && at + i < points_.size(); i += field_.lanes()) {
        field_.context().poll();
        chains(&evaluated[i], at + i, scratch.data());
      }
    }
  }

  // A lane that fell out of step is done again by itself.
  void chains(const Word* evaluated, std::size_t point, Word* scratch) const {
    ChainJob job = job_;
    job.a = evaluated;
    job.b = evaluated + (job.degreeA + 1) * kBlock;
    job.values += point;
    job.scales += point;
    job.scratch = scratch;
    unsigned strays = field_.lanes() > 1 ? field_.context().kernels().chains(job) : 1;
    for (; strays != 0; strays >>= 1, ++job.a, ++job.b, ++job.values, ++job.scales) {
      if (strays % 2 == 0) continue;
      for (std::size_t r = 0; r < rowOf(job.count); ++r) job.values[r * stride_] = 0;
      for (Degree j = 0; j < job.count; ++j) job.scales[j * stride_] = 1;
      scalarChain(job);
    }
  }

  const WordField& field_;
  WordView points_;
  std::size_t stride_;
  WordPoly values_;
  WordPoly scales_;
  ChainJob job_;
  Terms terms_;
  WordPoly firstPowers_;
};

}  // namespace

YPolys<WordPolys> subresultantsByEvaluation(const WordPolys& d, const YPoly<WordPolys>& a,
                                            const YPoly<WordPolys>& b, Degree count, Degree bound) {
  const WordField& field = d.field();
  const WordPoly points = geometricPoints(field, std::max<Degree>(bound + 1, 2));
  ChainValues chain(field, a, b, count, points);
  const Interpolator interpolator(field, points);
  YPolys<WordPolys> result(count);
  const std::size_t work = 100 * points.size() * rowOf(count);
  field.context().forEach("interpolation", count, work, [&](std::size_t task) {
    const Degree j = count - 1 - static_cast<Degree>(task);
    const std::span<Word> weights = chain.scales(j);
    bool weighted = false;
    for (Degree i = j; i >= 0; --i) {
      const std::span<Word> values = chain.values(j, i);
      if (std::all_of(values.begin(), values.end(), [](Word v) { return v == 0; })) continue;
      if (!std::exchange(weighted, true)) {
        result[j].resize(i + 1);
        field.invertAll(weights);
        for (std::size_t k = 0; k < weights.size(); ++k) {
          weights[k] = field.mul(weights[k], interpolator.weights()[k]);
        }
      }
      WordPoly products(values.size());
      for (std::size_t k = 0; k < values.size(); ++k)
        products[k] = field.mul(values[k], weights[k]);
      result[j][i] = interpolator.interpolate(std::move(products));
    }
  });
  return result;
}

}  // namespace subresgb
