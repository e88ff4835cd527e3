#include <io.h>
#include <winternl.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>

#include "language/byte_strings.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/windows/blocking_call.hpp"
#include "platform/windows/windows_console.hpp"

namespace fivebyte::platform {
namespace {

constexpr size_t most_at_once = 0x10000;

/// What a call gave, on whichever thread it was made.
struct Transfer {
  size_t count = 0;
  int error = 0;

  std::optional<size_t> told() const {
    if (error != 0) errno = error;
    return error == 0 ? std::optional(count) : std::nullopt;
  }
};

/// The end of a pipe is an error to Windows.
Transfer read_handle(HANDLE file, std::span<uint8_t> room) {
  DWORD count = 0;
  if (ReadFile(file, room.data(), std::min(room.size(), most_at_once), &count, nullptr) != FALSE) return {count};
  const DWORD error = GetLastError();
  return {0, error == ERROR_HANDLE_EOF || errno_for(error) == EPIPE ? 0 : errno_for(error)};
}

Transfer write_handle(HANDLE file, ByteView bytes) {
  DWORD count = 0;
  const bool is_written = WriteFile(file, bytes.data(), std::min(bytes.size(), most_at_once), &count, nullptr) != FALSE;
  return {count, is_written ? 0 : errno_for(GetLastError())};
}

/// Standard input, when it is a pipe or a console that edits its own lines.
class SlowInput {
 public:
  bool wait(std::chrono::duration<double> longest) {
    if (!call_.is_started() && !has_result_) call_.start([this] { fetch(); });
    has_result_ = call_.finish(longest);
    return has_result_;
  }

  std::optional<size_t> read(std::span<uint8_t> room) {
    if (!wait(very_long)) return Transfer{0, EINTR}.told();
    const size_t count = bytes_.copy(reinterpret_cast<char*>(room.data()), room.size());
    bytes_.erase(0, count);
    has_result_ = !bytes_.empty();
    return Transfer{count, error_}.told();
  }

 private:
  void fetch() {
    if (is_terminal(standard_input)) {
      bytes_ = read_console_line();
      return;
    }
    std::array<uint8_t, most_at_once> room;
    const Transfer transfer = read_handle(handle_of(standard_input), room);
    bytes_ = as_text(ByteView(room).first(transfer.count));
    error_ = transfer.error;
  }

  BlockingCall& call_ = *new BlockingCall;
  bool has_result_ = false;
  std::string bytes_;
  int error_ = 0;
};

/// Standard output or error, when it is a pipe. A write that is still blocked after a moment fails with EINTR but goes
/// on, and its result is given when the same bytes are offered again.
class SlowOutput {
 public:
  explicit SlowOutput(int descriptor) : pipe_(handle_of(descriptor)) {}

  bool wait(std::chrono::duration<double> longest) { return call_.finish(longest); }

  std::optional<size_t> write(ByteView bytes) {
    constexpr std::chrono::milliseconds moment(20);
    const std::string_view offered = as_text(bytes).substr(0, most_at_once);
    if (!(is_owed_ && offered == bytes_) && wait(moment)) {
      bytes_ = offered;
      is_owed_ = true;
      call_.start([this] { result_ = write_handle(pipe_, as_bytes(bytes_)); });
    }
    if (offered != bytes_ || !wait(moment)) return Transfer{0, EINTR}.told();
    is_owed_ = false;
    return result_.told();
  }

 private:
  HANDLE pipe_;
  BlockingCall& call_ = *new BlockingCall;
  std::string bytes_;
  Transfer result_;
  bool is_owed_ = false;  // the result has not been told
};

bool is_pipe(int descriptor) { return GetFileType(handle_of(descriptor)) == FILE_TYPE_PIPE; }

// These live for ever, since their threads may outlast `main`.

SlowInput* slow_input(int descriptor) {
  if (descriptor != standard_input) return nullptr;
  static SlowInput* const input = is_pipe(descriptor) || is_terminal(descriptor) ? new SlowInput : nullptr;
  return input;
}

SlowOutput* slow_output(int descriptor) {
  static std::array<SlowOutput*, standard_error + 1> outputs{};
  if (descriptor > standard_error || !is_pipe(descriptor)) return nullptr;
  if (outputs[descriptor] == nullptr) outputs[descriptor] = new SlowOutput(descriptor);
  return outputs[descriptor];
}

}  // namespace

std::optional<size_t> read_some(int descriptor, std::span<uint8_t> room) {
  SlowInput* const input = slow_input(descriptor);
  return input != nullptr ? input->read(room) : read_handle(handle_of(descriptor), room).told();
}

std::optional<size_t> write_some(int descriptor, ByteView bytes) {
  if (SlowOutput* const output = slow_output(descriptor)) return output->write(bytes);
  if (descriptor > standard_error || !is_terminal(descriptor)) return write_handle(handle_of(descriptor), bytes).told();
  write_to_console(descriptor, as_text(bytes));
  return bytes.size();
}

bool go_to_start(int descriptor) {
  return GetFileType(handle_of(descriptor)) == FILE_TYPE_DISK && _lseeki64(descriptor, 0, SEEK_SET) == 0;
}

bool close_descriptor(int descriptor) { return _close(descriptor) == 0; }

bool wait_until_readable(int descriptor, std::chrono::duration<double> longest) {
  if (descriptor == standard_input && is_console_taken()) return wait_for_console_keys(longest);
  SlowInput* const input = slow_input(descriptor);
  return input == nullptr || input->wait(longest);
}

bool wait_until_writable(int descriptor, std::chrono::duration<double> longest) {
  SlowOutput* const output = slow_output(descriptor);
  return output == nullptr || output->wait(longest);
}

size_t unblocked_size(int /*descriptor*/) { return most_at_once; }

bool has_reader_gone(int descriptor) {
  constexpr ULONG closing = 4;
  if (!is_pipe(descriptor) || !wait_until_writable(descriptor, {})) return false;
  IO_STATUS_BLOCK result{};
  FILE_PIPE_LOCAL_INFORMATION pipe{};
  NtQueryInformationFile(handle_of(descriptor), &result, &pipe, sizeof pipe, FilePipeLocalInformation);
  return pipe.NamedPipeState == closing;
}

/// `_isatty` would say so of NUL too.
bool is_terminal(int descriptor) {
  DWORD mode = 0;
  return GetFileType(handle_of(descriptor)) == FILE_TYPE_CHAR && GetConsoleMode(handle_of(descriptor), &mode) != FALSE;
}

/// Closing a pipe would wait for a write that is blocked on it.
void abandon_standard_error() {
  CancelIoEx(handle_of(standard_error), nullptr);
  if (std::freopen("NUL", "wb", stderr) != nullptr) std::setvbuf(stderr, nullptr, _IONBF, 0);
}

}  // namespace fivebyte::platform
