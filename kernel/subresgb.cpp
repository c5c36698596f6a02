#include "kernel/subresgb.h"

#include "kernel/curve/curve_terms.h"
#include "kernel/modular/kronecker.h"
#include "kernel/primary/components.h"
#include "kernel/primary/curve_factors.h"
#include "kernel/primary/simple_points.h"
#include "kernel/solve/rational_system.h"
#include "kernel/system/any_dimension.h"
#include "kernel/system/system_radical.h"

namespace subresgb {
namespace {

void checkCharacteristic(Word p) {
  if (p != 0 && n_is_prime(p) == 0) throw InputError("the characteristic must be 0 or a prime");
}

// f in that many variables, with like terms added and zeros left out.
TermList tidied(const TermList& f, std::size_t variables, Word p) {
  if (variables == 0 || f.exponents.size() != f.size() * variables) {
    throw InputError("each term must have one exponent for each variable, and there must be one");
  }
  if (std::ranges::any_of(f.exponents, [](Word e) { return e >> 32 != 0; })) {
    throw InputError("an exponent exceeds the limit of 2^32; substitute a variable for that power");
  }
  const Multivariate ring(p, variables);
  return ring.terms(ring.fromTerms({variables, f.coefficients, f.exponents}));
}

template <RowField K>
void anyBasis(const Setting<K>& setting, PolysOver<K> generators, const Sink<K>& sink) {
  const K& k = setting.k;
  PolysOver<K> basis;
  if (setting.ordering.variables() > 2) {
    if (tryAnyBasis(setting, generators, Target(setting.ordering), Scaling::kPrimitive, sink))
      return;
    basis = basisWithin(k, setting.ordering, generators, kNoBudget).value();
  } else {
    const PlaneIdeal<K> ideal{k, std::move(generators)};
    const auto lexBasis = [&] { return denseLexBasis(k, ideal.generators, ideal.outline); };
    const PlaneOrdering ordering = PlaneOrdering::of(setting.ordering);
    if (!ordering.isLex()) return weightedBasis<K>(ideal, ordering, lexBasis, sink);
    if (!ideal.tryLexBasis(sink)) basis = lexBasis();
  }
  for (PolyOver<K>& f : basis) sink(f);
}

template <RowField K>
void anyRadical(const Setting<K>& setting, PolysOver<K> generators, const Sink<K>& sink) {
  if (setting.ordering.variables() > 2) return radicalOf(setting, std::move(generators), sink);
  const K& k = setting.k;
  const auto& d = k.polys();
  using D = DomainOf<K>;
  const Integer p = fromWord(k.characteristic());
  const Factoring<D> factoring{[&](const YPoly<D>& f) {
    return mapped(curveFactors(k.context(), p, k.lifted(termsOf(k, f)).value()), [&](auto& g) {
      return Power<YPoly<D>>{rowsOf(k, overField(k, g.base)), g.exponent};
    });
  }};
  LaidOut<D> rows = laidOut(k, generators, outlineOf(k, generators));
  if (!PlaneOrdering::of(setting.ordering).isLex() && provesRadical(d, rows.near)) {
    return anyBasis(setting, std::move(generators), sink);
  }
  const auto ideal = curveAndPoints(d, decompose(d, std::move(rows)));
  const Basis<D> lex = radicalOf(d, ideal, p, factoring, false).value();
  anyBasis(setting, mapped(lex, [&](const YPoly<D>& f) { return termsOf(k, f); }), sink);
}

// The basis of the ideal or of its radical. The routes get the greatest variable first, and two at
// least.
template <RowField K>
std::vector<TermList> basisOver(const K& k, const std::vector<TermList>& generators,
                                const Ordering& ordering, bool isRadical) {
  if (!ordering.isGlobal()) throw InputError("the ordering must make each variable greater than 1");
  const std::size_t n = ordering.variables();
  std::vector<std::size_t> ranking = ordering.ranking();
  const Setting<K> setting{k, n < 2 ? Ordering::lex(2) : ordering.rearranged(ranking)};
  if (n < 2) ranking = {1, 0};
  std::vector<std::size_t> places = firstIndices(ranking.size());
  for (std::size_t i = 0; i < ranking.size(); ++i) places[ranking[i]] = i;
  places.resize(n);
  const auto read = [&](const TermList& f) {
    return rearranged(overField(k, tidied(f, n, k.characteristic())), ranking);
  };
  std::vector<TermList> basis;
  (isRadical ? anyRadical<K>
             : anyBasis<K>)(setting, nonzero(mapped(generators, read)), [&](PolyOver<K>& f) {
    PolyOver<K> element = sorted(rearranged(std::move(f), places), ordering);
    k.scale(element.coefficients, Scaling::kPrimitive);
    basis.push_back(k.lifted(element).value());
  });
  return basis;
}

std::vector<TermList> basisBy(const Context& context, Word p,
                              const std::vector<TermList>& generators, const Ordering& ordering,
                              bool isRadical) {
  if (p == 0) return basisOver(RationalField(context), generators, ordering, isRadical);
  checkCharacteristic(p);
  return basisOver(PrimeField(WordPolys(context, p)), generators, ordering, isRadical);
}

}  // namespace

TermList polynomial(std::initializer_list<std::pair<slong, Exponents>> terms) {
  TermList f{terms.size() == 0 ? 0 : terms.begin()->second.size()};
  for (const auto& [c, m] : terms) {
    if (m.size() != f.variables)
      throw InputError("all terms must have the same number of exponents");
    f.push(toInteger(c), m);
  }
  return f;
}

std::vector<TermList> groebnerBasis(const std::vector<TermList>& generators,
                                    const Ordering& ordering, Word characteristic,
                                    const Context& context) {
  return basisBy(context, characteristic, generators, ordering, false);
}

std::vector<TermList> radical(const std::vector<TermList>& generators, const Ordering& ordering,
                              Word characteristic, const Context& context) {
  return basisBy(context, characteristic, generators, ordering, true);
}

TermList resultant(const TermList& a, const TermList& b, Word characteristic,
                   const Context& context) {
  checkCharacteristic(characteristic);
  const std::size_t n = std::max(a.variables, b.variables);
  const TermList f = tidied(a, n, characteristic);
  const TermList g = tidied(b, n, characteristic);
  if (f.empty() || g.empty()) return {n};
  return resultantOfTerms(context, f, g, characteristic, Route::kAny);
}

std::vector<Point<Complex>> solutions(const std::vector<TermList>& generators, slong bits,
                                      Wanted wanted, const Context& context) {
  if (bits < 1) throw InputError("the accuracy must be at least one bit");
  std::size_t n = 1;
  for (const TermList& f : generators) n = std::max(n, f.variables);
  const RationalField k(context);
  const Setting<RationalField> setting{k, Ordering::byDegree(n)};
  const auto read = [&](const TermList& f) { return overField(k, tidied(f, n, 0)); };
  return RationalSystem(setting, mapped(generators, read)).numericPoints(bits, wanted);
}

Graph topology(const TermList& f, const Context& context) {
  const RationalField k(context);
  return topologyOf(k, rearranged(overField(k, tidied(f, 2, 0)), std::array<std::size_t, 2>{1, 0}));
}

}  // namespace subresgb
