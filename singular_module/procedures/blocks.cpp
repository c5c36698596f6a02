// The paper's building blocks, with their preconditions.
#include "singular_module/ideals/dense_codec.h"
#include "singular_module/procedures/call.h"

namespace subresgb {
namespace {

enum class Block { kWeierstrass, kMusser, kMonic, kSequence, kLastNonNil, kIsolate, kInvertNil };

// The blocks over one domain. A local block refuses a T that splits; its sibling, whose name ends
// in D5, returns a list with one entry for each branch.
template <class Io>
class Blocks {
  using D = typename Io::D;
  using Elem = ElemOf<D>;

 public:
  Blocks(const Call& call, const Io& io) : call_(call), io_(io), d_(io.d) {}

  Object answer(Block block) const {
    switch (block) {
      case Block::kWeierstrass:
        return each(weierstrassFormD5(d_, poly(0), modulus(1)), [this](const auto& b) {
          return isLocal_ ? tuple(b.scan.content, b.scan.degree, b.scan.inverse)
                          : tuple(b.f, b.modulus, b.scan.degree, b.scan.inverse, b.scan.content);
        });
      case Block::kMonic:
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
      case Block::kIsolate:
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

  // Returns the argument as a modulus T. Over Z/n, that is the divisor of n that T stands for.
  Elem modulus(std::size_t index) const {
    Elem t = d_.gcd(element(index), io_.relation());
    if (d_.size(t) <= 0) throw InputError("T is zero or a unit; it must be a proper modulus");
    return t;
  }

  Object object(Degree n) const { return Object::ofInt(n); }
  Object object(const auto& f) const { return io_.object(f); }

  template <class... Entries>
  Object tuple(const Entries&... entries) const {
    return Object::listOf(object(entries)...);
  }

  // The list of the written branches, or for a local block the only one.
  template <class Branch, class Write>
  Object each(const std::vector<Branch>& branches, Write write) const {
    if (!isLocal_) return Object::ofList(mapped(branches, write));
    if (branches.size() == 1) return write(branches.front());
    throw InputError("T splits, so it is no power of an irreducible; use " + call_.name() + "D5");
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

  // Returns the first two arguments modulo T, and checks that their degrees do not increase.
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
  bool isLocal_ = !call_.name().ends_with("D5");
};

Object answerBlock(const Call& call, Block block) {
  const Input input = call.input(0);
  const Job job{Purpose::kBuildingBlock, false, call.namedRoles(),
                block == Block::kSequence && call.size() == 2};
  return onDenseRows(input, job, [&](const auto& io) { return Blocks(call, io).answer(block); });
}

template <Block kBlock>
Object callBlock(const Call& call) {
  return answerBlock(call, kBlock);
}

}  // namespace

std::span<const Procedure> blockProcedures() {
  using enum Kind;
  constexpr Parameter kF{"f", kPoly};
  constexpr Parameter kT{"T", kElement};
  static constexpr Procedure kTable[]{
      {"weierstrassForm", {kF, kT}, callBlock<Block::kWeierstrass>},
      {"weierstrassFormD5", {kF, kT}, callBlock<Block::kWeierstrass>},
      {"musserQ",
       {kF, kT, {"d", kInt}, {"alpha", kElement}, {"N", kElement}},
       callBlock<Block::kMusser>},
      {"monicForm", {kF, kT}, callBlock<Block::kMonic>},
      {"monicFormD5", {kF, kT}, callBlock<Block::kMonic>},
      {"subresPRS",
       {{"a", kPoly}, {"b", kPoly}, {"T", kElement, true}},
       callBlock<Block::kSequence>},
      {"lastNonNil", {{"f1", kPoly}, {"f2", kPoly}, kT}, callBlock<Block::kLastNonNil>},
      {"lastNonNilD5", {{"f1", kPoly}, {"f2", kPoly}, kT}, callBlock<Block::kLastNonNil>},
      {"isolFactor", {{"a", kElement}, {"b", kElement}}, callBlock<Block::kIsolate>},
      {"invertNil", {{"f", kElement}, kT}, callBlock<Block::kInvertNil>},
  };
  return kTable;
}

}  // namespace subresgb
