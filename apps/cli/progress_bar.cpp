#include "cli/progress_bar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>

#include "platform/system/descriptors.hpp"

namespace fivebyte::cli {

ProgressBar::ProgressBar(size_t total)
    : total_(total), is_on_terminal_(platform::is_terminal(platform::standard_error)) {
  show(0);
}

void ProgressBar::show(size_t done) {
  constexpr size_t width = 30;
  const auto now = std::chrono::steady_clock::now();
  if (!is_on_terminal_ || (is_drawn_ && now - drawn_at_ < std::chrono::milliseconds(100))) return;
  const std::string filled(width * done / std::max<size_t>(total_, 1), '#');
  fmt::print(stderr, "\r[{:<{}}] {} of {}", filled, width, done, total_);
  is_drawn_ = true;
  drawn_at_ = now;
}

void ProgressBar::clear() {
  if (std::exchange(is_drawn_, false)) std::fputs("\r\x1B[K", stderr);
}

}  // namespace fivebyte::cli
