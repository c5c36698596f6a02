// Subresultants over Scalars, at the points 1, q, q^2, ... The rules for their values are those of
// lanes/chain.h, and the interpolation is that of interpolation.h.
#include "kernel/domain/field_extension.h"
#include "kernel/resultant/subresultants.h"

namespace subresgb {
namespace {

using FiniteCurve = FinitePolys::Poly;

using threshold::kPointsInStep;

// Interpolation at n points in geometric progression.
class GeometricPoints {
 public:
  // For 2 <= n < order - 1. Modulo a composite number the points may differ by zero divisors.
  GeometricPoints(const FinitePolys& d, std::size_t n) : k_(d.field()), w_(k_.width()), n_(n) {
    const WordPoly ones = k_.powers(k_.one().data(), 2 * n);
    WordPoly factorials;
    // The prime field of an extension may be too small to have a ratio.
    const bool isExtension = fmpz_equal(d.order(), d.characteristic()) == 0;
    const Word first = isExtension ? fmpz_get_ui(d.characteristic()) : 2;
    for (Word index = first; !isPrimitive(factorials); ++index) {
      if (index == first + threshold::kRatios) throw ZeroDivisor("no ratio has a high order");
      points_ = k_.powers(d.scalar(index).data(), 2 * n);
      factorials.assign(&points_[w_], points_.data() + (n + 1) * w_);
      k_.subtract(factorials.data(), ones.data(), n);
      factorials = partialProducts(factorials);
    }
    WordPoly inverses = factorials;
    k_.invertAll(inverses.data(), n + 1);
    chirp_ = partialProducts(points_);
    inverseChirp_.assign(chirp_.data(), &chirp_[n * w_]);
    k_.invertAll(inverseChirp_.data(), n);

    WordPoly common(n * w_);
    k_.multiply(common.data(), chirp_.data(), inverses.data(), n, 1);
    for (std::size_t r = 1; r < n; r += 2) k_.negate(&common[r * w_], 1);
    weights_ = reversed(common);
    k_.multiply(weights_.data(), weights_.data(), inverses.data(), n, 1);
    k_.multiply(weights_.data(), weights_.data(), inverseChirp_.data(), n, 1);
    k_.multiply(weights_.data(), weights_.data(), &inverseChirp_[(n - 1) * w_], n, 0);
    vanishing_ = std::move(common);
    k_.multiply(vanishing_.data(), vanishing_.data(), reversed(inverses).data(), n, 1);
    k_.multiply(vanishing_.data(), vanishing_.data(), &factorials[n * w_], n, 0);
  }

  const Word* from(std::size_t i) const { return &points_[i * w_]; }

  FinitePoly interpolate(WordPoly values) const {
    if (std::ranges::all_of(values, [](Word c) { return c == 0; })) return {};
    k_.multiply(values.data(), values.data(), weights_.data(), n_, 1);
    values = reversed(values);
    const ScalarPair sums{values.data(), n_, chirp_.data(), 2 * n_ - 1};
    WordPoly series = dot(k_, {&sums, 1}, n_ - 1, 2 * n_ - 1);
    k_.multiply(series.data(), series.data(), inverseChirp_.data(), n_, 1);
    const ScalarPair product{series.data(), n_, vanishing_.data(), n_};
    return {k_, reversed(dot(k_, {&product, 1}, 0, n_))};
  }

 private:
  bool isPrimitive(const WordPoly& factorials) const {
    return !factorials.empty() && !k_.isZero(&factorials[n_ * w_]) && !k_.isZero(from(n_));
  }
  // 1, a_0, a_0 a_1, ...
  WordPoly partialProducts(WordView a) const {
    WordPoly result = k_.one();
    result.resize(a.size() + w_);
    for (std::size_t i = 0; i < a.size(); i += w_) {
      k_.multiply(&result[i + w_], &result[i], &a[i], 1, 0);
    }
    return result;
  }
  WordPoly reversed(WordView a) const {
    WordPoly result(a.size());
    for (std::size_t i = 0; i < a.size(); i += w_) {
      std::copy_n(&a[i], w_, &result[a.size() - w_ - i]);
    }
    return result;
  }

  const Scalars& k_;
  std::size_t w_;
  std::size_t n_;
  WordPoly points_, chirp_, inverseChirp_, weights_, vanishing_;
};

// Euclid's algorithm at one point. The wanted S_j are `scale` times those of a and b, at the
// formal degrees m and f.
struct PointChain {
  Word* a;
  Word* b;
  Word* scale;
  Degree m;
  Degree f;
  Degree k;  // the true degree of b, once it is known
  std::size_t point;
};

class FiniteChains {
 public:
  FiniteChains(const Scalars& field, const FiniteCurve& a, const FiniteCurve& b, Degree count,
               std::size_t points)
      : k_(field),
        w_(field.width()),
        a_(a),
        b_(b),
        count_(count),
        values_(count * (count + 1) / 2, WordPoly(points * w_)) {}

  // The values of the coefficient of y^i in S_j.
  WordPoly& values(Degree j, Degree i) { return values_[j * (j + 1) / 2 + i]; }

