#include "cli/standard_streams.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <csignal>
#include <utility>

namespace fivebyte::cli {
namespace {

constexpr std::chrono::milliseconds longest_wait(20);
constexpr size_t longest_answer = 0x10000;

volatile std::sig_atomic_t is_break_pressed = 0;

void on_interrupt(int /*signal*/) { is_break_pressed = 1; }

/// How much standard output takes without blocking, once it is ready. What can seek has no reader to wait for.
size_t unblocked_size() { return ::lseek(STDOUT_FILENO, 0, SEEK_CUR) >= 0 ? 0x10000 : PIPE_BUF; }

}  // namespace

StandardStreams::StandardStreams(std::optional<double> timeout_seconds) : most_at_once_(unblocked_size()) {
  if (timeout_seconds)
    deadline_ = started_ + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*timeout_seconds));
  is_break_pressed = 0;
  std::signal(SIGINT, on_interrupt);
}

StandardStreams::~StandardStreams() { std::signal(SIGINT, SIG_DFL); }

Request StandardStreams::request() const {
  if (is_break_pressed != 0) return Request::break_key;
  return write_error_ != 0 || (deadline_ && Clock::now() >= *deadline_) ? Request::stop : Request::carry_on;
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

void StandardStreams::finish_line() {
  if (is_mid_line_) write("\n");
  flush();
}

void StandardStreams::flush() {
  for (size_t sent = 0; sent < output_.size() && write_error_ == 0 && await(STDOUT_FILENO, POLLOUT);) {
    const ssize_t count = ::write(STDOUT_FILENO, &output_[sent], std::min(output_.size() - sent, most_at_once_));
    if (count < 0 && errno != EINTR && errno != EAGAIN) write_error_ = errno;
    sent += std::max<ssize_t>(count, 0);
  }
  output_.clear();
  flushed_ = Clock::now();
}

}  // namespace fivebyte::cli
