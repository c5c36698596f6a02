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
// Up to this many generators are compared by their subresultants, where numbers grow.
inline constexpr std::size_t kComparedGenerators = 6;
// Each must have less than this many times the degree in y of the second.
inline constexpr long kComparedRatio = 4;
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
// Dixon's lifting beats many primes from this degree on, and up to this many digits in c and T.
inline constexpr long kDixonDegree = 40;
inline constexpr long kDixonDigits = 300;
// GradedBasis leaves a basis to other methods if its bound asks for more images than this.
inline constexpr double kMostGradedImages = 1e6;

// ---- Sparse polynomials.

// Costs in nanoseconds of one of FLINT's sparse products: for the call, and for each pair of terms.
inline constexpr double kHeapCallCost = 100;
inline constexpr double kHeapProductCost = 10;
// From this many pairs of terms on, FLINT's product in an array is tried before that with a heap.
inline constexpr long kArrayProducts = 2000;
// Costs in nanoseconds of a term in a division: over Q, over Z/n, and over an extension field.
inline constexpr std::size_t kRationalTermCost = 50;
inline constexpr std::size_t kResidueTermCost = 200;
inline constexpr std::size_t kExtensionTermCost = 300;
// The cost of a step of a division, besides its terms, and the divisors that it chooses among.
inline constexpr std::size_t kStepCost = 60;
inline constexpr int kDivisorsTried = 8;

// ---- Buchberger's algorithm in the plane.

// Its work before the first look at whether dense rows would do better, and between two reports.
inline constexpr std::size_t kFirstLook = 6000;
inline constexpr std::size_t kWorkBetweenReports = 100'000'000;
// From this ratio of the weights on, it runs with sugar. A run without and a detour start after so
// much work, and then share one part of the work to so many.
inline constexpr std::size_t kSugarRatio = 4;
inline constexpr std::size_t kSugarHeadStart = 100'000;
inline constexpr std::size_t kSugarParts = 3;
// A slice of a dense row costs as much as one sparse term, and so do this many of its entries.
inline constexpr std::size_t kEntriesPerTerm = 12;

// ---- The cost of the dense route, in nanoseconds for a word-size prime.

// For the call, an entry and a row of the input, a point, and at a point for each product of the
// degrees: in a chain of subresultants, and modulo a polynomial.
inline constexpr double kSetUpCost = 20e3;
inline constexpr double kEntryCost = 4;
inline constexpr double kRowCost = 60;
inline constexpr double kPointCost = 600;
inline constexpr double kChainCost = 0.4;
inline constexpr double kResidueCost = 10;
// A far generator has at most so many terms, this many times the degree of the others, and at least
// the last degree.
inline constexpr std::size_t kFarTerms = 8;
inline constexpr double kFarRatio = 16;
inline constexpr double kFarDegree = 128;
// Input with more terms than this, which fills this share of its Newton polygons, is dense. It
// seldom has a cheap basis, so Buchberger's algorithm gets only the last share of the dense cost.
inline constexpr double kDenseTerms = 60;
inline constexpr double kDenseTermsWithParameters = 24;
inline constexpr double kDenseFilling = 0.4;
inline constexpr double kDenseShare = 0.02;
// What Buchberger's algorithm may spend on input that the dense route would refuse.
inline constexpr double kHopelessBudget = 5e8;
// Over Q and from this dense cost on, it also runs modulo a prime, for this share of the cost.
inline constexpr double kWorthAnImage = 2e6;
inline constexpr double kImageShare = 0.1;
// If the resultant's degree is r times the eliminant's there, it gets r times the dense cost over
// Q. That needs the first ratio, and stops growing at the second.
inline constexpr double kLeastCrowding = 4;
inline constexpr double kMostCrowding = 16;
// Below this dense cost, no second start and no sparse resultant would repay itself.
inline constexpr double kWorthADetour = 100e3;
// A system with at most so many terms counts as sparse, and gets the methods that suit that.
inline constexpr std::size_t kFewTerms = 64;
// Leading forms are laid out for Bezout's test up to this degree.
inline constexpr std::size_t kFormDegree = 4096;

// Parameters are evaluated while the box of their degrees has at most so many monomials, and the
// second number more for each term of the longest coefficient.
inline constexpr double kFreeBox = 100;
inline constexpr double kBoxPerTerm = 8;

// ---- Other orderings in the plane.

