// Singular's floating-point numbers, whose header declares its own abs, sqrt and the like.
#pragma once

#include "singular_module/host/singular.h"

// clang-format off
#include <coeffs/mpr_complex.h>
// clang-format on
