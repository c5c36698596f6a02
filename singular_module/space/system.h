// One system in three or more variables, from its first basis to each answer.
#pragma once

#include "kernel/space/parametrization.h"
#include "singular_module/space/first_basis.h"
#include "singular_module/space/models.h"

namespace subresgb {

class System {
 public:
  // The frame's last variable is the one that the ideal is best parametrized by.
  System(const Frame& home, Polys generators, const Context& context, const Arguments& options);

  // Both are nothing for infinitely many solutions. The second is cut off at the greatest Degree.
  const std::optional<Integer>& count() const { return count_; }
  std::optional<Degree> degree() const { return degree_; }

  // Sorted, and scaled as std does or else monic. The first basis may be the one wanted already.
  std::optional<std::vector<OwnedPoly>> readyBasis(const Target& target, bool likeStd) const;
  // The same for all variables, if Buchberger's algorithm gets there sooner than linear algebra.
  std::optional<std::vector<OwnedPoly>> sparseBasis(bool likeStd) const;
  std::vector<OwnedPoly> basis(const Target& target, bool likeStd) const;
  std::vector<OwnedPoly> radical() const;

  Object parametrization() const;
  Object points() const;

 private:
  enum class Model { kWords, kRationals, kHost };

  void checkFinite() const;
  std::vector<OwnedPoly> radicalByMatrices() const;
  std::vector<OwnedPoly> finished(std::vector<OwnedPoly> polys, bool likeStd) const;
  template <class K>
  Quotient<K> algebraOver(const K& k) const;
  template <class Action>
  auto inModel(Model model, Action action) const;
  template <class Row>
  std::vector<OwnedPoly> written(Presentation<Row> basis, bool likeStd) const;
  bool clearsDenominators(bool likeStd) const;
  OwnedPoly scaled(OwnedPoly f, bool likeStd) const;
  std::optional<Parametrization<HostRow>> parametrized(Model model) const;

  const Frame& home_;
  const Context& context_;
  const Arguments& options_;
  std::vector<poly> generators_;
  double budget_;
  FirstBasis first_;
  std::optional<Integer> count_;
  std::optional<Degree> degree_;
  Model model_;
};

template <class K>
Quotient<K> System::algebraOver(const K& k) const {
  if (*degree_ > kSpaceDegreeLimit) {
    throw InputError("the degree " + takeString(Object::ofInteger(*count_).get()->String()) +
                     " exceeds the limit of " + std::to_string(kSpaceDegreeLimit) +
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
  for (poly f : generators_) {
    if (f == nullptr) continue;
    Monomials monomials;
    NumberRow numbers;
    for (poly term = f; term != nullptr; term = pNext(term)) {
      monomials.push_back(home_.exponents(term));
      numbers.emplace_back(pGetCoeff(term));
    }
    k.generators.push_back({monomials, tailOf(k, home_.numbers, numbers, *numbers[0])});
  }
  return run(k);
}

// subresNF.
Object normalFormsInSpace(const Arguments& arguments, const Frame& home, const Context& context);

}  // namespace subresgb
