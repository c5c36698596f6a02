// Polynomials in several variables over Z or F_p, on FLINT's sparse arithmetic. The order is lex.
#pragma once

#include <memory>

#include "kernel/domain/domain.h"

namespace subresgb {

class Multivariate {
  // A polynomial over Z and one over F_p, of which one stays zero. It converts to FLINT's pointers.
  struct Raw {
    explicit Raw(const Multivariate& owner) : ring(owner) {
      fmpz_mpoly_init(&integers, ring.integers_);
      nmod_mpoly_init(&residues, ring.residues_);
    }
    Raw(const Raw&) = delete;
    Raw& operator=(const Raw&) = delete;
    ~Raw() {
      fmpz_mpoly_clear(&integers, ring.integers_);
      nmod_mpoly_clear(&residues, ring.residues_);
    }

    operator fmpz_mpoly_struct*() const { return &integers; }
    operator nmod_mpoly_struct*() const { return &residues; }

    const Multivariate& ring;
    mutable fmpz_mpoly_struct integers{};
    mutable nmod_mpoly_struct residues{};
  };

  // Calls the one of two FLINT functions that suits the ring. `make` gives it a new result first.
  template <class OverIntegers, class OverResidues, class... Operands>
  auto call(OverIntegers overIntegers, OverResidues overResidues,
            const Operands&... operands) const {
    return p_ == 0 ? overIntegers(operands..., integers_) : overResidues(operands..., residues_);
  }

  template <class OverIntegers, class OverResidues, class... Operands>
  std::shared_ptr<const Raw> make(OverIntegers overIntegers, OverResidues overResidues,
                                  const Operands&... operands) const {
    auto result = std::make_shared<Raw>(*this);
    call(overIntegers, overResidues, *result, operands...);
    return result;
  }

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

  Poly constant(Word c) const {
    return make(fmpz_mpoly_set_ui, nmod_mpoly_set_ui, p_ == 0 ? c : c % p_);
  }
  Poly monomial(std::size_t variable, Word exponent) const {
    const Exponents m = purePower(variables_, variable, exponent);
    return make(fmpz_mpoly_push_term_ui_ui, nmod_mpoly_push_term_ui_ui, Word{1}, m.data());
  }
  static bool isZero(const Poly& a) { return length(a) == 0; }
  bool isOne(const Poly& a) const {
    return call(fmpz_mpoly_equal_ui, nmod_mpoly_equal_ui, *a, Word{1}) != 0;
  }
  Degree degree(const Poly& a, std::size_t variable) const {
    if (variable == 0 && !isZero(a)) {
      return call(fmpz_mpoly_get_term_var_exp_si, nmod_mpoly_get_term_var_exp_si, *a, 0, 0);
    }
    return call(fmpz_mpoly_degree_si, nmod_mpoly_degree_si, *a, variable);
  }
  Poly coefficient(const Poly& a, std::size_t variable, Word exponent) const {
    const auto index = static_cast<slong>(variable);
    return make(fmpz_mpoly_get_coeff_vars_ui, nmod_mpoly_get_coeff_vars_ui, *a, &index, &exponent,
                1);
  }
  // The unit that makes the leading coefficient positive, or 1 in F_p.
  Poly normalizer(const Poly& a) const {
    if (p_ != 0) return constant(n_invmod(a->residues.coeffs[0], p_));
    return fmpz_sgn(a->integers.coeffs) > 0 ? constant(1) : sub(constant(0), constant(1));
  }

  Poly add(const Poly& a, const Poly& b) const {
    return make(fmpz_mpoly_add, nmod_mpoly_add, *a, *b);
  }
  Poly sub(const Poly& a, const Poly& b) const {
    return make(fmpz_mpoly_sub, nmod_mpoly_sub, *a, *b);
  }
  Poly mul(const Poly& a, const Poly& b) const;
  Poly power(const Poly& a, Word exponent) const {
    if (exponent == 0) return constant(1);
    const Poly half = power(a, exponent / 2);
    return exponent % 2 == 0 ? mul(half, half) : mul(mul(half, half), a);
  }
  // Returns the quotient. Then a is the remainder, with no multiple of the leading term of b.
  Poly divide(Poly& a, const Poly& b) const {
    const Poly dividend = std::exchange(a, constant(0));
    return make(fmpz_mpoly_divrem_monagan_pearce, nmod_mpoly_divrem, *a, *dividend, *b);
  }
  // a / b. If b does not divide a, the first gives null and the second throws.
  Poly quotient(const Poly& a, const Poly& b) const {
    if (isOne(b)) return a;
    Poly result = constant(0);
    const int exact = call(fmpz_mpoly_divides_monagan_pearce, nmod_mpoly_divides, *result, *a, *b);
    return exact != 0 ? result : nullptr;
  }
  Poly exactQuotient(const Poly& a, const Poly& b) const {
    Poly result = quotient(a, b);
    if (!result) throw std::runtime_error("FLINT returned a divisor that is none");
    return result;
  }
  Poly gcd(const Poly& a, const Poly& b) const;
  // Up to a constant: irreducible factors, or just squarefree and coprime ones.
  std::vector<Power<Poly>> factors(const Poly& a, bool irreducible) const;

  static slong length(const Poly& a) { return a->integers.length + a->residues.length; }
  // The number of bits of the longest coefficient, and 0 over F_p.
  static slong bits(const Poly& a) { return std::abs(fmpz_mpoly_max_bits(&a->integers)); }
  // The terms, from the greatest. Residues lie in [0, p).
  TermList terms(const Poly& a) const;
  // The sum of these terms, which may come in any order.
  Poly fromTerms(const TermList& f) const;

  // Writes the terms of a times the power `shift` into `out`. Variables without a stride must not
  // occur.
  void pack(IntegerPoly& out, const Poly& a, const Strides& strides, Word shift = 0) const;
  Poly unpack(const fmpz* coefficients, slong length, const Strides& strides) const;

 private:
  Word p_;
  std::size_t variables_;
  fmpz_mpoly_ctx_t integers_;
  nmod_mpoly_ctx_t residues_;
};

}  // namespace subresgb
