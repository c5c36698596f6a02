// The one place that includes FLINT and knows how its versions differ.
#pragma once

// From FLINT 3.2 on, the conversions from and to mpz exist only if GMP comes first.
#include <gmp.h>

// FLINT 2.9 forgets the linkage of a few of its factoring functions.
extern "C" {
#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/fq_default.h>
#include <flint/fq_default_poly.h>
#include <flint/fq_default_poly_factor.h>
#include <flint/nmod_mat.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>
}

#if __FLINT_RELEASE < 20900
#error "subresgb needs FLINT 2.9 or later"
#endif

static_assert(FLINT_BITS == 64, "subresgb needs a 64-bit machine");

namespace subresgb {

// FLINT's process-wide allocator. From 3.1 on it has a pair for aligned blocks, which the setter of
// the other four would replace for good.
struct FlintAllocator {
  void* (*allocate)(size_t);
  void* (*allocateZeros)(size_t, size_t);
  void* (*reallocate)(void*, size_t);
  void (*release)(void*);
  void* (*allocateAligned)(size_t, size_t);
  void (*releaseAligned)(void*);

  static FlintAllocator current() {
    FlintAllocator a{};
#if __FLINT_RELEASE >= 30100
    __flint_get_all_memory_functions(&a.allocate, &a.allocateZeros, &a.reallocate, &a.release,
                                     &a.allocateAligned, &a.releaseAligned);
#else
    __flint_get_memory_functions(&a.allocate, &a.allocateZeros, &a.reallocate, &a.release);
#endif
    return a;
  }
  void install() const {
#if __FLINT_RELEASE >= 30100
    __flint_set_all_memory_functions(allocate, allocateZeros, reallocate, release, allocateAligned,
                                     releaseAligned);
#else
    __flint_set_memory_functions(allocate, allocateZeros, reallocate, release);
#endif
  }
};

// Frees a list of factors. Over a prime field, FLINT 2.9 would initialise it anew instead.
inline void clearFactors(fq_default_poly_factor_t factors, const fq_default_ctx_t field) {
#if __FLINT_RELEASE < 30000
  if (field->type == FQ_DEFAULT_NMOD) return nmod_poly_factor_clear(factors->nmod);
  if (field->type == FQ_DEFAULT_FMPZ_MOD) {
    return fmpz_mod_poly_factor_clear(factors->fmpz_mod, field->ctx.fmpz_mod.mod);
  }
#endif
  fq_default_poly_factor_clear(factors, field);
}

}  // namespace subresgb
