// The table of commands, and those that move and look.
#include "prompt/dot_commands.hpp"

#include <algorithm>

#include "listing/text.hpp"
#include "prompt/telling.hpp"
#include "spectrum/debugging/wording.hpp"
#include "spectrum/inspection.hpp"
#include "terminal/terminal.hpp"

namespace fivebyte::prompt {
namespace {

using debugging::Move;

void refuse_any(std::string_view arguments) {
  if (!arguments.empty()) throw BadCommand("this command takes nothing after it");
}

std::string place_and_text(const spectrum::Spectrum& spectrum, spectrum::StatementPlace place) {
  const std::string text = debugging::statement_at(spectrum.machine().memory, place);
  return debugging::place_text(place) + ' ' + (place.line == 0 && text.empty() ? "a direct command" : text);
}

}  // namespace

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(" \t"));
  text = listing::trimmed(text.substr(word.size()));
  return word;
}

/// A name can be cut short, and then means the first here that fits.
const std::vector<DotCommands::Entry>& DotCommands::entries() {
  static const std::vector<Entry> all = {
      {"step", "", "Runs one statement. Enter alone repeats any step", &DotCommands::go_forward<Move::step>},
      {"over", "", "Runs one statement, and any subroutine that it calls", &DotCommands::go_forward<Move::over>},
      {"out", "", "Runs until this GO SUB has returned", &DotCommands::go_forward<Move::out>},
      {"go", "", "Runs on to a breakpoint or a watch", &DotCommands::go_forward<Move::run>},
      {"back", "[over|out|go]", "Does one of those four backwards", &DotCommands::go_back},
      {"when", "score", "Goes back to where it last changed; AT 5,12 is a cell", &DotCommands::when},
      {"break", "30:2 [HIT 5] [IF x>3]", "Stops before a line or statement. Alone, it lists them",
       &DotCommands::add_breakpoint},
      {"log", "30 x is {x}", "Prints a message there, and does not stop", &DotCommands::add_log},
      {"watch", "score", "Stops when it changes; so can a(), PEEK 23672, AT 5,12", &DotCommands::add_watch},
      {"clear", "[30|score]", "Removes a breakpoint or a watch, or all of them", &DotCommands::clear},
      {"vars", "[a]", "Lists the variables, or one in full", &DotCommands::show_variables},
      {"where", "", "Shows the statement, GO SUBs, loops, DATA and memory", &DotCommands::where},
      {"screen", "", "Shows the Spectrum's screen", &DotCommands::show_screen},
      {"renumber", "[100[,5]]", "Numbers the lines from 100 in fives, or else in tens", &DotCommands::renumber},
      {"delete", "30-90", "Deletes those lines", &DotCommands::delete_lines},
      {"help", "", "Shows this. A command can be cut short: .s .b .v", &DotCommands::help}};
  return all;
}

void DotCommands::obey(std::string_view text) {
  has_stepped_ = false;
  text = listing::trimmed(text.substr(1));
  const std::string_view name = take_word(text);
  if (name.empty()) return help("");
  for (const Entry& entry : entries())
    if (listing::starts_with_any_case(entry.name, name)) return (this->*entry.obey)(text);
  throw BadCommand("there is no command ." + std::string(name) + "; .help lists them");
}

void DotCommands::help(std::string_view /*arguments*/) {
  constexpr size_t width = 24;
  for (const Entry& entry : entries()) {
    std::string usage = '.' + std::string(entry.name) + ' ' + std::string(entry.arguments);
    usage += usage.size() < width ? std::string(width - usage.size(), ' ') : '\n' + std::string(width, ' ');
    say(usage.append(entry.purpose));
  }
}

/// A program that has not begun, or has finished, is run from its start.
template <Move Which>
void DotCommands::go_forward(std::string_view arguments) {
  refuse_any(arguments);
  has_stepped_ = Which != Move::run;
  if (spectrum_.spot() != spectrum::Spot::end || debugger_.history().is_in_past() || debugger_.take_up())
    return debugger_.go(Which);
  if (spectrum_.program().lines.empty()) throw BadCommand("there is no program");
  debugger_.enter_command(Bytes{token::run}, Which == Move::run ? Move::run : Move::step);
}

void DotCommands::go_back(std::string_view arguments) {
  constexpr std::array<std::pair<std::string_view, Move>, 4> moves = {
      {{"step", Move::back}, {"over", Move::back_over}, {"out", Move::back_out}, {"go", Move::run_back}}};
  for (const auto& [name, move] : moves) {
    if (!listing::starts_with_any_case(name, arguments)) continue;
    has_stepped_ = true;
    return debugger_.go(move);
  }
  throw BadCommand("expected .back alone, or with over, out or go");
}

void DotCommands::when(std::string_view arguments) {
  debugger_.find_last_change(watched_by(arguments));
  has_stepped_ = true;
}

void DotCommands::show_variables(std::string_view arguments) {
  constexpr size_t most_elements = 10;
  const std::string wanted(arguments.substr(0, arguments.find('(')));
  bool has_shown = false;
  for (const language::SavedVariable& variable : variables_of(spectrum_)) {
    if (!wanted.empty() && !listing::equal_any_case(variable.name, wanted)) continue;
    say(debugging::variable_line(variable, spectrum_.settings().fixes, wanted.empty() ? most_elements : SIZE_MAX));
    has_shown = true;
  }
  if (!has_shown && !wanted.empty()) throw BadCommand("there is no variable " + wanted);
  if (!has_shown) say("There are no variables");
}

void DotCommands::show_place() const {
  const spectrum::StatementPlace place = spectrum_.place();
  if (place.line != 0 || spectrum_.spot() == spectrum::Spot::before_statement) say(place_and_text(spectrum_, place));
}

void DotCommands::where(std::string_view arguments) {
  constexpr size_t most_calls = 20;
  refuse_any(arguments);
  show_place();
  const std::vector<spectrum::StatementPlace> calls = go_sub_stack(spectrum_);
  for (size_t index = 0; index < std::min(calls.size(), most_calls); ++index)
    say("from " + place_and_text(spectrum_, calls[index]));
  if (calls.size() > most_calls) say("and from " + std::to_string(calls.size() - most_calls) + " more");
  for (const language::SavedVariable& loop : open_loops(spectrum_))
    say("FOR " + loop.name + " = " + debugging::loop_text(loop, spectrum_.settings().fixes));
  if (const std::optional<spectrum::DataItem> item = next_data(spectrum_))
    say("The next DATA is " + item->text + ", in line " + std::to_string(item->line));
  say(listing::counted(free_memory(spectrum_), "byte") + " free");
}

void DotCommands::show_screen(std::string_view arguments) {
  refuse_any(arguments);
  if (terminal::has_terminal()) return void(std::fputs(terminal::picture_of(spectrum_).c_str(), stdout));
  std::vector<std::string> rows = screen_rows(spectrum_);
  while (!rows.empty() && rows.back().empty()) rows.pop_back();
  for (const std::string& row : rows) say(row);
}

}  // namespace fivebyte::prompt
