// The kernel's domain k[x] for each kind of Singular's numbers.
//
// A codec has the `domain`. It turns a number into an entry of a Row by entry(c), and a Row into an
// element by element(row). forTerms(f, push) calls push(i, c) for the nonzero coefficients of an
// element, from the top, and hands over each number. A codec may also have
//   relation()     an element of the domain that is zero in Singular's ring
//   primitive(f)   the scaling of option(intStrategy) for a monic f, if it beats Singular's at that
#pragma once

#include "kernel/domain/integers.h"
#include "kernel/modular/parameter_polys.h"
#include "singular_module/convert/frame.h"
#include "singular_module/models/host_polys.h"

namespace subresgb {

// For a domain that reads the numbers of a whole row at once.
struct NumberRows {
  using Row = std::vector<std::optional<number>>;
  static number entry(number c) { return c; }
};

struct WordCodec {
  using Row = WordPoly;
  const Numbers& numbers;
  WordPolys domain;

  Word entry(number c) const { return numbers.toWord(c); }
  static WordPoly element(Row row) { return row; }
  template <class Push>
  void forTerms(const WordPoly& f, Push push) const {
    for (std::size_t i = f.size(); i-- > 0;) {
      if (f[i] != 0) push(i, numbers.fromWord(f[i]));
    }
  }
};

using PushNumber = std::function<void(std::size_t, number)>;

struct FiniteCodec : NumberRows {
  const Numbers& numbers;
  FinitePolys domain;

  FinitePoly element(const Row& row) const;
  void forTerms(const FinitePoly& f, const PushNumber& push) const;
};

// For Q, or a number field if it is given the minpoly a. With l the leading coefficient of that,
// the kernel's generator is the integral l a.
struct LiftedCodec {
  using Row = std::vector<RationalPoly>;
  LiftedCodec(const Context& context, const Numbers& numbers, bool isNumberField);

  RationalPoly entry(number c) const { return numbers.toRationals(c); }
  RationalPoly element(const Row& row) const {
    return rescaled(domain.fromCoefficients(row), false);
  }
  void forTerms(const RationalPoly& f, const PushNumber& push) const;
  YPoly<LiftedPolys> primitive(YPoly<LiftedPolys> f) const;
  // Multiplies the coefficient of a^k by l^k, or divides it.
  RationalPoly rescaled(RationalPoly f, bool multiplies) const;

  const Numbers& numbers;
  LiftedPolys domain;
};

// For the parameters with the given indices.
struct ParameterCodec {
  using Elem = ParameterPolys::Elem;
  using Row = std::vector<Elem>;
  ParameterCodec(const Context& context, const Numbers& numbers, std::vector<int> parameters);

  Elem entry(number c) const;
  Elem element(const Row& row) const { return domain.fromCoefficients(row); }
  void forTerms(const Elem& f, const PushNumber& push) const;
  Row primitive(Row f) const;

  const Numbers& numbers;
  ParameterPolys domain;
  mutable Frame frame;  // in the ring of the parameters, with the variables of domain.ring()
};

struct HostCodec : NumberRows {
  HostPolys domain;

  HostPolys::Elem element(const Row& row) const { return domain.fromNumbers(row); }
  void forTerms(const HostPolys::Elem& f, const PushNumber& push) const;
};

// Z takes the place of k[x], so a row has one entry at most. Z/n is Z with the relation n.
struct IntegerCodec {
  using Row = std::vector<Integer>;
  const Numbers& numbers;
  Integers domain;

  const Integer& relation() const { return numbers.characteristic(); }
  Integer entry(number c) const { return numbers.toInteger(c); }
  static Integer element(Row row) { return row.empty() ? Integer() : std::move(row.front()); }
  void forTerms(const Integer& f, const PushNumber& push) const;
};

// The domain for some polynomials over a field, or over Z/n taken for one.
struct DomainChoice {
  enum class Kind { kWords, kFinite, kRationals, kNumberField, kParameters, kHost };

  // Input over the prime field stays there, unless the answer `needsElements` of an algebraic
  // extension. `generic` asks for Singular's own arithmetic.
  DomainChoice(const Numbers& numbers, Polys polys, bool needsElements, bool generic = false);

  Kind kind = Kind::kHost;
  std::vector<int> parameters;  // those that occur
};

// Calls visit(codec) with the codec of that choice.
template <class Visit>
auto withCodec(const Context& context, const Numbers& numbers, const DomainChoice& choice,
               Visit visit) {
  using enum DomainChoice::Kind;
  switch (choice.kind) {
    case kWords:
      return visit(WordCodec{numbers, {context, numbers.wordPrime()}});
    case kFinite:
      return visit(
          FiniteCodec{{}, numbers, {context, numbers.characteristic(), numbers.minpoly()}});
    case kRationals:
    case kNumberField:
      return visit(LiftedCodec(context, numbers, choice.kind == kNumberField));
    case kParameters:
      return visit(ParameterCodec(context, numbers, choice.parameters));
    default:
      return visit(HostCodec{{}, {context, numbers}});
  }
}

}  // namespace subresgb
