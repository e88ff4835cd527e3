#include <cerrno>
#include <cstring>

#include "formats/error.hpp"
#include "platform/paths.hpp"
#include "platform/system/companion.hpp"
#include "platform/system/file_system.hpp"
#include "platform/windows/windows_calls.hpp"

namespace fivebyte::platform {
namespace {

/// A pipe each way. They are the companion's standard input and output.
class PipeChannel : public Channel {
 public:
  PipeChannel(OwnedHandle input, OwnedHandle output, OwnedHandle process = nullptr)
      : input_(std::move(input)), output_(std::move(output)), process_(std::move(process)) {}

  ~PipeChannel() override {
    output_.reset();
    input_.reset();
    if (process_) WaitForSingleObject(process_.get(), INFINITE);
  }

  bool send(ByteView bytes) override {
    DWORD count = 0;
    return bytes.empty() || WriteFile(output_.get(), bytes.data(), bytes.size(), &count, nullptr) != FALSE;
  }

  bool receive(std::span<uint8_t> room) override {
    for (DWORD count = 0; !room.empty(); room = room.subspan(count)) {
      if (ReadFile(input_.get(), room.data(), room.size(), &count, nullptr) == FALSE) return false;
    }
    return true;
  }

  /// A pipe cannot be waited for, only looked at.
  bool wait(std::chrono::duration<double> longest) override {
    constexpr std::chrono::duration<double> between_looks(0.004);
    const auto end = std::chrono::steady_clock::now() + longest;
    for (DWORD count = 0; PeekNamedPipe(input_.get(), nullptr, 0, nullptr, &count, nullptr) != FALSE && count == 0;) {
      const std::chrono::duration<double> left = end - std::chrono::steady_clock::now();
      if (left <= left.zero()) return false;
      wait_for_object(nullptr, std::min(left, between_looks));
    }
    return true;
  }

  void hang_up() override { output_.reset(); }

 private:
  OwnedHandle input_, output_, process_;
};

struct Pipe {
  Pipe() {
    constexpr DWORD size = 1 << 20;
    HANDLE read = nullptr, write = nullptr;
    CreatePipe(&read, &write, nullptr, size);
    read_end.reset(read);
    write_end.reset(write);
  }

  OwnedHandle read_end, write_end;
};

HANDLE made_inheritable(const OwnedHandle& handle) {
  SetHandleInformation(handle.get(), HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
  return handle.get();
}

/// Only beside this program. Windows would look in the current folder too, which may hold anyone's files.
std::string companion_path(const std::string& name) {
  const std::wstring own =
      filled_text([](wchar_t* text, DWORD size) { return GetModuleFileNameW(nullptr, text, size); });
  return folder_of(narrow(own)) + name + ".exe";
}

}  // namespace

std::unique_ptr<Channel> start_companion(const std::string& name, const std::string& argument) {
  Pipe there, back;
  STARTUPINFOW start{.cb = sizeof start,
                     .dwFlags = STARTF_USESTDHANDLES,
                     .hStdInput = made_inheritable(there.read_end),
                     .hStdOutput = made_inheritable(back.write_end)};
  std::wstring command_line = wide(name + " " + argument);
  PROCESS_INFORMATION started{};
  if (!succeeded(CreateProcessW(wide(companion_path(name)).c_str(), command_line.data(), nullptr, nullptr, TRUE,
                                DETACHED_PROCESS, nullptr, nullptr, &start, &started)))
    throw UserError("cannot start " + name + ": " + std::strerror(errno));
  CloseHandle(started.hThread);
  return std::make_unique<PipeChannel>(std::move(back.read_end), std::move(there.write_end),
                                       OwnedHandle(started.hProcess));
}

std::unique_ptr<Channel> channel_to_starter() {
  const HANDLE input = GetStdHandle(STD_INPUT_HANDLE), output = GetStdHandle(STD_OUTPUT_HANDLE);
  if (GetFileType(input) != FILE_TYPE_PIPE || GetFileType(output) != FILE_TYPE_PIPE) return nullptr;
  return std::make_unique<PipeChannel>(OwnedHandle(input), OwnedHandle(output));
}

/// There is always a desktop, but fivebyte.exe usually comes without the window's program.
bool has_display() { return status_of(companion_path("fivebyte-window")).has_value(); }

}  // namespace fivebyte::platform
