// The loop of every computation by primes whose answer has no useful bound in advance.
#pragma once

#include "kernel/modular/lifted_polys.h"

namespace subresgb {

using ImageFunction = std::function<std::optional<Image>(const Embedding&)>;

// The coordinates of the images at all roots, if those agree on the shape.
std::optional<Image> imageAt(const Place& place, const ImageFunction& image);

// Adds primes until `prove` accepts the lift of the most frequent shape. `image` may turn a prime
// down, and runs on several threads.
//
// This ends whenever all but finitely many primes give the image of the answer. An unlucky one may
// share its shape, but the first 32nd of the primes so far is left out, and so in the end is each
// unlucky one. And each wrong guess widens the margin, until it exceeds every denominator.
void searchByPrimes(const LiftedPolys& d, std::string_view stage, const ImageFunction& image,
                    const std::function<bool(const Shape&, std::vector<RationalPoly>&)>& prove);

}  // namespace subresgb
