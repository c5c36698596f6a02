// Cancellation, progress and threads. ThreadSanitizer runs these.
#include "kernel/ideal/bases.h"
#include "kernel/modular/lifted_polys.h"
#include "kernel/primary/components.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

class Countdown : public Monitor {
 public:
  explicit Countdown(long polls) : polls_(polls) {}
  bool cancelled() const override { return --polls_ < 0; }
  void progress(std::string_view /*stage*/, std::size_t done, std::size_t total) override {
    EXPECT_TRUE(total == 0 || done <= total);
    ++reports;
  }

  int reports = 0;

 private:
  mutable std::atomic<long> polls_;
};

// Under AddressSanitizer this shows that no point of cancellation leaks.
template <class MakeDomain>
void cancelEverywhere(MakeDomain domain, std::size_t degree) {
  for (long polls = 0;; polls += 1 + polls / 4) {
    Countdown monitor(polls);
    const Context context(kernelsNamed(""), &monitor, 2);
    Random random;
    try {
      const auto d = domain(context);
      const auto a =
          multiply(d, random.curve(d, degree, degree, 9), branches(d, random, line(d, 1), 3));
      const auto b =
          multiply(d, random.curve(d, degree, degree, 9), branches(d, random, line(d, 1), 3));
      standardBasis(d, {a, b});
    } catch (const Cancelled&) {
      continue;
    }
    EXPECT_GT(polls, 10);
    EXPECT_GT(monitor.reports, 0);
    return;
  }
}

TEST(Threads, CancelOverWords) {
  cancelEverywhere([](const Context& context) { return WordPolys(context, 65521); }, 25);
}

TEST(Threads, CancelOverRationals) {
  cancelEverywhere([](const Context& context) { return LiftedPolys(context); }, 2);
}

TEST(Threads, EveryTaskRunsOnce) {
  const Context context(kernelsNamed(""), nullptr, 4);
  std::vector<int> runs(1000);
  context.forEach({}, runs.size(), ~std::size_t{0}, [&](std::size_t i) { ++runs[i]; });
  EXPECT_EQ(runs, std::vector<int>(1000, 1));
  const auto failing = [](std::size_t i) {
    if (i == 500) throw InputError("task");
  };
  EXPECT_THROW(context.forEach({}, runs.size(), ~std::size_t{0}, failing), InputError);
}

template <class D>
void compareThreads(const D& one, const D& many, std::size_t degree, Word bound) {
  Random random;
  const YPolys<D> ideal{random.curve(one, degree, degree, bound),
                        random.curve(one, degree, degree, bound)};
  EXPECT_TRUE(equal(one, standardBasis(one, ideal), standardBasis(many, ideal)));
}

TEST(Threads, GiveTheSameAnswer) {
  const Context one;
  const Context many(kernelsNamed(""), nullptr, 4);
  for (const Word p : {Word{2}, Word{199}, Word{65521}, ~Word{0} - 58}) {
    compareThreads(WordPolys(one, p), WordPolys(many, p), 40, p);
  }
  compareThreads(LiftedPolys(one), LiftedPolys(many), 6, 1000);
}

TEST(Threads, OverComponents) {
  const Context context(kernelsNamed(""), nullptr, 4);
  const WordPolys d(context, 65521);
  Random random;
  const WordPoly modulus = normal(d, random.element(d, 30));
  const auto f = add(d, random.curve(d, 5, 28), {d.one()}, 6);
  Degree total = 0;
  for (const auto& [primary, prime] : primaryDecomposition(d, familyModulo(d, {f}, modulus))) {
    total += d.size(primary.front().front()) * degree(primary.back());
  }
  EXPECT_EQ(total, 6 * d.size(modulus));
}

}  // namespace
}  // namespace subresgb::test
