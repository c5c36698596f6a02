// The unknowns of a system in three or more variables, and rings for Singular's engine.
#pragma once

#include "kernel/space/fglm.h"
#include "singular_module/codec/numbers.h"
#include "singular_module/host/rings.h"
#include "singular_module/request/arguments.h"

namespace subresgb {

struct RingDeleter {
  void operator()(ring r) const { rDelete(r); }
};
using OwnedRing = std::unique_ptr<ip_sring, RingDeleter>;

// A copy. If the fields differ, the number must lie in their prime field.
number importedNumber(const Numbers& from, const Numbers& to, number c);

// Some variables of a ring, which the kernel numbers from 0.
struct Frame {
  ring owner;
  const Numbers& numbers;
  std::vector<int> variables;
  // Of the exponents that `term` takes. Singular can hold twice as much, but not multiply it.
  unsigned long highest = owner->bitmask / 2;

  void read(poly term, Exponents& m) const;
  Exponents exponents(poly term) const;
  // Takes over the coefficient, and gives null for zero. Refuses what the ring cannot hold.
  poly term(number coefficient, const Exponents& m) const;
  OwnedPoly imported(const Frame& from, poly f) const;
  // The ring's ordering, on all variables.
  Target target() const;
};

// The frame's variables, in its order, as the first of a ring that takes over the coefficients.
// A projective one has a further variable.
OwnedRing ringOf(const Frame& frame, coeffs field, rRingOrder_t order,
                 unsigned long exponentMask = kWideExponents, bool isProjective = false);
std::vector<int> firstVariables(std::size_t count);

// Makes another ring the basering for Singular's engine, with the options of a plain call.
class Engine {
 public:
  explicit Engine(ring r);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  // Takes over the ideal that the engine gave. Throws if it was interrupted or failed.
  static std::vector<OwnedPoly> result(const Context& context, ideal raw);

 private:
  ring home_;
  decltype(si_opt_1) homeOptions_;
  std::array<decltype(si_opt_1), 2> options_;
};

// Borrows the polynomials, for a call of the engine.
class BorrowedIdeal {
 public:
  explicit BorrowedIdeal(const std::vector<OwnedPoly>& polys);
  operator ideal() { return &raw_; }

 private:
  std::vector<poly> polys_;
  sip_sideal raw_{};
};

}  // namespace subresgb
