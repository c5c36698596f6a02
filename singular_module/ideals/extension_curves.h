// Two curves under a degree ordering, over a number field or Q(t).
#pragma once

#include "singular_module/ideals/term_codec.h"

namespace subresgb {

// Returns their reduced basis, or nothing if the ideal or the field is of another kind.
std::optional<OwnedPolys> basisOverExtension(const Input& input, const PlaneIdeal<HostField>& ideal,
                                             PlaneOrdering ordering, TermCodec<HostField>& terms,
                                             Scaling scaling);

}  // namespace subresgb
