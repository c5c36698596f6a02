#include "kernel/lifting/remainders.h"

#include <cstdint>

namespace subresgb {
namespace {

using threshold::kPrimesInLeaf;

std::vector<Integer> leavesOf(WordView primes) {
  std::vector<Integer> leaves((primes.size() + kPrimesInLeaf - 1) / kPrimesInLeaf, toInteger(1));
  for (std::size_t k = 0; k < primes.size(); ++k) {
    fmpz_mul_ui(leaves[k / kPrimesInLeaf], leaves[k / kPrimesInLeaf], primes[k]);
  }
  return leaves;
}

}  // namespace

Remainders::Remainders(const Context& context, WordView primes)
    : integers_(context, Integers::Range::kNonNegative),
      tree_(integers_, leavesOf(primes)),
      primes_(primes.size()) {
  const std::vector<Integer> cofactors = tree_.cofactors();
  for (std::size_t k = 0; k < count(); ++k) {
    auto& [p, weight, others] = primes_[k];
    p = primes[k];
    fmpz_divexact_ui(others, tree_.moduli()[k / kPrimesInLeaf], p);
    weight =
        n_invmod(fmpz_fdiv_ui(others, p) * fmpz_fdiv_ui(cofactors[k / kPrimesInLeaf], p) % p, p);
  }
}

Integer Remainders::combine(WordView residues) const {
  if (std::all_of(residues.begin(), residues.end(), [](Word r) { return r == 0; })) return {};
  Integer result = tree_.combine([&](std::size_t leaf) {
    Integer sum;
    const std::size_t end = std::min(count(), (leaf + 1) * kPrimesInLeaf);
    for (std::size_t k = leaf * kPrimesInLeaf; k < end; ++k) {
      const auto& [p, weight, others] = primes_[k];
      fmpz_addmul_ui(sum, others, residues[k] * weight);
    }
    return sum;
  });
  fmpz_smod(result, result, modulus());
  return result;
}

WordPoly Remainders::residues(const Integer& n) const {
  const std::vector<Integer> leaves = tree_.remainders(n);
  WordPoly result(count());
  for (std::size_t k = 0; k < count(); ++k) {
    result[k] = fmpz_fdiv_ui(leaves[k / kPrimesInLeaf], primes_[k].p);
  }
  return result;
}

double RowLength::bits() const {
  Integer squares;
  for (const auto& [column, norm] : norms_) fmpz_addmul(squares, norm, norm);
  return static_cast<double>(fmpz_bits(squares)) / 2;
}

std::vector<IntegerPoly> liftToBound(
    const Context& context, std::string_view stage, std::span<const std::size_t> counts,
    std::size_t work, const std::function<std::optional<PrimeImage>(std::size_t)>& image) {
  const std::size_t needed = std::ranges::max(counts);
  // Half words halve the memory. The prime 0 marks a missing image.
  WordPoly primes;
  std::vector<std::vector<std::vector<std::uint32_t>>> images;
  for (std::size_t used = 0, done = 0; done < needed; done = primes.size()) {
    primes.resize(needed);
    images.resize(needed);
    context.forEach(stage, needed - done, (needed - done) * work, [&](std::size_t k) {
      const std::optional<PrimeImage> found = image(used + k);
      if (!found) return;
      primes[done + k] = found->prime;
      for (const WordPoly& f : found->polys) images[done + k].emplace_back(f.begin(), f.end());
    });
    used += needed - done;
    std::erase(primes, 0);
    std::erase_if(images, [](const auto& polys) { return polys.empty(); });
  }
  std::vector<IntegerPoly> result(counts.size());
  std::optional<Remainders> crt;
  for (std::size_t n = 0; n < counts.size(); ++n) {
    const std::size_t count = counts[n];
    if (!crt || crt->count() != count) crt.emplace(context, WordView(primes).first(count));
    std::size_t length = 0;
    for (std::size_t k = 0; k < count; ++k) length = std::max(length, images[k][n].size());
    fmpz_poly_fit_length(result[n], static_cast<slong>(length));
    _fmpz_poly_set_length(result[n], static_cast<slong>(length));
    const std::size_t block = 1 + threshold::kResiduesPerTask / count;
    context.forEach(
        "lifting", (length + block - 1) / block, 100 * length * count, [&](std::size_t task) {
          WordPoly residues(count);
          for (std::size_t e = task * block; e < std::min(length, (task + 1) * block); ++e) {
            for (std::size_t k = 0; k < count; ++k)
              residues[k] = e < images[k][n].size() ? images[k][n][e] : 0;
            fmpz_swap(result[n]->coeffs + e, crt->combine(residues));
          }
        });
  }
  return result;
}

}  // namespace subresgb
