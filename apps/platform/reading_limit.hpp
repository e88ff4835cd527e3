#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace fivebyte::platform {

/// Ends the process with exit status 1 if reading its inputs takes too long. A read can block in many places, as on a
/// pipe, and there is nothing yet to lose. There can be only one at a time.
class ReadingLimit {
 public:
  /// With no `seconds` there is no limit. `message` is a whole line for standard error.
  ReadingLimit(std::optional<double> seconds, std::string message);
  ReadingLimit(const ReadingLimit&) = delete;
  ~ReadingLimit() { lift(); }

  /// Gives the seconds that are left.
  std::optional<double> lift();

 private:
  std::optional<double> seconds_;
  std::string message_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

}  // namespace fivebyte::platform
