#include "kernel/modular/function_lift.h"

#include <map>
#include <random>

#include "kernel/domain/elements.h"

namespace subresgb {
namespace {

// The points of the l-th parameter are the constants with the numbers from l kFirstPoint + 1 on.
constexpr Word kFirstPoint = 1000;

// The images of one shape.
struct Samples {
  WordPoly points;
  std::vector<std::vector<WordPoly>> images;
  std::vector<std::size_t> numbers;  // of the points

  void forgetBefore(std::size_t number, std::size_t width) {
    const auto count = std::ranges::lower_bound(numbers, number) - numbers.begin();
    numbers.erase(numbers.begin(), numbers.begin() + count);
    images.erase(images.begin(), images.begin() + count);
    points.erase(points.begin(), points.begin() + count * static_cast<Degree>(width));
  }
};

// The product of the t - t_i over the n points.
FinitePoly vanishingAt(const Scalars& k, const Word* points, std::size_t n) {
  if (n > 1) {
    const FinitePoly low = vanishingAt(k, points, n / 2);
    const FinitePoly high = vanishingAt(k, points + n / 2 * k.width(), n - n / 2);
    return dot(k, std::array{pairOf(low, high)});
  }
  WordPoly line(points, points + k.width());
  k.negate(line.data(), 1);
  line.insert(line.end(), k.one().begin(), k.one().end());
  return {k, std::move(line)};
}

// Lagrange's formula for n rows of values, with m columns each. Row e of the result has the
// coefficients of t^e. Horner's rule on M at t_i passes through the coefficients of M / (t - t_i).
WordPoly interpolated(const Scalars& k, const Word* points, const FinitePoly& vanishing,
                      WordPoly values, std::size_t m) {
  const std::size_t w = k.width();
  const std::size_t n = vanishing.size() - 1;
  const WordPoly ones = k.powers(k.one().data(), n);
  const auto horner = [&](auto visit) {
    WordPoly row = ones;
    WordPoly next(n * w);
    WordPoly factors(ones.data(), ones.data() + w);
    factors.insert(factors.end(), ones.data(), ones.data() + w);
    for (std::size_t e = n; e-- > 0; row.swap(next)) {
      k.context().poll();
      visit(e, row);
      k.multiply(row.data(), row.data(), points, n, 1);
      std::copy_n(vanishing.data() + e * w, w, factors.data());
      k.combine(next.data(), n, factors.data(),
                std::array{ones.data(), std::as_const(row).data()}.data(), 2);
    }
  };
  WordPoly weights(n * w);
  horner([&](std::size_t /*e*/, const WordPoly& row) {
    k.multiply(weights.data(), weights.data(), points, n, 1);
    k.add(weights.data(), row.data(), n);
  });
  k.invertAll(weights.data(), n);
  std::vector<const Word*> rows(n);
  for (std::size_t i = 0; i < n; ++i) rows[i] = &values[i * m * w];
  WordPoly result(n * m * w);
  WordPoly factors(n * w);
  horner([&](std::size_t e, const WordPoly& row) {
    k.multiply(factors.data(), row.data(), weights.data(), n, 1);
    k.combine(&result[e * m * w], m, factors.data(), rows.data(), n);
  });
  return result;
}

struct Denominator {
  FinitePoly value;
  std::size_t length;  // of the numerator
};

// Returns the denominator of the first fraction that equals f modulo M, and leaves more than
// `margin` points to confirm it.
std::optional<Denominator> denominatorOf(const FinitePolys& d, FinitePoly vanishing, FinitePoly f,
                                         std::size_t margin) {
  FinitePoly before;
  FinitePoly cofactor = d.one();
  for (FinitePoly q; !f.empty(); std::swap(vanishing, f), std::swap(before, cofactor)) {
    if (vanishing.size() > f.size() + margin) return Denominator{normal(d, cofactor), f.size()};
    d.divide(vanishing, f, &q);
    before = d.sub(std::move(before), d.mul(q, cofactor));
  }
  return std::nullopt;
}

// Returns each polynomial's common denominator, from a random combination of its entries.
std::optional<std::vector<Denominator>> denominators(const FinitePolys& d, const Samples& samples,
                                                     std::size_t longest, std::size_t margin) {
  const Scalars& k = d.field();
  const std::size_t w = k.width();
  const std::size_t n = samples.images.size();
  const std::size_t count = samples.images.front().size();
  const WordPoly weights = k.powers(d.scalar(std::minstd_rand(n + 1)()).data(), longest);
  WordPoly probes(n * count * w);
  for (std::size_t at = 0; at < n * count; ++at) {
    const WordPoly& f = samples.images[at / count][at % count];
    const ScalarPair pair{f.data(), f.size() / w, weights.data(), longest};
    k.dot(&probes[at * w], {&pair, 1}, longest - 1, longest);
  }
  const FinitePoly vanishing = vanishingAt(k, samples.points.data(), n);
  probes = interpolated(k, samples.points.data(), vanishing, std::move(probes), count);
  std::vector<Denominator> result;
  for (std::size_t g = 0; g < count; ++g) {
    WordPoly f(n * w);
    for (std::size_t e = 0; e < n; ++e) std::copy_n(&probes[(e * count + g) * w], w, &f[e * w]);
    std::optional<Denominator> found = denominatorOf(d, vanishing, {k, std::move(f)}, margin);
    if (!found) return std::nullopt;
    result.push_back(std::move(*found));
  }
  return result;
}

// Interpolates each polynomial times its denominator, and appends it to the image. Returns the
// number of points that would have sufficed, or 0 if these were too few.
std::size_t clearDenominators(const FinitePolys& d, const Samples& samples, std::size_t margin,
                              Image& image) {
  const Scalars& k = d.field();
  const std::size_t w = k.width();
  const std::size_t count = samples.images.front().size();
  if (count == 0) return margin + 1;
  std::vector<std::size_t> sizes(count);
  for (const auto& polys : samples.images) {
    for (std::size_t g = 0; g < count; ++g) sizes[g] = std::max(sizes[g], polys[g].size() / w);
  }
  const auto found = denominators(d, samples, std::ranges::max(sizes), margin);
  if (!found) return 0;

  std::size_t n = 0;
  for (const Denominator& q : *found) n = std::max(n, q.length + margin);
  const Word* const points = samples.points.data();
  const std::size_t m = std::accumulate(sizes.begin(), sizes.end(), std::size_t{0});
  WordPoly values(n * m * w);
  for (std::size_t i = 0; i < n; ++i) {
    WordPoly powers;
    for (std::size_t g = 0, at = i * m; g < count; at += sizes[g++]) {
      const FinitePoly& q = (*found)[g].value;
      if (powers.size() < q.words.size()) powers = k.powers(points + i * w, q.size());
      std::vector<const Word*> rows(q.size());
      for (std::size_t e = 0; e < q.size(); ++e) rows[e] = &powers[e * w];
      WordPoly value(w);
      k.combine(value.data(), 1, q.data(), rows.data(), q.size());
      const WordPoly& f = samples.images[i][g];
      k.multiply(&values[at * w], f.data(), value.data(), f.size() / w, 0);
    }
  }
  values = interpolated(k, points, vanishingAt(k, points, n), std::move(values), m);

  std::size_t needed = 0;
  for (std::size_t g = 0, at = 0; g < count; at += sizes[g++]) {
    const auto& [q, length] = (*found)[g];
    WordPoly& f = image.polys.emplace_back();
    for (std::size_t e = 0; e < n; ++e) {
      const WordView row = WordView(values).subspan((e * m + at) * w, sizes[g] * w);
      if (e < length) f.insert(f.end(), row.begin(), row.end());
      if (e >= length && std::ranges::any_of(row, [](Word c) { return c != 0; })) return 0;
    }
    for (const std::size_t entry : {sizes[g], q.size(), length}) {
      image.shape.push_back(static_cast<Degree>(entry));
    }
    needed = std::max(needed, q.size() + length + margin - 1);
  }
  return needed;
}

}  // namespace

std::optional<Image> FunctionLift::atPoint(const Fields& fields, WordView input) const {
  const Scalars& k = fields.points.field();
  const auto split = [&](auto make) {
    const Word* next = input.data();
    const auto take = [&](std::size_t length) {
      const Word* const first = std::exchange(next, next + length * k.width());
      return make(WordPoly(first, next));
    };
    return mapped(lengths_, [&](const auto& list) { return mapped(list, take); });
  };
  const auto overWords = [](WordPoly f) {
    trim(f);
    return f;
  };
  const auto overScalars = [&](WordPoly f) { return FinitePoly(k, std::move(f)); };
  std::optional<Image> image = k.digits() == 1
                                   ? recipe_.overWords(fields.prime, split(overWords))
                                   : recipe_.overScalars(fields.points, split(overScalars));
  if (!image) return std::nullopt;
  for (WordPoly& f : image->polys) f.insert(f.begin(), k.one().begin(), k.one().end());
  return image;
}

// Returns the recipe's answer as a function of the first `level` parameters.
std::optional<Image> FunctionLift::lifted(const Fields& fields, std::size_t level,
                                          WordView input) const {
  if (level == 0) return atPoint(fields, input);
  const FinitePolys& d = fields.points;
  const Scalars& k = d.field();
  const std::size_t extent = extents_[level - 1];
  const std::size_t stride = input.size() / extent;
  std::vector<const Word*> rows(extent);
  for (std::size_t e = 0; e < extent; ++e) rows[e] = &input[e * stride];
  const auto point = [&](std::size_t i) { return d.scalar(level * kFirstPoint + 1 + i); };
  const Word order = fmpz_get_ui(d.order());

  std::map<Shape, Samples> shapes;
  std::size_t declined = 0;
  for (std::size_t used = 0, more = std::max<std::size_t>(needed_[level - 1], margin_ + 2);;
       more = used / 4 + 2) {
    if (used + more > order) {
      leastOrder_ = order + 1;
      return std::nullopt;
    }
    std::vector<std::optional<Image>> images(more);
    d.context().forEach("points", more, 100 * more * input.size(), [&](std::size_t i) {
      WordPoly image(stride);
      k.combine(image.data(), stride / k.width(), k.powers(point(used + i).data(), extent).data(),
                rows.data(), extent);
      images[i] = lifted(fields, level - 1, image);
    });
    for (std::optional<Image>& image : images) {
      const WordPoly at = point(used++);
      if (!image) {
        ++declined;
        continue;
      }
      Samples& samples = shapes[image->shape];
      samples.points.insert(samples.points.end(), at.begin(), at.end());
      samples.images.push_back(std::move(image->polys));
      samples.numbers.push_back(used);
    }
    // An unlucky point may share the shape of the others; in the end each is left out.
    if (more < used) {
      for (auto& [shape, samples] : shapes) samples.forgetBefore(used / 32, k.width());
    }
    if (2 * declined > used + patience_ || order < leastOrder_) {
      patience_ += 4;
      return std::nullopt;
    }
    const auto best = std::ranges::max_element(
        shapes, {}, [](const auto& entry) { return entry.second.images.size(); });
    if (best == shapes.end() || best->second.images.size() <= margin_) continue;
    Image result{best->first, {}};
    if (const std::size_t needed = clearDenominators(d, best->second, margin_, result);
        needed > 0) {
      needed_[level - 1] = needed;
      return result;
    }
  }
}

// A field with too few points borrows those of an extension. The result does not depend on them.
std::optional<Image> FunctionLift::guess(const WordPolys& d, WordPoly input) const {
  const FinitePolys points = FinitePolys::withPoints(d.field(), leastOrder_);
  const std::size_t n = points.field().digits();
  std::size_t size = 0;
  for (const auto& list : lengths_) size = std::accumulate(list.begin(), list.end(), size);
  for (const std::size_t extent : extents_) size *= extent;
  WordPoly digits(size * n);
  for (std::size_t i = 0; i < input.size(); ++i) digits[i * n] = input[i];
  input = points.fromDigits(std::move(digits)).words;
  input.resize(size * points.field().width());

  std::optional<Image> image = lifted({d, points}, extents_.size(), input);
  if (!image) return std::nullopt;
  for (WordPoly& f : image->polys) {
    digits = points.digits({points.field(), std::exchange(f, {})});
    f.resize(digits.size() / n);
    for (std::size_t i = 0; i < f.size(); ++i) f[i] = digits[i * n];
  }
  return image;
}

}  // namespace subresgb
