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
  const Cyclic cyclic(field, extent.cyclicLength(from, to), 2 * extent.terms);
  std::vector<Cyclic::Image> images;
  std::vector<Cyclic::Pair> products;
  images.reserve(2 * pairs.size());
  for (const auto& [a, b] : pairs) {
    if (a.empty() || b.empty()) continue;
    const Cyclic::Image& left = images.emplace_back(cyclic.image(a));
    products.emplace_back(&left, &images.emplace_back(cyclic.image(b)));
  }
  return cyclic.dot(products, from, to);
}

// Sums of products of polynomials in y over F_p[x].

using WordProducts = std::span<const Product<WordPoly>>;

std::size_t longest(std::span<const WordPoly> f) {
  std::size_t size = 1;
  for (const WordPoly& c : f) size = std::max(size, c.size());
  return size;
}

std::size_t countNonzero(std::span<const WordPoly> f) {
  return std::count_if(f.begin(), f.end(), [](const WordPoly& c) { return !c.empty(); });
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
  std::size_t length = 0;
  std::size_t plainCost = 0;
  for (const Product<WordPoly>& p : products) {
    const auto [narrow, wide] = std::minmax({longest(p.a), longest(p.b)});
    const auto [few, many] = std::minmax({countNonzero(p.a), countNonzero(p.b)});
    const std::size_t count = few * std::min(many, to - from);
    width = std::max(width, narrow + wide - 1);
    length = std::max(length, p.length());
    plainCost += count * (schoolbookCost(field, narrow, wide + narrow / 2) + threshold::kPair);
  }
  if (plainCost <= Cyclic::cost(field, length * width, 2 * products.size() + 1))
    return std::nullopt;
  return packed(field, products, width, from, to);
}

}  // namespace subresgb
