#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <optional>

#include "platform/posix/posix_handlers.hpp"
#include "platform/system/process.hpp"
#include "platform/system/terminal_mode.hpp"

namespace fivebyte::platform {
namespace {

termios settings_found;
termios settings_taken;
volatile std::sig_atomic_t is_on_full_screen = 0;

/// A game's unread keys are dropped, or they would be typed at the shell.
void give_terminal_back() {
  if (is_on_full_screen != 0) write_to_terminal(leave_full_screen);
  tcsetattr(STDIN_FILENO, is_on_full_screen != 0 ? TCSAFLUSH : TCSANOW, &settings_found);
  is_on_full_screen = 0;
}

void give_back_and_die(int signal) {
  give_terminal_back();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

/// The shell sets the terminal as it likes while a job is stopped, and does not set it back.
void stop_or_go_on(int signal) {
  const int error_before = errno;
  if (signal == SIGTSTP) {
    give_terminal_back();
    std::raise(SIGSTOP);
  }
  tcsetattr(STDIN_FILENO, TCSANOW, &settings_taken);
  errno = error_before;
}

void take_terminal(TerminalMode::Kind kind) {
  tcgetattr(STDIN_FILENO, &settings_found);
  termios settings = settings_found;
  settings.c_lflag &= ~(ICANON | ECHO);
  settings.c_cc[VMIN] = 1;
  settings.c_cc[VTIME] = 0;
  if (kind == TerminalMode::Kind::full_screen) {
    settings.c_lflag &= ~(ISIG | IEXTEN);
    settings.c_iflag &= ~(IXON | ICRNL);
    is_on_full_screen = 1;
  }
  settings_taken = settings;
  tcsetattr(STDIN_FILENO, TCSANOW, &settings);
  if (kind == TerminalMode::Kind::full_screen) write_to_terminal(enter_full_screen);
}

}  // namespace

struct TerminalMode::Taken {
  explicit Taken(Kind wanted) : kind(wanted) {}

  Kind kind;
  PosixHandlers fatal_signals{
      {SIGTERM, SIGHUP, SIGQUIT, SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGPIPE, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU},
      give_back_and_die};
  std::optional<PosixHandlers> job_signals;
};

TerminalMode::TerminalMode(Kind kind) : taken_(std::make_unique<Taken>(kind)) {
  take_terminal(kind);
  if (kind == Kind::keys) taken_->job_signals.emplace(std::vector{SIGTSTP, SIGCONT}, stop_or_go_on);
}

TerminalMode::~TerminalMode() {
  taken_->job_signals.reset();
  give_terminal_back();
}

void TerminalMode::suspend() {
  give_terminal_back();
  const auto handler = std::signal(SIGTSTP, SIG_DFL);
  kill(0, SIGTSTP);  // the whole job, as the terminal would have done
  std::signal(SIGTSTP, handler);
  take_terminal(taken_->kind);
}

TerminalSize terminal_size() {
  winsize size{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_row == 0 || size.ws_col == 0) return {};
  return {size.ws_row, size.ws_col};
}

bool has_true_colour() {
  const std::string colours = environment("COLORTERM");
  return colours == "truecolor" || colours == "24bit";
}

bool is_in_background() { return tcgetpgrp(STDIN_FILENO) != getpgrp(); }

void write_to_terminal(std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(STDOUT_FILENO, text.data(), text.size());
    if (count < 0 && errno != EINTR) return;
    if (count > 0) text.remove_prefix(count);
  }
}

std::string read_from_terminal() {
  std::string bytes(4096, '\0');
  bytes.resize(std::max<ssize_t>(read(STDIN_FILENO, bytes.data(), bytes.size()), 0));
  return bytes;
}

}  // namespace fivebyte::platform
