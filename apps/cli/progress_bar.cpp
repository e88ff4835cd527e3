#include "cli/progress_bar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <utility>

#include "platform/system/descriptors.hpp"

namespace fivebyte::cli {

ProgressBar::ProgressBar(size_t total)
    : total_(total), is_on_terminal_(platform::is_terminal(platform::standard_error)) {
  show(0, "");
}

bool ProgressBar::is_due() const {
  return is_on_terminal_ &&
         (!is_drawn_ || std::chrono::steady_clock::now() - drawn_at_ >= std::chrono::milliseconds(100));
}

void ProgressBar::show(size_t done) { show(done, fmt::format("{} of {}", done, total_)); }

void ProgressBar::show(size_t done, std::string_view caption) {
  constexpr size_t width = 30;
  if (!is_due()) return;
  const std::string filled(width * done / std::max<size_t>(total_, 1), '#');
  fmt::print(stderr, "\r[{:<{}}] {}\x1B[K", filled, width, caption);
  is_drawn_ = true;
  drawn_at_ = std::chrono::steady_clock::now();
}

void ProgressBar::clear() {
  if (std::exchange(is_drawn_, false)) std::fputs("\r\x1B[K", stderr);
}

}  // namespace fivebyte::cli
