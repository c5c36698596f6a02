// The arguments of one call, checked against its procedure. Polynomials are borrowed, not copied.
#pragma once

#include <span>

#include "kernel/runtime/context.h"
#include "singular_module/host/object.h"
#include "singular_module/request/procedures.h"

namespace subresgb {

struct Argument {
  enum class Shape { kInt, kPoly, kIdeal, kFamily };

  Parameter parameter;
  Shape shape = Shape::kPoly;
  std::vector<std::vector<poly>> ideals;  // a poly is one ideal of one
  long integer = 0;
  std::vector<leftv> values{};  // as they were given: one, or any number for kRest

  poly single() const { return ideals.front().front(); }
};

// Whether the caller asked for sparse or for dense rows.
enum class Route { kAny, kSparse, kDense };

class Arguments {
 public:
  // The last of the values is the list of the optional ones.
  Arguments(const Procedure& procedure, leftv values);

  // These keep the options, and borrow from this. The first argument, for another procedure:
  Arguments first(const Procedure& procedure) const;
  // The same for an argument of any kind, which is now checked:
  Arguments reread(const Procedure& procedure) const;
  // All arguments, with an ideal in the place of one:
  Arguments with(std::size_t index, Polys generators) const;

  const Procedure& procedure() const { return procedure_; }
  const std::vector<Argument>& all() const { return arguments_; }
  const Argument& operator[](std::size_t i) const { return arguments_[i]; }
  // The generators of the basering's ideal, if it is a qring.
  static Polys quotient();
  // Every polynomial above.
  std::vector<poly> polys() const;

  const Kernels& kernels() const { return *kernels_; }
  // Whether the caller asked for Singular's own arithmetic.
  bool generic() const { return generic_; }
  Route route() const { return route_; }

 private:
  Arguments(const Procedure& procedure, const Arguments& options, std::vector<Argument> arguments);

  void add(const Parameter& parameter, leftv value);
  bool addPolys(Argument& argument, leftv value, int type);
  bool addIdeal(Argument& argument, leftv value);
  bool addGenerators(Argument& argument, leftv value);
  bool addList(Argument& argument, leftv value);
  bool takeOption(leftv value);

  const Procedure& procedure_;
  std::vector<Argument> arguments_;
  std::vector<Object> converted_;
  const Kernels* kernels_;
  bool generic_ = false;
  Route route_ = Route::kAny;
};

}  // namespace subresgb
