// What the algorithms on term lists ask of their coefficients, which form a field.
#pragma once

#include "kernel/poly/terms.h"
#include "kernel/runtime/context.h"

namespace subresgb {

// Which of its multiples stands for a polynomial. kPrimitive is the one without denominators and
// without content. Where a field has no such thing, it is the monic one too.
enum class Scaling { kMonic, kPrimitive };

// What arithmetic costs, in about nanoseconds. Work is counted and not timed, so that the same
// input always takes the same route.
struct NumberCosts {
  std::size_t term = 8;         // of adding a product to a term, if all numbers are short
  std::size_t limbProduct = 0;  // on top of that, for each pair of limbs of the two factors
  bool grows = false;           // whether the field is infinite
  bool hasParameters = false;
};

// A default-constructed Scalar is zero.
template <class K, class Scalar = typename K::Scalar>
concept Coefficients = requires(const K& k, const Scalar& a, Scalar& out, std::span<Scalar> row) {
  { k.context() } -> std::same_as<const Context&>;
  { k.one() } -> std::same_as<Scalar>;
  { k.isZero(a) } -> std::same_as<bool>;
  { k.isOne(a) } -> std::same_as<bool>;
  { k.neg(a) } -> std::same_as<Scalar>;
  { k.add(a, a) } -> std::same_as<Scalar>;
  { k.mul(a, a) } -> std::same_as<Scalar>;
  // For factors that are not zero.
  k.addProduct(out, a, a);
  // Scales the coefficients of a polynomial, of which the leading one comes first.
  k.scale(row, Scaling::kMonic);
  // A field of fractions makes them integral and coprime. Any other says false, and does nothing.
  { k.clearFractions(row) } -> std::same_as<bool>;
  // Divides two such integral numbers by their gcd.
  k.cancel(out, out);
  { k.costs() } -> std::same_as<NumberCosts>;
  { k.limbs(a) } -> std::same_as<std::size_t>;
};

template <class K>
using PolyOver = Terms<typename K::Scalar>;
template <class K>
using PolysOver = std::vector<PolyOver<K>>;

// Receives the polynomials of an answer one by one, since they can fill the memory. It may take
// their coefficients.
template <class K>
using Sink = std::function<void(PolyOver<K>&)>;

template <class C>
auto appendTo(std::vector<Terms<C>>& polys) {
  return [&polys](Terms<C>& f) { polys.push_back(std::move(f)); };
}

// A caller may ask for the methods on term lists, or for those on dense rows.
enum class Route { kAny, kSparse, kDense };

}  // namespace subresgb
