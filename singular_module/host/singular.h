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
#include <polys/ext_fields/algext.h>
#include <polys/ext_fields/transext.h>
#include <polys/prCopy.h>
// clang-format on
