#include "kernel/modular/remainders.h"

#include <algorithm>

#include "kernel/runtime/thresholds.h"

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

}  // namespace subresgb
