// The loop of every computation by primes whose answer has no useful bound in advance: it guesses
// polynomials over Q from their images, and the caller proves the guess.
#pragma once

#include "kernel/lifting/places.h"

namespace subresgb {

// Degrees and other counts that describe an image. Images of the same shape are lifted together,
// and an unlucky prime or point usually gives another shape.
using Shape = std::vector<Degree>;

struct Image {
  Shape shape;
  std::vector<WordPoly> polys;
};

// It returns nothing for a bad prime, and runs on several threads.
using ImageFunction = std::function<std::optional<Image>(const Embedding&)>;
using GuessProof = std::function<bool(const Shape&, std::vector<RationalPoly>&)>;

// Returns the coordinates of the images at all roots, or nothing unless those agree on the shape.
std::optional<Image> imageAt(const Place& place, const ImageFunction& image);

// The images at a batch of places, from the one with that index on.
using BatchFunction = std::function<std::vector<std::optional<Image>>(std::size_t)>;

// Adds batches of `size` primes until `prove` accepts the lift of the most frequent shape.
//
// This ends whenever all but finitely many primes give the image of the answer. An unlucky one may
// share its shape, but the first 32nd of the primes so far is left out, and so in the end is each
// unlucky one. And each wrong guess widens the margin, until it exceeds every denominator.
void liftToProof(const Context& context, const Places& places, std::string_view stage,
                 std::size_t size, const BatchFunction& batch, const GuessProof& prove);

}  // namespace subresgb
