// Computing in the images of an algebra over Q.
#pragma once

#include "kernel/modular/search.h"
#include "kernel/space/rational_rows.h"

namespace subresgb {

using AlgebraImage = std::function<std::optional<Image>(Quotient<WordRows>&)>;

// Visits the images in turn, until one is accepted.
void findImage(const RationalQuotient& algebra,
               const std::function<bool(Quotient<WordRows>&)>& accept);

// searchByPrimes, on the primes that the algebra has an image at.
void searchByImages(const RationalQuotient& algebra, std::string_view stage,
                    const AlgebraImage& image,
                    const std::function<bool(const Shape&, std::vector<RationalPoly>&)>& prove);

}  // namespace subresgb
