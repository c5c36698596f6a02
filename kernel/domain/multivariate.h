// Polynomials in several variables over Z or F_p, on FLINT's sparse arithmetic. The order is lex.
#pragma once

#include <memory>

#include "kernel/domain/domain.h"

namespace subresgb {

class Multivariate {
  struct Raw;

 public:
  // Immutable. No polynomial may outlive its ring.
  using Poly = std::shared_ptr<const Raw>;
  // Kronecker's substitution: variable i stands for the power strides[i], and they increase.
  using Strides = std::vector<Word>;

  // Over Z if p is 0.
  Multivariate(Word p, std::size_t variables);
  Multivariate(const Multivariate&) = delete;
  Multivariate& operator=(const Multivariate&) = delete;
  ~Multivariate();

  Word characteristic() const { return p_; }

  Poly constant(Word c) const;
  Poly monomial(std::size_t variable, Word exponent) const;
  static bool isZero(const Poly& a) { return length(a) == 0; }
  bool isOne(const Poly& a) const;
  Degree degree(const Poly& a, std::size_t variable) const;
  Poly coefficient(const Poly& a, std::size_t variable, Word exponent) const;
  // The unit that makes the leading coefficient positive, or 1 in F_p.
  Poly normalizer(const Poly& a) const;

  Poly add(const Poly& a, const Poly& b) const;
  Poly sub(const Poly& a, const Poly& b) const;
  Poly mul(const Poly& a, const Poly& b) const;
  Poly power(const Poly& a, Word exponent) const;
  // Returns the quotient. Then a is the remainder, with no multiple of the leading term of b.
  Poly divide(Poly& a, const Poly& b) const;
  // a / b. If b does not divide a, the first gives null and the second throws.
  Poly quotient(const Poly& a, const Poly& b) const;
  Poly exactQuotient(const Poly& a, const Poly& b) const;
  Poly gcd(const Poly& a, const Poly& b) const;
  // Up to a constant: irreducible factors, or just squarefree and coprime ones.
  std::vector<Power<Poly>> factors(const Poly& a, bool irreducible) const;

  static slong length(const Poly& a);
  // The number of bits of the longest coefficient, and 0 over F_p.
  static slong bits(const Poly& a);
  // The terms, from the greatest. Residues lie in [0, p).
  TermList terms(const Poly& a) const;
  // The sum of these terms, which may come in any order.
  Poly fromTerms(const TermList& f) const;

  // Writes the terms of a times the power `shift` into `out`. Variables without a stride must not
  // occur.
  void pack(IntegerPoly& out, const Poly& a, const Strides& strides, Word shift = 0) const;
  Poly unpack(const fmpz* coefficients, slong length, const Strides& strides) const;

 private:
  template <class OverIntegers, class OverResidues, class... Operands>
  auto call(OverIntegers overIntegers, OverResidues overResidues,
            const Operands&... operands) const;
  template <class OverIntegers, class OverResidues, class... Operands>
  Poly make(OverIntegers overIntegers, OverResidues overResidues,
            const Operands&... operands) const;

  Word p_;
  std::size_t variables_;
  fmpz_mpoly_ctx_t integers_;
  nmod_mpoly_ctx_t residues_;
};

}  // namespace subresgb
