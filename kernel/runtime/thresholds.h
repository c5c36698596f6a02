// Every crossover between two methods. None of them changes an answer.
// tests/bench/kernels.cpp measures the arithmetic ones.
#pragma once

#include <cstddef>

namespace subresgb::threshold {

// Costs of word-size products, in tenths of a cycle: one schoolbook multiplication in vector
// lanes for a small, a 31-bit and a 64-bit prime, one without lanes, and one point of one
// transform.
inline constexpr std::size_t kSmallLaneProduct = 2;
inline constexpr std::size_t kLargeLaneProduct = 3;
inline constexpr std::size_t kLimbLaneProduct = 9;
inline constexpr std::size_t kScalarProduct = 16;
inline constexpr std::size_t kTransformPoint = 55;
inline constexpr std::size_t kTransformCall = 2500;
// The same for setting up one schoolbook product, and for one point of a product by FLINT.
inline constexpr std::size_t kPair = 300;
inline constexpr std::size_t kFlintPoint = 150;

// Scalar multiplications in the quotient, above which Barrett's division pays.
inline constexpr std::size_t kBarrettWork = 150;
// Degrees of a divisor and of a quotient, up to which a table of remainders pays.
inline constexpr std::size_t kTableDivisor = 96;
// A table of the multiples of a residue pays if it has no more than this many rows for each use.
inline constexpr std::size_t kTableUses = 8;
// Degrees up to which Euclid's algorithm beats the half-gcd, in x (with and without lanes) and y.
inline constexpr long kLaneEuclid = 192;
inline constexpr long kScalarEuclid = 96;
inline constexpr long kResidueEuclid = 40;
// Regular steps in a row, after which the half-gcd in y is expected to get far.
inline constexpr int kRegularRun = 3;

// Lengths in y from which a product is packed into one variable, and a quotient found by halves.
inline constexpr std::size_t kKronecker = 12;
inline constexpr std::size_t kHalvedDivision = 24;
// A pseudo-division goes by halves once the dividend is this many times as long as the divisor.
inline constexpr std::size_t kPseudoBlock = 16;

// Evaluation beats the remainder sequence while deg_x is below the first multiple of the smaller
// deg_y, and the greater deg_y below the second.
inline constexpr long kEvaluationAspect = 64;
inline constexpr long kLopsided = 256;
// A modulus is worth a resultant once its degree exceeds the resultant's divided by this.
inline constexpr long kModulusShare = 4;
// Further subresultants are worth another pass for a radical of this share of the resultant.
inline constexpr long kRadicalShare = 24;
// So many are taken without a look at the radical, if all before them were defective.
inline constexpr std::size_t kBlindChain = 4;
// Their number is doubled only while its square is within this multiple of a generator's length.
inline constexpr std::size_t kChainRows = 4;

// Steps from which a staircase of generators is tested for being a basis.
inline constexpr std::size_t kReadySteps = 3;

// A number field takes only primes that split completely, if two of this many do.
inline constexpr std::size_t kPrimesForTwoPlaces = 60;
// Primes, and images among them, to try for a proof of irreducibility before taking a norm.
inline constexpr std::size_t kPatternPrimes = 40;
inline constexpr std::size_t kPatterns = 16;

// Primes whose residues are combined by the schoolbook, and bits of a slice in a proof.
inline constexpr std::size_t kPrimesInLeaf = 32;
inline constexpr long kSliceBits = 12000;

// Word multiplications that repay starting a thread.
inline constexpr std::size_t kThreadWork = 1'000'000;

}  // namespace subresgb::threshold
