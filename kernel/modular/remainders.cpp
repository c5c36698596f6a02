#include "kernel/modular/remainders.h"

#include <algorithm>

namespace subresgb {
namespace {

Integer productOf(WordView primes) {
  Integer result;
  if (primes.size() == 1) {
    fmpz_set_ui(result, primes.front());
  } else {
    const std::size_t half = primes.size() / 2;
    fmpz_mul(result, productOf(primes.first(half)), productOf(primes.subspan(half)));
  }
  return result;
}

class CombSpace {
 public:
  explicit CombSpace(const fmpz_comb_t comb) { fmpz_comb_temp_init(raw, comb); }
  CombSpace(const CombSpace&) = delete;
  CombSpace& operator=(const CombSpace&) = delete;
  ~CombSpace() { fmpz_comb_temp_clear(raw); }

  fmpz_comb_temp_t raw;
};

}  // namespace

Remainders::Remainders(WordView primes) : count_(primes.size()), modulus_(productOf(primes)) {
  fmpz_comb_init(comb_, primes.data(), std::ssize(primes));
}

Integer Remainders::combine(WordView residues) const {
  Integer result;
  if (std::any_of(residues.begin(), residues.end(), [](Word r) { return r != 0; })) {
    fmpz_multi_CRT_ui(result, residues.data(), comb_, CombSpace(comb_).raw, 1);
  }
  return result;
}

WordPoly Remainders::residues(const Integer& n) const {
  WordPoly result(count_);
  fmpz_multi_mod_ui(result.data(), n, comb_, CombSpace(comb_).raw);
  return result;
}

}  // namespace subresgb
