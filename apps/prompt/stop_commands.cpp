// The commands that say where the program is to stop.
#include "listing/text.hpp"
#include "prompt/dot_commands.hpp"
#include "prompt/telling.hpp"
#include "spectrum/debugging/wording.hpp"

namespace fivebyte::prompt {
namespace {

using spectrum::StatementPlace;

/// `30` or `30:2`.
std::optional<StatementPlace> place_named(std::string_view word) {
  const size_t colon = word.find(':');
  const std::optional<uint64_t> line = listing::read_unsigned(word.substr(0, colon), UINT16_MAX);
  const std::optional<uint64_t> statement =
      colon == std::string_view::npos ? 1 : listing::read_unsigned(word.substr(colon + 1), UINT8_MAX);
  if (!line || statement.value_or(0) == 0) return std::nullopt;
  return StatementPlace{static_cast<LineNumber>(*line), static_cast<uint8_t>(statement.value_or(1))};
}

/// Takes the word off `text` if that begins with it.
bool take_keyword(std::string_view& text, std::string_view keyword) {
  std::string_view rest = text;
  if (!listing::equal_any_case(take_word(rest), keyword)) return false;
  text = rest;
  return true;
}

std::string command_for(const debugging::Breakpoint& breakpoint) {
  const std::string place = debugging::place_text(breakpoint.place);
  if (!breakpoint.log_message.empty()) return ".log " + place + ' ' + breakpoint.log_message;
  std::string text = ".break " + place;
  if (breakpoint.hits != debugging::HitCount{})
    text += (breakpoint.hits.is_only ? " HIT " : " HIT >=") + std::to_string(breakpoint.hits.first);
  return breakpoint.condition.empty() ? text : text + " IF " + breakpoint.condition;
}

}  // namespace

StatementPlace DotCommands::take_place(std::string_view& text) const {
  const std::optional<StatementPlace> place = place_named(take_word(text));
  if (!place) throw BadCommand("expected a line such as 30, or a statement such as 30:2");
  if (debugging::statement_at(spectrum_.machine().memory, *place).empty())
    throw BadCommand("there is no statement " + debugging::place_text(*place));
  return *place;
}

debugging::Watched DotCommands::watched_by(std::string_view text) const {
  if (std::optional<debugging::Watched> watched = debugging::Watched::from_text(spectrum_, text)) return *watched;
  throw BadCommand("expected a variable, an expression, or AT and a row and column");
}

void DotCommands::add(const debugging::Breakpoint& breakpoint) {
  std::erase_if(breakpoints_, [&](const debugging::Breakpoint& old) {
    return old.place == breakpoint.place && old.log_message.empty() == breakpoint.log_message.empty();
  });
  breakpoints_.push_back(breakpoint);
  debugger_.set_breakpoints(breakpoints_);
}

void DotCommands::add_breakpoint(std::string_view arguments) {
  if (arguments.empty()) return list_stops();
  debugging::Breakpoint breakpoint{take_place(arguments)};
  if (take_keyword(arguments, "hit")) {
    const std::string_view word = take_word(arguments);
    const std::optional<debugging::HitCount> hits = debugging::HitCount::from_text(word);
    if (!hits || word.empty()) throw BadCommand("expected HIT 5 for the fifth time, or HIT >=5, up to 1000000");
    breakpoint.hits = *hits;
  }
  if (take_keyword(arguments, "if")) {
    if (const std::optional<std::string> fault = debugging::condition_fault(spectrum_, arguments))
      throw BadCommand(*fault);
    breakpoint.condition = arguments;
  } else if (!arguments.empty()) {
    throw BadCommand("expected HIT or IF after the line");
  }
  add(breakpoint);
}

void DotCommands::add_log(std::string_view arguments) {
  if (arguments.empty()) return list_stops();
  const StatementPlace place = take_place(arguments);
  if (arguments.empty()) throw BadCommand("expected a message after the line, such as x is {x}");
  add({.place = place, .log_message = std::string(arguments)});
}

void DotCommands::add_watch(std::string_view arguments) {
  if (arguments.empty()) return list_stops();
  watches_.push_back(watched_by(arguments));
  debugger_.set_watches(watches_);
}

void DotCommands::clear(std::string_view arguments) {
  const std::optional<StatementPlace> place = place_named(arguments);
  const bool is_whole_line = arguments.find(':') == std::string_view::npos;
  const std::string name = arguments.empty() || place ? "" : watched_by(arguments).name();
  size_t removed = std::erase_if(breakpoints_, [&](const debugging::Breakpoint& breakpoint) {
    return arguments.empty() ||
           (place && (is_whole_line ? breakpoint.place.line == place->line : breakpoint.place == *place));
  });
  removed += std::erase_if(watches_, [&](const debugging::Watched& watched) {
    return arguments.empty() || listing::equal_any_case(watched.name(), name);
  });
  if (removed == 0 && !arguments.empty()) throw BadCommand("there is no such breakpoint or watch; .break lists them");
  debugger_.set_breakpoints(breakpoints_);
  debugger_.set_watches(watches_);
}

void DotCommands::list_stops() const {
  for (const debugging::Breakpoint& breakpoint : breakpoints_) say(command_for(breakpoint));
  for (const debugging::Watched& watched : watches_) say(".watch " + watched.name());
  if (breakpoints_.empty() && watches_.empty()) say("There are no breakpoints or watches");
}

}  // namespace fivebyte::prompt
