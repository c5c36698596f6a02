#include "kernel/solve/rough_pair.h"

#include <cmath>

namespace subresgb {
namespace {

// The root of the last remainder of positive degree in Euclid's algorithm, if that is linear.
Guess commonRoot(std::vector<Guess> a, std::vector<Guess> b) {
  if (a.size() < b.size()) std::swap(a, b);
  for (; b.size() > 2; std::swap(a, b)) {
    const Guess unit = reciprocal(b.back());
    for (Guess& c : b) c = timesGuess(c, unit);
    for (; a.size() >= b.size(); a.pop_back()) {
      for (std::size_t i = 0; i + 1 < b.size(); ++i)
        a[a.size() - b.size() + i] -= timesGuess(a.back(), b[i]);
    }
  }
  return -timesGuess(b[0], reciprocal(b[1]));
}

}  // namespace

RoughPair::RoughPair(const CurvePair& exact, const std::array<TermList, 2>& curves, std::size_t v)
    : exact_(exact), v_(v) {
  for (std::size_t n = 0; n < 2; ++n) {
    const TermList& f = curves[n];
    scales_[n] = std::abs(_fmpz_vec_max_bits(f.coefficients.front(), std::ssize(f)));
    rows_[n].resize(f.degree(1 - v) + 1);
    for (std::size_t t = 0; t < f.size(); ++t) {
      std::vector<double>& row = rows_[n][f.monomial(t)[1 - v]];
      row.resize(std::max(row.size(), f.monomial(t)[v] + 1));
      const Float c = dyadic(resultOf<Float>(arf_set_fmpz, f.coefficients[t]), -scales_[n]);
      row[f.monomial(t)[v]] = arf_get_d(c, ARF_RND_NEAR);
    }
    width_ = std::max(width_, f.degree(v) + 1);
  }
}

std::array<std::array<RoughPair::Fibre, 2>, 2> RoughPair::fibresAt(Guess x) const {
  std::vector<std::array<Guess, 2>> powers(width_, {1.0, 0.0});
  for (std::size_t i = 1; i < width_; ++i)
    powers[i] = {timesGuess(powers[i - 1][0], x), powers[i - 1][0] * static_cast<double>(i)};
  std::array<std::array<Fibre, 2>, 2> fibres;
  for (std::size_t n = 0; n < 2; ++n) {
    for (const std::vector<double>& row : rows_[n]) {
      Guess value;
      Guess slope;
      for (std::size_t i = 0; i < row.size(); ++i) {
        value += row[i] * powers[i][0];
        slope += row[i] * powers[i][1];
      }
      fibres[n][0].push_back(value);
      fibres[n][1].push_back(slope);
    }
  }
  return fibres;
}

RoughPair::Solution RoughPair::stepAt(Solution z, const std::array<Guess, 2>* values) const {
  exact_.context().poll();
  const auto [x, y] = z;
  const auto fibres = fibresAt(x);
  std::array<std::array<Guess, 3>, 2> jets{};  // each value, and its derivatives by x and y
  for (std::size_t n = 0; n < 2; ++n) {
    for (std::size_t j = rows_[n].size(); j-- > 0;) {
      const auto [value, dx, dy] = jets[n];
      jets[n] = {timesGuess(value, y) + fibres[n][0][j], timesGuess(dx, y) + fibres[n][1][j],
                 timesGuess(dy, y) + value};
    }
    if (values != nullptr) jets[n][0] = (*values)[n];
  }
  const auto cross = [&](std::size_t i, std::size_t j) {
    return timesGuess(jets[0][i], jets[1][j]) - timesGuess(jets[0][j], jets[1][i]);
  };
  const Guess inverse = reciprocal(cross(1, 2));
  return {timesGuess(cross(0, 2), inverse), timesGuess(cross(1, 0), inverse)};
}

std::optional<RoughPair::Solution> RoughPair::converged(Solution z) const {
  constexpr int kMostSteps = 6;
  auto& [x, y] = z;
  for (int steps = 0; steps < kMostSteps; ++steps) {
    const Solution step = stepAt(z);
    z = {x - step[0], y - step[1]};
    if (squareOf(step[0]) / squareOf(x) + squareOf(step[1]) / squareOf(y) < 0x1p-60) return z;
  }
  return std::nullopt;
}

// Euclid's algorithm is quick, but needs a good t. Otherwise each root of the first curve is tried.
std::optional<ComplexPair> RoughPair::solutionNear(const Complex& t) const {
  const Guess x = toGuess(t, 0);
  const auto fibres = fibresAt(x);
  std::optional<Solution> best = converged({x, commonRoot(fibres[0][0], fibres[1][0])});
  const auto distance = [&](const auto& z) { return z ? squareOf((*z)[0] - x) : HUGE_VAL; };
  const auto isNormal = [](Guess c) { return std::isnormal(squareOf(c)); };
  const Fibre& first = fibres[0][0];
  if (distance(best) > 0x1p-36 * squareOf(x) && isNormal(first.front()) && isNormal(first.back()) &&
      std::ranges::all_of(first, [](Guess c) { return std::isfinite(squareOf(c)); })) {
    const Complexes fibre = mapped(first, [](Guess c) { return fromGuess(c, 0); });
    for (const Complex& y : firstGuesses(exact_.context(), fibre, nullptr)) {
      const std::optional<Solution> other = converged({x, toGuess(y, 0)});
      if (distance(other) < distance(best)) best = other;
    }
  }
  if (!best) return std::nullopt;
  ComplexPair z{fromGuess((*best)[v_], 0), fromGuess((*best)[1 - v_], 0)};
  const auto jets = exact_.jet(z, 128, false);
  const std::array values{toGuess(jets[0][0], scales_[0]), toGuess(jets[1][0], scales_[1])};
  const Solution step = stepAt(*best, &values);
  if (!std::isfinite(squareOf(step[0]) + squareOf(step[1]))) return z;
  for (std::size_t k = 0; k < 2; ++k) acb_sub(z[k], z[k], fromGuess(step[k ^ v_], 0), 128);
  return z;
}

}  // namespace subresgb
