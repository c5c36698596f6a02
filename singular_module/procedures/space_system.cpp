#include "singular_module/procedures/space_system.h"

#include "singular_module/procedures/answer.h"

namespace subresgb {
namespace {

std::vector<OwnedPoly> unitIdeal() {
  std::vector<OwnedPoly> polys;
  polys.emplace_back(p_One(currRing), PolyDeleter{currRing});
  return polys;
}

// As (corner's coefficient, tail) of a multiple of corner - tail. Over Q that can be primitive.
template <class Row>
HostNumber takeDenominator(const Frame& home, Row& tail, bool clears) {
  const coeffs field = home.numbers.field();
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

HostNumber valueAt(const HostRows& k, const HostRow& f, const HostNumber& point) {
  k.context().poll();
  HostNumber value;
  for (auto c = f.rbegin(); c != f.rend(); ++c) value = k.add(k.mul(value, point), *c);
  return value;
}

// By the first coordinate, then the second, and so on: over Q by size, and else as they print.
Object pointList(std::vector<FieldPoint<HostRow>> points, const Numbers& numbers) {
  const coeffs field = numbers.field();
  const auto isLess = [&](const HostNumber& a, const HostNumber& b) {
    const OwnedPoly f(p_NSet(HostNumber(a).release(field), currRing), {currRing});
    const OwnedPoly g(p_NSet(HostNumber(b).release(field), currRing), {currRing});
    if (nCoeff_is_Q(field) == 0) {
      return takeString(p_String(f.get(), currRing)) < takeString(p_String(g.get(), currRing));
    }
    if (!f || !g)
      return f ? n_GreaterZero(a.get(), field) == 0 : g && n_GreaterZero(b.get(), field) != 0;
    return n_Greater(b.get(), a.get(), field) != 0;
  };
  std::ranges::sort(points, [&](const auto& a, const auto& b) {
    return std::ranges::lexicographical_compare(a.coordinates, b.coordinates, isLess);
  });
  std::vector<Object> list;
  for (auto& [values, multiplicity] : points) {
    std::vector<Object> coordinates;
    for (HostNumber& value : values) {
      number c = value.release(field);
      n_Normalize(c, field);
      coordinates.push_back(Object::ofNumber(c));
    }
    list.push_back(
        Object::listOf(Object::ofList(std::move(coordinates)), Object::ofInt(multiplicity)));
  }
  return Object::ofList(std::move(list));
}

}  // namespace

System::System(const Frame& home, Polys generators, const Context& context, bool generic)
    : home_(home),
      context_(context),
      first_(home, generators, context),
      degree_(countStandard(context, first_.corners())),
      model_(fmpz_is_zero(home.numbers.characteristic()) != 0 ? Model::kRationals : Model::kWords) {
  if (generic || fmpz_abs_fits_ui(home.numbers.characteristic()) == 0 ||
      !liesInPrimeField(home.numbers, generators)) {
    model_ = Model::kHost;
  }
}

void System::checkFinite() const {
  if (degree_) return;
  throw InputError("the ideal has dimension " +
                   std::to_string(dimensionOf(context_, first_.corners())) +
                   ", so it has infinitely many solutions; in three or more variables they must "
                   "be finitely many, but subresGroebner takes any ideal");
}

template <class K>
Quotient<K> System::algebraOver(const K& k) const {
  if (*degree_ > kSpaceDegreeLimit) {
    throw InputError("the degree " + std::to_string(*degree_) + " exceeds the limit of " +
                     std::to_string(kSpaceDegreeLimit) +
                     " for the matrices of three or more variables; use subresGroebner");
  }
  const Frame& frame = first_.frame();
  const Monomials corners = first_.corners();
  const auto border = std::make_shared<const Border>(standardMonomials(corners), corners);
  std::vector<typename K::Row> tails;
  Exponents m(frame.variables.size());
  for (const OwnedPoly& f : first_.polys()) {
    context_.poll();
    NumberRow numbers(border->degree());
    for (poly term = pNext(f.get()); term != nullptr; term = pNext(term)) {
      frame.read(term, m);
      numbers.at(border->find(m).value()) = pGetCoeff(term);
    }
    tails.push_back(tailOf(k, frame.numbers, numbers, pGetCoeff(f.get())));
  }
  return {k, border, std::move(tails)};
}

template <class Action>
auto System::inModel(Model model, Action action) const {
  const auto run = [&](const auto& k) {
    auto algebra = algebraOver(k);
    return action(algebra);
  };
  if (model == Model::kHost) return run(HostRows(context_, home_));
  if (model == Model::kWords) {
    return run(WordRows(WordPolys(context_, fmpz_get_ui(home_.numbers.characteristic()))));
  }
  RationalRows k(context_);
  for (const OwnedPoly& f : first_.generators()) {
    Monomials monomials;
    NumberRow numbers;
    for (poly term = f.get(); term != nullptr; term = pNext(term)) {
      monomials.push_back(first_.frame().exponents(term));
      numbers.emplace_back(pGetCoeff(term));
    }
    k.generators.push_back({monomials, tailOf(k, first_.frame().numbers, numbers, *numbers[0])});
  }
  return run(k);
}

bool System::clearsDenominators(bool likeStd) const {
  return likeStd && TEST_OPT_INTSTRATEGY &&
         (home_.numbers.hasParameters() || fmpz_is_zero(home_.numbers.characteristic()) != 0);
}

OwnedPoly System::scaled(OwnedPoly f, bool likeStd) const {
  const coeffs field = home_.numbers.field();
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
    polys.push_back(scaled(std::move(image), likeStd));
  }
  std::ranges::sort(polys,
                    [](auto& f, auto& g) { return p_LmCmp(f.get(), g.get(), currRing) < 0; });
  return polys;
}

std::vector<OwnedPoly> System::basis(const Target& target, bool likeStd) const {
  checkFinite();
  if (auto ready = readyBasis(target, likeStd)) return std::move(*ready);
  return inModel(model_,
                 [&](auto& algebra) { return written(reordered(algebra, target), likeStd); });
}

std::vector<OwnedPoly> System::radical() const {
  checkFinite();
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

std::optional<Parametrization<HostRow>> System::parametrized(Model model) const {
  return inModel(model, [&](auto& algebra) -> std::optional<Parametrization<HostRow>> {
    auto found = subresgb::parametrized(algebra, first_.frame().target());
    if (!found) return std::nullopt;
    const auto own = [&](auto& row) { return hostRow(home_, context_, std::move(row)); };
    Parametrization<HostRow> result{
        {found->t.monomials, own(found->t.coefficients)}, own(found->m), own(found->d), {}};
    for (auto& numerator : found->numerators) result.numerators.push_back(own(numerator));
    return result;
  });
}

Object System::parametrization() const {
  checkFinite();
  const HostRows k(context_, home_);
  const std::size_t n = home_.variables.size();
  std::optional<Parametrization<HostRow>> found =
      degree_ == 0 ? Parametrization<HostRow>{{allVariables(n), linearForm(k, n, 0)},
                                              {k.one()},
                                              {k.one()},
                                              std::vector<HostRow>(n)}
                   : parametrized(model_);
  const bool isExtension = home_.numbers.isAlgebraic() || home_.numbers.hasParameters();
  if (model_ == Model::kWords && isExtension && (!found || found->t.monomials != allVariables(n))) {
    found = parametrized(Model::kHost);
  }
  if (!found && k.imperfection() != 0) {
    throw InputError(
        "the solutions are inseparable, and no one element generates their field; "
        "subresRadical and subresStd describe them");
  }
  if (!found) {
    throw InputError(
        "no polynomial over this field takes a different value at each solution, "
        "since the field is too small; use an extension of it, or subresPoints");
  }
  std::vector<OwnedPoly> numerators;
  for (HostRow& f : found->numerators) numerators.push_back(k.polyOf(std::move(f)));
  return Object::listOf(
      Object::ofPoly(polyOf(home_, found->t.monomials, std::move(found->t.coefficients))),
      Object::ofPoly(k.polyOf(std::move(found->m))), Object::ofPoly(k.polyOf(std::move(found->d))),
      Object::ofIdeal(std::move(numerators)));
}

Object System::points() const {
  checkFinite();
  if (degree_ == 0) return Object::ofList({});
  const HostRows k(context_, home_);
  std::vector<FieldPoint<HostRow>> points;
  std::optional<Parametrization<HostRow>> found;
  if (model_ == Model::kRationals) {
    found = parametrized(model_);
  } else if (model_ == Model::kWords) {
    const WordPolys d(context_, fmpz_get_ui(home_.numbers.characteristic()));
    const WordRows words(d);
    Quotient<WordRows> algebra = algebraOver(words);
    const auto own = [&](const WordPoly& row) { return hostRow(home_, context_, row); };
    if (const auto shape = quickUnivariate(algebra, algebra.matrix(algebra.variables() - 1))) {
      found = {{}, own(shape->minimal), {k.one()}, {}};
      for (const WordPoly& f : shape->coordinates) found->numerators.push_back(own(f));
    } else if (k.order() == words.order()) {
      for (const auto& [values, count] : pointsOf(algebra)) points.push_back({own(values), count});
      return pointList(std::move(points), home_.numbers);
    }
  }
  if (!found) {
    Quotient<HostRows> algebra = algebraOver(k);
    return pointList(pointsOf(algebra), home_.numbers);
  }
  for (const auto& [root, multiplicity] : k.countedRoots(found->m)) {
    const HostNumber unit = k.inverse(valueAt(k, found->d, root));
    HostRow values;
    for (const HostRow& f : found->numerators) values.push_back(k.mul(valueAt(k, f, root), unit));
    points.push_back({std::move(values), static_cast<std::size_t>(multiplicity)});
  }
  return pointList(std::move(points), home_.numbers);
}

}  // namespace subresgb
