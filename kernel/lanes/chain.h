// Subresultants of two univariate polynomials, at one point per lane and without an inversion.
//
// Write S_j(A, B) for the subresultant at the formal degrees (m, f). Two rules carry it down
// Euclid's algorithm:
//   - if deg B = k < f, then S_j gains the factor lc(A)^(f-k) for j <= k; S_k is
//     lc(B)^(m-k-1) B, S_{m-1} is lc(A)^(f-m+1) B, and all between them vanish;
//   - passing to (B, prem(A, B)) divides S_j by ((-lc B)^(m-k+1))^(k-j).
// So the wanted S_j is always num / (den * lambda^(m-j)) times S_j(A, B).
#pragma once

#include "kernel/lanes/fields.h"

namespace subresgb {

template <class Field>
class LaneChain {
  using V = typename Field::Vector;

 public:
  explicit LaneChain(const ChainJob& job) : job_(job), field_(job) {}

  unsigned run() const {
    Degree m = job_.degreeA;
    Degree formal = job_.degreeB;
    V* a = reinterpret_cast<V*>(job_.scratch);
    V* b = a + m + 1;
    load(a, job_.a, m);
    load(b, job_.b, formal);
    // S_j is homogeneous of degree m + f - 2j, which undoes the scale of the input.
    V num = times(field_.one(), Field::raw(), m - formal);
    V den = field_.one();
    V lambda = field_.mul(Field::raw(), Field::raw());
    V square = den;  // of the last divisor's leading coefficient
    unsigned strays = 0;
    for (Degree k = formal;; --k) {
      while (k >= 0 && field_.zeros(b[k]) == Field::kAllLanes) --k;
      if (k < 0) break;
      strays |= field_.zeros(b[k]);
      if (k < m - 1 && m - 1 < job_.count) {
        emit(m - 1, b, k, times(num, a[m], formal - m + 1), field_.mul(den, lambda));
      }
      num = formal == k + 2 && formal > m ? field_.mul(num, square) : times(num, a[m], formal - k);
      den = times(den, lambda, m - k);
      if (k < job_.count) emit(k, b, k, times(num, b[k], m - k - 1), den);
      if (k == 0) break;
      square = field_.mul(b[k], b[k]);
      if (m == k + 1) {
        lambda = field_.mul(lambda, square);
        regularRemainder(a, b, k, square);
      } else {
        lambda = times(lambda, field_.neg(b[k]), m - k + 1);
        pseudoRemainder(a, m, b, k);
      }
      V* const remainder = a;
      a = b;
      b = remainder;
      formal = m;
      m = k;
    }
    return strays;
  }

 private:
  void load(V* out, const Word* in, Degree degree) const {
    for (Degree i = 0; i <= degree; ++i) {
      out[i] = field_.load(in + i * job_.extension * job_.inStride, job_.inStride);
    }
  }

  // value * base^exponent
  V times(V value, V base, Degree exponent) const {
    for (; exponent > 0; exponent >>= 1) {
      if (exponent % 2 != 0) value = field_.mul(value, base);
      if (exponent > 1) base = field_.mul(base, base);
    }
    return value;
  }

  void emit(Degree j, const V* f, Degree degree, V num, V den) const {
    const std::size_t stride = job_.extension * job_.outStride;
    Word* const values = job_.values + j * (j + 1) / 2 * stride;
    for (Degree i = 0; i <= degree; ++i) {
      field_.store(values + i * stride, job_.outStride, field_.mul(f[i], num));
    }
    field_.store(job_.scales + j * stride, job_.outStride, den);
  }

  // These two leave lc(b)^(m-k+1) a modulo b in a[0, k). The first is for m = k + 1.
  void regularRemainder(V* a, const V* b, Degree k, const V square) const {
    const Field field = field_;
    const V top = field.neg(a[k + 1]);
    const V q1 = field.mul(b[k], top);
    const V q0 = field.neg(field.mul(b[k], a[k], top, b[k - 1]));
    // From the top, which the next step needs first.
    for (Degree i = k - 1; i > 0; --i) a[i] = field.mul(square, a[i], q0, b[i], q1, b[i - 1]);
    a[0] = field.mul(square, a[0], q0, b[0]);
  }

  void pseudoRemainder(V* a, Degree m, const V* b, Degree k) const {
    const Field field = field_;
    const V lead = b[k];
    V power = field.one();
    for (V* window = a + (m - k);; --window) {
      const V top = field.neg(window[k]);
      window[0] = field.mul(window[0], power);
      for (Degree i = 0; i < k; ++i) window[i] = field.mul(lead, window[i], top, b[i]);
      if (window == a) return;
      power = field.mul(power, lead);
    }
  }

  const ChainJob& job_;
  Field field_;
};

// Runs the chain in the ExtensionField of the job's degree.
template <class Isa, std::size_t kIndex = 0>
unsigned extensionChains(const ChainJob& job) {
  constexpr std::size_t kDegree = kExtensionDegrees[kIndex];
  if constexpr (kIndex + 1 < sizeof(kExtensionDegrees) / sizeof(kDegree)) {
    if (job.extension != kDegree) return extensionChains<Isa, kIndex + 1>(job);
  }
  return LaneChain<ExtensionField<Isa, kDegree>>(job).run();
}

}  // namespace subresgb
