#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "formats/error.hpp"
#include "platform/paths.hpp"
#include "platform/system/companion.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/system/file_system.hpp"
#include "platform/system/process.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): only glibc declares it

namespace fivebyte::platform {
namespace {

/// The descriptor on which the companion finds its end.
constexpr int companion_socket = 3;

template <class Transfer>
bool transfer_all(size_t size, Transfer transfer) {
  for (size_t done = 0; done < size;) {
    const ssize_t count = transfer(done);
    if (count == 0 || (count < 0 && errno != EINTR)) return false;
    if (count > 0) done += count;
  }
  return true;
}

class SocketChannel : public Channel {
 public:
  explicit SocketChannel(int socket, pid_t process = 0) : socket_(socket), process_(process) {}
  SocketChannel(const SocketChannel&) = delete;

  ~SocketChannel() override {
    ::close(socket_);
    if (process_ > 0) ::waitpid(process_, nullptr, 0);
  }

  bool send(ByteView bytes) override {
    return transfer_all(bytes.size(),
                        [&](size_t done) { return ::send(socket_, &bytes[done], bytes.size() - done, MSG_NOSIGNAL); });
  }

  bool receive(std::span<uint8_t> room) override {
    return transfer_all(room.size(), [&](size_t done) { return ::recv(socket_, &room[done], room.size() - done, 0); });
  }

  bool wait(std::chrono::duration<double> longest) override { return wait_until_readable(socket_, longest); }
  void hang_up() override { ::shutdown(socket_, SHUT_RDWR); }

 private:
  int socket_;
  pid_t process_;
};

/// Beside this program, or where it is installed. Failing those, the bare name is looked for on PATH.
std::string companion_path(const std::string& name) {
  const std::optional<std::string> own = link_target("/proc/self/exe");
  if (!own) return name;
  for (const char* folder : {"", FIVEBYTE_BIN_TO_LIBEXEC "/"}) {
    std::string path = folder_of(*own) + folder + name;
    if (::access(path.c_str(), X_OK) == 0) return path;
  }
  return name;
}

/// Gives an errno. The program gets a process group of its own, so that Ctrl-C in the shell does not reach it.
int spawn_companion(pid_t& process, int socket, std::string path, std::string argument) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, socket, companion_socket);
  // Sound libraries chatter about every device that they try.
  for (const int stream : {standard_input, standard_output, standard_error})
    posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_RDWR, 0);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  const std::array<char*, 3> arguments = {path.data(), argument.data(), nullptr};
  const int error = posix_spawnp(&process, path.c_str(), &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

}  // namespace

std::unique_ptr<Channel> start_companion(const std::string& name, const std::string& argument) {
  const auto failure = [&name](int error) { return UserError("cannot start " + name + ": " + std::strerror(error)); };
  std::array<int, 2> ends{};
  if (::socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0) throw failure(errno);
  for (const int end : ends) ::fcntl(end, F_SETFD, FD_CLOEXEC);
  pid_t process = 0;
  const int error = spawn_companion(process, ends[1], companion_path(name), argument);
  ::close(ends[1]);
  if (error == 0) return std::make_unique<SocketChannel>(ends[0], process);
  ::close(ends[0]);
  throw failure(error);
}

std::unique_ptr<Channel> channel_to_starter() {
  struct stat status {};
  if (::fstat(companion_socket, &status) != 0 || !S_ISSOCK(status.st_mode)) return nullptr;
  return std::make_unique<SocketChannel>(companion_socket);
}

bool has_display() {
  const auto is_set = [](const char* name) { return !environment(name).empty(); };
#ifdef __APPLE__
  return !is_set("SSH_CONNECTION");
#else
  return is_set("DISPLAY") || is_set("WAYLAND_DISPLAY") || is_set("SDL_VIDEODRIVER");
#endif
}

}  // namespace fivebyte::platform
