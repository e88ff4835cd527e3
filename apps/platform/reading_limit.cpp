#include "platform/reading_limit.hpp"

#include <algorithm>

#include "platform/system/process.hpp"

namespace fivebyte::platform {

ReadingLimit::ReadingLimit(std::optional<double> seconds, std::string message)
    : seconds_(seconds), message_(std::move(message)) {
  constexpr double least_seconds = 0.5;  // so that a very short run still begins, and writes its files
  if (seconds) set_deadline(std::chrono::duration<double>(std::max(*seconds, least_seconds)), message_);
}

std::optional<double> ReadingLimit::lift() {
  if (!seconds_) return std::nullopt;
  cancel_deadline();
  return std::max(*seconds_ - std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count(), 0.0);
}

}  // namespace fivebyte::platform
