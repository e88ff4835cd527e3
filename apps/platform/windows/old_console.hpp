// A console that would print escape sequences instead of obeying them: one before Windows 10, one set to "Use legacy
// console", or Wine's. The few sequences that we write are turned into its calls, and colours into its sixteen.
#pragma once

#include <string_view>
#include <vector>

#include "platform/windows/windows_calls.hpp"

namespace fivebyte::platform {

/// Finds out by trying one on a screen that is not shown, since Wine accepts the mode and then ignores it.
bool does_console_obey_escapes();

class OldConsole {
 public:
  OldConsole();

  /// A sequence must not be split between two calls.
  void write(std::wstring_view text);

  /// The alternate screen, while that is shown.
  HANDLE screen() const { return alternate_ ? alternate_.get() : main_screen_.get(); }

 private:
  using Numbers = std::vector<int>;

  void obey(wchar_t command, const Numbers& numbers);
  void set_mode(int mode, bool is_on);
  void show_alternate(bool is_shown);
  void set_colours(const Numbers& numbers);
  void move_to(int column, int row) const;
  void blank(COORD from, int count) const;

  OwnedHandle main_screen_;
  OwnedHandle alternate_;
  WORD usual_colours_;
  WORD colours_;
};

}  // namespace fivebyte::platform
