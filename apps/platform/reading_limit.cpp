#include "platform/reading_limit.hpp"

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <string_view>

namespace fivebyte::platform {
namespace {

std::string_view last_words;

void give_up_reading(int /*signal*/) {
  [[maybe_unused]] const ssize_t written = ::write(STDERR_FILENO, last_words.data(), last_words.size());
  ::_exit(1);
}

/// 0 turns it off.
void set_alarm(double seconds) {
  itimerval timer{};
  timer.it_value = {static_cast<time_t>(seconds), static_cast<suseconds_t>(std::fmod(seconds, 1) * 1e6)};
  ::setitimer(ITIMER_REAL, &timer, nullptr);
}

}  // namespace

ReadingLimit::ReadingLimit(std::optional<double> seconds, std::string message)
    : seconds_(seconds), message_(std::move(message)) {
  constexpr double least_seconds = 0.5;  // so that a very short run still begins, and writes its files
  if (!seconds) return;
  last_words = message_;
  alarm_.emplace({SIGALRM}, give_up_reading);
  set_alarm(std::max(*seconds, least_seconds));
}

std::optional<double> ReadingLimit::lift() {
  if (!seconds_) return std::nullopt;
  set_alarm(0);
  alarm_.reset();
  return std::max(*seconds_ - std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count(), 0.0);
}

}  // namespace fivebyte::platform
