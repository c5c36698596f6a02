// The arguments and results of a call, in a domain's terms.
//
// A codec has the `domain`, and converts with read(poly) and write(f, TermWriter&). It may have
//   relation()      an element of the domain that is zero in Singular's ring
//   primitive(f)    the scaling of option(intStrategy), if it beats Singular's at that
#pragma once

#include "kernel/euclid/lazard.h"
#include "singular_module/codec/call.h"
#include "singular_module/codec/corners.h"

namespace subresgb {

template <class Codec>
class Exchange {
 public:
  using D = std::remove_cvref_t<decltype(Codec::domain)>;
  using Elem = ElemOf<D>;

  Exchange(const Call& call, const Codec& codec) : call(call), d(codec.domain), codec_(codec) {}

  YPoly<D> poly(std::size_t index) const { return codec_.read(call.arguments[index].single()); }
  Elem element(std::size_t index) const {
    YPoly<D> f = poly(index);
    return f.empty() ? Elem() : std::move(f.front());
  }
  YPolys<D> polys(Polys generators) const {
    YPolys<D> result;
    for (auto* f : generators) {
      d.context().poll();
      result.push_back(codec_.read(f));
    }
    return result;
  }
  Elem relation() const {
    if constexpr (requires { codec_.relation(); }) return codec_.relation();
    return {};
  }
  // With what the basering adds to every ideal.
  YPolys<D> generators(std::vector<::poly> given) const {
    given.insert(given.end(), Arguments::quotient().begin(), Arguments::quotient().end());
    YPolys<D> result = polys(given);
    result.push_back(constantPoly(d, relation()));
    return result;
  }

  OwnedPoly write(const YPoly<D>& f) const {
    d.context().poll();
    codec_.write(f, writer_);
    return writer_.finish();
  }
  // Frees each polynomial as soon as it is written.
  std::vector<OwnedPoly> write(YPolys<D> polys) const {
    std::vector<OwnedPoly> result;
    result.reserve(polys.size());
    for (YPoly<D>& f : polys) result.push_back(write(std::exchange(f, {})));
    return result;
  }
  Object object(const YPoly<D>& f) const { return Object::ofPoly(write(f)); }
  Object object(const Elem& c) const { return object(constantPoly(d, c)); }

  Object basis(Basis<D> polys) const { return flagged(write(std::move(polys))); }
  Object bases(std::vector<Basis<D>> family) const {
    std::vector<Object> members;
    members.reserve(family.size());
    for (Basis<D>& member : family) members.push_back(basis(std::move(member)));
    return Object::ofList(std::move(members));
  }
  Object flagged(std::vector<OwnedPoly> polys) const {
    std::erase(polys, nullptr);
    std::vector<::poly> view;
    view.reserve(polys.size());
    for (const OwnedPoly& f : polys) view.push_back(f.get());
    const bool standard = isStandard(call.plane, view);
    return Object::ofIdeal(std::move(polys), standard);
  }

  // Scaled as std scales, and without what std leaves to a qring's own ideal.
  Object basisLikeStd(Basis<D> polys) const {
    bool clears = TEST_OPT_INTSTRATEGY && (call.numbers.hasParameters() ||
                                           fmpz_is_zero(call.numbers.characteristic()) != 0);
    if constexpr (requires { codec_.primitive(polys.front()); }) {
      for (YPoly<D>& f : polys) {
        if (clears) f = codec_.primitive(std::move(f));
      }
      clears = false;
    }
    std::vector<OwnedPoly> result = write(std::move(polys));
    dropQuotientLeads(result);
    if (clears && PolynomialDomain<D>) {
      for (OwnedPoly& f : result) f.reset(p_Cleardenom(f.release(), currRing));
    }
    return flagged(std::move(result));
  }

  const Call& call;
  const D& d;

 private:
  const Codec& codec_;
  mutable TermWriter writer_{call.plane};
};

}  // namespace subresgb
