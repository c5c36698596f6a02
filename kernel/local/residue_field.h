// The field F[z]/psi over a field F = k[x]/m, written in the form k[x]/m' again.
//
// Its generator over k is z - c for some c in F. The minimal polynomial m' is the norm of
// psi(y + c), as soon as that is squarefree. Such a c exists over every perfect k: a proper
// subfield that holds some z - c meets F in a proper subfield, and their cosets do not cover F.
#pragma once

#include "kernel/primary/extension.h"

namespace subresgb {

template <PolynomialDomain D>
class ResidueField {
 public:
  using Elem = ElemOf<D>;
  using Poly = YPoly<D>;

  // psi must be monic and irreducible. The base must outlive this object.
  ResidueField(const Residues<D>& base, const Poly& psi)
      : base_(base), d_(base.domain()), moved_(psi) {
    if (degree(psi) == 1) return;
    const Poly minpoly = transposed(d_, {base.modulus()});
    for (Word k = 1; !field_; ++k) {
      const Elem norm = normal(d_, resultant(d_, minpoly, transposed(d_, moved_)));
      if (d_.size(squarefreePart(d_, norm)) == d_.size(norm)) {
        field_.emplace(d_, norm);
      } else {
        shift_ = base.residue(numberedShift(k));
        moved_ = translated(base, psi, shift_);
      }
    }
    oldGenerator_ = gcdOver(*field_, minpoly, field_->reduced(transposed(d_, moved_)));
  }

  const Residues<D>& field() const { return field_ ? *field_ : base_; }

  // The value at z of a polynomial over F.
  Elem value(Poly f) const {
    if (!d_.isZero(shift_)) f = translated(base_, f, shift_);
    base_.divide(f, moved_);
    if (field_) f = field_->remainder(transposed(d_, f), oldGenerator_);
    return f.empty() ? Elem() : std::move(f.front());
  }

  // The polynomial over F with that value at z, of lower degree than psi.
  Poly coordinates(Elem value) const {
    Poly f = constantPoly(d_, std::move(value));
    if (!field_) return f;
    return translated(base_, base_.remainder(transposed(d_, f), moved_), negated(d_, shift_));
  }

 private:
  // Runs through all multiples of x over a finite field, and through the k x otherwise.
  Elem numberedShift(Word k) const {
    const Integer order = d_.order();
    const bool isSmall = fmpz_is_zero(order) == 0 && fmpz_abs_fits_ui(order) != 0;
    const Word radix = isSmall ? fmpz_get_ui(order) : k + 1;
    Poly digits(1);
    for (; k > 0; k /= radix) digits.push_back(d_.constant(k % radix));
    return d_.fromCoefficients(digits);
  }

  const Residues<D>& base_;
  const D& d_;
  Elem shift_;
  Poly moved_;                        // psi(y + c)
  std::optional<Residues<D>> field_;  // unless psi is linear
  Poly oldGenerator_;                 // the linear polynomial over the field whose root is F's x
};

}  // namespace subresgb
