#include <sys/stat.h>

#include <algorithm>

#include "platform/node/node_host.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/system/file_system.hpp"

namespace fivebyte::platform {

std::optional<size_t> read_some(int descriptor, std::span<uint8_t> room) {
  const std::optional<std::string> bytes = node::text_of(node::call("readSome", descriptor, room.size()));
  if (!bytes) return std::nullopt;
  std::copy(bytes->begin(), bytes->end(), room.begin());
  return bytes->size();
}

std::optional<size_t> write_some(int descriptor, ByteView bytes) {
  const std::optional<node::Values> count = node::call("writeSome", descriptor, bytes);
  return count ? std::optional(static_cast<size_t>(count->at(0).number)) : std::nullopt;
}

bool go_to_start(int descriptor) { return node::call("goToStart", descriptor).has_value(); }

bool close_descriptor(int descriptor) { return node::call("close", descriptor).has_value(); }

bool wait_until_readable(int descriptor, std::chrono::duration<double> longest) {
  return node::is_true(node::call("waitUntilReadable", descriptor, longest.count()));
}

bool wait_until_writable(int descriptor, std::chrono::duration<double> longest) {
  return node::is_true(node::call("waitUntilWritable", descriptor, longest.count()));
}

/// Node's pipes do not block: a write takes what there is room for.
size_t unblocked_size(int /*descriptor*/) { return 0x10000; }

/// Node can only learn this by writing. So the script itself drops messages that nobody reads.
bool has_reader_gone(int /*descriptor*/) { return false; }

bool is_terminal(int descriptor) { return node::is_true(node::call("isTerminal", descriptor)); }

void abandon_standard_error() { node::call("abandonStandardError"); }

}  // namespace fivebyte::platform

#ifdef __EMSCRIPTEN__
/// libarchive asks this of an archive that is too large to be read whole, to learn whether it can seek in it.
extern "C" int fstat(int descriptor, struct stat* status) {
  const auto known = fivebyte::platform::status_of_descriptor(descriptor);
  if (!known) return -1;
  *status = {};
  status->st_mode = known->kind == fivebyte::platform::FileStatus::Kind::regular ? S_IFREG : S_IFIFO;
  status->st_size = known->size;
  return 0;
}
#endif
