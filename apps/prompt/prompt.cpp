#include "prompt/prompt.hpp"

#include <cstdio>
#include <utility>

#include "listing/lister.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "machine/typing.hpp"
#include "platform/system/signals.hpp"
#include "prompt/telling.hpp"
#include "spectrum/debugging/wording.hpp"

namespace fivebyte::prompt {
namespace {

constexpr const char* greeting =
    "fivebyte: Sinclair BASIC. Tab completes a keyword, HELP tells more, and Ctrl-D leaves.";
constexpr const char* greeting_in_game =
    "CONTINUE goes back to the game, .help tells how to debug it, and QUIT leaves.";
constexpr const char* help =
    R"(10 PRINT "hello"   A line with a number goes into the program; the number alone deletes it
PRINT 1/2-.5       Any other line runs at once, and variables last
EDIT 10            Brings a line back to be changed
RUN, LIST, NEW     As on a Spectrum
CONTINUE           Goes on after STOP or Ctrl-C
SAVE "game"        Writes game.tap; "game.bas" would be a listing
LOAD "game"        Reads game, game.tap, game.bas or game.tzx
.help              Lists the commands that break, step, go back, show variables and renumber
QUIT               Leaves, as does Ctrl-D
For moving pictures, SAVE the program and use 'fivebyte play'.
For other commands, see 'fivebyte --help'.)";

bool fail(const std::string& message) {
  complain(message);
  return false;
}

/// The n of EDIT n, which stands for a key of the Spectrum's and is no part of its BASIC.
std::optional<LineNumber> line_to_edit(std::string_view text) {
  constexpr std::string_view word = "edit";
  text = listing::trimmed(text);
  if (!listing::starts_with_any_case(text, word)) return std::nullopt;
  return listing::read_unsigned(listing::trimmed(text.substr(word.size())), UINT16_MAX);
}

std::string listing_of_line(const Program& program, LineNumber number, Fixes fixes) {
  Program alone;
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines)
    if (line.number == number && alone.lines.empty()) listing::append_line(alone.lines, number, line.text);
  return alone.lines.empty() ? "" : listing::readable_listing(alone, fixes);
}

bool is_word(const std::string& text, std::string_view word) {
  return listing::equal_any_case(listing::trimmed(text), word);
}

bool is_farewell(const Line& line) {
  return line.kind == Line::Kind::end || is_word(line.text, "quit") || is_word(line.text, "exit") ||
         is_word(line.text, ".quit");
}

/// A command that went well and ran no program line needs no report.
bool tell_outcome(const spectrum::Outcome& outcome) {
  const bool is_plain =
      outcome.stop == spectrum::Stop::report ? outcome.report == Report::ok && outcome.line == 0 : outcome.is_success();
  if (!is_plain) complain(describe(outcome));
  return outcome.is_success();
}

}  // namespace

Prompt::Prompt(LineReader& reader, spectrum::Spectrum& spectrum, debugging::Debugger& debugger)
    : reader_(reader),
      spectrum_(spectrum),
      debugger_(debugger),
      attendant_(reader, spectrum, debugger),
      dot_commands_(debugger) {}

bool Prompt::run() {
  const platform::SignalHandlers signals{platform::Signal::interrupt};
  if (reader_.is_interactive()) say(greeting);
  bool has_failed = false;
  for (Line line = reader_.read("> "); !is_farewell(line); line = reader_.read("> ")) {
    if (line.kind == Line::Kind::interrupted && !reader_.is_interactive()) break;
    if (line.kind == Line::Kind::text) has_failed |= !obey(line.text);
  }
  return reader_.is_interactive() || !has_failed;
}

bool Prompt::visit(const Game& game, const std::string& typed_ahead) {
  if (spectrum_.spot() != spectrum::Spot::end) tell_of_rest();  // the game tells of its own reports
  if (!std::exchange(is_for_game_, true)) say(greeting_in_game);
  if (!typed_ahead.empty()) reader_.offer(typed_ahead);
  while (!debugger_.is_moving()) {
    const Line line = reader_.read("> ", game.attend);
    if (line.kind == Line::Kind::called_away) break;
    // Ctrl-C leaves a game that has stopped, but not once there may be work at the prompt to lose.
    if (is_farewell(line) || (line.kind == Line::Kind::interrupted && !has_been_used_)) return false;
    if (line.kind == Line::Kind::text) obey(line.text);
    if (!debugger_.is_moving()) game.show_change();
  }
  return true;
}

bool Prompt::obey(std::string text) {
  if (listing::trimmed(text).empty()) {
    if (last_step_.empty() || !reader_.is_interactive()) return true;
    text = last_step_;
  }
  reader_.remember(text);
  has_been_used_ = true;
  last_step_.clear();
  if (is_word(text, "help")) return std::puts(help) != EOF;
  if (const std::optional<LineNumber> number = line_to_edit(text)) return edit(*number);
  return listing::trimmed(text).starts_with('.') ? obey_dot_command(text) : obey_basic(text);
}

bool Prompt::obey_dot_command(const std::string& text) try {
  dot_commands_.obey(listing::trimmed(text));
  if (!debugger_.is_moving()) return true;
  const bool has_gone_well = see_move_through();
  if (dot_commands_.has_stepped() && spectrum_.spot() != spectrum::Spot::end) last_step_ = text;
  return has_gone_well;
} catch (const BadCommand& error) {
  return fail(std::string("error: ") + error.what());
}

bool Prompt::obey_basic(const std::string& text) {
  const machine::Machine& m = spectrum_.machine();
  const listing::TypedText line = listing::type_line(text, m.fixes, machine::variable_names(m.memory));
  for (const language::Diagnostic& diagnostic : line.diagnostics) tell(diagnostic);
  if (language::has_errors(line.diagnostics)) return false;
  if (line.number) return tell_outcome(debugger_.enter_line(*line.number, line.typed));
  attendant_.enter(line.typed);
  return see_move_through();
}

bool Prompt::see_move_through() {
  if (const std::optional<std::string> file_error = attendant_.attend(is_for_game_)) return fail(*file_error);
  return debugger_.is_moving() || tell_of_rest();
}

bool Prompt::tell_of_rest() const {
  using Reason = debugging::Rest::Reason;
  const debugging::Rest& rest = debugger_.rest();
  if (rest.reason == Reason::ended || rest.reason == Reason::command_done) return tell_outcome(rest.outcome);
  if (const std::string why = describe(rest); !why.empty()) say(why);
  if (rest.reason != Reason::no_change) dot_commands_.show_place();
  return true;
}

bool Prompt::edit(LineNumber number) {
  const std::string text = listing_of_line(spectrum_.program(), number, spectrum_.machine().fixes);
  const std::string line = "line " + std::to_string(number);
  if (!reader_.is_interactive()) return fail("error: EDIT needs a terminal");
  if (text.empty()) return fail("error: there is no " + line);
  if (text.starts_with('#')) return fail("error: " + line + " holds bytes that typing would change");
  reader_.offer(text.substr(0, text.find('\n')));
  return true;
}

void Prompt::tell(language::Diagnostic diagnostic) const {
  diagnostic.place.line = reader_.lines_read();
  if (!reader_.is_interactive()) return complain(describe(diagnostic, "<stdin>"));
  complain(std::string(severity_name(diagnostic.severity)) + ": " + diagnostic.message + "\n" + diagnostic.excerpt);
}

}  // namespace fivebyte::prompt
