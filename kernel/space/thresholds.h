// The limit and the crossovers of the linear algebra.
#pragma once

#include <cstddef>

namespace subresgb {

// A square matrix of words of this order takes 2 GB.
inline constexpr long kSpaceDegreeLimit = 1 << 14;

namespace threshold {

// The degree from which a Krylov sequence beats elimination.
inline constexpr std::size_t kSequenceDegree = 12;
// Further linear forms are tried, up to this many, while they miss the degree by at most the
// second.
inline constexpr std::size_t kSequenceForms = 8;
inline constexpr long kSequenceNearMiss = 24;
// Random linear forms that are tried in any field, whatever they cost.
inline constexpr std::size_t kLeastForms = 12;
// Multiplications spent on linear forms over a small field, and those that any one form counts for.
inline constexpr std::size_t kFormWork = std::size_t{1} << 29;
inline constexpr std::size_t kFormOverhead = std::size_t{1} << 14;
// Work for Buchberger's algorithm in the ring's own ordering, in terms modulo a small prime: for
// any input (four times that unless over Z/p), at most for one of high degree, and before a degree
// is refused.
inline constexpr double kLeastBudget = 25'000;
inline constexpr double kBezoutBudget = 250'000;
inline constexpr double kLastBudget = 20'000'000;
// The same in passes over the input, and over input that looks like a basis.
inline constexpr double kPassesOverInput = 4;
inline constexpr double kPassesOverBasis = 64;
// Above this degree a radical first drops repeated factors: those of the generators, and those of
// elements of the basis that have fewer terms than the degree divided by the second.
inline constexpr long kMatrixRadicalDegree = 8;
inline constexpr long kSparseElement = 8;
// The products of words that may be spent on finding out whether an answer deserves isSB.
inline constexpr double kWorkForFlag = 2'000'000;
// Generators up to this degree are substituted into, to prove a parametrization.
inline constexpr long kSubstitutionDegree = 10;

}  // namespace threshold
}  // namespace subresgb
