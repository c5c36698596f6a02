#include "kernel/word/cyclic.h"

namespace subresgb {
namespace {

constexpr std::size_t kMostPrimes = kFftPrimes.size();

constexpr Word mulMod(Word a, Word b, Word p) {
  return static_cast<Word>(static_cast<unsigned __int128>(a) * b % p);
}

// Garner's rule, with Q_k the product of the first k primes: digit i is
// (residue i - sum of digit k * Q_k) / Q_i. Row i holds the factors of that sum.
constexpr auto kGarner = [] {
  std::array<std::array<Word, kMostPrimes>, kMostPrimes> table{};
  for (std::size_t i = 0; i < kMostPrimes; ++i) {
    const Word p = kFftPrimes[i];
    Word product = 1;
    for (std::size_t k = 0; k < i; ++k) {
      table[i][k] = p - product;
      product = mulMod(product, kFftPrimes[k], p);
    }
    table[i][i] = 1;
    for (Word e = p - 2; e > 0; e /= 2, product = mulMod(product, product, p)) {
      if (e % 2 == 0) continue;
      for (Word& factor : table[i]) factor = mulMod(factor, product, p);
    }
  }
  return table;
}();

// The number of transform primes whose product exceeds any sum of that many products modulo p.
std::size_t primesFor(Word p, std::size_t terms) {
  const auto top = static_cast<double>(p - 1);
  double needed = top * top * static_cast<double>(terms) * 1.001;
  std::size_t count = 0;
  do {
    needed /= static_cast<double>(kFftPrimes.at(count++));
  } while (needed >= 1);
  return count;
}

}  // namespace

Cyclic::Cyclic(const WordField& field, std::size_t length, std::size_t terms)
    : field_(&field),
      fft_(field.context().kernels().fft),
      size_(sizeFor(length)),
      primeCount_(fft_ != nullptr ? primesFor(field.prime(), terms) : 0) {
  for (std::size_t i = 0; i < primeCount_; ++i) {
    primes_[i] = field.context().roots().forLength(i, size_);
  }
}

std::size_t Cyclic::cost(const WordField& field, std::size_t length, std::size_t transforms) {
  const std::size_t primes = 1 + FLINT_BIT_COUNT(field.prime()) / 23;
  if (field.context().kernels().fft == nullptr) {
    return transforms * primes * length * threshold::kFlintPoint;
  }
  return transforms *
         (primes * sizeFor(length) * threshold::kTransformPoint + threshold::kTransformCall);
}

Cyclic::Image Cyclic::image(WordView f) const {
  if (f.size() > size_) {
    WordPoly folded(size_);
    for (std::size_t at = 0; at < f.size(); at += size_) {
      field_->addTo(folded.data(), f.subspan(at, std::min(size_, f.size() - at)));
    }
    return image(folded);
  }
  Image result;
  if (fft_ == nullptr) {
    result.plain_.assign(f.begin(), f.end());
  } else if (!f.empty()) {
    result.spectrum_ = std::make_unique<Scratch<double, 1>>(primeCount_ * size_);
    for (std::size_t i = 0; i < primeCount_; ++i) {
      fft_->forward(primes_[i], result.spectrum_->data() + i * size_, size_, f.data(), f.size());
    }
  }
  return result;
}

WordPoly Cyclic::dot(std::span<const Pair> pairs, std::size_t from, std::size_t to) const {
  field_->context().poll();
  if (fft_ == nullptr) return dotByFlint(pairs, from, to);
  const Scratch<const double*, 32> left(pairs.size());
  const Scratch<const double*, 32> right(pairs.size());
  const Scratch<double, 1024> residues(primeCount_ * size_);
  WordPoly result(to - from);
  for (std::size_t i = 0; i < primeCount_; ++i) {
    std::size_t count = 0;
    for (const auto& [a, b] : pairs) {
      if (a->isZero() || b->isZero()) continue;
      left[count] = a->spectrum_->data() + i * size_;
      right[count++] = b->spectrum_->data() + i * size_;
    }
    if (count == 0) return result;
    fft_->inverseDot(primes_[i], &residues[i * size_], size_, left.data(), right.data(), count);
  }
  recombine(residues.data(), from, to, result.data());
  return result;
}

// Turns the residues into mixed-radix digits in place, and those into residues modulo p.
void Cyclic::recombine(double* residues, std::size_t from, std::size_t to, Word* out) const {
  const std::size_t skip = from % kMostLanes;
  const std::size_t width = to - from + skip;
  std::array<double*, kMostPrimes> rows{};
  std::array<double, kMostPrimes> factors{};
  std::array<Word, kMostPrimes> radix{1};
  for (std::size_t i = 0; i < primeCount_; ++i) {
    const Word q = kFftPrimes[i];
    const Word inverseSize = q - ((q - 1) >> std::countr_zero(size_));
    for (std::size_t k = 0; k < i; ++k) factors[k] = centred(kGarner[i][k], q);
    factors[i] = centred(i == 0 ? inverseSize : mulMod(kGarner[i][i], inverseSize, q), q);
    rows[i] = residues + i * size_ + from - skip;
    fft_->mix(primes_[i].p, rows[i], width, factors.data(), rows.data(), i + 1);
    if (i > 0) radix[i] = field_->mul(radix[i - 1], field_->reduce(kFftPrimes[i - 1]));
  }
  const Word p = field_->prime();
  if (p <= kFftPrimes.front()) {
    for (std::size_t i = 0; i < primeCount_; ++i) factors[i] = centred(radix[i], p);
    fft_->mix(static_cast<double>(p), rows[0], width, factors.data(), rows.data(), primeCount_);
    fft_->toWords(out, rows[0] + skip, to - from);
    return;
  }
  const WordField field = *field_;
  for (std::size_t at = skip; at < width; ++at) {
    unsigned __int128 sum = 0;
    for (std::size_t i = 0; i < primeCount_; ++i) {
      sum += static_cast<unsigned __int128>(radix[i]) * static_cast<long>(rows[i][at]);
    }
    out[at - skip] = field.reduce(WideSum{sum, 0});
  }
}

WordPoly Cyclic::dotByFlint(std::span<const Pair> pairs, std::size_t from, std::size_t to) const {
  WordPoly sum(2 * size_);
  WordPoly product;
  for (auto [a, b] : pairs) {
    if (a->isZero() || b->isZero()) continue;
    if (a->plain_.size() < b->plain_.size()) std::swap(a, b);
    product.resize(a->plain_.size() + b->plain_.size() - 1);
    _nmod_poly_mul(product.data(), a->plain_.data(), std::ssize(a->plain_), b->plain_.data(),
                   std::ssize(b->plain_), field_->mod());
    field_->addTo(sum.data(), product);
  }
  WordPoly result(sum.data() + from, sum.data() + to);
  field_->addTo(result.data(), WordView(sum).subspan(size_ + from, to - from));
  return result;
}

}  // namespace subresgb
