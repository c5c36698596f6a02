// The reduced basis of the image of an ideal modulo a prime, on dense rows.
#pragma once

#include "kernel/groebner/graded_rows.h"

namespace subresgb {

struct ImageBasis {
  // The terms of the generators must decrease under the weights. `residue` maps a coefficient.
  template <class Polys, class Residue>
  ImageBasis(const WordField& field, Weights weights, const Polys& generators, Residue residue)
      : rows(field, weights), run(rows, mapped(generators, [&](const auto& f) {
                                    Terms<Word> image{2};
                                    for (std::size_t k = 0; k < f.size(); ++k) {
                                      if (const Word c = residue(f.coefficients[k]))
                                        image.push(c, f.monomial(k));
                                    }
                                    return rows.read(image);
                                  })) {
    run.complete();
  }

  GradedRows rows;
  Buchberger<GradedRows> run;
};

}  // namespace subresgb