// An ordering is nearly lexicographic if the ratio of its weights is at least the first, and this
// share of the degree. Buchberger's algorithm then gets the last multiple of the lex basis's cost.
inline constexpr double kSteepRatio = 16;
inline constexpr double kSteepShare = 0.25;
inline constexpr double kSteepPatience = 4;
// Over Q, two curves with more terms than this go through primes. Buchberger's algorithm first gets
// the cost of setting those up, and this share of their cost.
inline constexpr std::size_t kShortCurve = 12;
inline constexpr double kSetUpOfPrimes = 500e3;
inline constexpr double kShareBeforePrimes = 0.04;
// Other ideals over Q switch to primes once Buchberger's algorithm has cost this many times the
// dense estimate. They may have so many solutions.
inline constexpr double kPatienceOverQ = 4;
inline constexpr long kMostGuessedSolutions = 20000;

// ---- Factors, eliminants and solutions in the plane.

// The most subresultants that an eliminant is worth.
inline constexpr long kEliminantChain = 9;
// FLINT may lift this many factors of a curve on a line. A better line is sought up to that degree.
inline constexpr std::size_t kFewFactors = 5;
inline constexpr std::size_t kMostLatticeDegree = 1024;
// The lines on which a factor of a curve is tested for being irreducible.
inline constexpr std::size_t kLinesForProof = 24;
// The small shifts that are tried for a squarefree norm, before scattered ones.
inline constexpr std::size_t kSmallShifts = 3;
// The shears that are tried for a parametrization. Characteristic 0 starts with so many squares. A
// finite field has the small ones, and the scattered ones if linear algebra would take long.
inline constexpr std::size_t kSquareShears = 64;
inline constexpr std::size_t kSmallShears = 12;
inline constexpr std::size_t kScatteredShears = 6;
inline constexpr long kFewSolutions = 3000;
// Up to this degree, a resultant costs little beside the search for a sparse basis.
inline constexpr std::size_t kSmallResultant = 2500;
// Up to this degree in y, the remainder sequence costs less than setting up primes.
inline constexpr long kPrimelessDegree = 3;
// A family over a root of high degree has huge coefficients. Its degree may be this much, or twice
// the degree in y. A part of this many times that degree is still worth factoring.
inline constexpr long kCrowdedDegree = 24;
inline constexpr long kFactoredShare = 8;
// From this multiplicity in the resultant on, a fibre is first solved modulo the square of its
// root.
inline constexpr long kDeepPoint = 12;
// Up to this degree, a polynomial whose sign may be 0 is substituted into. In more than two
// variables, the bits of all its terms decide: few are always accepted, and too many never.
// In between, one monomial that F4 would meet costs as much as so many bits.
inline constexpr std::size_t kSubstitutedSign = 3;
inline constexpr double kFewSubstitutedBits = 0x1p28;
inline constexpr double kMostSubstitutedBits = 0x1p34;
inline constexpr double kBitsPerMonomial = 1024;
// Up to this degree, a monomial in the numerators of a parametrization is built from one of the
// next lower degree, which the terms of a dense polynomial share.
inline constexpr std::size_t kStepwiseDegree = 100;
// The bits of a box: when signs are first tried, before an exact test for a zero, and before an
// eliminant is asked whether two coordinates are equal.
inline constexpr long kFirstSignBits = 32;
inline constexpr long kBitsBeforeZeroTest = 200;
inline constexpr long kBitsBeforeEliminant = 160;

// ---- Three or more variables.

