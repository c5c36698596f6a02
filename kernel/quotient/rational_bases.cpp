// Bases over Q. Ranks can only fall modulo a prime, so an image bounds the truth from one side, and
// exact normal forms settle the other.
#include "kernel/quotient/rational_images.h"

namespace subresgb {
namespace {

using RationalBasis = Presentation<RationalPoly>;

// A basis as an image, whose shape lists the exponents of the corners.
Image imageOfBasis(Presentation<WordPoly> basis) {
  Image image{{}, std::move(basis.tails)};
  for (WordPoly& tail : image.polys) trim(tail);
  for (const Exponents& m : basis.corners)
    image.shape.insert(image.shape.end(), m.begin(), m.end());
  return image;
}

// The basis with the corners of that shape. Nothing if a tail is not below its corner.
std::optional<RationalBasis> basisOfShape(const Shape& shape, const Target& target,
                                          std::vector<RationalPoly>& tails) {
  const std::size_t n = target.order.variables();
  RationalBasis basis{{}, {}, std::move(tails)};
  for (auto m = shape.begin(); m != shape.end(); m += n) basis.corners.emplace_back(m, m + n);
  Monomials bounds = basis.corners;
  for (std::size_t v = 0; v < n; ++v) {
    if (std::ranges::count(target.variables, v) == 0) bounds.push_back(purePower(n, v, 1));
  }
  std::map<Ordering::Key, Exponents> sorted;
  for (const Exponents& m : standardMonomials(bounds)) sorted.emplace(target.order.key(m), m);
  for (auto& [key, m] : sorted) basis.standard.push_back(std::move(m));
  for (std::size_t i = 0; i < basis.corners.size(); ++i) {
    const auto below = sorted.lower_bound(target.order.key(basis.corners[i]));
    if (basis.tails[i]->length > std::distance(sorted.begin(), below)) return std::nullopt;
  }
  return basis;
}

RationalBasis liftedBasis(const RationalQuotient& algebra, const Target& target,
                          const std::function<Presentation<WordPoly>(Quotient<PrimeField>&)>& image,
                          const std::function<bool(const RationalBasis&)>& prove) {
  std::optional<RationalBasis> basis;
  searchByImages(
      algebra, "primes for a basis", [&](auto& modulo) { return imageOfBasis(image(modulo)); },
      [&](const Shape& shape, std::vector<RationalPoly>& tails) {
        basis = basisOfShape(shape, target, tails);
        return basis && prove(*basis);
      });
  return std::move(basis).value();
}

// Whether each corner minus its tail lies in the ideal of the algebra.
bool containsBasis(RationalQuotient& algebra, const Monomials& standard, const Monomials& corners,
                   const std::vector<RationalPoly>& tails) {
  for (std::size_t i = 0; i < corners.size(); ++i) {
    algebra.field().context().report("proof", i, corners.size());
    const RationalPoly form = algebra.normalForm(standard, tails[i]);
    if (fmpq_poly_equal(form, algebra.normalForm(corners[i])) == 0) return false;
  }
  return true;
}

// Whether the presentation is a basis: whether the multiplications by the variables commute.
bool commutes(RationalQuotient& algebra) {
  const Border& border = *algebra.border();
  for (std::size_t i = 0; i < border.degree(); ++i) {
    algebra.field().context().report("proof", i, border.degree());
    const RationalPoly m = RationalField::unit(border.degree(), i);
    for (std::size_t u = 0; u < border.variables(); ++u) {
      for (std::size_t v = 0; v < u; ++v) {
        if (std::max(border.product(u, i), border.product(v, i)) < border.degree()) continue;
        const RationalPoly first = algebra.times(u, algebra.times(v, m));
        if (fmpq_poly_equal(first, algebra.times(v, algebra.times(u, m))) == 0) return false;
      }
    }
  }
  return true;
}

// For each variable whose minimal polynomial is not squarefree, a multiple of its squarefree part.
std::vector<Combination<RationalPoly>> squarefreeEliminants(RationalQuotient& algebra) {
  const std::size_t n = algebra.variables();
  const RationalField& k = algebra.field();
  std::vector<Combination<RationalPoly>> parts;
  for (std::size_t v = 0; v < n; ++v) {
    auto [powers, corners, tails] = reordered(algebra, {Ordering::lex(n), {v}});
    const RationalPoly f = k.polys().sub(k.unit(0, powers.size()), tails.front());
    const RationalPoly part = k.squarefreePart(f);
    if (part->length == f->length) continue;
    powers.resize(part->length);
    parts.push_back({powers, RationalPolys::fromIntegers(RationalPolys::primitive(part))});
  }
  return parts;
}

// Nothing if the prime divides a denominator.
std::optional<Quotient<PrimeField>> algebraModulo(const PrimeField& k,
                                                  const RationalQuotient& algebra) {
  std::vector<WordPoly> tails;
  for (const RationalPoly& tail : algebra.tails()) {
    k.context().poll();
    std::optional<WordPoly> image = rowModulo(k.field(), tail, algebra.degree());
    if (!image) return std::nullopt;
    tails.push_back(std::move(*image));
  }
  return Quotient<PrimeField>(k, algebra.border(), std::move(tails));
}

}  // namespace

std::optional<WordPoly> rowModulo(const WordField& field, const RationalPoly& a, std::size_t n) {
  const Word denominator = fmpz_fdiv_ui(a->den, field.prime());
  if (denominator == 0) return std::nullopt;
  WordPoly row(n);
  for (slong i = 0; i < a->length; ++i) row[i] = fmpz_fdiv_ui(a->coeffs + i, field.prime());
  return field.scaled(row, field.inverse(denominator));
}

void findImage(const RationalQuotient& algebra,
               const std::function<bool(Quotient<PrimeField>&)>& accept) {
  for (std::size_t i = 0;; ++i) {
    const PrimeField k(algebra.field().polys().places()[i][0].d);
    std::optional<Quotient<PrimeField>> modulo = algebraModulo(k, algebra);
    if (modulo && accept(*modulo)) return;
  }
}

void searchByImages(const RationalQuotient& algebra, std::string_view stage,
                    const std::function<std::optional<Image>(Quotient<PrimeField>&)>& image,
                    const std::function<bool(const Shape&, std::vector<RationalPoly>&)>& prove) {
  const auto atPrime = [&](const Embedding& embed) -> std::optional<Image> {
    const PrimeField k(embed.d);
    std::optional<Quotient<PrimeField>> modulo = algebraModulo(k, algebra);
    if (!modulo) return std::nullopt;
    return image(*modulo);
  };
  searchByPrimes(algebra.field().polys(), stage, atPrime, prove);
}

// The new standard monomials are independent, as they are modulo a prime. So the relations are the
// reduced basis once they hold.
RationalBasis reordered(RationalQuotient& algebra, const Target& target) {
  const std::size_t last = algebra.variables() - 1;
  if (target.variables.back() == last && target.suitsShape(algebra.degree())) {
    if (auto shape = parametrizedByLast(algebra)) {
      const LiftedPolys& d = algebra.field().polys();
      const RationalPoly m = normal(d, shape->m);
      std::vector<RationalPoly> wanted;
      for (const std::size_t v : std::span(target.variables).first(target.variables.size() - 1)) {
        wanted.push_back(std::move(shape->numerators[v]));
      }
      while (!wanted.empty() && d.isZero(wanted.back())) wanted.pop_back();
      if (!wanted.empty()) d.divideModulo(wanted, shape->d, m);
      std::vector<RationalPoly> coordinates(last + 1);
      for (std::size_t i = 0; i < wanted.size(); ++i) {
        coordinates[target.variables[i]] = std::move(wanted[i]);
      }
      return shapeBasis(target, algebra.degree(),
                        d.sub(RationalField::unit(0, algebra.degree()), m), std::move(coordinates));
    }
  }
  return liftedBasis(
      algebra, target, [&](Quotient<PrimeField>& modulo) { return reordered(modulo, target); },
      [&](const RationalBasis& basis) {
        return containsBasis(algebra, basis.standard, basis.corners, basis.tails);
      });
}

// The radical is R = I + <the squarefree eliminants>, whose degree is at most that of its image. So
// a basis with that degree generates R if it reduces R's generators to zero.
std::optional<RationalBasis> radicalOf(RationalQuotient& algebra, const Target& target) {
  bool isReduced = false;
  findImage(algebra, [&](Quotient<PrimeField>& modulo) {
    isReduced = nilpotents(modulo).empty();
    return true;
  });
  if (isReduced) return std::nullopt;
  const auto parts = squarefreeEliminants(algebra);
  if (parts.empty()) return std::nullopt;
  const auto image = [&](Quotient<PrimeField>& modulo) {
    std::vector<WordPoly> added;
    for (const auto& [powers, f] : parts) {
      const WordPoly row = rowModulo(modulo.field().field(), f, powers.size()).value();
      added.push_back(modulo.normalForm(powers, row));
    }
    return fglm(modulo, target, added);
  };
  return liftedBasis(algebra, target, image, [&](const RationalBasis& basis) {
    RationalQuotient reduced(algebra.field(), basis);
    const auto vanishes = [&](const Combination<RationalPoly>& f) {
      return reduced.normalForm(f.monomials, f.coefficients)->length == 0;
    };
    const Border& border = *algebra.border();
    return commutes(reduced) && std::ranges::all_of(parts, vanishes) &&
           containsBasis(reduced, border.standard(), border.corners(), algebra.tails());
  });
}

}  // namespace subresgb
