#include "kernel/word/word_product.h"

#include "kernel/word/cyclic.h"

namespace subresgb {
namespace {

struct Extent {
  std::size_t length = 0;   // of the longest product
  std::size_t terms = 0;    // the sum of the shorter lengths
  std::size_t shorter = 0;  // the greatest of them
  std::size_t products = 0;

  explicit Extent(std::span<const WordPair> pairs) {
    for (const WordPair& pair : pairs) {
      if (pair.shorter() == 0) continue;
      length = std::max(length, pair.length());
      terms += pair.shorter();
      shorter = std::max(shorter, pair.shorter());
      ++products;
    }
  }

  // The shortest cyclic product whose wrap-around spoils only coefficients below `from`.
  std::size_t cyclicLength(std::size_t from, std::size_t to) const {
    return std::max(to, length - from);
  }
};

// Fills `out` with the coefficients from `from` on, each as one sum of scalar products.
void byColumns(const WordField& field, std::span<const WordPair> pairs, std::size_t from,
               std::span<Word> out) {
  for (std::size_t k = from; k < from + out.size(); ++k) {
    WideSum sum;
    for (const WordPair& pair : pairs) {
      pair.forTerms(k, [&](std::size_t i, std::size_t j) { sum.add(pair.a[i], pair.b[j]); });
    }
    out[k - from] = field.reduce(sum);
  }
}

// Does the same as one combination of shifted copies of the longer operands, which are laid out in
// one block with zeros between them. Shifts that miss the window are left out.
void byRows(const WordField& field, std::span<const WordPair> pairs, const Extent& extent,
            std::size_t from, std::span<Word> out) {
  const std::size_t to = from + out.size();
  const std::size_t space = extent.terms + extent.products * out.size();
  const Scratch<Word, 1024> block(space);
  const Scratch<Word, 256> factors(extent.terms);
  const Scratch<const Word*, 256> rows(extent.terms);
  std::fill_n(block.data(), space, 0);
  Word* next = block.data();
  std::size_t count = 0;
  for (auto [a, b] : pairs) {
    if (a.size() > b.size()) std::swap(a, b);
    const std::size_t first = from < b.size() ? 0 : from + 1 - b.size();
    const std::size_t end = std::min(a.size(), to);
    if (first >= end) continue;
    // next[0] stands for the coefficient from - (end - 1) of b.
    const std::size_t low = from < end - 1 ? 0 : from - (end - 1);
    const std::size_t high = std::min(b.size(), to - first);
    std::copy(b.data() + low, b.data() + high, next + (low + end - 1 - from));
    for (std::size_t i = first; i < end; ++i, ++count) {
      factors[count] = a[i];
      rows[count] = next + (end - 1 - i);
    }
    next += end - first + out.size();
  }
  field.combine(out.data(), out.size(), factors.data(), rows.data(), count);
}

WordPoly schoolbook(const WordField& field, std::span<const WordPair> pairs, const Extent& extent,
                    std::size_t from, std::size_t to) {
  WordPoly result(to - from);
  if (field.lanes() == 1 || result.size() < field.lanes()) {
    byColumns(field, pairs, from, result);
    return result;
  }
  // Narrow windows skip the zeros in the corners of a balanced product.
  const std::size_t windows = 1 + std::min<std::size_t>(extent.shorter / 24, result.size() / 32);
  for (std::size_t w = 1, start = 0, end = 0; w <= windows; ++w, start = end) {
    end = w == windows ? result.size() : result.size() * w / windows;
    byRows(field, pairs, extent, from + start, std::span(result).subspan(start, end - start));
  }
  return result;
}

WordPoly transform(const WordField& field, std::span<const WordPair> pairs, const Extent& extent,
                   std::size_t from, std::size_t to) {
  // A product that just overshoots a power of two wraps round; its lowest terms tell the top.
  const std::size_t half = Cyclic::sizeFor(to) / 2;
  const bool wraps =
      from == 0 && to == extent.length && half >= kLeastTransform && to - half <= half / 4;
  const Cyclic cyclic(field, wraps ? half : extent.cyclicLength(from, to), 2 * extent.terms);
  std::vector<Cyclic::Image> images;
  std::vector<Cyclic::Pair> products;
  images.reserve(2 * pairs.size());
  for (const auto& [a, b] : pairs) {
    if (a.empty() || b.empty()) continue;
    const Cyclic::Image& left = images.emplace_back(cyclic.image(a));
    products.emplace_back(&left, &images.emplace_back(cyclic.image(b)));
  }
  if (!wraps) return cyclic.dot(products, from, to);
  const std::size_t excess = to - half;
  std::vector<WordPair> lowPairs;
  for (const auto& [a, b] : pairs) {
    lowPairs.push_back({a.first(std::min(a.size(), excess)), b.first(std::min(b.size(), excess))});
  }
  WordPoly low = dot(field, lowPairs, 0, excess);
  low.resize(excess);
  WordPoly result = cyclic.dot(products, 0, half);
  result.resize(to);
  for (std::size_t i = 0; i < excess; ++i) {
    result[half + i] = field.sub(result[i], low[i]);
    result[i] = low[i];
  }
  return result;
}

// Sums of products of polynomials in y over F_p[x].

using WordProducts = std::span<const Product<WordPoly>>;

std::size_t longest(std::span<const WordPoly> f) {
  std::size_t size = 1;
  for (const WordPoly& c : f) size = std::max(size, c.size());
  return size;
}

std::size_t nonzero(std::span<const WordPoly> f) {
  return std::count_if(f.begin(), f.end(), [](const WordPoly& c) { return !c.empty(); });
}

using threshold::kSharedLayout;

// The products of one short nonzero h with many short polynomials, by rows that are laid out once.
// A power of x in h is a shift.
std::vector<WordPoly> timesEach(const WordField& field, WordView h, std::span<const WordPoly> f) {
  const std::size_t shift = std::ranges::find_if(h, [](Word c) { return c != 0; }) - h.begin();
  h = h.subspan(shift);
  const bool shiftsH = h.size() >= longest(f);
  std::array<Word, 3 * kSharedLayout> block{};
  Word* const middle = &block[kSharedLayout];
  std::array<const Word*, kSharedLayout> rows;
  for (std::size_t i = 0; i < h.size(); ++i) rows[i] = middle - i;
  if (shiftsH) std::ranges::copy(h, middle);
  std::vector<WordPoly> result(f.size());
  for (std::size_t j = 0, filled = 0; j < f.size(); ++j) {
    if (j % 64 == 0) field.context().poll();
    if (f[j].empty()) continue;
    if (!shiftsH) {
      if (filled > f[j].size()) std::fill(middle + f[j].size(), middle + filled, 0);
      filled = std::ranges::copy(f[j], middle).out - middle;
    }
    const WordView factors = shiftsH ? WordView(f[j]) : h;
    const std::size_t length = h.size() + f[j].size() - 1;
    result[j] = WordPoly(shift + length);
    field.combine(&result[j][shift], length, factors.data(), rows.data(), factors.size());
  }
  return result;
}

// The coefficients [from, to), by Kronecker's substitution y = x^width.
std::vector<WordPoly> packed(const WordField& field, WordProducts products, std::size_t width,
                             std::size_t from, std::size_t to) {
  std::vector<WordPoly> blocks;
  blocks.reserve(2 * products.size());
  const auto pack = [&](std::span<const WordPoly> f) -> WordView {
    f = f.first(std::min(f.size(), to));
    WordPoly& block = blocks.emplace_back(f.size() * width);
    for (std::size_t i = 0; i < f.size(); ++i) std::ranges::copy(f[i], &block[i * width]);
    trim(block);
    return block;
  };
  std::vector<WordPair> pairs;
  for (const auto& [a, b] : products) pairs.push_back({pack(a), pack(b)});
  const WordPoly sum = dot(field, pairs, from * width, to * width);
  std::vector<WordPoly> result(to - from);
  for (std::size_t i = 0; i * width < sum.size(); ++i) {
    result[i].assign(&sum[i * width], sum.data() + std::min(sum.size(), (i + 1) * width));
    trim(result[i]);
  }
  return result;
}

// The same from the transform of each coefficient, which lives from its first use to its last.
std::vector<WordPoly> transformed(const Cyclic& cyclic, WordProducts products, std::size_t width,
                                  std::size_t from, std::size_t to) {
  std::vector<std::array<std::vector<Cyclic::Image>, 2>> images(products.size());
  for (std::size_t n = 0; n < products.size(); ++n) {
    images[n][0].resize(products[n].a.size());
    images[n][1].resize(products[n].b.size());
  }
  const auto image = [&](Cyclic::Image& slot, const WordPoly& c) {
    if (slot.isZero()) slot = cyclic.image(c);
    return &slot;
  };
  std::vector<WordPoly> result;
  std::vector<Cyclic::Pair> pairs;
  for (std::size_t k = from; k < to; ++k) {
    pairs.clear();
    for (std::size_t n = 0; n < products.size(); ++n) {
      const Product<WordPoly>& p = products[n];
      if (k >= p.length()) continue;
      if (k >= p.b.size()) images[n][0][k - p.b.size()] = {};
      if (k >= p.a.size()) images[n][1][k - p.a.size()] = {};
      p.forTerms(k, [&](std::size_t i, std::size_t j) {
        if (p.a[i].empty() || p.b[j].empty()) return;
        pairs.emplace_back(image(images[n][0][i], p.a[i]), image(images[n][1][j], p.b[j]));
      });
    }
    trim(result.emplace_back(pairs.empty() ? WordPoly() : cyclic.dot(pairs, 0, width)));
  }
  return result;
}

}  // namespace

std::size_t schoolbookCost(const WordField& field, std::size_t terms, std::size_t width) {
  std::size_t price = threshold::kLimbLaneProduct;
  if (field.prime() < kLanePrimeBound) price = threshold::kLargeLaneProduct;
  if (field.prime() >> 28 == 0) price = threshold::kSmallLaneProduct;
  return terms * width * (field.lanes() == 1 ? threshold::kScalarProduct : price);
}

WordPoly dot(const WordField& field, std::span<const WordPair> pairs, std::size_t from,
             std::size_t to) {
  const Extent extent(pairs);
  to = std::min(to, extent.length);
  if (from >= to) return {};
  const std::size_t width = std::min(to - from, extent.length - extent.shorter / 2);
  const std::size_t cost = schoolbookCost(field, extent.terms, width);
  if (cost <= threshold::kTransformCall ||
      cost <= Cyclic::cost(field, extent.cyclicLength(from, to), 2 * extent.products + 1)) {
    return schoolbook(field, pairs, extent, from, to);
  }
  return transform(field, pairs, extent, from, to);
}

std::optional<std::vector<WordPoly>> convolveWords(const WordField& field, WordProducts products,
                                                   std::size_t from, std::size_t to) {
  std::size_t width = 1;
  std::size_t terms = 0;
  std::size_t pairs = 0;
  std::size_t operands = 0;
  std::size_t length = 0;
  std::size_t plainCost = 0;
  for (const Product<WordPoly>& p : products) {
    const auto [narrow, wide] = std::minmax({longest(p.a), longest(p.b)});
    const auto [few, many] = std::minmax({nonzero(p.a), nonzero(p.b)});
    const std::size_t count = few * std::min(many, to - from);
    width = std::max(width, narrow + wide - 1);
    terms += narrow * few;
    pairs += count;
    operands += few + std::min(many, to - from + few);
    length = std::max(length, p.length());
    plainCost += count * (schoolbookCost(field, narrow, wide + narrow / 2) + threshold::kPair);
  }
  // A pointwise product costs a sixth of a transform; FLINT's products share nothing.
  const bool shares = field.context().kernels().fft != nullptr;
  const std::size_t sharedCost =
      Cyclic::cost(field, width, shares ? operands + to - from + pairs / 6 : 3 * pairs);
  const std::size_t packedCost = Cyclic::cost(field, length * width, 2 * products.size() + 1);
  if (plainCost <= std::min(sharedCost, packedCost)) {
    const auto& [a, b] = products.front();
    if (products.size() > 1 || a.size() > 1 || pairs < 2 || field.lanes() == 1 ||
        width > kSharedLayout)
      return std::nullopt;
    return timesEach(field, a.front(), b.subspan(from, to - from));
  }
  if (packedCost < sharedCost) return packed(field, products, width, from, to);
  return transformed(Cyclic(field, width, terms), products, width, from, to);
}

}  // namespace subresgb
