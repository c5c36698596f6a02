// Computing in the images of an algebra over Q.
//
// Modulo a prime that divides no denominator of its basis, the basis stays one, and every normal
// form is the image of the true one.
#pragma once

#include "kernel/modular/search.h"
#include "kernel/quotient/rational_field.h"

namespace subresgb {

// The first n entries of a row modulo a prime. Nothing if that divides the denominator.
std::optional<WordPoly> rowModulo(const WordField& field, const RationalPoly& a, std::size_t n);

// Visits the images in turn, until one is accepted.
void findImage(const RationalQuotient& algebra,
               const std::function<bool(Quotient<PrimeField>&)>& accept);

// searchByPrimes, on the primes that the algebra has an image at.
void searchByImages(const RationalQuotient& algebra, std::string_view stage,
                    const std::function<std::optional<Image>(Quotient<PrimeField>&)>& image,
                    const std::function<bool(const Shape&, std::vector<RationalPoly>&)>& prove);

// The parametrization by the last variable, if that takes as many values as the degree is. It may
// miss at an unlucky prime.
std::optional<Parametrization<RationalPoly>> parametrizedByLast(RationalQuotient& algebra);

}  // namespace subresgb
