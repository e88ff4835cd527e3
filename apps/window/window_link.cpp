#include "window/window_link.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdlib>

#include "formats/error.hpp"
#include "language/byte_strings.hpp"
#include "platform/system/signals.hpp"
#include "window/link_messages.hpp"

extern char** environ;  // NOLINT(readability-redundant-declaration): only glibc declares it

namespace fivebyte::window {
namespace {

constexpr const char* window_program = "fivebyte-window";

/// Beside this program, or where it is installed. Failing those, the bare name is looked for on PATH.
std::string window_program_path() {
  std::string own(PATH_MAX, '\0');
  own.resize(std::max<ssize_t>(readlink("/proc/self/exe", own.data(), own.size()), 0));
  if (own.empty()) return window_program;
  for (const char* folder : {"", FIVEBYTE_BIN_TO_LIBEXEC "/"}) {
    std::string path = own.substr(0, own.rfind('/') + 1) + folder + window_program;
    if (access(path.c_str(), X_OK) == 0) return path;
  }
  return window_program;
}

/// Gives an errno. The program gets a process group of its own, so that Ctrl-C in the shell does not reach it.
int spawn_window(pid_t& process, int socket, std::string use) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, socket, window_socket);
  // Sound libraries chatter about every device that they try.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_addopen(&actions, stream, "/dev/null", O_RDWR, 0);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  std::string path = window_program_path();
  const std::array<char*, 3> arguments = {path.data(), use.data(), nullptr};
  const int error = posix_spawnp(&process, path.c_str(), &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

}  // namespace

WindowLink::WindowLink(Use use) {
  try {
    start_program(use);
    if (use != Use::sound) await_window();
  } catch (const UserError&) {
    close_link();
    throw;
  }
}

std::unique_ptr<WindowLink> WindowLink::loudspeaker() try {
  return std::make_unique<WindowLink>(Use::sound);
} catch (const UserError&) {
  return nullptr;
}

void WindowLink::start_program(Use use) {
  constexpr std::array use_names = {"picture,sound", "picture", "sound"};
  std::array<int, 2> ends{};
  int error = socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0 ? 0 : errno;
  if (error == 0) {
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    socket_ = ends[0];
    error = spawn_window(process_, ends[1], use_names[static_cast<size_t>(use)]);
    close(ends[1]);
  }
  if (error != 0) throw UserError(std::string("cannot start ") + window_program + ": " + std::strerror(error));
}

void WindowLink::await_window() {
  const std::optional<Message> answer = receive_message(socket_);
  if (!answer) throw UserError(std::string(window_program) + " did not start; is SDL2 installed?");
  if (answer->kind != Message::Kind::opened)
    throw UserError("cannot open a window: " + std::string(as_text(answer->body)));
}

/// The program ends when its socket closes.
void WindowLink::close_link() {
  if (socket_ >= 0) close(socket_);
  if (process_ > 0) waitpid(process_, nullptr, 0);
}

void WindowLink::show(const player::View& view) { send_message(socket_, Message::Kind::view, bytes_of(&view)); }

void WindowLink::set_status(const player::Status& status) {
  const std::string title = status.name + (status.state.empty() ? "" : " (" + status.state + ")") + " - fivebyte";
  send_message(socket_, Message::Kind::title, as_bytes(title));
}

void WindowLink::play(const player::Samples& samples) {
  send_message(socket_, Message::Kind::sound, bytes_of(samples.data(), samples.size()));
}

void WindowLink::hush() { send_message(socket_, Message::Kind::hush); }

player::Events WindowLink::wait(player::Seconds longest) {
  player::Events events;
  while (platform::wait_until_readable(socket_, events.empty() ? longest : player::Seconds(0))) {
    const std::optional<Message> message = receive_message(socket_);
    if (!message) return {{player::Event::Kind::quit}};
    events.push_back(message->as<player::Event>());
  }
  return events;
}

bool has_display() {
#ifdef __APPLE__
  return std::getenv("SSH_CONNECTION") == nullptr;
#else
  const auto is_set = [](const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr && *value != '\0';
  };
  return is_set("DISPLAY") || is_set("WAYLAND_DISPLAY") || is_set("SDL_VIDEODRIVER");
#endif
}

}  // namespace fivebyte::window
