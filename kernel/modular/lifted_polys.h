// K[x] for K = Q or a number field, with the expensive operations done modulo primes. Each result
// is proved, so the generic algorithms on top of them are exact.
#pragma once

#include "kernel/domain/number_field_polys.h"
#include "kernel/euclid/lazard.h"
#include "kernel/modular/images.h"

namespace subresgb {

// The `invert` of a domain whose basic operation is divideModulo.
template <class D>
ElemOf<D> invertByDivision(const D& d, const ElemOf<D>& a, const ElemOf<D>& modulus,
                           ElemOf<D>& inverse) {
  YPoly<D> quotient{d.one()};
  ElemOf<D> common = d.divideModulo(quotient, a, modulus);
  inverse = std::move(quotient.front());
  return common;
}

class LiftedPolys : public NumberFieldPolys {
 public:
  using Poly = std::vector<Elem>;

  // Over Q.
  explicit LiftedPolys(const Context& context) : LiftedPolys(context, minpolyOfQ()) {}
  LiftedPolys(const Context& context, const IntegerPoly& minpoly)
      : NumberFieldPolys(context, minpoly), places_(context, minpoly) {}

  const Places& places() const { return places_; }
  // Whether the places are the field's own. If not, an image is one over F_p[a]/m.
  bool splits() const { return std::cmp_equal(places_[0].size(), fieldDegree()); }
  // The next homomorphism to F_p, from the place with that index on; moves the index past it.
  Embedding nextEmbedding(std::size_t& index) const;
  // Returns the function that runs the recipe on an image of the input. The recipe must outlive it.
  ImageFunction imagesOf(const std::vector<Poly>& input, const Recipe& recipe) const;
  // Adds primes until `prove` accepts the lift of the images, or of the recipe's.
  void search(std::string_view stage, const ImageFunction& image, const GuessProof& prove) const;
  void search(std::string_view stage, const std::vector<Poly>& input, const Recipe& recipe,
              const GuessProof& prove) const {
    search(stage, imagesOf(input, recipe), prove);
  }

  // Gcds in K[x] and K[x][y], and division modulo a polynomial. Each is checked by a division.
  Elem gcd(const Elem& a, const Elem& b) const;
  Poly commonFactor(const Poly& a, const Poly& b) const;
  Elem divideModulo(Poly& f, const Elem& c, const Elem& modulus) const;
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const {
    return invertByDivision(*this, a, modulus, inverse);
  }

  // S_0, ..., S_(count-1), from as many primes as Hadamard's bound asks for.
  std::vector<Poly> subresultants(const Poly& a, const Poly& b, Degree count) const;

  // The canonical family of <generators, modulus>. family.cpp has the proof.
  Family<LiftedPolys> familyModulo(std::vector<Poly> generators, const Elem& modulus) const;

  // Monic factors with their multiplicities, checked by their product.
  std::vector<Power<Elem>> squarefree(const Elem& a) const;
  std::vector<Power<Elem>> factor(const Elem& a) const;
  // Tries to prove from a few images that the monic f is irreducible over K[x]/p.
  bool provesIrreducible(const Poly& f, const Elem& p) const;

 private:
  Places places_;
};

// Whether the images of a and b on one line have a common factor of at least that degree. Their
// subresultants below it then probably vanish, which a gcd proves far sooner than Hadamard's bound.
bool seemToShareFactor(const Embedding& embed, std::span<const IntegerPoly> a,
                       std::span<const IntegerPoly> b, Degree least);

// Returns the f_i / c modulo a primitive T that is prime to c, by Dixon's lifting at one prime.
// Returns nothing where many primes are the faster way: for a low degree, long coefficients, or a
// processor without transforms.
std::optional<std::vector<RationalPoly>> quotientsByLifting(const Context& context,
                                                            std::span<const IntegerPoly> f,
                                                            const IntegerPoly& c,
                                                            const IntegerPoly& modulus);

}  // namespace subresgb
