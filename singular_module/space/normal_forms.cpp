// subresNF in three or more variables: division by a basis that is checked first.
//
// Singular's own division is of no use here. It sees no Ctrl-C, lets exponents wrap around, and
// leaves tails unreduced if the ordering is local on some other variable.
#include <limits>

#include "kernel/space/thresholds.h"
#include "singular_module/codec/sparse_rows.h"
#include "singular_module/request/plane.h"
#include "singular_module/space/space.h"
#include "singular_module/space/system.h"

namespace subresgb {
namespace {

Exponents leastMultiple(Exponents a, const Exponents& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] = std::max(a[i], b[i]);
  return a;
}

// Division by the generators and a qring's ideal, in a ring of its own with wide exponents.
class Division {
 public:
  // The variables are those of that ring which stand for the variables of `home`.
  Division(const Context& context, const Frame& home, OwnedRing r, std::vector<int> variables,
           Polys generators)
      : context_(context),
        home_{home.owner, home.numbers, home.variables, home.owner->bitmask},
        ring_(std::move(r)),
        frame_{ring_.get(), home.numbers, std::move(variables), ring_->bitmask},
        bucket_(kBucketCreate(ring_.get()), [](kBucket_pt b) { kBucketDeleteAndDestroy(&b); }) {
    for (poly f : generators) addDivisor(f, false);
    for (poly f : Arguments::quotient()) addDivisor(f, true);
    std::ranges::stable_sort(divisors_, {}, &Monic::length);
  }

  // Buchberger's criterion. A pair needs no test if its leading monomials are coprime, or if a
  // third has a smaller common multiple with each. Under the ring's own ordering, nor does a pair
  // of a qring's relations.
  bool isBasis(bool isOwnOrdering) {
    Monomials leads;
    for (const Monic& g : divisors_) leads.push_back(frame_.exponents(g.f.get()));
    for (std::size_t i = 0; i < leads.size(); ++i) {
      context_.report("test of the basis", i, leads.size());
      for (std::size_t j = 0; j < i; ++j) {
        if (isOwnOrdering && divisors_[i].isRelation && divisors_[j].isRelation) continue;
        const Exponents multiple = leastMultiple(leads[i], leads[j]);
        const auto links = [&](const Exponents& m) {
          return std::ranges::equal(m, multiple, std::less_equal()) &&
                 leastMultiple(m, leads[i]) != multiple && leastMultiple(m, leads[j]) != multiple;
        };
        const auto areCoprime = [](Degree a, Degree b) { return a == 0 || b == 0; };
        if (std::ranges::equal(leads[i], leads[j], areCoprime) || std::ranges::any_of(leads, links))
          continue;
        subtractTail(own(frame_.term(n_Init(1, ring_->cf), multiple)), divisors_[i]);
        subtractTail(own(frame_.term(n_Init(-1, ring_->cf), multiple)), divisors_[j]);
        if (nextIrreducibleTerm()) return false;
      }
    }
    return true;
  }

  // After about that many products of words, a division throws an Obstacle.
  void limitWork(double work) { budget_ = work; }

  // Both f and the result are in the ring of `home`.
  OwnedPoly remainder(poly f) {
    kBucketInit(bucket_.get(), frame_.imported(home_, f).release(), 0);
    OwnedPoly reversed = own(nullptr);
    while (OwnedPoly term = nextIrreducibleTerm()) {
      pNext(term.get()) = reversed.release();
      reversed = std::move(term);
    }
    reversed.reset(pReverse(reversed.release()));
    return home_.imported(frame_, reversed.get());
  }

 private:
  struct Monic {
    OwnedPoly f;
    OwnedPoly exponents;  // the greatest of each variable
    unsigned long mask;   // Singular's summary of the leading monomial
    int length;
    bool isRelation;  // of the qring
  };

  OwnedPoly own(poly f) const { return {f, {ring_.get()}}; }

  void addDivisor(poly given, bool isRelation) {
    if (given == nullptr) return;
    context_.poll();
    OwnedPoly f = frame_.imported(home_, given);
    makeMonic(f);
    poly raw = f.get();
    OwnedPoly exponents = own(p_GetMaxExpP(raw, ring_.get()));
    pSetCoeff0(exponents.get(), n_Init(1, ring_->cf));
    divisors_.push_back({std::move(f), std::move(exponents), p_GetShortExpVector(raw, ring_.get()),
                         static_cast<int>(pLength(raw)), isRelation});
  }

