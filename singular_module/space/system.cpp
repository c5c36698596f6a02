#include "singular_module/space/system.h"

#include <numeric>

#include "singular_module/request/plane.h"
#include "singular_module/space/repeated_factors.h"
#include "singular_module/space/sparse.h"

namespace subresgb {
namespace {

std::vector<OwnedPoly> unitIdeal() {
  std::vector<OwnedPoly> polys;
  polys.emplace_back(p_One(currRing), PolyDeleter{currRing});
  return polys;
}

// About what the other route costs at the least. Generators whose leading monomials leave finitely
// many may be a basis already.
double firstBudget(const Frame& home, Polys generators) {
  Monomials leads;
  double bezout = 1;
  for (poly f : generators) {
    if (f == nullptr) continue;
    leads.push_back(home.exponents(f));
    Degree degree = 1;
    for (; f != nullptr; f = pNext(f)) degree = std::max(degree, p_Totaldegree(f, home.owner));
    bezout *= static_cast<double>(degree);
  }
  const double passes =
      hasPurePowers(leads) ? threshold::kPassesOverBasis : threshold::kPassesOverInput;
  const bool isSmall = nCoeff_is_Zp(home.numbers.field()) != 0;
  return threshold::kLeastBudget * (isSmall ? 1 : 4) +
         std::min(bezout * bezout, threshold::kBezoutBudget) + passes * workOfReading(generators);
}

// As (corner's coefficient, tail) of a multiple of corner - tail. Over Q that can be primitive.
template <class Row>
HostNumber takeDenominator(const Frame& home, Row& tail, bool clears) {
  coeffs field = home.numbers.field();
  if constexpr (std::is_same_v<Row, RationalPoly>) {
    if (clears) {
      Fraction lead;
      fmpz_one(&lead->num);
      fmpz_swap(&lead->num, tail->den);
      return {home.numbers.fromRationals({&lead, 1}), field};
    }
  }
  return {n_Init(1, field), field};
}

bool areForms(const FirstBasis& basis) {
  const auto degreeOf = [&](poly term) {
    const Exponents m = basis.frame().exponents(term);
    return std::reduce(m.begin(), m.end());
  };
  return std::ranges::all_of(basis.polys(), [&](const OwnedPoly& f) {
    const Degree degree = degreeOf(f.get());
    for (poly term = pNext(f.get()); term != nullptr; term = pNext(term)) {
      if (degreeOf(term) != degree) return false;
    }
    return true;
  });
}

std::vector<OwnedPoly> variablesAsPolys(const Frame& home) {
  std::vector<OwnedPoly> polys;
  for (const Exponents& m : allVariables(home.variables.size()))
    polys.emplace_back(home.term(n_Init(1, home.numbers.field()), m), PolyDeleter{home.owner});
  return polys;
}

// Generators of an ideal between a given one and its radical.
class Simpler {
 public:
  Simpler(const Frame& home, const Context& context, Polys given, const FirstBasis& basis,
          Degree degree)
      : home_(home), separable_(home.variables.size()) {
    for (poly f : given) {
      if (f != nullptr) add(withFewerFactors(home, context, f), true);
    }
    for (const OwnedPoly& f : basis.polys()) {
      if (static_cast<Degree>(pLength(f.get())) * threshold::kSparseElement > degree) continue;
      add(withFewerFactors(home, context, home.imported(basis.frame(), f.get()).get()), false);
    }
  }

  // By Seidenberg's lemma, if it has a separable polynomial in each variable alone.
  bool isRadical() const { return std::ranges::count(separable_, false) == 0; }

  std::vector<poly> borrowed() const {
    std::vector<poly> polys;
    polys.reserve(generators.size());
    for (const OwnedPoly& f : generators) polys.push_back(f.get());
    return polys;
  }

  std::vector<OwnedPoly> generators;
  bool differs = false;

