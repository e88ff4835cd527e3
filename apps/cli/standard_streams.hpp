// Standard input and output for a headless run. No wait on either outlasts Ctrl-C or the run's time limit.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "platform/system/signals.hpp"

namespace fivebyte::cli {

enum class Request : uint8_t { carry_on, break_key, stop };

class StandardStreams {
 public:
  using Clock = std::chrono::steady_clock;

  /// Catches Ctrl-C while it lives. A closed pipe only stops the run, so that its files can still be written; the
  /// signal that would have ended the process comes when this is destroyed.
  explicit StandardStreams(std::optional<double> timeout_seconds);
  StandardStreams(const StandardStreams&) = delete;
  ~StandardStreams();

  /// Also sends on any output that has waited for a while.
  Request poll();
  Clock::duration elapsed() const { return Clock::now() - started_; }

  /// Waits for a line, and gives it with its newline; with `and_any_more`, also the whole ones that have already come.
  /// Empty at the end of the input. What a line has beyond 64K, which is more than memory holds, is dropped.
  std::string read_lines(bool and_any_more);

  void write(std::string_view text);
  /// To standard error, at once.
  void write_message(std::string_view text);
  /// Ends an unfinished line. After this, standard error can be printed to without failing or outlasting the limit.
  void finish_line();
  void flush();

  /// Why standard output could not be written, if it could not.
  int write_error() const { return write_error_; }
  /// Whether that was because its reader has gone, which will end the process without a message.
  bool is_pipe_closed() const;
  bool is_out_of_time() const { return deadline_ && Clock::now() >= *deadline_; }

 private:
  Request request() const;
  bool await(int descriptor) const;
  bool fill();
  bool send(int descriptor, std::string_view text, size_t most_at_once);

  Clock::time_point started_ = Clock::now(), flushed_ = started_;
  std::optional<Clock::time_point> deadline_;
  std::string input_, output_;
  size_t input_read_ = 0;
  bool is_mid_line_ = false;
  int write_error_ = 0;
  size_t most_at_once_;
  size_t most_of_message_;
  platform::RunSignals signals_;
};

}  // namespace fivebyte::cli
