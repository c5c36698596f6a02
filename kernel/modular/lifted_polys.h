// K[x] for K = Q or a number field, with the expensive operations done modulo primes. Each result
// is proved, so the generic algorithms on top of them are exact.
#pragma once

#include "kernel/domain/number_field_polys.h"
#include "kernel/euclid/lazard.h"
#include "kernel/modular/images.h"
#include "kernel/modular/places.h"

namespace subresgb {

class LiftedPolys : public NumberFieldPolys {
 public:
  using Poly = std::vector<Elem>;

  // Over Q.
  explicit LiftedPolys(const Context& context);
  LiftedPolys(const Context& context, const IntegerPoly& minpoly)
      : NumberFieldPolys(context, minpoly), places_(context, minpoly) {}

  const Places& places() const { return places_; }
  // Whether the places are the field's own. If not, an image is one over F_p[a]/m.
  bool splits() const { return std::cmp_equal(places_[0].size(), fieldDegree()); }
  // The next homomorphism to F_p, from the place with that index on; moves the index past it.
  Embedding nextEmbedding(std::size_t& index) const;
  // The recipe as a function of places, whose images are coordinates. Refers to the recipe.
  std::function<std::optional<Image>(const Embedding&)> imagesOf(const std::vector<Poly>& input,
                                                                 const Recipe& recipe) const;
  // Adds primes until `prove` accepts the lift of the recipe's images.
  void search(std::string_view stage, const std::vector<Poly>& input, const Recipe& recipe,
              const std::function<bool(const Shape&, Poly&)>& prove) const;

  // Checked by division.
  Elem gcd(const Elem& a, const Elem& b) const;
  Poly commonFactor(const Poly& a, const Poly& b) const;
  Elem divideModulo(Poly& f, const Elem& c, const Elem& modulus) const;
  Elem invert(const Elem& a, const Elem& modulus, Elem& inverse) const;

  // From as many primes as Hadamard's bound asks for.
  std::vector<Poly> subresultants(const Poly& a, const Poly& b, Degree count) const;

  // Checked by reduction, and by a bound on the degree.
  Family<LiftedPolys> familyModulo(std::vector<Poly> generators, const Elem& modulus) const;

  // Checked by their product.
  std::vector<Power<Elem>> squarefree(const Elem& a) const;
  std::vector<Power<Elem>> factor(const Elem& a) const;
  // True only if the monic f is irreducible over K[x]/p, and then usually.
  bool provesIrreducible(const Poly& f, const Elem& p) const;

 private:
  Places places_;
};

}  // namespace subresgb
