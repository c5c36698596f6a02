// F4 wants an ordering that goes by a degree. For any other one, the basis for the total degree is
// homogenised. Its basis for the degree and then that ordering gives the answer, once the new
// variable is set to 1. Sparse input may have a far shorter way, so Buchberger's algorithm runs
// beside.
#include "kernel/system/prime_bases.h"

#include "kernel/groebner/f4.h"
#include "kernel/groebner/sparse_rows.h"

namespace subresgb {
namespace {

using PrimePolys = PolysOver<PrimeField>;

PrimePolys freeOfFirst(std::size_t count, PrimePolys basis) {
  std::erase_if(basis, [count](auto& f) { return totalDegree(f.monomial(0).first(count)) > 0; });
  return basis;
}

PrimePolys basisByForms(const F4& own, PrimePolys forms, std::size_t dropped) {
  const std::size_t n = own.ordering.variables();
  for (Terms<Word>& f : forms) {
    const Word degree = f.degree();
    f = rearranged(std::move(f), firstIndices(n + 1));
    for (std::size_t t = 0; t < f.size(); ++t)
      f.exponents[t * (n + 1) + n] = degree - totalDegree(f.monomial(t));
  }
  const Ordering graded = own.ordering.after(Ordering::Key(n + 1, 1));
  forms = F4{own.field, graded, nullptr, own.meter}.basis(forms);
  for (Terms<Word>& f : forms) f = rearranged(std::move(f), firstIndices(n));
  return own.reduced(freeOfFirst(dropped, std::move(forms)));
}

// Buchberger's algorithm, with a share of the work that F4 has done.
class Rival {
 public:
  struct HasWon {};

  Rival(const PrimeField& k, const Ordering& ordering, const PrimePolys& generators)
      : k_(k), ordering_(ordering), generators_(sorted(generators, ordering)) {}

  void keepUp(std::size_t work) {
    allowed_ += work / threshold::kF4PartsPerRival;
    if (allowed_ < next_) return;
    next_ = allowed_ + allowed_ / 4;
    try {
      if (!run_) run_.emplace(k_, ordering_, Division::kScaledWithSugar, isWide_, generators_);
      run_->rows.allow(allowed_);
      if (run_->run.complete() == Outcome::kBasis) throw HasWon();
    } catch (const Keys::TooNarrow&) {
      isWide_ = true;
      run_.reset();
    } catch (const Unable&) {
      next_ = kNoBudget;
    }
  }

  PrimePolys basis() {
    PrimePolys found;
    deliver(k_, run_.value().rows, run_.value().run, appendTo(found));
    return found;
  }

 private:
  const PrimeField& k_;
  const Ordering& ordering_;
  PrimePolys generators_;
  std::optional<SparseRun<PrimeField>> run_;
  bool isWide_ = false;
  std::size_t allowed_ = threshold::kSugarHeadStart;
  std::size_t next_ = 0;
};

}  // namespace

PrimePolys basisModulo(const PrimeField& k, const Ordering& given, const PrimePolys& generators,
                       std::size_t dropped, const PrimePolys* byDegree) {
  Ordering::Key weights(given.variables());
  std::fill_n(weights.begin(), dropped, 1);
  const Ordering ordering = given.after(weights);
  if (ordering.isGraded()) return freeOfFirst(dropped, F4{k.field(), ordering}.basis(generators));
  Rival rival(k, ordering, generators);
  const WorkMeter meter = [&](std::size_t work) { rival.keepUp(work); };
  try {
    meter(0);
    const Ordering dp = Ordering::byDegree(ordering.variables());
    return basisByForms(
        {k.field(), ordering, nullptr, meter},
        byDegree != nullptr ? *byDegree : F4{k.field(), dp, nullptr, meter}.basis(generators),
        dropped);
  } catch (const Rival::HasWon&) {
    return freeOfFirst(dropped, rival.basis());
  }
}

}  // namespace subresgb
