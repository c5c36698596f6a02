// FLINT's factoring in several variables, apart from flint.h since few files need it.
#pragma once

#include "kernel/runtime/flint.h"

extern "C" {
#include <flint/fmpz_mod_mpoly.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/mpoly.h>
#include <flint/nmod_mpoly_factor.h>
}
