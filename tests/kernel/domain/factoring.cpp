// Factoring over Q obeys its caller's monitor.
#include "kernel/modular/lifted_polys.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

struct PollBudget : Monitor {
  bool cancelled() const override { return ++polls > limit; }
  void progress(std::string_view /*stage*/, std::size_t /*done*/, std::size_t /*total*/) override {}

  mutable long polls = 0;
  long limit = std::numeric_limits<long>::max();
};

// The monitor allows the polls of the squarefree decomposition and of a trivial call, so only the
// search for the factors can notice it. Long coefficients make that search try many primes.
template <class D>
void cancelFactoring() {
  PollBudget monitor;
  const Context context(kernelsNamed(""), &monitor);
  const D q(context);
  const RationalPoly linear = line(q, 1);
  const RationalPoly f = q.sub(power(q, linear, 12), power(q, q.constant(1000003), 12));
  ASSERT_EQ(q.factor(f).size(), 6);
  monitor.polls = 0;
  ASSERT_EQ(q.factor(linear).size(), 1);
  ASSERT_EQ(q.squarefree(f).size(), 1);
  monitor.limit = std::exchange(monitor.polls, 0);
  EXPECT_THROW(q.factor(f), Cancelled);
}

TEST(Domain, FactoringOverRationalsCanBeCancelled) { cancelFactoring<RationalPolys>(); }

TEST(Domain, FactoringOverLiftedRationalsCanBeCancelled) { cancelFactoring<LiftedPolys>(); }

}  // namespace
}  // namespace subresgb::test
