// What the five solvers are asked, and the operations that answer.
#pragma once

#include "kernel/solve/rational_system.h"
#include "singular_module/ideals/term_codec.h"

namespace subresgb {

// A call as the user could type it, for the advice in an error.
struct Wording {
  std::string name;
  std::string arguments{};  // those between the ideal and the condition, each after a comma

  std::string call(const std::string& ideal, const std::string& last = "") const {
    return name + "(" + ideal + arguments + (last.empty() ? "" : ", ") + last + ")";
  }
};

// The solutions of the generators at which h, if there is one, is not 0.
struct Question {
  Question(const Context& context, Options options, Polys generators, std::optional<poly> h,
           Wording wording);

  // The error for generators with this common factor, or for the zero ideal.
  InputError infinitelyMany(OwnedPoly curve) const;

  Input input;
  std::vector<int> unknowns;
  poly condition = nullptr;  // null if none is left to heed
  Wording wording;
};

// The variables that occur, and further ones until there are two or the ring has no more.
std::vector<int> unknownsOf(Polys polys);

// What else would work for coefficients that are not rational.
struct OtherWays {
  const char* decimals;
  const char* parameters;  // may be null
  std::function<std::string(const Numbers&)> numberField;
};

// Refuses polynomials whose coefficients are not rational, and a ring that is not commutative.
void requireRationals(const Context& context, Polys polys, const OtherWays& ways);

// Calls solve(system, codec) for rational coefficients. If it `alwaysLooks`, the system does so for
// a better start.
void solveOverRationals(
    const Question& question, bool alwaysLooks,
    const std::function<void(const RationalSystem&, TermCodec<RationalField>&)>& solve);

// The solutions in the field. Each has one coordinate for each unknown, in the ring's order.
std::vector<Point<HostNumber>> pointsOf(Question& question);

// list(t, m, d, N), as subresRUR gives it.
Object parametrizationOf(Question& question);

// The strings that name each embedding of a number field, such as "a=1.414", with their quotes.
std::vector<std::string> embeddingsOf(const Context& context, const Numbers& numbers);

// The complex solutions over Q or a number field, as RationalSystem::numericPoints gives them.
std::vector<Point<Complex>> numericPoints(const Question& question,
                                          const std::optional<std::string>& embedding, slong bits,
                                          Wanted wanted);

}  // namespace subresgb
