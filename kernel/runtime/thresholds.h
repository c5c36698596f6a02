// The crossovers between methods, and the budgets of attempts. They decide how fast an answer
// comes, and never whether it is right. tests/bench/kernels.cpp measures the arithmetic ones.
#pragma once

#include <cstddef>

namespace subresgb::threshold {

// ---- Products in F_p[x]. These are costs, in tenths of a cycle.

// One multiplication of the schoolbook: in vector lanes for a prime of up to 28, 31 and 64 bits,
// and without lanes.
inline constexpr std::size_t kSmallLaneProduct = 2;
inline constexpr std::size_t kLargeLaneProduct = 3;
inline constexpr std::size_t kLimbLaneProduct = 9;
inline constexpr std::size_t kScalarProduct = 16;
// One point of a transform, and setting a transform up.
inline constexpr std::size_t kTransformPoint = 55;
inline constexpr std::size_t kTransformCall = 2500;
// Setting up one schoolbook product, and one point of a product by FLINT.
inline constexpr std::size_t kPair = 300;
inline constexpr std::size_t kFlintPoint = 150;

// ---- Division and gcds in x.

// Barrett's division takes over once the schoolbook would spend this many multiplications.
inline constexpr std::size_t kBarrettWork = 150;
// Up to this degree of divisor and quotient, we reduce by a table of the remainders of the x^i.
inline constexpr std::size_t kTableDivisor = 96;
// A table of the multiples of a residue pays if it has no more than this many rows for each use.
inline constexpr std::size_t kTableUses = 8;
// Up to these degrees Euclid's algorithm beats the half-gcd, with and without vector lanes.
inline constexpr long kLaneEuclid = 192;
inline constexpr long kScalarEuclid = 96;
// Over other finite rings, the schoolbook's division and Euclid's algorithm are used up to these
// multiples of Scalars::longLength().
inline constexpr std::size_t kPlainFiniteDivision = 3;
inline constexpr std::size_t kFiniteEuclid = 4;
// Over Z, the schoolbook divides if the divisor or the quotient has at most this length.
inline constexpr long kSchoolbookDivision = 24;

// ---- Arithmetic in y.

// Up to this degree Euclid's algorithm beats the half-gcd.
inline constexpr long kResidueEuclid = 40;
// The half-gcd is tried after this many remainders in a row whose leading coefficient is a unit.
inline constexpr int kRegularRun = 3;
// From these lengths on, a product over Z goes to FLINT as a whole, and a quotient goes by halves.
inline constexpr std::size_t kKronecker = 12;
inline constexpr std::size_t kHalvedDivision = 24;
// A pseudo-division goes by halves once the dividend is this many times as long as the divisor.
inline constexpr std::size_t kPseudoBlock = 16;

// ---- Resultants and bases.

// Evaluation beats the remainder sequence while deg_x is below the first multiple of the smaller
// deg_y, and the greater deg_y below the second.
inline constexpr long kEvaluationAspect = 64;
inline constexpr long kLopsided = 256;
// Over other finite rings than F_p, evaluation also needs this degree in y.
inline constexpr long kFiniteEvaluation = 5;
// There we try this many ratios for a progression of points. In a field, one in seven will do.
inline constexpr std::size_t kRatios = 200;
// In many variables, the sparse resultant may first spend this share of the dense one's cost.
inline constexpr double kSparseShare = 0.25;
// A modulus is worth a resultant once its degree exceeds the resultant's divided by this.
inline constexpr long kModulusShare = 4;
// Further subresultants are worth another pass for a radical of this share of the resultant.
inline constexpr long kRadicalShare = 24;
// So many are taken without a look at the radical, if all before them were defective.
inline constexpr std::size_t kBlindChain = 4;
// Their number is doubled only while its square is within this multiple of a generator's length.
inline constexpr std::size_t kChainRows = 4;
// Generators whose leading terms form this many steps are tested for being a basis already.
inline constexpr std::size_t kReadySteps = 3;

// ---- Computing by primes.

// A number field takes only primes that split completely, if two of this many do.
inline constexpr std::size_t kPrimesForTwoPlaces = 60;
// Primes, and images among them, to try for a proof of irreducibility before taking a norm.
inline constexpr std::size_t kPatternPrimes = 40;
inline constexpr std::size_t kPatterns = 16;
// Over Z, such a proof is given up after this many primes in a row that rule out no degree.
inline constexpr int kFruitlessImages = 4;
// Chinese remaindering combines this many primes by the schoolbook, and more by a tree.
inline constexpr std::size_t kPrimesInLeaf = 32;
// A proof multiplies long coefficients by short ones in slices of this many bits.
inline constexpr long kSliceBits = 12000;
// Dixon's lifting beats many primes from this degree on, and up to this many digits in c and T.
inline constexpr long kDixonDegree = 40;
inline constexpr long kDixonDigits = 300;
// GradedBasis leaves a basis to other methods if its bound asks for more primes than this.
inline constexpr double kMostGradedImages = 1e6;

// ---- Roots. These can change the intervals that are returned, but not the roots in them.

// Aberth's iteration in doubles stops after this many sweeps.
inline constexpr int kGuessSweeps = 200;
// The isolation of real roots starts with this many bits.
inline constexpr long kFirstPrecision = 96;
// Roots count as a cluster after this many halvings that left them all on one side. The first jump
// towards a cluster then narrows the interval by this many bits.
inline constexpr int kClusterRun = 8;
inline constexpr long kFirstJump = 8;
// A root is first refined to this accuracy, at which Arb mostly takes its fast path for two limbs.
inline constexpr long kFirstStageBits = 52;
// Above this accuracy, half of it is reached first.
inline constexpr long kSecondStageBits = 320;

// ---- Threads.

// This many word multiplications repay starting a thread.
inline constexpr std::size_t kThreadWork = 1'000'000;
// One task takes this many blocks of points over F_p, points over another ring, or residues.
inline constexpr std::size_t kBlocksPerTask = 8;
inline constexpr std::size_t kPointsInStep = 64;
inline constexpr std::size_t kResiduesPerTask = 256;

}  // namespace subresgb::threshold
