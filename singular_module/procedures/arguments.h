// The arguments of one call, checked against its signature. Polynomials are borrowed, not copied.
#pragma once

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

struct Signature {
  const char* name;
  Parameter parameters[5];

  // "subresToGB(a, b [, T])"
  std::string usage() const;
};

struct Argument {
  enum class Shape { kOther, kPoly, kIdeal, kFamily };

  Parameter parameter;
  std::vector<leftv> values;  // as they were given: one, or any number for kRest
  Shape shape = Shape::kOther;
  std::vector<std::vector<poly>> ideals{};  // a poly is one ideal of one

  Polys polys() const { return ideals.front(); }
  poly single() const { return polys().front(); }
  long integer() const { return reinterpret_cast<long>(values.front()->Data()); }
};

class Call {
 public:
  // The last of the values is the list of the optional ones.
  Call(const Signature& signature, leftv values, Monitor& monitor, std::size_t threads);

  const Signature& signature() const { return signature_; }
  const Context& context() const { return *context_; }
  std::size_t size() const { return arguments_.size(); }
  const Argument& operator[](std::size_t i) const { return arguments_[i]; }

  // The first so many arguments are the generators, and the rest the other polynomials.
  Input input(std::size_t generators = 1) const;
  // The roles of the variables that the arguments fix.
  Plane namedRoles() const;

 private:
  bool read(Argument& argument);
  bool addPolys(Argument& argument, leftv value, int type);
  bool addIdeal(Argument& argument, leftv value);
  bool addGenerators(Argument& argument, leftv value);
  bool addList(Argument& argument, leftv value);
  bool takeOption(leftv value);

  const Signature& signature_;
  std::vector<Argument> arguments_;
  std::vector<Object> converted_;
  Options options_;
  const Kernels* kernels_;
  std::optional<Context> context_;
};

// The value as that type, converted as the interpreter would, and then kept in `converted`. Null if
// there is no such conversion.
leftv asType(leftv value, int type, std::vector<Object>& converted);

}  // namespace subresgb
