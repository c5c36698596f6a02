// The procedures of subresgb.lib, and one call with its arguments checked against their parameters.
// Polynomials are borrowed, not copied.
#pragma once

#include <optional>

#include "kernel/runtime/balls.h"
#include "singular_module/ideals/input.h"

namespace subresgb {

enum class Kind {
  kAbsent,
  kInt,
  kPoly,
  kElement,   // a poly in x alone, or an integer
  kVariable,  // the one that is y
  kMonomial,  // a product of variables
  kIdeal,
  kPolyOrIdeal,
  kFamily,
  kIdealOrFamily,
  kMaybeIdeal,  // any value; one that std takes for an ideal is read as such
  kAny,         // a value that the procedure reads itself
  kRest,        // all further values that are no options
};

struct Parameter {
  const char* name = "";
  Kind kind = Kind::kAbsent;
  bool optional = false;
};

inline constexpr Parameter kI{"I", Kind::kIdeal};

struct Argument {
  Parameter parameter;
  std::vector<leftv> values;                // as they were given: one, or any number for kRest
  std::vector<std::vector<poly>> ideals{};  // a poly is one ideal of one
  std::vector<Object> converted{};          // owns what had to be converted
  bool isPoly = false;                      // for kPolyOrIdeal

  Polys polys() const { return ideals.front(); }
  poly single() const { return polys().front(); }
  long integer() const { return dataOf<long>(values.front()); }
};

class Call;

// What does a procedure's job on input that is OutOfScope, and whether it does so in a WrongRing.
struct Substitute {
  const char* name = nullptr;
  bool takesAnyRing = true;
};

// `answer` reads the checked arguments, calls an operation, and gives the interpreter its value.
struct Procedure {
  const char* name;
  Parameter parameters[5];
  Object (*answer)(const Call&);
  Substitute substitute{};
};

// Each of on_ideals.cpp, solvers.cpp, curves.cpp and blocks.cpp ends with the table of its
// procedures.
std::span<const Procedure> idealProcedures();
std::span<const Procedure> solverProcedures();
std::span<const Procedure> curveProcedures();
std::span<const Procedure> blockProcedures();
const Procedure& procedureNamed(std::string_view name);

class Call {
 public:
  // The last of the values is the list of the optional ones.
  Call(const Procedure& procedure, leftv values, Monitor& monitor);

  std::string name() const { return procedure_.name; }
  const Context& context() const { return *context_; }
  const Options& options() const { return options_; }
  std::size_t size() const { return arguments_.size(); }
  const Argument& operator[](std::size_t i) const { return arguments_[i]; }

  // Runs the procedure, and adds its substitute to a refusal.
  Object answer() const;
  // Returns the polynomials of all arguments. Those of the first so many are the generators.
  Input input(std::size_t generators = 1) const;
  // The roles of the variables that the arguments fix.
  Plane namedRoles() const;
  // Returns an error such as "too few arguments; call subresToGB(a, b [, T])".
  InputError misuse(const std::string& fault, const char* advice = "") const;
  InputError unknownString(const std::string& text) const;

 private:
  void read(Argument& argument) const;
  bool takeOption(leftv value);

  const Procedure& procedure_;
  std::vector<Argument> arguments_;
  Options options_;
  const Kernels* kernels_;
  std::optional<Context> context_;
};

// Returns the digits, which must lie within our limit.
long checkedDigits(long digits);
// Singular's complex numbers end at 32767.
inline constexpr long kMostDigits = 30000;

// list(a, b), with exact rational numbers.
inline Object pairObject(const Numbers& numbers, const Float& a, const Float& b) {
  const auto exact = [&](const Float& x) {
    return Object::ofNumber(numbers.fromRationals(std::array{toFraction(x)}));
  };
  return Object::listOf(exact(a), exact(b));
}

// The value as that type, converted as the interpreter would, and then kept in `converted`. Null if
// there is no such conversion.
leftv asType(leftv value, int type, std::vector<Object>& converted);

}  // namespace subresgb
