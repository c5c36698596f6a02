// Solves c q + T u = D f for q and u, one digit in the base p after the other. A digit costs a few
// transforms, where a further prime would cost a gcd. All digits are so small that the transforms
// give exact integers.
//
// With D = 1, a random combination of the coefficients of q reveals their denominator. With that
// for D, the digits come to an end and leave no residual, which proves the equation.
//
// DigitSolver finds the digits, integralQuotient watches them, and quotientsByLifting chooses p.
#include <cmath>
#include <random>

#include "kernel/modular/lifted_polys.h"

namespace subresgb {
namespace {

constexpr slong kLeastDigitBits = 15;
constexpr std::size_t kLeaf = 48;
constexpr Word kTransformPrime = kFftPrimes[0];

using Digits = std::vector<long>;

long centredResidue(long a, long p) {
  const long r = a % p;
  return r + (2 * r > p ? -p : 0) + (2 * r < -p ? p : 0);
}

// Row j has digit j of each number, in (-p/2, p/2).
std::vector<Digits> digitsOf(const IntegerPoly& f, long p) {
  std::vector<Digits> rows;
  for (slong i = 0; i < f->length; ++i) {
    Integer rest = integerAt(f->coeffs + i);
    for (std::size_t j = 0; fmpz_is_zero(rest) == 0; ++j) {
      if (j == rows.size()) rows.emplace_back(f->length);
      rows[j][i] = centredResidue(static_cast<long>(fmpz_fdiv_ui(rest, p)), p);
      fmpz_sub_si(rest, rest, rows[j][i]);
      fmpz_divexact_si(rest, rest, p);
    }
  }
  return rows;
}

double sumOfDigits(const IntegerPoly& f, long p) {
  double sum = 0;
  for (const Digits& row : digitsOf(f, p)) {
    for (const long digit : row) sum += static_cast<double>(std::abs(digit));
  }
  return sum;
}

// The powers p^(kLeaf 2^i) that numberOf needs for that many digits.
std::vector<Integer> powersFor(std::size_t length, long p) {
  std::vector powers{resultOf<Integer>(fmpz_pow_ui, toInteger(p), kLeaf)};
  while (kLeaf << powers.size() < length)
    powers.push_back(resultOf<Integer>(fmpz_pow_ui, powers.back(), 2));
  return powers;
}

// The number with these digits, by halves. FLINT's evaluation would compute the powers each time.
Integer numberOf(std::span<const long> digits, long p, std::span<const Integer> powers) {
  if (digits.size() > kLeaf) {
    const std::size_t level = std::bit_width((digits.size() - 1) / kLeaf) - 1;
    Integer low = numberOf(digits.first(kLeaf << level), p, powers);
    fmpz_addmul(low, numberOf(digits.subspan(kLeaf << level), p, powers), powers[level]);
    return low;
  }
  // Three digits fit a small fmpz.
  std::array<fmpz, kLeaf / 3> words{};
  for (std::size_t k = digits.size(); k-- > 0;) words[k / 3] = words[k / 3] * p + digits[k];
  return resultOf<Integer>(_fmpz_poly_evaluate_horner_fmpz, words.data(), std::ssize(words),
                           toInteger(p * p * p));
}

// Returns the denominator of the fraction with these digits, if they are clearly enough to tell.
std::optional<Integer> denominatorOf(const Digits& digits, long p) {
  constexpr slong kMargin = 64;
  const auto modulus = resultOf<Integer>(fmpz_pow_ui, toInteger(p), digits.size());
  const auto residue =
      resultOf<Integer>(fmpz_mod, numberOf(digits, p, powersFor(digits.size(), p)), modulus);
  const auto bound = resultOf<Integer>(fmpz_setbit, (fmpz_bits(modulus) - kMargin) / 2);
  Fraction q;
  if (fmpq_reconstruct_fmpz_2(q, residue, modulus, bound, bound) == 0) return std::nullopt;
  return integerAt(&q->den);
}

// Turns a residual r into the next digits of q and u, and into the residual for the digits after.
class DigitSolver {
  using Spectrum = std::unique_ptr<Scratch<double, 1>>;
  using Terms = std::initializer_list<const Spectrum*>;

