#pragma once

#include <chrono>
#include <cstddef>
#include <string_view>

namespace fivebyte::cli {

/// One line on standard error, if that is a terminal. It is rubbed out at the end.
class ProgressBar {
 public:
  explicit ProgressBar(size_t total);
  ProgressBar(const ProgressBar&) = delete;
  ~ProgressBar() { clear(); }

  /// Whether `show` would draw anything.
  bool is_due() const;
  void show(size_t done);
  /// With a caption in place of the count.
  void show(size_t done, std::string_view caption);
  /// Rubs the bar out, so that a message can be printed.
  void clear();

 private:
  size_t total_;
  bool is_on_terminal_;
  bool is_drawn_ = false;
  std::chrono::steady_clock::time_point drawn_at_;
};

}  // namespace fivebyte::cli
