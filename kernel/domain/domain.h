// What the algorithms ask of a Euclidean domain D. An ideal lives in D[y].
//
// A default-constructed element is zero. An element is "normal" if it is monic, or a positive
// integer; gcds are normal. Remainders are canonical: congruent elements have the same one.
#pragma once

#include <concepts>

#include "kernel/poly/terms.h"
#include "kernel/runtime/context.h"

namespace subresgb {

template <class Elem>
using ElemPair = std::pair<const Elem*, const Elem*>;

template <class Elem>
struct Power {
  Elem base;
  Degree exponent;
};

template <class D>
concept EuclideanDomain = requires(const D& d, const typename D::Elem& a, typename D::Elem& out) {
  { d.context() } -> std::same_as<const Context&>;
  { D::kThreadSafe } -> std::convertible_to<bool>;
  { d.one() } -> std::same_as<typename D::Elem>;
  { d.isZero(a) } -> std::same_as<bool>;
  // The degree, or one less than the number of bits: -1 for zero and 0 for a unit.
  { d.size(a) } -> std::same_as<Degree>;
  { d.add(a, a) } -> std::same_as<typename D::Elem>;
  { d.sub(a, a) } -> std::same_as<typename D::Elem>;
  { d.mul(a, a) } -> std::same_as<typename D::Elem>;
  // Replaces `out` by its remainder, and stores the quotient if asked to.
  d.divide(out, a, &out);
  { d.gcd(a, a) } -> std::same_as<typename D::Elem>;
  // The gcd of a reduced element and a modulus; if it is 1, `out` receives the inverse.
  { d.invert(a, a, out) } -> std::same_as<typename D::Elem>;
  // The unit that makes a nonzero element normal.
  { d.normalizer(a) } -> std::same_as<typename D::Elem>;
};

// k[x] for a field k.
template <class D>
concept PolynomialDomain = EuclideanDomain<D> &&
    requires(const D& d, const typename D::Elem& a, std::span<const typename D::Elem> constants) {
  { d.coefficient(a, Degree{}) } -> std::same_as<typename D::Elem>;
  { d.fromCoefficients(constants) } -> std::same_as<typename D::Elem>;
  // The constant with that number; different numbers below the order of k give different ones.
  { d.constant(Word{}) } -> std::same_as<typename D::Elem>;
  // The number of elements of k, or 0 in characteristic 0.
  { d.order() } -> std::same_as<Integer>;
  // Normal factors with their multiplicities: pairwise coprime and squarefree, or irreducible.
  { d.squarefree(a) } -> std::same_as<std::vector<Power<typename D::Elem>>>;
  { d.factor(a) } -> std::same_as<std::vector<Power<typename D::Elem>>>;
};

template <class D>
using ElemOf = typename D::Elem;

// Coefficients from y^0 up, with no zero on top.
template <class D>
using YPoly = std::vector<ElemOf<D>>;
template <class D>
using YPolys = std::vector<YPoly<D>>;

}  // namespace subresgb
