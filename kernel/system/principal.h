// The elimination of one variable from two generators, where their resultant R gives the answer.
//
// Let their leading coefficients be coprime. Then almost every point of each factor of R has a
// solution above it, so that factor divides all of the elimination ideal. If R is squarefree, it
// generates that. And r x - p, s y - q in lowest terms generate a prime ideal, so there the
// squarefree part of R does.
#pragma once

#include "kernel/modular/kronecker.h"
#include "kernel/runtime/candidates.h"
#include "kernel/system/system_radical.h"

namespace subresgb {

// Whether f is squarefree on a line modulo a prime, and keeps its degree there.
inline bool isSquarefreeOnLine(const Context& context, const TermList& f, Word p) {
  if (f.degree() > threshold::kFormDegree) return false;
  const WordPolys d(context, p != 0 ? p : kLanePrimeBound - 1);
  const WordField& field = d.field();
  WordPoly image(f.degree() + 1);
  for (std::size_t t = 0; t < f.size(); ++t) {
    Word c = fmpz_fdiv_ui(f.coefficients[t], field.prime());
    for (std::size_t v = 0; v < f.variables; ++v)
      c = field.mul(c, nmod_pow_ui(field.reduce(scattered(v)), f.monomial(t)[v], field.mod()));
    Word& sum = image[totalDegree(f.monomial(t))];
    sum = field.add(sum, c);
  }
  return image.back() != 0 && isUnit(d, d.gcd(image, d.derivative(image)));
}

// The generator of the ideal's part without variable 0, over Q or F_p. Nothing if R does not tell.
template <RowField K>
std::optional<PolyOver<K>> principalEliminant(const K& k, const PolyOver<K>& a,
                                              const PolyOver<K>& b) {
  if (a.degree(0) == 0 || b.degree(0) == 0) return std::nullopt;
  const Word p = k.characteristic();
  const Multivariate ring(p, a.variables);
  const std::array terms{k.lifted(a).value(), k.lifted(b).value()};
  const std::array polys{ring.fromTerms(terms[0]), ring.fromTerms(terms[1])};
  const auto areCoprime = [&](const auto& f, const auto& g) {
    return ring.terms(ring.gcd(f, g)).degree() == 0;
  };
  const auto lead = [&](std::size_t i) {
    return ring.coefficient(polys[i], 0, terms[i].degree(0));
  };
  if (!areCoprime(lead(0), lead(1))) return std::nullopt;
  // The variable for which a generator has the form r x - p in lowest terms, or 0.
  const auto solvedFor = [&](std::size_t i) -> std::size_t {
    std::vector<std::size_t> others = firstIndices(a.variables);
    std::erase_if(others, [&](std::size_t v) { return v == 0 || terms[i].degree(v) == 0; });
    if (others.size() != 1 || terms[i].degree(others[0]) != 1) return 0;
    const auto part = [&](Word e) { return ring.coefficient(polys[i], others[0], e); };
    return areCoprime(part(0), part(1)) ? others[0] : 0;
  };
  const TermList r = resultantOfTerms(k.context(), terms[0], terms[1], p, Route::kAny);
  if (r.empty()) return std::nullopt;
  PolyOver<K> f = overField(k, r);
  if (isSquarefreeOnLine(k.context(), r, p)) return f;
  if (!dropRepeatedFactors(k, f)) return std::nullopt;
  const std::array solved{solvedFor(0), solvedFor(1)};
  const bool isPrime = solved[0] != 0 && solved[1] != 0 && solved[0] != solved[1];
  return isPrime || f.degree() == r.degree() ? std::optional(std::move(f)) : std::nullopt;
}

}  // namespace subresgb
