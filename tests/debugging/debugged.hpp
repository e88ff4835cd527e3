// A listing under the debugger, with each move seen through to its end.
#pragma once

#include "spectrum/debugging/debugger.hpp"
#include "spectrum/started.hpp"

namespace fivebyte::spectrum::debugging {

inline const Settings played = {
    .clock = machine::Clock::spectrum, .has_live_keyboard = true, .manners = {.waits_at_prompts = true}};

inline std::string text_of(StatementPlace place) {
  return std::to_string(place.line) + ':' + std::to_string(place.statement);
}

/// It begins before the first statement.
struct Debugged {
  explicit Debugged(std::string_view text, const Settings& settings = {}, size_t limit = History::usual_limit)
      : spectrum(started(text, settings)), debugger(*spectrum, limit) {
    go(Move::step);
  }

  /// Gives the statement at which it comes to rest, or waits.
  std::string settle() {
    while (debugger.is_moving() && debugger.advance().reason != Pause::Reason::wait) continue;
    return text_of(spectrum->place());
  }

  std::string go(Move move) {
    debugger.go(move);
    return settle();
  }

  std::string seek(Budget goal) {
    debugger.seek(goal);
    return settle();
  }

  std::string last_change(const Watched& watched) {
    debugger.find_last_change(watched);
    return settle();
  }

  std::string command(std::string_view text) {
    debugger.enter_command(listing::type_line(text).typed);
    return settle();
  }

  Outcome assign(std::string_view text) { return debugger.assign(listing::type_line(text).typed); }

  Outcome enter(std::string_view text) {
    const listing::TypedText line = listing::type_line(text);
    return debugger.enter_line(line.number.value_or(0), line.typed);
  }

  Watched watched(std::string_view text) const { return Watched::from_text(*spectrum, text).value(); }  // NOLINT
  std::string value(std::string_view expression) const { return value_of(*spectrum, expression); }
  Rest::Reason reason() const { return debugger.rest().reason; }

  std::unique_ptr<Spectrum> spectrum;
  Debugger debugger;
};

}  // namespace fivebyte::spectrum::debugging
