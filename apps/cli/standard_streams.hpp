// Standard input and output for a headless run. No wait on either outlasts Ctrl-C or the run's time limit.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

#include "machine/host.hpp"

namespace fivebyte::cli {

class Console {
 public:
  using Clock = std::chrono::steady_clock;

  /// Catches Ctrl-C while it lives.
  explicit Console(std::optional<double> timeout_seconds);
  Console(const Console&) = delete;
  ~Console();

  /// Also sends on any output that has waited for a while.
  machine::Request poll();
  Clock::duration elapsed() const { return Clock::now() - started_; }

  /// Without its line end. What a line has beyond 64K, which is more than memory holds, is dropped.
  std::optional<std::string> read_line();

  void write(std::string_view text);
  /// Ends an unfinished line.
  void finish_line();
  void flush();

  /// Why standard output could not be written, if it could not.
  int write_error() const { return write_error_; }

 private:
  machine::Request request() const;
  bool await(int descriptor, short events) const;
  bool fill();

  Clock::time_point started_ = Clock::now(), flushed_ = started_;
  std::optional<Clock::time_point> deadline_;
  std::string input_, output_;
  size_t input_read_ = 0;
  bool is_mid_line_ = false;
  int write_error_ = 0;
  size_t most_at_once_;
};

}  // namespace fivebyte::cli
