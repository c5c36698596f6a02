// An extension of a finite field that has too few points, and the linear maps there and back.
#pragma once

#include <optional>
#include <random>

#include "kernel/domain/elements.h"
#include "kernel/domain/finite_polys.h"

namespace subresgb {

class FieldExtension {
 public:
  // Finds an extension with at least `points` elements. The base must be a field with fewer.
  // About one in k of the monic polynomials of degree k will do.
  FieldExtension(const FinitePolys& base, Word points)
      : base_(base), prime_(base.context(), fmpz_get_ui(base.characteristic())) {
    const Word q = fmpz_get_ui(base.order());
    std::vector<FinitePoly> g{base.one()};
    for (Word order = 1; order < points; order *= q) g.insert(g.begin(), FinitePoly());
    std::mt19937_64 random;
    do {
      base.context().poll();
      for (std::size_t i = 0; i + 1 < g.size(); ++i) g[i] = base.constant(random());
    } while (!tryGenerator(base.fromCoefficients(g)));
  }

  const FinitePolys& polys() const { return *polys_; }
  FinitePolys::Poly up(const FinitePolys::Poly& f) const { return mapped(base_, polys(), up_, f); }
  // The inverse of `up`. The coefficients must lie in the smaller field.
  FinitePolys::Poly down(const FinitePolys::Poly& f) const {
    return mapped(polys(), base_, down_, f);
  }

 private:
  // The digits of the image of each digit.
  using LinearMap = std::vector<WordPoly>;

  // Whether k[z]/g is a field that z generates over F_p. Then its powers give both maps.
  bool tryGenerator(const FinitePoly& g) {
    const auto small = static_cast<slong>(base_.field().digits());
    const slong n = small * base_.size(g);
    nmod_mat_t matrix;
    nmod_mat_init(matrix, n, n, prime_.prime());
    const AtExit clear([&] { nmod_mat_clear(matrix); });
    down_.clear();
    for (FinitePoly power = base_.one(); std::ssize(down_) <= n;) {
      down_.emplace_back(base_.digits(power)).resize(n);
      power = remainder(base_, sum(base_.field(), {}, power, 1), g);
    }
    for (slong i = 0; i < n; ++i) std::ranges::copy(down_[i], &nmod_mat_entry(matrix, i, 0));
    if (nmod_mat_inv(matrix, matrix) == 0) return false;
    std::vector<const Word*> rows(n);
    for (slong i = 0; i < n; ++i) rows[i] = &nmod_mat_entry(matrix, i, 0);
    WordPoly minpoly(n);
    prime_.combine(minpoly.data(), n, down_.back().data(), rows.data(), n);
    for (Word& c : minpoly) c = prime_.neg(c);
    minpoly.push_back(1);
    if (nmod_poly_is_irreducible(NmodPoly(prime_.prime(), minpoly)) == 0) return false;
    for (slong i = 0; i < small; ++i) up_.emplace_back(rows[i], rows[i] + n);
    polys_.emplace(prime_, std::move(minpoly));
    return true;
  }
  FinitePolys::Poly mapped(const FinitePolys& from, const FinitePolys& to, const LinearMap& map,
                           const FinitePolys::Poly& f) const {
    const std::size_t m = from.field().digits();
    const std::size_t n = to.field().digits();
    std::vector<const Word*> rows(m);
    for (std::size_t i = 0; i < m; ++i) rows[i] = map[i].data();
    return subresgb::mapped(f, [&](const FinitePoly& c) {
      const WordPoly digits = from.digits(c);
      WordPoly image(c.size() * n);
      for (std::size_t i = 0; i < c.size(); ++i) {
        prime_.combine(&image[i * n], n, &digits[i * m], rows.data(), m);
      }
      return to.fromDigits(std::move(image));
    });
  }

  const FinitePolys& base_;
  WordField prime_;
  std::optional<FinitePolys> polys_;
  LinearMap up_;
  LinearMap down_;
};

}  // namespace subresgb