 public:
  // `inverse` is 1/c modulo T and p. `span` bounds the degrees of u, c and T.
  DigitSolver(const WordPolys& d, const IntegerPoly& c, const IntegerPoly& modulus,
              const WordPoly& inverse, std::size_t span)
      : field_(d.field()),
        fft_(*d.context().kernels().fft),
        p_(static_cast<long>(d.field().prime())),
        n_(modulus->length - 1),
        span_(span),
        size_(Cyclic::sizeFor(2 * span)),
        prime_(d.context().roots().forLength(0, size_)),
        words_(size_),
        values_(size_ + kMostLanes),
        offset_(size_, static_cast<double>((kTransformPrime >> 1) - (kTransformPrime >> 1) % p_ +
                                           (p_ >> 1))),
        residual_(size_),
        unscale_(centred(n_invmod(size_, kTransformPrime), kTransformPrime)),
        shift_(centred(n_invmod(p_, kTransformPrime), kTransformPrime)),
        cDigits_(residualFactors(c)),
        tDigits_(residualFactors(modulus)) {
    const WordPoly t = residuesOf(field_, modulus);
    const auto constant = [&](const WordPoly& f) {
      Digits digits;
      for (const Word w : f) digits.push_back(centredResidue(static_cast<long>(w), p_));
      return scaledSpectrum(digits, unscale_);
    };
    const auto over = [&](WordPoly f) {
      return constant(d.divideExactly(shifted(std::move(f), span), t));
    };
    WordPoly high = shifted(inverse, n_);
    d.divide(high, t, nullptr);
    low_ = constant(inverse);
    high_ = constant(high);
    minusT_ = constant(d.sub({}, t));
    lowOverT_ = over(inverse);
    highOverT_ = over(high);
    powerOverT_ = over(shifted(d.one(), n_));
    minusCOverT_ = over(d.sub({}, residuesOf(field_, c)));
  }

  long p() const { return p_; }
  // The lengths of q and u, and the number of later digits that one of their digits reaches.
  std::size_t n() const { return n_; }
  std::size_t span() const { return span_; }
  std::size_t reach() const { return std::max(cDigits_.size(), tDigits_.size()); }
  // The residue of a modulo p, in (-p/2, p/2).
  long digitOf(long a) const {
    const Word r = field_.reduce(static_cast<Word>(a + (p_ << 40) + p_ / 2));
    return static_cast<long>(r) - p_ / 2;
  }

  void restart() {
    qDigits_.clear();
    uDigits_.clear();
  }
  void step(Digits& r, Digits& q, Digits& u) {
    solve(r, q, u);
    advance(r);
  }

 private:
  void transform(Spectrum& out, std::span<const long> f) {
    if (!out) out = std::make_unique<Scratch<double, 1>>(size_);
    for (std::size_t i = 0; i < f.size(); ++i) words_[i] = f[i] + kTransformPrime;
    fft_.forward(prime_, out->data(), size_, words_.data(), f.size());
  }

  Spectrum scaledSpectrum(std::span<const long> f, double factor) {
    Spectrum result;
    transform(result, f);
    const double* const row = result->data();
    fft_.mix(prime_.p, result->data(), size_, &factor, &row, 1);
    return result;
  }

  // The transforms of -f_1 - f_0 / p, -f_2, -f_3, ... for the digits f_j of f. Multiplied by the
  // latest digits of q or u, they give what those add to the next residual.
  std::vector<Spectrum> residualFactors(const IntegerPoly& f) {
    std::vector<Spectrum> result;
    std::vector<Digits> rows = digitsOf(f, p_);
    rows.resize(std::max<std::size_t>(rows.size(), 2));
    for (std::size_t j = 1; j < rows.size(); ++j)
      result.push_back(scaledSpectrum(rows[j], -unscale_));
    const Spectrum first = scaledSpectrum(rows[0], -unscale_);
    const std::array<const double*, 2> both{result[0]->data(), first->data()};
    fft_.mix(prime_.p, result[0]->data(), size_, std::array{1.0, shift_}.data(), both.data(), 2);
    return result;
  }

  // The integer of least absolute value with that residue modulo the transform's prime.
  static long integerOf(double residue) {
    constexpr auto kPrime = static_cast<long>(kTransformPrime);
    const auto r = static_cast<long>(residue);
    return 2 * r > kPrime ? r - kPrime : r;
  }

  // The coefficients of a sum of products from `from` on, modulo p.
  void digitsOfSum(Digits& out, Terms left, Terms right, std::size_t from) {
    std::array<std::array<const double*, 3>, 2> rows{};
    std::ranges::transform(left, rows[0].begin(), [](const Spectrum* s) { return (*s)->data(); });
    std::ranges::transform(right, rows[1].begin(), [](const Spectrum* s) { return (*s)->data(); });
    fft_.inverseDot(prime_, values_.data(), size_, rows[0].data(), rows[1].data(), left.size());
    // With the offset the integers are positive, and their remainders exceed the digits by p / 2.
    const std::array<const double*, 2> shifted{&values_[from], offset_.data()};
    const std::array<double, 2> ones{1, 1};
    double* const sums = residual_.data();
    fft_.mix(prime_.p, sums, out.size(), ones.data(), shifted.data(), 2);
    fft_.mix(static_cast<double>(p_), sums, out.size(), ones.data(), &sums, 1);
    for (std::size_t i = 0; i < out.size(); ++i) out[i] = static_cast<long>(sums[i]) - p_ / 2;
  }

