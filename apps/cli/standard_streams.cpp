#include "cli/standard_streams.hpp"

#include <array>
#include <cerrno>
#include <exception>
#include <utility>

#include "language/byte_strings.hpp"
#include "platform/system/descriptors.hpp"

namespace fivebyte::cli {
namespace {

constexpr std::chrono::milliseconds longest_wait(20);
constexpr size_t longest_answer = 0x10000;

using platform::standard_error;
using platform::standard_input;
using platform::standard_output;

}  // namespace

StandardStreams::StandardStreams(std::optional<double> timeout_seconds)
    : most_at_once_(platform::unblocked_size(standard_output)),
      most_of_message_(platform::unblocked_size(standard_error)) {
  if (timeout_seconds)
    deadline_ = started_ + std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*timeout_seconds));
}

StandardStreams::~StandardStreams() {
  if (is_pipe_closed() && std::uncaught_exceptions() == 0) signals_.end_for_closed_pipe();
}

bool StandardStreams::is_pipe_closed() const { return write_error_ == EPIPE && signals_.is_closed_pipe_fatal(); }

Request StandardStreams::request() const {
  if (signals_.has_been_interrupted()) return Request::break_key;
  return write_error_ != 0 || is_out_of_time() ? Request::stop : Request::carry_on;
}

Request StandardStreams::poll() {
  if (!output_.empty() && Clock::now() - flushed_ > longest_wait) flush();
  return request();
}

/// Gives whether the stream is ready.
bool StandardStreams::await(int descriptor) const {
  const auto wait = descriptor == standard_input ? platform::wait_until_readable : platform::wait_until_writable;
  while (!wait(descriptor, longest_wait)) {
    if (request() != Request::carry_on) return false;
  }
  return true;
}

bool StandardStreams::fill() {
  flush();
  std::array<uint8_t, 4096> bytes;
  const bool is_ready = request() == Request::carry_on && await(standard_input);
  input_ = as_text(ByteView(bytes).first(is_ready ? platform::read_some(standard_input, bytes).value_or(0) : 0));
  input_read_ = 0;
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
  if (!send(standard_error, text, most_of_message_)) platform::abandon_standard_error();
}

void StandardStreams::finish_line() {
  if (is_mid_line_) write("\n");
  flush();
  if (platform::has_reader_gone(standard_error) || (deadline_ && !await(standard_error)))
    platform::abandon_standard_error();
}

/// Gives whether all of it went.
bool StandardStreams::send(int descriptor, std::string_view text, size_t most_at_once) {
  while (!text.empty() && await(descriptor)) {
    const std::optional<size_t> count = platform::write_some(descriptor, as_bytes(text.substr(0, most_at_once)));
    if (!count && errno != EINTR && errno != EAGAIN) {
      write_error_ = errno;
      break;
    }
    text.remove_prefix(count.value_or(0));
  }
  return text.empty();
}

void StandardStreams::flush() {
  if (write_error_ == 0) send(standard_output, output_, most_at_once_);
  output_.clear();
  flushed_ = Clock::now();
}

}  // namespace fivebyte::cli
