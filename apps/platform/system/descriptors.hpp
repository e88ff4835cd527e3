// Reading, writing and waiting on open files, pipes and terminals. A call that fails sets errno.
#pragma once

#include <chrono>
#include <cstddef>
#include <optional>

#include "language/bytes.hpp"

namespace fivebyte::platform {

inline constexpr int standard_input = 0;
inline constexpr int standard_output = 1;
inline constexpr int standard_error = 2;

/// Waits for some bytes and says how many came, which is 0 only at the end. A signal may make it fail with EINTR.
std::optional<size_t> read_some(int descriptor, std::span<uint8_t> room);
/// Says how many went. It may fail with EINTR or EAGAIN, and with EPIPE if the reader has gone.
std::optional<size_t> write_some(int descriptor, ByteView bytes);
/// Gives false for a pipe, which cannot go back.
bool go_to_start(int descriptor);
bool close_descriptor(int descriptor);

/// Whether a read would come back at once. A signal may cut the wait short.
bool wait_until_readable(int descriptor, std::chrono::duration<double> longest);
/// Whether a write of up to `unblocked_size` bytes would.
bool wait_until_writable(int descriptor, std::chrono::duration<double> longest);
size_t unblocked_size(int descriptor);
bool has_reader_gone(int descriptor);

bool is_terminal(int descriptor);

/// From now on messages go nowhere.
void abandon_standard_error();

}  // namespace fivebyte::platform