  // Computes the values at the n points from `first` on. They share each inversion.
  void run(const Word* points, std::size_t first, std::size_t n) {
    const std::size_t stride = (a_.size() + b_.size() + 1) * w_;
    WordPoly block = evaluated(points, n, stride);
    std::vector<PointChain> chains;
    for (std::size_t i = 0; i < n; ++i) {
      Word* const a = &block[i * stride];
      Word* const scale = a + stride - w_;
      std::ranges::copy(k_.one(), scale);
      chains.push_back(
          {a, a + a_.size() * w_, scale, degree(a_), degree(b_), degree(b_), first + i});
    }
    for (WordPoly leads; !chains.empty(); leads.clear()) {
      k_.context().poll();
      std::size_t open = 0;
      for (PointChain& c : chains) {
        if (!settle(c)) continue;
        leads.insert(leads.end(), c.b + c.k * w_, c.b + (c.k + 1) * w_);
        chains[open++] = c;
      }
      chains.resize(open);
      k_.invertAll(leads.data(), open);
      for (std::size_t i = 0; i < open; ++i) {
        PointChain& c = chains[i];
        k_.divide(c.a, c.m + 1, c.b, c.k + 1, &leads[i * w_]);
        if ((c.m - c.k) % 2 == 0) k_.negate(c.a, c.k);
        c = {c.b, c.a, c.scale, c.k, c.m, c.k - 1, c.point};
      }
    }
  }

 private:
  // For each point, the coefficients in y of a and then of b.
  WordPoly evaluated(const Word* points, std::size_t n, std::size_t stride) const {
    std::vector<WordPoly> powers{k_.powers(k_.one().data(), n)};
    std::vector<const Word*> rows{powers.back().data()};
    WordPoly block(n * stride);
    WordPoly row(n * w_);
    Word* out = block.data();
    for (const FiniteCurve* f : {&a_, &b_}) {
      for (const FinitePoly& c : *f) {
        k_.context().poll();
        while (rows.size() < c.size()) {
          k_.multiply(powers.emplace_back(n * w_).data(), rows.back(), points, n, 1);
          rows.push_back(powers.back().data());
        }
        k_.combine(row.data(), n, c.data(), rows.data(), c.size());
        for (std::size_t l = 0; l < w_; ++l, ++out) {
          for (std::size_t i = 0; i < n; ++i) out[i * stride] = row[i * w_ + l];
        }
      }
    }
    return block;
  }

  void multiplyByPower(Word* out, const Word* base, Degree exponent) const {
    if (exponent > 3)
      return k_.multiply(out, out, k_.power(base, toInteger(exponent)).data(), 1, 0);
    for (; exponent > 0; --exponent) k_.multiply(out, out, base, 1, 0);
  }

  void emit(const PointChain& c, Degree j, const Word* base, Degree exponent) {
    if (j >= count_) return;
    WordPoly factor(c.scale, c.scale + w_);
    multiplyByPower(factor.data(), base, exponent);
    for (Degree i = 0; i <= c.k; ++i) {
      k_.multiply(&values(j, i)[c.point * w_], c.b + i * w_, factor.data(), 1, 0);
    }
  }

  // Writes the subresultants that are multiples of b. False if they are the last.
  bool settle(PointChain& c) {
    while (c.k >= 0 && k_.isZero(c.b + c.k * w_)) --c.k;
    if (c.k < 0) return false;
    const Word* const lead = c.a + c.m * w_;
    if (c.k < c.m - 1) emit(c, c.m - 1, lead, c.f - c.m + 1);
    multiplyByPower(c.scale, lead, c.f - c.k);
    emit(c, c.k, c.b + c.k * w_, c.m - c.k - 1);
    return c.k > 0;
  }

  const Scalars& k_;
  std::size_t w_;
  const FiniteCurve& a_;
  const FiniteCurve& b_;
  Degree count_;
  std::vector<WordPoly> values_;
};

std::vector<FiniteCurve> atGeometricPoints(const FinitePolys& d, const FiniteCurve& a,
                                           const FiniteCurve& b, Degree count, std::size_t n) {
  const Context& context = d.context();
  const GeometricPoints points(d, n);
  FiniteChains chains(d.field(), a, b, count, n);
  const std::size_t work = 4 * n * d.field().width() * d.field().width();
  context.forEach("evaluation", (n + kPointsInStep - 1) / kPointsInStep, work * a.size() * b.size(),
                  [&](std::size_t task) {
                    const std::size_t first = task * kPointsInStep;
                    chains.run(points.from(first), first, std::min(kPointsInStep, n - first));
                  });
  std::vector<FiniteCurve> result(count);
  std::vector<std::pair<Degree, Degree>> wanted;
  for (Degree j = 0; j < count; ++j) {
    result[j].resize(j + 1);
    for (Degree i = 0; i <= j; ++i) wanted.emplace_back(j, i);
  }
  context.forEach("interpolation", wanted.size(), 100 * work * wanted.size(), [&](std::size_t t) {
    const auto [j, i] = wanted[t];
    result[j][i] = points.interpolate(std::move(chains.values(j, i)));
  });
  for (FiniteCurve& s : result) trim(d, s);
  return result;
}

}  // namespace

YPolys<FinitePolys> subresultantsByEvaluation(const FinitePolys& d, const FiniteCurve& a,
                                              const FiniteCurve& b, Degree count, Degree bound) {
  const std::size_t n = std::max<Degree>(bound + 1, 2);
  if (degree(b) < threshold::kFiniteEvaluation) return subresultantsBySequence(d, a, b, count);
  try {
    if (fmpz_cmp_ui(d.order(), n + 2) > 0) return atGeometricPoints(d, a, b, count, n);
    if (n_is_prime(fmpz_get_ui(d.characteristic())) != 0) {
      const FieldExtension extension(d, n + 3);
      YPolys<FinitePolys> result =
          atGeometricPoints(extension.polys(), extension.up(a), extension.up(b), count, n);
      for (FiniteCurve& s : result) s = extension.down(s);
      return result;
    }
  } catch (const ZeroDivisor&) {
    // The sequence inverts other numbers, and far fewer.
  }
  return subresultantsBySequence(d, a, b, count);
}

}  // namespace subresgb
