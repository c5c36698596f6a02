// subresPoints and subresRUR in the plane, over any codec.
#pragma once

#include "singular_module/codec/exchange.h"

namespace subresgb {

template <class Codec>
Object answerPoints(const Exchange<Codec>& /*io*/) {
  throw InputError("this build has no solver");
}

}  // namespace subresgb
