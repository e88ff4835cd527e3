#include "cli/standard_streams.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <csignal>
#include <exception>
#include <utility>

namespace fivebyte::cli {
namespace {

constexpr std::chrono::milliseconds longest_wait(20);
constexpr size_t longest_answer = 0x10000;

volatile std::sig_atomic_t is_break_pressed = 0;

void on_interrupt(int /*signal*/) { is_break_pressed = 1; }

/// How much standard output takes without blocking, once it is ready. What can seek has no reader to wait for.
size_t unblocked_size() { return ::lseek(STDOUT_FILENO, 0, SEEK_CUR) >= 0 ? 0x10000 : PIPE_BUF; }

/// From now on messages go nowhere, since nobody is reading them.
void abandon_standard_error() {
  const int nowhere = ::open("/dev/null", O_WRONLY | O_CLOEXEC);
  if (nowhere < 0 || nowhere == STDERR_FILENO) return;
  ::dup2(nowhere, STDERR_FILENO);
  ::close(nowhere);
}

}  // namespace

StandardStreams::StandardStreams(std::optional<double> timeout_seconds)
    : most_at_once_(unblocked_size()), on_closed_pipe_(std::signal(SIGPIPE, SIG_IGN)) {
  if (timeout_seconds)
    deadline_ = started_ + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*timeout_seconds));
  is_break_pressed = 0;
  std::signal(SIGINT, on_interrupt);
}

StandardStreams::~StandardStreams() {
  std::signal(SIGINT, SIG_DFL);
  std::signal(SIGPIPE, on_closed_pipe_);
  if (is_pipe_closed() && std::uncaught_exceptions() == 0) std::raise(SIGPIPE);
}

bool StandardStreams::is_pipe_closed() const { return write_error_ == EPIPE && on_closed_pipe_ == SIG_DFL; }

Request StandardStreams::request() const {
  if (is_break_pressed != 0) return Request::break_key;
  return write_error_ != 0 || is_out_of_time() ? Request::stop : Request::carry_on;
}

Request StandardStreams::poll() {
  if (!output_.empty() && Clock::now() - flushed_ > longest_wait) flush();
  return request();
}

bool StandardStreams::await(int descriptor, short events) const {
  for (pollfd watched{descriptor, events, 0};;) {
    if (::poll(&watched, 1, longest_wait.count()) > 0) return true;
    if (request() != Request::carry_on) return false;
  }
}

bool StandardStreams::fill() {
  flush();
  input_.resize(PIPE_BUF);
  input_read_ = 0;
  const bool is_ready = request() == Request::carry_on && await(STDIN_FILENO, POLLIN);
  input_.resize(is_ready ? std::max<ssize_t>(::read(STDIN_FILENO, input_.data(), input_.size()), 0) : 0);
  return !input_.empty();
}

std::string StandardStreams::read_lines(bool and_any_more) {
  std::string line;
  while (input_read_ < input_.size() || fill()) {
    const char character = input_[input_read_++];
    if (character == '\n') {
      const size_t start = std::exchange(input_read_, and_any_more ? input_.rfind('\n') + 1 : input_read_);
      return line + '\n' + input_.substr(start, input_read_ - start);
    }
    if (line.size() < longest_answer) line += character;
  }
  return line.empty() ? line : line + '\n';
}

void StandardStreams::write(std::string_view text) {
  if (text.empty()) return;
  output_ += text;
  is_mid_line_ = text.back() != '\n';
  if (output_.size() >= most_at_once_) flush();
}

void StandardStreams::write_message(std::string_view text) {
  if (!send(STDERR_FILENO, text, PIPE_BUF)) abandon_standard_error();
}

void StandardStreams::finish_line() {
  if (is_mid_line_) write("\n");
  flush();
  pollfd messages{STDERR_FILENO, POLLOUT, 0};
  const bool is_closed = ::poll(&messages, 1, 0) > 0 && (messages.revents & (POLLERR | POLLHUP)) != 0;
  if (is_closed || (deadline_ && !await(STDERR_FILENO, POLLOUT))) abandon_standard_error();
}

/// Gives whether all of it went.
bool StandardStreams::send(int descriptor, std::string_view text, size_t most_at_once) {
  while (!text.empty() && await(descriptor, POLLOUT)) {
    const ssize_t count = ::write(descriptor, text.data(), std::min(text.size(), most_at_once));
    if (count < 0 && errno != EINTR && errno != EAGAIN) {
      write_error_ = errno;
      break;
    }
    text.remove_prefix(std::max<ssize_t>(count, 0));
  }
  return text.empty();
}

void StandardStreams::flush() {
  if (write_error_ == 0) send(STDOUT_FILENO, output_, most_at_once_);
  output_.clear();
  flushed_ = Clock::now();
}

}  // namespace fivebyte::cli
