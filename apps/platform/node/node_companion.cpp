// The npm package has no window's program. Its `play` has the playground instead.
#include "formats/error.hpp"
#include "platform/node/node_host.hpp"
#include "platform/system/companion.hpp"
#include "platform/system/playground.hpp"

namespace fivebyte::platform {

std::unique_ptr<Channel> start_companion(const std::string& name, const std::string& /*argument*/) {
  throw UserError(name + " is not in the npm package");
}

std::unique_ptr<Channel> channel_to_starter() { return nullptr; }

bool has_display() { return false; }

bool has_playground() { return node::is_true(node::call("hasPlayground")); }

std::string open_playground(const std::string& name, ByteView content, const std::string& settings) {
  const std::optional<std::string> address = node::text_of(node::call("openPlayground", name, content, settings));
  if (!address) throw UserError("the playground cannot be served on localhost; --terminal plays here");
  return *address;
}

}  // namespace fivebyte::platform