 private:
  void add(FewerFactors f, bool isNeeded) {
    poly raw = f.poly.get();
    if (const std::vector<int> own = variablesOf({&raw, 1}); f.isSeparable && own.size() == 1)
      separable_[std::ranges::find(home_.variables, own[0]) - home_.variables.begin()] = true;
    differs = differs || f.isShorter;
    if (isNeeded || f.isShorter) generators.push_back(std::move(f.poly));
  }

  const Frame& home_;
  std::vector<bool> separable_;
};

}  // namespace

System::System(const Frame& home, Polys generators, const Context& context,
               const Arguments& options)
    : home_(home),
      context_(context),
      options_(options),
      generators_(generators.begin(), generators.end()),
      budget_(options.route() == Route::kDense ? 0 : firstBudget(home, generators)),
      first_(home, generators, context, budget_),
      count_(countStandard(context, first_.corners())),
      model_(fmpz_is_zero(home.numbers.characteristic()) != 0 ? Model::kRationals : Model::kWords) {
  if (count_) degree_ = fmpz_fits_si(*count_) != 0 ? fmpz_get_si(*count_) : WORD_MAX;
  if (options.generic() || fmpz_abs_fits_ui(home.numbers.characteristic()) == 0 ||
      !home.numbers.inPrimeField(generators)) {
    model_ = Model::kHost;
  }
}

void System::checkFinite() const {
  if (degree_) return;
  const std::optional<std::size_t> dimension = dimensionOf(context_, first_.corners());
  throw InputError("the ideal has " +
                   (dimension ? "dimension " + std::to_string(*dimension) : "positive dimension") +
                   ", so it has infinitely many solutions; in three or more variables they must "
                   "be finitely many, but subresGroebner takes any ideal");
}

bool System::clearsDenominators(bool likeStd) const {
  return likeStd && TEST_OPT_INTSTRATEGY &&
         (home_.numbers.hasParameters() || fmpz_is_zero(home_.numbers.characteristic()) != 0);
}

OwnedPoly System::scaled(OwnedPoly f, bool likeStd) const {
  coeffs field = home_.numbers.field();
  const bool clears = clearsDenominators(likeStd);
  if (n_IsOne(pGetCoeff(f.get()), field) == 0 && !(clears && nCoeff_is_Q(field) != 0)) {
    const HostNumber inverse(n_Invers(pGetCoeff(f.get()), field), field);
    f.reset(p_Mult_nn(f.release(), inverse.get(), currRing));
    p_Normalize(f.get(), currRing);
  }
  if (clears) f.reset(p_Cleardenom(f.release(), currRing));
  return f;
}

template <class Row>
std::vector<OwnedPoly> System::written(Presentation<Row> basis, bool likeStd) const {
  const bool clears = clearsDenominators(likeStd);
  std::vector<OwnedPoly> polys;
  for (std::size_t i = 0; i < basis.corners.size(); ++i) {
    context_.poll();
    HostNumber lead = takeDenominator(home_, basis.tails[i], clears);
    OwnedPoly f(home_.term(lead.release(home_.numbers.field()), basis.corners[i]), {currRing});
    HostRow tail = hostRow(home_, context_, std::exchange(basis.tails[i], {}));
    poly rest = polyOf(home_, basis.standard, std::move(tail)).release();
    f.reset(p_Sub(f.release(), rest, currRing));
    polys.push_back(std::is_same_v<Row, RationalPoly> ? std::move(f)
                                                      : scaled(std::move(f), likeStd));
  }
  return polys;
}

// A reduced basis that keeps its leading monomials is the reduced basis for the other ordering too.
std::optional<std::vector<OwnedPoly>> System::readyBasis(const Target& target, bool likeStd) const {
  if (degree_ == 0) return unitIdeal();
  const Frame& frame = first_.frame();
  std::vector<OwnedPoly> polys;
  for (const OwnedPoly& f : first_.polys()) {
    context_.poll();
    OwnedPoly image = home_.imported(frame, f.get());
    if (home_.exponents(image.get()) != frame.exponents(f.get())) return std::nullopt;
    const auto isWanted = [&](poly term) {
      Exponents m = home_.exponents(term);
      for (const std::size_t v : target.variables) m[v] = 0;
      return std::ranges::max(m) == 0;
    };
    if (target.variables.size() < frame.variables.size()) {
      if (!isWanted(image.get())) continue;
      for (poly term = image.get(); term != nullptr; term = pNext(term)) {
        if (!isWanted(term)) return std::nullopt;
      }
    }
    polys.push_back(std::move(image));
  }
  return finished(std::move(polys), likeStd);
}

std::optional<std::vector<OwnedPoly>> System::sparseBasis(bool likeStd) const {
  const auto degree = static_cast<double>(*degree_);
  const double budget = *degree_ > kSpaceDegreeLimit
                            ? threshold::kLastBudget
                            : degree * degree * (model_ == Model::kWords ? 1 : degree / 4);
  if (budget_ == 0 || budget < 2 * budget_) return std::nullopt;
  context_.report("sparse basis");
  auto polys = basisWithin(context_, generators_, budget);
  if (!polys) return std::nullopt;
  return finished(std::move(*polys), likeStd);
}

std::vector<OwnedPoly> System::finished(std::vector<OwnedPoly> polys, bool likeStd) const {
  for (OwnedPoly& f : polys) f = scaled(std::move(f), likeStd);
  std::ranges::sort(polys,
                    [](auto& f, auto& g) { return p_LmCmp(f.get(), g.get(), currRing) < 0; });
  return polys;
}

std::vector<OwnedPoly> System::basis(const Target& target, bool likeStd) const {
  checkFinite();
  if (auto ready = readyBasis(target, likeStd)) return std::move(*ready);
  if (target.variables.size() == home_.variables.size()) {
    if (auto sparse = sparseBasis(likeStd)) return std::move(*sparse);
  }
  return inModel(model_,
                 [&](auto& algebra) { return written(reordered(algebra, target), likeStd); });
}

// Matrices cost the cube of the degree. So repeated factors of single polynomials go first, for as
// long as that lowers it.
std::vector<OwnedPoly> System::radical() const {
  checkFinite();
  std::vector<OwnedPoly> held;
  std::unique_ptr<const System> smaller;
  const System* system = this;
  while (system->degree_ > threshold::kMatrixRadicalDegree && options_.route() != Route::kDense) {
    // The one solution of forms is the origin.
    if (areForms(system->first_)) return finished(variablesAsPolys(home_), false);
    Simpler simpler(home_, context_, system->generators_, system->first_, *system->degree_);
    if (simpler.isRadical()) {
      if (!simpler.differs) return system->basis(home_.target(), false);
      return System(home_, simpler.borrowed(), context_, options_).basis(home_.target(), false);
    }
    if (!simpler.differs) break;
    auto next = std::make_unique<const System>(home_, simpler.borrowed(), context_, options_);
    if (next->degree_ >= system->degree_) break;
    smaller = std::move(next);
    held = std::move(simpler.generators);
    system = smaller.get();
  }
  return system->radicalByMatrices();
}

std::vector<OwnedPoly> System::radicalByMatrices() const {
  if (degree_ == 0) return unitIdeal();
  const Target source = first_.frame().target();
  const Target target = home_.target();
  return inModel(model_, [&]<class K>(Quotient<K>& algebra) {
    auto radical = radicalOf(algebra, source);
    if (!radical) {
      if (auto ready = readyBasis(target, false)) return std::move(*ready);
      return written(reordered(algebra, target), false);
    }
    if (first_.keepsOrdering()) return written(std::move(*radical), false);
    Quotient<K> reduced(algebra.field(), std::move(*radical));
    return written(reordered(reduced, target), false);
  });
}

}  // namespace subresgb
