// One system in three or more variables, from its first basis to each answer.
#pragma once

#include "kernel/space/parametrization.h"
#include "singular_module/procedures/space_models.h"

namespace subresgb {

class System {
 public:
  // The frame's last variable is the one that the ideal is best parametrized by.
  System(const Frame& home, Polys generators, const Context& context, bool generic);

  // Nothing for infinitely many solutions.
  std::optional<Degree> degree() const { return degree_; }

  // Sorted, and scaled as std does or else monic. The first basis may be the one wanted already.
  std::optional<std::vector<OwnedPoly>> readyBasis(const Target& target, bool likeStd) const;
  std::vector<OwnedPoly> basis(const Target& target, bool likeStd) const;
  std::vector<OwnedPoly> radical() const;

  Object parametrization() const;
  Object points() const;

 private:
  enum class Model { kWords, kRationals, kHost };

  void checkFinite() const;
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
  FirstBasis first_;
  std::optional<Degree> degree_;
  Model model_;
};

// subresNF.
Object normalFormsInSpace(const Arguments& arguments, const Frame& home, const Context& context);

}  // namespace subresgb
