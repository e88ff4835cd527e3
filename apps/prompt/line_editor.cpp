#include "prompt/line_editor.hpp"

#include "platform/system/descriptors.hpp"
#include "platform/system/process.hpp"
#include "platform/system/signals.hpp"

namespace fivebyte::prompt {

std::string history_path() {
  const std::string home = platform::home_folder();
  return home.empty() ? "" : home + "/.fivebyte_history";
}

std::optional<Line::Kind> await_key(const Attend& attend) {
  constexpr std::chrono::milliseconds between_calls(20);
  while (!platform::wait_until_readable(platform::standard_input, between_calls)) {
    if (platform::take_signal(platform::Signal::interrupt)) return Line::Kind::interrupted;
    if (attend && !attend()) return Line::Kind::called_away;
  }
  return std::nullopt;
}

Line end_or_interruption() {
  return {platform::take_signal(platform::Signal::interrupt) ? Line::Kind::interrupted : Line::Kind::end};
}

}  // namespace fivebyte::prompt
