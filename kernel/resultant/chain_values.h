// The values of subresultants at many points, one point to a vector lane.
#pragma once

#include "kernel/domain/word_polys.h"
#include "kernel/word/half_gcd.h"

namespace subresgb {

// Polynomials are evaluated at this many points at a time.
inline constexpr std::size_t kPointBlock = 32;

// Irreducible polynomials of one degree. A value is a remainder: a row for each power of x.
struct Points {
  std::size_t count;
  std::size_t degree;
  // The value of x^degree, with ChainValues::strideFor(count) between its rows. Unused for
  // degree 1.
  WordView moduli;
  // Stores the values of the first `powers` powers of x, at the block of points from `first` on.
  std::function<void(std::size_t first, std::size_t powers, Word* rows)> writePowers;
};

// Computes S_0, ..., S_(count-1) at all points, as numerators over a denominator for each S_j.
class ChainValues {
 public:
  ChainValues(const WordField& field, const YPoly<WordPolys>& a, const YPoly<WordPolys>& b,
              Degree count, const Points& points)
      : field_(field),
        points_(points),
        stride_(strideFor(points.count)),
        values_(rowOf(count) * points.degree * stride_),
        scales_(count * points.degree * stride_),
        job_{.prime = field.lanePrime(),
             .extension = points.degree,
             .moduli = points.moduli.data(),
             .a = nullptr,
             .b = nullptr,
             .degreeA = degree(a),
             .degreeB = degree(b),
             .inStride = kPointBlock,
             .count = count,
             .values = values_.data(),
             .scales = scales_.data(),
             .outStride = stride_,
             .scratch = nullptr} {
    for (Degree j = 0; j < count; ++j) std::fill_n(scales(j).data(), stride_, 1);
    addTerms(a);
    addTerms(b);
    const std::size_t span = kPointBlock * (1 + (threshold::kBlocksPerTask - 1) / points.degree);
    const std::size_t work =
        stride_ * points.degree * (coefficients_.size() / 4 + a.size() * b.size());
    field.context().forEach("evaluation", (stride_ + span - 1) / span, work, [&](std::size_t task) {
      run(task * span, std::min(stride_, (task + 1) * span));
    });
  }

  // The distance between two rows: the number of points, rounded up to whole blocks.
  static std::size_t strideFor(std::size_t points) {
    return (points + kPointBlock - 1) / kPointBlock * kPointBlock;
  }

  // The numerators of the coefficient of y^i in S_j, and the denominators of S_j.
  std::span<Word> values(Degree j, Degree i) { return rows(values_, rowOf(j) + i); }
  std::span<Word> scales(Degree j) { return rows(scales_, j); }
  bool isZero(Degree j, Degree i) {
    return std::ranges::all_of(values(j, i), [](Word v) { return v == 0; });
  }

 private:
  static std::size_t rowOf(Degree j) { return j * (j + 1) / 2; }
  std::span<Word> rows(WordPoly& all, std::size_t index) const {
    return {&all[index * points_.degree * stride_], (points_.degree - 1) * stride_ + points_.count};
  }

  void addTerms(const YPoly<WordPolys>& f) {
    for (const WordPoly& c : f) {
      for (std::size_t i = 0; i < c.size(); ++i) {
        if (c[i] == 0) continue;
        coefficients_.push_back(c[i]);
        exponents_.push_back(i);
      }
      starts_.push_back(coefficients_.size());
      powers_ = std::max(powers_, c.size());
    }
  }

  void run(std::size_t from, std::size_t to) const {
    const std::size_t width = points_.degree * kPointBlock;
    const std::size_t count = starts_.size() - 1;
    const Scratch<Word> powers(powers_ * width);
    const Scratch<Word> evaluated(count * width);
    const Scratch<Word> scratch(count * field_.lanes() * std::max<std::size_t>(points_.degree, 3));
    const Scratch<const Word*> terms(exponents_.size());
    for (std::size_t t = 0; t < exponents_.size(); ++t) terms[t] = &powers[exponents_[t] * width];
    for (std::size_t at = from; at < to; at += kPointBlock) {
      points_.writePowers(at, powers_, powers.data());
      for (std::size_t r = 0; r < count; ++r) {
        const std::size_t start = starts_[r];
        field_.combine(&evaluated[r * width], width, coefficients_.data() + start,
                       terms.data() + start, starts_[r + 1] - start);
      }
      for (std::size_t i = 0; i < kPointBlock && at + i < points_.count; i += field_.lanes()) {
        field_.context().poll();
        chains(&evaluated[i], at + i, scratch.data());
      }
    }
  }

  // Runs the chains at one vector of points. A lane whose degrees differ is done again by itself.
  void chains(const Word* evaluated, std::size_t point, Word* scratch) const {
    const std::size_t k = points_.degree;
    const auto jobAt = [&](std::size_t lane) {
      ChainJob job = job_;
      job.a = evaluated + lane;
      job.b = job.a + (job.degreeA + 1) * k * kPointBlock;
      if (k > 1) job.moduli += point + lane;
      job.values += point + lane;
      job.scales += point + lane;
      job.scratch = scratch;
      return job;
    };
    unsigned strays = field_.context().kernels().chains(jobAt(0));
    for (std::size_t lane = 0; strays != 0; strays >>= 1, ++lane) {
      if (strays % 2 == 0) continue;
      const ChainJob job = jobAt(lane);
      for (std::size_t r = 0; r < rowOf(job.count) * k; ++r) job.values[r * stride_] = 0;
      for (std::size_t r = 0; r < job.count * k; ++r) job.scales[r * stride_] = r % k == 0 ? 1 : 0;
      kPortableKernels.chains(job);
    }
  }

  const WordField& field_;
  const Points& points_;
  std::size_t stride_;
  WordPoly values_;
  WordPoly scales_;
  ChainJob job_;
  // The coefficients in y of a and b, one after the other, as combinations of the powers of x.
  WordPoly coefficients_;
  std::vector<std::size_t> exponents_;
  std::vector<std::size_t> starts_{0};
  std::size_t powers_ = 1;
};

}  // namespace subresgb
