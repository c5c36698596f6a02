// The loop of every computation by primes whose answer has no useful bound in advance.
#pragma once

#include "kernel/domain/word_polys.h"
#include "kernel/modular/lift.h"

namespace subresgb {

// Images of the same shape are lifted together; an unlucky prime gives another shape.
using Shape = std::vector<Degree>;

struct Image {
  Shape shape;
  std::vector<WordPoly> polys;
};

// Adds primes until `prove` accepts the lift of the most frequent shape. `image` may turn a prime
// down, and runs on several threads.
void searchByPrimes(const Context& context, std::string_view stage,
                    const std::function<std::optional<Image>(const WordPolys&)>& image,
                    const std::function<bool(const Shape&, std::vector<RationalPoly>&)>& prove);

}  // namespace subresgb