  // Solves c q + T u = r modulo p. With s = 1/c, q is r s less a multiple of T, and each quotient
  // by T is the top of a product.
  void solve(const Digits& r, Digits& q, Digits& u) {
    Digits reduced(r.size());
    for (std::size_t i = 0; i < r.size(); ++i) reduced[i] = digitOf(r[i]);
    auto& [low, high, multiple] = work_;
    transform(low, std::span(reduced).first(n_));
    transform(high, std::span(reduced).subspan(n_));
    digitsOfSum(u, {&low, &high}, {&lowOverT_, &highOverT_}, span_);
    transform(multiple, u);
    digitsOfSum(q, {&low, &high, &multiple}, {&low_, &high_, &minusT_}, 0);
    transform(renewed(qDigits_, cDigits_.size()), q);
    digitsOfSum(u, {&high, &qDigits_.front()}, {&powerOverT_, &minusCOverT_}, span_);
    transform(renewed(uDigits_, tDigits_.size()), u);
  }

  // Returns a place at the front of the list, and drops the oldest entry if there are too many.
  static Spectrum& renewed(std::deque<Spectrum>& latest, std::size_t most) {
    latest.emplace_front(latest.size() == most ? std::move(latest.back()) : nullptr);
    if (latest.size() > most) latest.pop_back();
    return latest.front();
  }

  // Subtracts this digit's share of c q + T u from the residual, and divides it by p.
  void advance(Digits& r) {
    std::vector<const double*> left;
    std::vector<const double*> right;
    for (const auto& [latest, factors] :
         {std::pair(&qDigits_, &cDigits_), std::pair(&uDigits_, &tDigits_)}) {
      for (std::size_t j = 0; j < latest->size(); ++j) {
        left.push_back((*latest)[j]->data());
        right.push_back((*factors)[j]->data());
      }
    }
    fft_.inverseDot(prime_, values_.data(), size_, left.data(), right.data(), left.size());
    for (std::size_t i = 0; i < size_; ++i)
      residual_[i] = i < r.size() ? static_cast<double>(r[i]) : 0;
    const std::array<const double*, 2> rows{values_.data(), residual_.data()};
    fft_.mix(prime_.p, values_.data(), size_, std::array{1.0, shift_}.data(), rows.data(), 2);
    for (std::size_t i = 0; i < r.size(); ++i) r[i] = integerOf(values_[i]);
  }

