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

// Keeps the ideal's part without the first so many variables. A ring is free over that of the
// powers of v^k, and over the others once a generator is monic in v.
template <class C>
void simplifyElimination(std::vector<Terms<C>>& generators, std::size_t count) {
  setAside(generators, count);
  for (std::size_t v = 0; v < count; ++v) {
    Word stride = 0;
    for (const Terms<C>& f : generators) {
      for (std::size_t t = 0; t < f.size(); ++t) stride = std::gcd(stride, f.monomial(t)[v]);
    }
    for (Terms<C>& f : generators) {
      for (std::size_t t = 0; stride > 1 && t < f.size(); ++t)
        f.exponents[t * f.variables + v] /= stride;
    }
  }
}

// The degree of the resultant of a and b on a line modulo a prime, if it is squarefree there. The
// resultant itself is then squarefree if it has that degree.
inline std::optional<Word> squarefreeDegreeOnLine(const Context& context,
                                                  const std::array<TermList, 2>& pair, Word p) {
  if (pair[0].degree() > threshold::kFormDegree || pair[1].degree() > threshold::kFormDegree ||
      pair[0].degree() * pair[1].degree() > 16 * threshold::kFormDegree) {
    return std::nullopt;
  }
  const WordPolys d(context, p != 0 ? p : kLanePrimeBound - 1);
  const WordField& field = d.field();
  std::vector<YPoly<WordPolys>> powers(pair[0].variables, {d.one()});
  YPolys<WordPolys> images;
  for (const TermList& f : pair) {
    YPoly<WordPolys>& image = images.emplace_back(f.degree(0) + 1);
    for (std::size_t t = 0; t < f.size(); ++t) {
      context.poll();
      WordPoly term = d.constant(fmpz_fdiv_ui(f.coefficients[t], field.prime()));
      for (std::size_t v = 1; v < f.variables; ++v) {
        while (powers[v].size() <= f.monomial(t)[v]) {
          const WordPoly line{field.reduce(scattered(2 * v)),
                              1 + scattered(2 * v + 1) % (field.prime() - 1)};
          powers[v].push_back(d.mul(powers[v].back(), line));
        }
        term = d.mul(term, powers[v][f.monomial(t)[v]]);
      }
      image[f.monomial(t)[0]] = d.add(image[f.monomial(t)[0]], term);
    }
    if (image.back().empty()) return std::nullopt;
  }
  const WordPoly r = resultant(d, images[0], images[1]);
  if (r.empty() || !isUnit(d, d.gcd(r, d.derivative(r)))) return std::nullopt;
  return d.size(r);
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
  const std::optional<Word> degree = squarefreeDegreeOnLine(k.context(), terms, p);
  const std::array solved{solvedFor(0), solvedFor(1)};
  const bool isPrime = solved[0] != 0 && solved[1] != 0 && solved[0] != solved[1];
  if (!degree && !isPrime) return std::nullopt;
  PolyOver<K> r = overField(k, resultantOfTerms(k.context(), terms[0], terms[1], p, Route::kAny));
  if (degree == r.degree() || (isPrime && dropRepeatedFactors(k, r))) return r;
  return std::nullopt;
}

}  // namespace subresgb
