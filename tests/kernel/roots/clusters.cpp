// Planted clusters of complex roots. The work is counted in polls, so that no clock is read.
#include "kernel/roots/complex_roots.h"
#include "tests/kernel/support.h"

namespace subresgb::test {
namespace {

constexpr slong kExactBits = 1 << 20;

struct PollCounter : Monitor {
  mutable std::size_t polls = 0;

  bool cancelled() const override { return ++polls == 0; }
  void progress(std::string_view /*stage*/, std::size_t /*done*/, std::size_t /*total*/) override {}
};

// Adds roots around the centre at a distance of about 2^-bits. Some are clusters themselves.
void plantCluster(Random& random, const Complex& centre, slong bits, int depth, Complexes& roots) {
  for (slong k = 1 + static_cast<slong>(random.below(3)); k >= 0; --k) {
    const auto height = static_cast<slong>(random.below(3));
    auto z = resultOf<Complex>(acb_set_si_si, k - 1, height);
    acb_mul_2exp_si(z, z, -bits);
    acb_add(z, z, centre, kExactBits);
    if (depth > 0 && random.below(2) == 0) {
      plantCluster(random, z, bits + 3 + static_cast<slong>(random.below(120)), depth - 1, roots);
    } else {
      roots.push_back(std::move(z));
    }
  }
}

// Isolates the roots, and checks that each has its own box. For a real polynomial, `wanted` has
// those above the axis. The coefficients are rounded, as those of a fibre are.
void expectIsolated(const Complexes& wanted, const Balls* reals, bool keepsPoints) {
  Complexes all = wanted;
  if (reals != nullptr) {
    for (const Complex& z : wanted) all.push_back(resultOf<Complex>(acb_conj, z));
    for (const Ball& x : *reals) all.push_back(resultOf<Complex>(acb_set_arb, x));
  }
  Complexes f{resultOf<Complex>(acb_one)};
  for (const Complex& z : all) {
    f.emplace(f.begin());
    for (std::size_t i = 0; i + 1 < f.size(); ++i) acb_submul(f[i], f[i + 1], z, kExactBits);
  }
  PollCounter counter;
  const Context context(kernelsNamed(""), &counter);
  ComplexRoots solver;
  std::optional<Complexes> boxes;
  for (slong precision = 128; !boxes; precision *= 2) {
    const auto rounded = [=](const Complex& c) {
      return resultOf<Complex>(acb_set_round, c, precision);
    };
    if (!keepsPoints) solver = {};
    counter.polls = 0;
    boxes = solver.isolate(context, mapped(f, rounded), reals, 64, precision);
    ASSERT_LT(counter.polls, 400 * all.size()) << "at precision " << precision;
  }
  ASSERT_EQ(boxes->size(), wanted.size());
  for (const Complex& z : wanted) {
    const auto holds = [&](const Complex& box) { return acb_contains(box, z) != 0; };
    ASSERT_EQ(std::ranges::count_if(*boxes, holds), 1);
  }
}

TEST(Roots, NestedClustersTakeFewSweeps) {
  Random random;
  for (int round = rounds(6); round > 0; --round) {
    SCOPED_TRACE(round);
    Complexes roots;
    for (slong k = 1 + static_cast<slong>(random.below(2)); k > 0; --k) {
      const auto centre = resultOf<Complex>(acb_set_d_d, 0.7 * static_cast<double>(k),
                                            random.below(2) == 0 ? 0 : 1.3);
      plantCluster(random, centre, 3 + static_cast<slong>(random.below(400)), round % 3, roots);
    }
    expectIsolated(roots, nullptr, round % 2 == 0);
    Balls reals;
    for (const Complex& z : roots) {
      if (acb_is_real(z) != 0) acb_get_real(reals.emplace_back(), z);
    }
    std::erase_if(roots, [](const Complex& z) { return acb_is_real(z) != 0; });
    expectIsolated(roots, &reals, round % 2 == 0);
  }
}

// For an even polynomial the real parts tend to zero, and stay accurate when all else is lost.
TEST(Roots, AClusterOnTheImaginaryAxisTakesFewSweeps) {
  Complexes roots;
  for (const slong k : {-1, 0, 1}) {
    const Float height = resultOf<Float>(arf_set_d, 0.7) + dyadic(k, -3000);
    arb_set_arf(acb_imagref(roots.emplace_back().get()), height);
  }
  const Balls none;
  for (const bool keepsPoints : {false, true}) expectIsolated(roots, &none, keepsPoints);
}

}  // namespace
}  // namespace subresgb::test