  const WordField& field_;
  const FftKernels& fft_;
  long p_;
  std::size_t n_;  // the degree of T
  std::size_t span_;
  std::size_t size_;  // of the transforms
  FftPrime prime_;
  WordPoly words_;              // the input of a transform
  std::vector<double> values_;  // the output of an inverse one
  std::vector<double> offset_;  // makes any sum positive, and is p / 2 modulo p
  Scratch<double, 1> residual_;
  double unscale_;  // 1 / size_ and 1 / p, modulo the transform's prime
  double shift_;
  std::vector<Spectrum> cDigits_, tDigits_;  // from residualFactors
  // Modulo p: 1/c and x^n / c modulo T, which multiply the low and high part of r, and -T.
  Spectrum low_, high_, minusT_;
  // The quotients by T of x^span times low_, high_, x^n and -c.
  Spectrum lowOverT_, highOverT_, powerOverT_, minusCOverT_;
  std::array<Spectrum, 3> work_;
  std::deque<Spectrum> qDigits_, uDigits_;  // the latest digits, the newest first
};

// The polynomial whose coefficient i has the digits history[0][i], history[1][i], ...
IntegerPoly fromHistory(const Context& context,
                        const std::vector<std::vector<std::int32_t>>& history, long p) {
  const std::size_t n = history.front().size();
  const std::vector<Integer> powers = powersFor(history.size(), p);
  IntegerPoly result;
  fmpz_poly_set_coeff_ui(result, static_cast<slong>(n) - 1, 1);
  context.forEach("lifting", n, 100 * n * history.size(), [&](std::size_t i) {
    Digits digits(history.size());
    for (std::size_t k = 0; k < digits.size(); ++k) digits[k] = history[k][i];
    fmpz_swap(result->coeffs + i, numberOf(digits, p, powers));
  });
  _fmpz_poly_normalise(result);
  return result;
}

// Returns q for this denominator D if it is integral. Otherwise multiplies D by what it lacks.
std::optional<IntegerPoly> integralQuotient(const Context& context, DigitSolver& solver,
                                            const IntegerPoly& g, Integer& denominator,
                                            unsigned seed) {
  const long p = solver.p();
  const std::vector<Digits> f = digitsOf(g, p);
  const std::vector<Digits> scale =
      digitsOf(resultOf<IntegerPoly>(fmpz_poly_set_fmpz, denominator), p);
  const std::size_t reach = std::max(solver.reach(), f.size()) + 8;
  std::minstd_rand random(seed + 1);
  Digits weights(solver.n());
  for (long& weight : weights) weight = static_cast<long>(random() % 1024);
  solver.restart();
  std::vector<std::vector<std::int32_t>> history;
  Digits r(solver.n() + solver.span());
  Digits q(solver.n());
  Digits u(solver.span());
  Digits probe;  // the digits of the random combination
  const auto isZero = [](const Digits& v) { return std::ranges::count(v, 0) == std::ssize(v); };
  long carry = 0;
  std::size_t quiet = 0;  // the number of steps since anything was not zero
  for (std::size_t k = 0, check = 2 * scale.size() + 4 * reach;; ++k) {
    context.report("digits of an inverse", k, scale.size() > k ? scale.size() : 0);
    for (std::size_t j = k < scale.size() ? 0 : k + 1 - scale.size(); j <= k && j < f.size(); ++j) {
      const long digit = scale[k - j][0];
      for (std::size_t i = 0; i < f[j].size(); ++i) r[i] += digit * f[j][i];
    }
    solver.step(r, q, u);
    quiet = k >= scale.size() && isZero(q) && isZero(u) && isZero(r) ? quiet + 1 : 0;
    // A first run that gets long is for the denominator only.
    const bool keeps = scale.size() > 1 || k < 4 * reach;
    if (keeps) history.emplace_back(q.begin(), q.end());
    if (keeps && quiet == reach) return fromHistory(context, history, p);
    for (std::size_t i = 0; i < q.size(); ++i) carry += weights[i] * q[i];
    carry = (carry - probe.emplace_back(solver.digitOf(carry))) / p;
    if (k < check) continue;
    check += check / 10;
    const std::optional<Integer> lacking = denominatorOf(probe, p);
    // An integral combination whose digits have just ended means that q was merely long.
    if (!lacking || (keeps && fmpz_is_one(*lacking) != 0 && quiet > 0)) continue;
    // The combination may have lost small primes, which the factorial supplies.
    fmpz_mul(denominator, denominator, *lacking);
    fmpz_mul(denominator, denominator, resultOf<Integer>(fmpz_fac_ui, 100));
    return std::nullopt;
  }
}

}  // namespace

std::optional<std::vector<RationalPoly>> quotientsByLifting(const Context& context,
                                                            std::span<const IntegerPoly> f,
                                                            const IntegerPoly& c,
                                                            const IntegerPoly& modulus) {
  const slong n = modulus->length - 1;
  slong span = std::max(n, c->length - 1);
  slong height = std::max(IntegerPolys::bits(c), IntegerPolys::bits(modulus));
  for (const IntegerPoly& g : f) {
    span = std::max(span, g->length - n);
    height = std::max(height, IntegerPolys::bits(g));
  }
  const slong digits = height / kLeastDigitBits + 2;
  if (context.kernels().fft == nullptr || n < threshold::kDixonDegree || span > 2 * n ||
      2 * digits > std::min(threshold::kDixonDigits, 24 + n / 2)) {
    return std::nullopt;
  }
  // Every sum of products of digits must stay below half of the transform's prime.
  const auto fits = [&](long p) {
    const auto half = static_cast<double>(p) / 2;
    const double residual =
        sumOfDigits(c, p) + sumOfDigits(modulus, p) + half * static_cast<double>(digits);
    return half * std::max(residual, half * static_cast<double>(3 * span + 3)) <
           0.49 * kTransformPrime;
  };
  auto p = static_cast<long>(std::sqrt(2.4 * kTransformPrime / static_cast<double>(n * digits)));
  p = std::min(p, 1L << 20);
  for (int tried = 0; tried < 16 && p >> kLeastDigitBits != 0; ++tried, p -= p / 16) {
    p = static_cast<long>(n_nextprime(p, 1));
    if (!fits(p)) continue;
    const WordPolys d(context, p);
    const WordPoly t = residuesOf(d.field(), modulus);
    WordPoly inverse;
    if (degree(t) < n ||
        !isUnit(d, d.invert(remainder(d, residuesOf(d.field(), c), t), t, inverse)))
      continue;
    DigitSolver solver(d, c, modulus, inverse, span);
    std::vector<RationalPoly> result;
    Integer denominator = toInteger(1);
    for (const IntegerPoly& g : f) {
      std::optional<IntegerPoly> q;
      if (g->length == 0) q.emplace();
      for (unsigned attempt = 0; !q && attempt < 4; ++attempt)
        q = integralQuotient(context, solver, g, denominator, attempt);
      if (!q) return std::nullopt;
      result.push_back(RationalPolys::fromIntegers(std::move(*q), denominator));
    }
    return result;
  }
  return std::nullopt;
}

}  // namespace subresgb
