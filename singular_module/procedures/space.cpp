#include "singular_module/codec/call.h"
#include "singular_module/procedures/answer.h"

namespace subresgb {

Object answerInSpace(const Arguments& arguments, const Context& context) {
  return answerInDomain(arguments, context);
}

}  // namespace subresgb
