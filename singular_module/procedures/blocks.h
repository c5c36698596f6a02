// The paper's building blocks, with their preconditions.
#pragma once

#include "kernel/euclid/last_non_nil.h"
#include "kernel/euclid/sequence.h"
#include "singular_module/codec/exchange.h"

namespace subresgb {

template <class Codec>
class Blocks {
  using D = typename Exchange<Codec>::D;
  using Elem = ElemOf<D>;

 public:
  explicit Blocks(const Exchange<Codec>& io) : io_(io), d_(io.d) {}

  Object answer() const {
    using enum Operation;
    switch (io_.call.operation) {
      case kWeierstrassForm:
        return weierstrass();
      case kWeierstrassFormD5:
        return each(weierstrassFormD5(d_, io_.poly(0), modulus(1)), [this](const auto& b) {
          return Object::listOf(io_.object(b.f), io_.object(b.modulus),
                                Object::ofInt(b.scan.degree), io_.object(b.scan.inverse),
                                io_.object(b.scan.content));
        });
      case kMonicForm: {
        const auto b = only(monicFormD5(d_, io_.poly(0), modulus(1)));
        return tuple(b.monic, b.content);
      }
      case kMonicFormD5:
        return each(monicFormD5(d_, io_.poly(0), modulus(1)), [this](const MonicBranch<D>& b) {
          return tuple(b.monic, b.modulus, b.content);
        });
      case kLastNonNil:
        return lastPair(only(lastPairs()));
      case kLastNonNilD5:
        return each(lastPairs(), [this](const auto& b) { return this->lastPair(b); });
      case kMusserQ:
        return musser();
      case kPRS:
        return sequence();
      case kIsolFactor:
        return isolate();
      default:
        return invert();
    }
  }

 private:
  // Over Z/n, the divisor of n that T stands for.
  Elem modulus(std::size_t index) const {
    Elem t = d_.gcd(io_.element(index), io_.relation());
    if (d_.size(t) <= 0) throw InputError("T is zero or a unit; it must be a proper modulus");
    return t;
  }

  template <class... Entries>
  Object tuple(const Entries&... entries) const {
    return Object::listOf(io_.object(entries)...);
  }

  template <class Branch, class Write>
  static Object each(const std::vector<Branch>& branches, Write write) {
    std::vector<Object> entries;
    entries.reserve(branches.size());
    for (const Branch& branch : branches) entries.push_back(write(branch));
    return Object::ofList(std::move(entries));
  }

  template <class Branch>
  Branch only(std::vector<Branch> branches) const {
    if (branches.size() == 1) return std::move(branches.front());
    throw InputError(std::string("T splits, so it is no power of an irreducible; use ") +
                     io_.call.arguments.procedure().name + "D5");
  }

  Object weierstrass() const {
    const Scan<D> scan = only(weierstrassFormD5(d_, io_.poly(0), modulus(1))).scan;
    return Object::listOf(io_.object(scan.content), Object::ofInt(scan.degree),
                          io_.object(scan.inverse));
  }

  Object musser() const {
    const Residues<D> ring(d_, modulus(1));
    const YPoly<D> f = ring.reduced(io_.poly(0));
    const Degree k = io_.call.arguments[2].integer;
    const Elem n = d_.gcd(io_.element(4), ring.modulus());
    const auto refuse = [](const std::string& fault) {
      return InputError(fault + "; take d, alpha and N from weierstrassForm");
    };
    if (k < 0 || k > degree(f)) throw refuse("d is not between 0 and the degree of f modulo T");
    if (!isUnit(d_, isolFactor(d_, ring.modulus(), n).unit)) {
      throw refuse("N is not nilpotent modulo T");
    }
    if (!std::all_of(f.begin() + k + 1, f.end(),
                     [&](const Elem& c) { return divides(d_, n, c); })) {
      throw refuse("N does not divide the coefficients of f above degree d");
    }
    if (!divides(d_, n, d_.sub(d_.mul(io_.element(3), f[k]), d_.one()))) {
      throw refuse("alpha is not the inverse of the coefficient of degree d");
    }
    return io_.object(musserQ(ring, f, k, ring.inverse(f[k]).value()));
  }

  Column<YPoly<D>> orderedPair(const Residues<D>& ring) const {
    Column<YPoly<D>> pair{ring.reduced(io_.poly(0)), ring.reduced(io_.poly(1))};
    if (pair[0].empty()) throw InputError("the first polynomial is zero modulo T; it must not be");
    if (pair[0].size() < pair[1].size()) {
      throw InputError("the first polynomial has a smaller degree than the second; exchange them");
    }
    return pair;
  }

  static YPolys<D> wholeSequence(const Residues<D>& ring, const YPoly<D>& a, const YPoly<D>& b) {
    YPolys<D> terms{a, b};
    if (degree(b) <= 0) return terms;
    for (SubresultantSequence<D> sequence(ring, a, b);; sequence.advance()) {
      ring.domain().context().report("subresultants", degree(b) - sequence.index(), degree(b));
      terms.push_back(sequence.current());
      if (degree(terms.back()) <= 0) return terms;
    }
  }

  Object sequence() const {
    const bool isWhole = io_.call.arguments.all().size() == 2 ||
                         (d_.isZero(io_.element(2)) && d_.isZero(io_.relation()));
    const Residues<D> ring(d_, isWhole ? Elem() : modulus(2));
    const auto [a, b] = orderedPair(ring);
    if (isWhole) {
      std::vector<OwnedPoly> terms = io_.write(wholeSequence(ring, a, b));
      std::erase(terms, nullptr);
      return Object::ofIdeal(std::move(terms));
    }
    return Object::ofIdeal(io_.write(subresPRS(ring, a, b)));
  }

  std::vector<LastNonNilBranch<D>> lastPairs() const {
    const Residues<D> ring(d_, modulus(2));
    auto [f1, f2] = orderedPair(ring);
    if (!isUnit(d_, makeMonic(d_, f1, ring.modulus()))) {
      throw InputError(
          "the leading coefficient of f1 is no unit modulo T; apply monicFormD5 first");
    }
    return lastNonNilD5(d_, std::move(f1), std::move(f2), ring.modulus());
  }
  Object lastPair(const LastNonNilBranch<D>& b) const {
    return tuple(b.u, b.v, b.content, b.modulus);
  }

  Object isolate() const {
    const Elem a = normal(d_, io_.element(0));
    if (d_.isZero(a)) throw InputError("a is zero, which has no components; it must not be");
    const Parts<D> parts = isolFactor(d_, a, io_.element(1));
    return tuple(parts.nil, parts.unit);
  }

  Object invert() const {
    const InvertNil<D> r = invertNil(d_, io_.element(0), modulus(1));
    return Object::listOf(tuple(r.inverse, r.parts.unit), tuple(r.nilpotent, r.parts.nil));
  }

  const Exchange<Codec>& io_;
  const D& d_;
};

}  // namespace subresgb