  // Takes from the bucket the tail of the multiple of g that starts with the term.
  void subtractTail(OwnedPoly term, const Monic& g) {
    int length = g.length - 1;
    if (length == 0) return;
    const double words = n_Size(pGetCoeff(term.get()), ring_->cf);
    budget_ -= length * (1 + words * words);
    if (budget_ < 0) throw Obstacle("the division takes too long");
    p_ExpVectorSub(term.get(), g.f.get(), ring_.get());
    if (p_LmExpVectorAddIsOk(term.get(), g.exponents.get(), ring_.get()) == 0) {
      throw InputError("the division meets an exponent above " + std::to_string(ring_->bitmask) +
                       "; reduce a lower power first, and multiply the normal forms");
    }
    kBucket_Minus_m_Mult_p(bucket_.get(), term.get(), pNext(g.f.get()), &length);
  }

  // Divides the bucket until its first term stays, and takes that out. Null if none is left.
  OwnedPoly nextIrreducibleTerm() {
    while (OwnedPoly term = own(kBucketExtractLm(bucket_.get()))) {
      context_.poll();
      n_Normalize(pGetCoeff(term.get()), ring_->cf);
      const unsigned long absent = ~p_GetShortExpVector(term.get(), ring_.get());
      const auto divisor = std::ranges::find_if(divisors_, [&](const Monic& g) {
        return p_LmShortDivisibleByNoComp(g.f.get(), g.mask, term.get(), absent, ring_.get()) != 0;
      });
      if (divisor == divisors_.end()) return term;
      subtractTail(std::move(term), *divisor);
    }
    return nullptr;
  }

  const Context& context_;
  Frame home_;
  OwnedRing ring_;
  Frame frame_;
  std::vector<Monic> divisors_;  // the shortest first
  std::unique_ptr<kBucket, void (*)(kBucket_pt)> bucket_;
  double budget_ = std::numeric_limits<double>::infinity();
};

Division underOwnOrdering(const Context& context, const Frame& home, Polys generators) {
  return {context, home, OwnedRing(wideCopy(home.owner, nCopyCoeff(home.owner->cf))),
          home.variables, generators};
}

Division underLex(const Context& context, const Frame& home, Polys generators) {
  return {context, home, ringOf(home, nCopyCoeff(home.owner->cf), ringorder_lp),
          firstVariables(home.variables.size()), generators};
}

// Nothing unless the divisors are a basis.
std::optional<std::vector<OwnedPoly>> formsBy(Division division, bool isOwnOrdering, Polys polys) {
  if (!division.isBasis(isOwnOrdering)) return std::nullopt;
  std::vector<OwnedPoly> forms;
  for (poly f : polys) forms.push_back(division.remainder(f));
  return forms;
}

}  // namespace

bool isStandardBasis(Polys generators, const Context& context) {
  const auto isTrivial = [](poly f) { return p_IsConstant(f, currRing) != 0; };
  if (std::ranges::all_of(generators, isTrivial)) return true;
  std::vector<poly> all(generators.begin(), generators.end());
  all.insert(all.end(), Arguments::quotient().begin(), Arguments::quotient().end());
  const Numbers numbers(currRing->cf);
  const Frame home{currRing, numbers, variablesOf(all)};
  try {
    Division division = underOwnOrdering(context, home, generators);
    division.limitWork(threshold::kWorkForFlag);
    return division.isBasis(true);
  } catch (const Obstacle&) {
    // The work ran out, or a leading coefficient is a zero divisor.
    return false;
  }
}

Object normalFormsInSpace(const Arguments& arguments, const Frame& home, const Context& context) {
  const Polys polys = arguments[0].ideals.front();
  std::vector<Object> results;
  for (const auto& basis : arguments[1].ideals) {
    auto forms = formsBy(underOwnOrdering(context, home, basis), true, polys);
    if (!forms) forms = formsBy(underLex(context, home, basis), false, polys);
    if (!forms) {
      throw InputError(
          "G is no Groebner basis, for the ring's ordering or for lex; compute one "
          "with subresStd or subresGroebner first");
    }
    results.push_back(arguments[0].shape == Argument::Shape::kPoly
                          ? Object::ofPoly(std::move(forms->front()))
                          : Object::ofIdeal(std::move(*forms)));
  }
  if (arguments[1].shape != Argument::Shape::kFamily) return std::move(results.front());
  return Object::ofList(std::move(results));
}

}  // namespace subresgb
