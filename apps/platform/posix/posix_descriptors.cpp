#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <climits>

#include "platform/system/descriptors.hpp"

namespace fivebyte::platform {
namespace {

std::optional<size_t> count_or_failure(ssize_t count) {
  return count >= 0 ? std::optional<size_t>(count) : std::nullopt;
}

/// Gives the events that came, which are none if the time ran out.
int wait_for_events(int descriptor, short events, std::chrono::duration<double> longest) {
  pollfd watched{descriptor, events, 0};
  const auto milliseconds = std::chrono::ceil<std::chrono::milliseconds>(std::max(longest, longest.zero()));
  return ::poll(&watched, 1, static_cast<int>(milliseconds.count())) > 0 ? watched.revents : 0;
}

}  // namespace

std::optional<size_t> read_some(int descriptor, std::span<uint8_t> room) {
  return count_or_failure(::read(descriptor, room.data(), room.size()));
}

std::optional<size_t> write_some(int descriptor, ByteView bytes) {
  return count_or_failure(::write(descriptor, bytes.data(), bytes.size()));
}

bool go_to_start(int descriptor) { return ::lseek(descriptor, 0, SEEK_SET) == 0; }

bool close_descriptor(int descriptor) { return ::close(descriptor) == 0; }

bool wait_until_readable(int descriptor, std::chrono::duration<double> longest) {
  return wait_for_events(descriptor, POLLIN, longest) != 0;
}

bool wait_until_writable(int descriptor, std::chrono::duration<double> longest) {
  return wait_for_events(descriptor, POLLOUT, longest) != 0;
}

/// What can seek has no reader to wait for.
size_t unblocked_size(int descriptor) { return ::lseek(descriptor, 0, SEEK_CUR) >= 0 ? 0x10000 : PIPE_BUF; }

bool has_reader_gone(int descriptor) { return (wait_for_events(descriptor, POLLOUT, {}) & (POLLERR | POLLHUP)) != 0; }

bool is_terminal(int descriptor) { return ::isatty(descriptor) != 0; }

void abandon_standard_error() {
  const int nowhere = ::open("/dev/null", O_WRONLY);
  if (nowhere < 0 || nowhere == standard_error) return;
  ::dup2(nowhere, standard_error);
  ::close(nowhere);
}

}  // namespace fivebyte::platform