// The steps that Buchberger's algorithm gets in the user's ordering: for any input (four times that
// where numbers can be long), at most for a high degree, and before a degree is refused.
inline constexpr double kLeastSteps = 25'000;
inline constexpr double kMostBezoutSteps = 250'000;
inline constexpr double kLastSteps = 32'000'000;
// Under a degree ordering, input of at most the first degree gets just so many, since F4 and
// Singular's engine start cheaply.
inline constexpr std::size_t kLowDegree = 64;
inline constexpr double kStepsBeforeEngine = 2'500;
// An elimination first gets those, and so many for each term.
inline constexpr double kStepsPerTerm = 40;
// The work that such a step stands for, where numbers are short and where they can be long.
inline constexpr double kShortStepCost = 5;
inline constexpr double kLongStepCost = 16;
// On top of that it gets passes over the input, and more if that looks like a basis.
inline constexpr double kPassesOverInput = 4;
inline constexpr double kPassesOverBasis = 64;
// A basis for a degree ordering comes from one for another ordering if that has fewer solutions
// than Bezout's number divided by this.
inline constexpr double kBezoutExcess = 16;
// F4 reduces a block of rows before it looks for new pivots, and gives a thread so many at a time.
inline constexpr std::size_t kF4RowsPerBlock = 256;
inline constexpr std::size_t kF4RowsPerTask = 32;
// The cost in nanoseconds of a term of a row. Under other orderings than by a degree, Buchberger's
// algorithm gets one part of work for so many of F4's.
inline constexpr std::size_t kF4TermCost = 6;
inline constexpr std::size_t kF4PartsPerRival = 2;
// A trace is learnt at up to so many primes. It is given up once half of all primes and so many
// more have left it. Up to the last degree, its answer is proved by substitution.
inline constexpr std::size_t kTracedPrimes = 4;
inline constexpr std::size_t kLostPrimes = 6;
inline constexpr std::size_t kTracedSubstitution = 2;
// The work that may be spent on finding out whether an answer deserves Singular's flag isSB.
inline constexpr std::size_t kWorkForFlag = 100'000'000;
// The work of the search for the dimension, which only an error message wants.
inline constexpr std::size_t kCoverWork = 20'000'000;
// Above this degree a radical first drops repeated factors: those of the generators, and those of
// elements of the basis that have fewer terms than the degree divided by the second.
inline constexpr long kMatrixRadicalDegree = 8;
inline constexpr long kSparseElement = 8;
// From this degree on, a Krylov sequence beats elimination. It is tried for so many linear forms,
// as long as they miss the degree by at most the last number.
inline constexpr std::size_t kSequenceDegree = 12;
inline constexpr std::size_t kSequenceForms = 8;
inline constexpr long kSequenceNearMiss = 24;
// The random linear forms that are tried for a parametrization: at most, and whatever they cost.
inline constexpr std::size_t kRandomForms = 40;
inline constexpr std::size_t kLeastForms = 12;
// Multiplications spent on linear forms over a small field, and those that any one form counts for.
inline constexpr std::size_t kFormWork = std::size_t{1} << 29;
inline constexpr std::size_t kFormOverhead = std::size_t{1} << 14;
// Generators up to this degree are substituted into, to prove a parametrization.
inline constexpr std::size_t kSubstitutionDegree = 10;

// ---- Roots. These can change the intervals that are returned, but not the roots in them.

// Aberth's iteration in doubles stops after this many sweeps.
inline constexpr int kGuessSweeps = 200;
// The isolation of real roots starts with this many bits.
inline constexpr long kFirstPrecision = 96;
// Roots count as a cluster after this many halvings that left them all on one side. The first jump
// towards a cluster then narrows the interval by this many bits.
inline constexpr int kClusterRun = 8;
inline constexpr long kFirstJump = 8;
// The points and values of the secant method have at least this accuracy, at which Arb mostly takes
// its fast path for two limbs.
inline constexpr long kFirstStageBits = 52;
// From this precision on, a product with a short point is far cheaper than one with its powers.
inline constexpr long kHornerPrecision = 700;
// Bernstein forms in long integers serve from this degree on, where the values lose at least this
// many bits and a quarter of the degree.
inline constexpr long kWideDegree = 48;
inline constexpr long kWideLoss = 64;
// From this precision on, a Taylor expansion is kept for the parts of its interval.
inline constexpr long kLocalPrecision = 300;
// A cluster of complex roots starts anew if that brings its points this many bits closer.
inline constexpr double kClusterGain = 3;
// The fibres of a picture have this many bits more than the window of its turning points needs.
inline constexpr long kSpareBits = 12;

// ---- Two curves without their resultant.

// Subdivision may take this share of the dense route's estimate, which is about a third of what the
// exact route takes. It is tried if that pays for so many patches of the full degree.
inline constexpr double kSubdivisionShare = 0.3;
inline constexpr double kExpectedPatches = 100;
// A patch is expanded anew once it is less than the first factor above its error. The new one must
// reach the second.
inline constexpr double kBlurred = 0x1p18;
inline constexpr double kSharp = 0x1p22;
// From this many complex solutions on, Newton's method on the curves beats that on the resultant.
// The square of their degree may be the second multiple of that number.
inline constexpr long kNewtonDegree = 30;
inline constexpr long kNewtonArea = 5;

// ---- Threads.

// This many word multiplications repay starting a thread.
inline constexpr std::size_t kThreadWork = 1'000'000;
// One task takes this many blocks of points over F_p, points over another ring, or residues.
inline constexpr std::size_t kBlocksPerTask = 8;
inline constexpr std::size_t kPointsInStep = 64;
inline constexpr std::size_t kResiduesPerTask = 256;

}  // namespace subresgb::threshold
