// An extension of a finite field that has too few points, and the linear maps there and back.
#pragma once

#include <optional>

#include "kernel/domain/finite_polys.h"

namespace subresgb {

class FieldExtension {
 public:
  // Finds an extension with at least `points` elements. The base must be a field with fewer.
  FieldExtension(const FinitePolys& base, Word points);

  const FinitePolys& polys() const { return *polys_; }
  FinitePolys::Poly up(const FinitePolys::Poly& f) const { return mapped(base_, polys(), up_, f); }
  // The inverse of `up`. The coefficients must lie in the smaller field.
  FinitePolys::Poly down(const FinitePolys::Poly& f) const {
    return mapped(polys(), base_, down_, f);
  }

 private:
  // The digits of the image of each digit.
  using LinearMap = std::vector<WordPoly>;

  bool tryGenerator(const FinitePoly& g);
  FinitePolys::Poly mapped(const FinitePolys& from, const FinitePolys& to, const LinearMap& map,
                           const FinitePolys::Poly& f) const;

  const FinitePolys& base_;
  WordField prime_;
  std::optional<FinitePolys> polys_;
  LinearMap up_;
  LinearMap down_;
};

}  // namespace subresgb
