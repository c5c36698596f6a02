// The polynomials of one call, and which of the basering's variables are x and y.
#pragma once

#include "kernel/poly/coefficients.h"
#include "singular_module/convert/leads.h"
#include "singular_module/convert/numbers.h"

namespace subresgb {

// What the strings after a procedure's arguments ask for.
struct Options {
  Route route = Route::kAny;
  bool generic = false;  // Singular's own arithmetic
};

// It borrows the polynomials.
struct Input {
  // `others` count for the variables and the coefficients, but generate nothing.
  Input(const Context& context, Options options, Polys given, Polys others = {});

  // Goes on with other generators of the same ideal, and keeps the variables.
  void restart(OwnedPolys basis) {
    owned = std::move(basis);
    polys = generators = borrowed(owned);
  }

  bool isInSpace() const { return variables.size() > 2; }
  // Over Z, and over Z/n with one variable, the strong bases of the dense route are the only ones.
  bool needsStrongBasis() const {
    return numbers.isIntegers() && (variables.size() < 2 || numbers.hasCharacteristicZero());
  }
  // To a lex basis in the plane. Singular's own arithmetic is that of a dense route.
  Route lexRoute() const { return options.generic ? Route::kDense : options.route; }

  const Context& context;
  Options options;
  Numbers numbers;
  std::vector<poly> generators;  // nonzero, with those of a qring's ideal
  std::vector<poly> polys;       // those and the others
  std::vector<int> variables;
  OwnedPolys owned;
};

// What a procedure in the plane needs of its ring. The later purposes ask for more of a field: to
// know whether Z/n is one, to factor over it, and to find elements of it.
enum class Purpose { kBuildingBlock, kBasis, kOverField, kFactors, kElements };
struct Job {
  Purpose purpose = Purpose::kBasis;
  bool takesLocalOrdering = false;
  Plane named{};  // the roles that the arguments fix
  // Whether a variable that occurs alone is the one to eliminate, unless it is the smaller of two.
  bool eliminates = false;
};

// Whether u > v^exponent in the ring's ordering.
bool exceeds(int u, int v, unsigned long exponent = 1);

// Returns the texts with commas between them.
inline std::string withCommas(const std::vector<std::string>& texts) {
  std::string all;
  for (const std::string& text : texts) all += (all.empty() ? "" : ", ") + text;
  return all;
}

inline std::string namesOf(const std::vector<int>& variables) {
  return withCommas(mapped(variables, variableName));
}

// A name that hides no identifier, variable or parameter.
std::string freshName(const std::string& stem);

inline std::string baseringName() { return currRingHdl != nullptr ? IDID(currRingHdl) : "r"; }

void checkCommutative();

// Whether the coefficients are taken for a field. Z/n is, with two variables, until an inverse
// fails. With one, most answers do not depend on that, and then a large n is not tested.
bool isOverField(const Input& input, const Job& job);

// The plane of those variables. It refuses a third, and an ordering that does not suit the job.
Plane planeOf(const std::vector<int>& variables, const Job& job = {});

// The same where the integers take the place of k[x], so that the one variable is y.
Plane lineOf(const std::vector<int>& variables, const Job& job = {});

// Refuses a ring that does not suit three or more variables.
void checkSpace(const Input& input, bool takesLocalOrdering = false);

// The variables from the greatest to the least.
std::vector<int> ranked(std::vector<int> variables);

}  // namespace subresgb
