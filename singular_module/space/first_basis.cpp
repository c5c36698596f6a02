#include "singular_module/space/first_basis.h"

#include <climits>

#include "singular_module/host/rings.h"
#include "singular_module/host/signals.h"
#include "singular_module/request/answer.h"
#include "singular_module/space/sparse.h"

namespace subresgb {
namespace {

// Singular keeps a Hilbert series in ints.
constexpr std::size_t kSeriesVariables = 20;
constexpr Degree kSeriesDegree = 4096;
constexpr Degree kLowDegree = 64;
constexpr unsigned long kShortExponents = 0xFFFF;
constexpr Word kTestPrime = 2147483629;

// The smallest of Singular's fields that holds the generators: its engine is fastest there.
coeffs engineField(const Numbers& numbers, Polys generators) {
  const Integer& p = numbers.characteristic();
  if (fmpz_bits(p) > 31 || !numbers.inPrimeField(generators)) {
    return nCopyCoeff(numbers.field());
  }
  return nInitChar(fmpz_is_zero(p) != 0 ? n_Q : n_Zp, reinterpret_cast<void*>(fmpz_get_ui(p)));
}

bool isOrderedBy(ring r, rRingOrder_t order) {
  const int block = r->order[0] == ringorder_c || r->order[0] == ringorder_C ? 1 : 0;
  return r->order[block] == order && r->block1[block] == rVar(r);
}

// Short monomials make the engine a third faster. Under a degree ordering they leave ample room for
// generators of low degree, and std reports it if they should overflow.
unsigned long exponentsUnderDegree(const Frame& home, Polys generators) {
  for (poly f : generators) {
    for (; f != nullptr; f = pNext(f)) {
      if (p_Totaldegree(f, home.owner) > kLowDegree) return kWideExponents;
    }
  }
  return kShortExponents;
}

bool isByDegree(ring r) { return isOrderedBy(r, ringorder_dp) || isOrderedBy(r, ringorder_Dp); }

// Whether the ring's ordering is by degree, or makes the generators a basis already.
bool suitsEngine(const Frame& home, Polys generators) {
  ring r = home.owner;
  if (rHasGlobalOrdering(r) == 0) return false;
  if (isByDegree(r)) return true;
  return std::ranges::all_of(home.variables, [&](int v) {
    const auto leads = [&](poly f) { return f != nullptr && p_GetExp(f, v, r) != 0; };
    return std::ranges::count_if(generators, leads) <= 1;
  });
}

// Runs std within an Engine, so that a signal or a lack of memory ends it early.
std::vector<OwnedPoly> standardBasis(const Context& context, const std::vector<OwnedPoly>& polys,
                                     intvec* series = nullptr) {
  intvec* weights = nullptr;
  ideal raw = nullptr;
  {
    const EngineBrake brake;
    context.poll();
    raw = ::kStd(BorrowedIdeal(polys), nullptr, testHomog, &weights, series);
  }
  delete weights;
  return Engine::result(context, raw);
}

Monomials leadsOf(const Frame& frame, const std::vector<OwnedPoly>& polys) {
  Monomials leads;
  for (const OwnedPoly& f : polys) {
    if (f) leads.push_back(frame.exponents(f.get()));
  }
  return leads;
}

// Whether the forms of top degree have no common zero, for polynomials under dp. Over Q it is
// enough that they have none modulo a prime.
bool missesInfinity(const Frame& frame, const std::vector<OwnedPoly>& polys,
                    const Context& context) {
  coeffs field = frame.owner->cf;
  const bool isRational = nCoeff_is_Q(field) != 0;
  const OwnedRing r = ringOf(
      frame, isRational ? nInitChar(n_Zp, reinterpret_cast<void*>(kTestPrime)) : nCopyCoeff(field),
      ringorder_dp, frame.owner->bitmask);
  const Frame image{r.get(), frame.numbers, frame.variables};
  const nMapFunc map = n_SetMap(field, r->cf);
  std::vector<OwnedPoly> forms;
  for (const OwnedPoly& given : polys) {
    OwnedPoly f = frame.imported(frame, given.get());
    if (isRational) f.reset(p_Cleardenom(f.release(), frame.owner));
    OwnedPoly& form = forms.emplace_back(nullptr, PolyDeleter{r.get()});
    const Degree top = p_Totaldegree(f.get(), frame.owner);
    for (poly t = f.get(); t != nullptr && p_Totaldegree(t, frame.owner) == top; t = pNext(t)) {
      poly term = image.term(map(pGetCoeff(t), field, r->cf), frame.exponents(t));
      form.reset(p_Add_q(form.release(), term, r.get()));
    }
  }
  const Engine engine(r.get());
  return hasPurePowers(leadsOf(image, standardBasis(context, forms)));
}

}  // namespace

FirstBasis::FirstBasis(const Frame& home, Polys given, const Context& context, double budget)
    : frame_(home) {
  std::vector<poly> generators(given.begin(), given.end());
  std::erase(generators, nullptr);
  if (budget > 0 && rHasGlobalOrdering(home.owner) != 0) {
    if (auto basis = basisWithin(context, generators, budget)) {
      polys_ = std::move(*basis);
      return;
    }
  }
  const std::size_t n = home.variables.size();
  const bool suits = suitsEngine(home, generators);
  if (n > 2) context.report("first basis, by Singular's std");
  if (n > 2 && (!suits || isOrderedBy(home.owner, ringorder_dp)) &&
      isCompleteIntersection(home, generators, context)) {
    keepsOrdering_ = false;
    return;
  }
  keepsOrdering_ = suits;
  coeffs field = engineField(home.numbers, generators);
  const unsigned long mask =
      suits && !isByDegree(home.owner) ? kWideExponents : exponentsUnderDegree(home, generators);
  if (suits) {
    moveTo(OwnedRing(wideCopy(home.owner, field, mask)), home, home.variables);
  } else {
    moveTo(ringOf(home, field, ringorder_dp, mask), home, firstVariables(n));
  }
  std::vector<OwnedPoly> copies;
  copies.reserve(generators.size());
  for (poly f : generators) copies.push_back(frame_->imported(home, f));
  const Engine engine(ring_.get());
  if (n > 2) {
    polys_ = standardBasis(context, copies);
  } else {
    const Object basis = invoke(context, "subresStd", Object::ofIdeal(std::move(copies)));
    for (poly f : basis.generators()) polys_.push_back(frame_->imported(*frame_, f));
  }
  std::erase(polys_, nullptr);
}

void FirstBasis::moveTo(OwnedRing r, const Frame& home, std::vector<int> variables) {
  polys_.clear();
  ring_ = std::move(r);
  const bool isSame = ring_->cf == home.owner->cf;
  frame_.emplace(Frame{ring_.get(), isSame ? home.numbers : primeField_.emplace(ring_->cf),
                       std::move(variables)});
}

// As many equations as unknowns, with no solution at infinity, have Bezout's number of solutions
// and a known Hilbert series, which spares the engine every reduction to zero. Its basis stays
// homogeneous: the frame overlooks the further variable.
bool FirstBasis::isCompleteIntersection(const Frame& home, Polys generators,
                                        const Context& context) {
  const std::size_t n = home.variables.size();
  if (generators.size() != n || n > kSeriesVariables) return false;
  moveTo(ringOf(home, engineField(home.numbers, generators), ringorder_dp,
                exponentsUnderDegree(home, generators), true),
         home, firstVariables(n));
  // Singular takes (integer,p) for no field, and refuses a series there.
  if (nCoeff_is_Ring(ring_->cf) != 0) return false;
  std::vector<OwnedPoly> polys;
  std::vector<int> series{1, 0};
  Degree bezout = 1;
  for (poly f : generators) {
    const Degree d =
        p_Totaldegree(polys.emplace_back(frame_->imported(home, f)).get(), ring_.get());
    bezout *= d;
    if (d == 0 || std::ssize(series) + d > kSeriesDegree || bezout > INT_MAX) return false;
    series.resize(series.size() + d);
    for (Degree i = std::ssize(series) - 2; i >= d; --i) series[i] -= series[i - d];
  }
  if (!missesInfinity(*frame_, polys, context)) return false;
  const Engine engine(ring_.get());
  for (OwnedPoly& f : polys) f.reset(p_Homogen(f.get(), static_cast<int>(n) + 1, ring_.get()));
  intvec numerator(static_cast<int>(series.size()));
  std::ranges::copy(series, numerator.ivGetVec());
  polys_ = standardBasis(context, polys, &numerator);
  std::erase(polys_, nullptr);
  const std::optional<Integer> count = countStandard(context, corners());
  return count && fmpz_equal_si(*count, bezout) != 0;
}

Monomials FirstBasis::corners() const { return leadsOf(*frame_, polys_); }

}  // namespace subresgb
