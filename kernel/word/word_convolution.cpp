// Sums of products of polynomials in y over F_p[x].
#include "kernel/word/cyclic.h"
#include "kernel/word/word_product.h"

namespace subresgb {
namespace {

using WordProducts = std::span<const Product<WordPoly>>;

std::size_t longest(std::span<const WordPoly> f) {
  std::size_t size = 1;
  for (const WordPoly& c : f) size = std::max(size, c.size());
  return size;
}

std::size_t nonzero(std::span<const WordPoly> f) {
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
    for (std::size_t i = 0; i < f.size(); ++i) {
      std::copy(f[i].begin(), f[i].end(), &block[i * width]);
    }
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
  if (plainCost <= std::min(sharedCost, packedCost)) return std::nullopt;
  if (packedCost < sharedCost) return packed(field, products, width, from, to);
  return transformed(Cyclic(field, width, terms), products, width, from, to);
}

}  // namespace subresgb
