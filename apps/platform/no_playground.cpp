#include "formats/error.hpp"
#include "platform/system/playground.hpp"

#ifndef __EMSCRIPTEN__
namespace fivebyte::platform {

bool has_playground() { return false; }

std::string open_playground(const std::string& /*name*/, ByteView /*content*/, const std::string& /*settings*/) {
  throw UserError("only the npm package holds the playground");
}

}  // namespace fivebyte::platform
#endif
