// The paper's building blocks, with their preconditions.
#include "kernel/euclid/last_non_nil.h"
#include "kernel/euclid/sequence.h"
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/procedures/procedures.h"

namespace subresgb {
namespace {

template <class Io>
class Blocks {
  using D = typename Io::D;
  using Elem = ElemOf<D>;

 public:
  Blocks(const Call& call, const Io& io, bool isLocal)
      : call_(call), io_(io), d_(io.d), isLocal_(isLocal) {}

  Object answer(Block block) const {
    switch (block) {
      case Block::kWeierstrass:
        return each(weierstrassFormD5(d_, poly(0), modulus(1)), [this](const auto& b) {
          Object degree = Object::ofInt(b.scan.degree);
          Object inverse = io_.object(b.scan.inverse);
          Object content = io_.object(b.scan.content);
          if (isLocal_)
            return Object::listOf(std::move(content), std::move(degree), std::move(inverse));
          return Object::listOf(io_.object(b.f), io_.object(b.modulus), std::move(degree),
                                std::move(inverse), std::move(content));
        });
      case Block::kMonicForm:
        return each(monicFormD5(d_, poly(0), modulus(1)), [this](const MonicBranch<D>& b) {
          return isLocal_ ? tuple(b.monic, b.content) : tuple(b.monic, b.modulus, b.content);
        });
      case Block::kLastNonNil:
        return each(lastPairs(), [this](const LastNonNilBranch<D>& b) {
          return tuple(b.u, b.v, b.content, b.modulus);
        });
      case Block::kMusser:
        return musser();
      case Block::kSequence:
        return sequence();
      case Block::kIsolFactor:
        return isolate();
      default:
        const InvertNil<D> r = invertNil(d_, element(0), modulus(1));
        return Object::listOf(tuple(r.inverse, r.parts.unit), tuple(r.nilpotent, r.parts.nil));
    }
  }

 private:
  YPoly<D> poly(std::size_t index) const { return io_.read(call_[index].single()); }

  Elem element(std::size_t index) const {
    YPoly<D> f = poly(index);
    return f.empty() ? Elem() : std::move(f.front());
  }

  // Over Z/n, the divisor of n that T stands for.
  Elem modulus(std::size_t index) const {
    Elem t = d_.gcd(element(index), io_.relation());
    if (d_.size(t) <= 0) throw InputError("T is zero or a unit; it must be a proper modulus");
    return t;
  }

  template <class... Entries>
  Object tuple(const Entries&... entries) const {
    return Object::listOf(io_.object(entries)...);
  }

  // The list of the written branches, or for a local block the only one.
  template <class Branch, class Write>
  Object each(const std::vector<Branch>& branches, Write write) const {
    if (!isLocal_) return Object::ofList(mapped(branches, write));
    if (branches.size() == 1) return write(branches.front());
    throw InputError(std::string("T splits, so it is no power of an irreducible; use ") +
                     call_.signature().name + "D5");
  }

  Object musser() const {
    const Residues<D> ring(d_, modulus(1));
    const YPoly<D> f = ring.reduced(poly(0));
    const Degree k = call_[2].integer();
    const Elem n = d_.gcd(element(4), ring.modulus());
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
    if (!divides(d_, n, d_.sub(d_.mul(element(3), f[k]), d_.one()))) {
      throw refuse("alpha is not the inverse of the coefficient of degree d");
    }
    return io_.object(musserQ(ring, f, k, ring.inverse(f[k]).value()));
  }

  Column<YPoly<D>> orderedPair(const Residues<D>& ring) const {
    Column<YPoly<D>> pair{ring.reduced(poly(0)), ring.reduced(poly(1))};
    if (pair[0].empty()) throw InputError("the first polynomial is zero modulo T; it must not be");
    if (pair[0].size() < pair[1].size()) {
      throw InputError("the first polynomial has a smaller degree than the second; exchange them");
    }
    return pair;
  }

  Object sequence() const {
    const bool isWhole = call_.size() == 2 || (d_.isZero(element(2)) && d_.isZero(io_.relation()));
    const Residues<D> ring(d_, isWhole ? Elem() : modulus(2));
    const auto [a, b] = orderedPair(ring);
    return Object::ofIdeal(io_.write(isWhole ? wholeSequence(d_, a, b) : subresPRS(ring, a, b)));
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
  Object isolate() const {
    const Elem a = normal(d_, element(0));
    if (d_.isZero(a)) throw InputError("a is zero, which has no components; it must not be");
    const Parts<D> parts = isolFactor(d_, a, element(1));
    return tuple(parts.nil, parts.unit);
  }

  const Call& call_;
  const Io& io_;
  const D& d_;
  bool isLocal_;
};

}  // namespace

Object callBlock(const Call& call, Block block, bool isLocal) {
  const Input input = call.input(0);
  const Job job{Purpose::kBuildingBlock, false, call.namedRoles(),
                block == Block::kSequence && call.size() == 2};
  return onDenseRows(input, job,
                     [&](const auto& io) { return Blocks(call, io, isLocal).answer(block); });
}

}  // namespace subresgb
