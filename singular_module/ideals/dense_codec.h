// A call's polynomials as dense rows over the domain that suits them, and its results back.
#pragma once

#include "kernel/ideal/bases.h"
#include "singular_module/ideals/term_codec.h"
#include "singular_module/models/codecs.h"

namespace subresgb {

template <class Codec>
class DenseCodec {
 public:
  using D = std::remove_cvref_t<decltype(Codec::domain)>;
  using Elem = ElemOf<D>;

  DenseCodec(const Input& input, const Plane& plane, const Codec& codec)
      : input(input), plane(plane), codec(codec), d(codec.domain), frame_(plane.variables()) {}

  YPoly<D> read(poly f) const {
    d.context().poll();
    auto rows = denseRows<typename Codec::Row>([&](auto visit) { frame_.forCorners(f, visit); },
                                               [this](number c) { return codec.entry(c); });
    return mapped(rows, [this](auto& row) { return codec.element(std::move(row)); });
  }

  YPolys<D> read(Polys polys) const {
    return mapped(polys, [this](poly f) { return read(f); });
  }

  // An element of D that is zero in Singular's ring.
  Elem relation() const {
    if constexpr (requires { codec.relation(); }) return codec.relation();
    return {};
  }

  // The polynomials, followed by that relation.
  YPolys<D> ideal(Polys polys) const {
    YPolys<D> all = read(polys);
    all.push_back(constantPoly(d, relation()));
    return all;
  }

  YPolys<D> generators() const { return ideal(input.generators); }

  // The same, but generators like y^q - y stay term lists.
  LaidOut<D> laidOut() const {
    std::vector<poly> near = input.generators;
    std::vector<Terms<Elem>> far;
    const auto constant = [this](number c) { return codec.element({codec.entry(c)}); };
    if (near.size() > 2) {
      const Outline outline = outlineOf(input, plane, input.generators);
      for (const std::size_t i : outline.far())
        far.push_back(frame_.read(std::exchange(near[i], nullptr), constant));
    }
    return {read(near), std::move(far)};
  }

  OwnedPoly write(const YPoly<D>& f) const {
    d.context().poll();
    for (std::size_t j = f.size(); j-- > 0;) {
      frame_.startRow(j, PolynomialDomain<D> ? d.size(f[j]) + 1 : 1);
      codec.forTerms(f[j], [this](std::size_t i, number c) { frame_.pushInRow(i, c); });
    }
    return frame_.finish(!plane.isLex);
  }

  // It frees each polynomial as soon as that is written. They must be monic if they are to be
  // scaled.
  OwnedPolys write(YPolys<D> polys, Scaling scaling = Scaling::kMonic) const {
    return mapped(polys, [&](YPoly<D>& given) {
      const YPoly<D> f = std::exchange(given, {});
      if (scaling == Scaling::kMonic || !PolynomialDomain<D>) return write(f);
      if constexpr (requires { codec.primitive(f); }) return write(codec.primitive(f));
      return OwnedPoly(p_Cleardenom(write(f).release(), currRing), {currRing});
    });
  }

  Object object(const YPoly<D>& f) const { return Object::ofPoly(write(f)); }
  Object object(const Elem& c) const { return object(constantPoly(d, c)); }
  // A lex basis as an ideal, with the flag isSB if it is a basis for the ring's own ordering too.
  Object basis(Basis<D> polys) const {
    OwnedPolys all = write(std::move(polys));
    std::erase(all, nullptr);
    const bool standard = plane.isLex || all.empty() || suitsOwnOrdering(plane, borrowed(all));
    return Object::ofIdeal(std::move(all), standard);
  }
  Object family(std::vector<Basis<D>> bases) const {
    return Object::ofList(
        mapped(bases, [this](Basis<D>& member) { return basis(std::move(member)); }));
  }

  const Input& input;
  const Plane plane;
  const Codec& codec;
  const D& d;

 private:
  mutable Frame frame_;
};

// Calls visit(DenseCodec) for input in at most two variables, over a field.
template <class Visit>
auto onFieldRows(const Input& input, const Job& job, Visit visit) {
  if (!isOverField(input, job)) {
    lineOf(input.variables, job);
    throw WrongRing(
        "the coefficients are no field, and this procedure needs one; compute over Q or modulo a "
        "prime");
  }
  const Plane plane = planeOf(input.variables, job);
  const DomainChoice choice(input.numbers, input.polys, job.purpose == Purpose::kElements,
                            input.options.generic);
  return withCodec(input.context, input.numbers, choice,
                   [&](const auto& codec) { return visit(DenseCodec(input, plane, codec)); });
}

// The same, but also over Z and Z/n in one variable.
template <class Visit>
auto onDenseRows(const Input& input, const Job& job, Visit visit) {
  if (isOverField(input, job)) return onFieldRows(input, job, visit);
  using enum Integers::Range;
  const IntegerCodec codec{
      input.numbers,
      {input.context, input.numbers.hasCharacteristicZero() ? kSymmetric : kNonNegative}};
  return visit(DenseCodec(input, lineOf(input.variables, job), codec));
}

}  // namespace subresgb
