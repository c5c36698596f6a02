#include "kernel/modular/primes.h"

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

Word PrimeSequence::next() {
  do {
    last_ -= 2;
  } while (n_is_prime(last_) == 0);
  if (last_ >> kBits == 0) throw InputError("the answer's coefficients exceed 10^9 bits");
  return last_;
}

WordPoly imageOf(const WordField& field, const IntegerPoly& f) {
  WordPoly result(f->length);
  for (slong i = 0; i < f->length; ++i) {
    const fmpz c = f->coeffs[i];
    if (COEFF_IS_MPZ(c)) {
      result[i] = fmpz_fdiv_ui(&c, field.prime());
    } else {
      result[i] = c < 0 ? field.neg(field.reduce(-c)) : field.reduce(c);
    }
  }
  trim(result);
  return result;
}

std::vector<WordPoly> imageOf(const WordField& field, std::span<const IntegerPoly> f) {
  std::vector<WordPoly> result;
  result.reserve(f.size());
  for (const IntegerPoly& c : f) result.push_back(imageOf(field, c));
  while (!result.empty() && result.back().empty()) result.pop_back();
  return result;
}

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
