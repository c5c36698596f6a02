// The one place that includes Singular.
#pragma once

// FLINT goes first: Singular defines macros with common names, and its own abs, sqrt and the like.
#include "kernel/runtime/flint.h"

#define TRANSEXT_PRIVATES
// clang-format off
#include <Singular/libsingular.h>
#include <Singular/feOpt.h>
#include <Singular/ipconv.h>
#include <Singular/misc_ip.h>
#include <coeffs/longrat.h>
#include <coeffs/mpr_complex.h>
#include <misc/sirandom.h>
#include <polys/clapsing.h>
#include <polys/ext_fields/transext.h>
// clang-format on

namespace subresgb {

// From 4.4.1 on, std under a lex ordering trusts the Hilbert series of an image modulo 32003, and
// is wrong where that prime is unlucky. These bits of si_opt_2 forbid it.
#ifdef V_PURE_GB
inline constexpr unsigned kExactStd = 1U << V_PURE_GB;
#else
inline constexpr unsigned kExactStd = 0;
#endif

}  // namespace subresgb
