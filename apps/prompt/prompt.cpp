#include "prompt/prompt.hpp"

#include <cstdio>

#include "language/utf8.hpp"
#include "listing/lister.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "machine/typing.hpp"
#include "prompt/command_attendant.hpp"

namespace fivebyte::prompt {
namespace {

constexpr const char* greeting =
    "fivebyte: Sinclair BASIC. Tab completes a keyword, HELP tells more, and Ctrl-D leaves.";
constexpr const char* help =
    R"(10 PRINT "hello"   A line with a number goes into the program; the number alone deletes it
PRINT 1/2-.5       Any other line runs at once, and variables last
EDIT 10            Brings a line back to be changed
RUN, LIST, NEW     As on a Spectrum
CONTINUE           Goes on after STOP or Ctrl-C
SAVE "game"        Writes game.tap; "game.bas" would be a listing
LOAD "game"        Reads game, game.tap, game.bas or game.tzx
QUIT               Leaves, as does Ctrl-D
For pictures, SAVE the program and use 'fivebyte play'. For other commands, see 'fivebyte --help'.)";

void complain(const std::string& message) {
  std::fflush(stdout);
  std::fprintf(stderr, "%s\n", language::harmless(message).c_str());
}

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

class Conversation {
 public:
  Conversation(ByteView rom_image, const spectrum::Settings& settings)
      : spectrum_(rom_image, CommandAttendant::settings_for(reader_, settings)), attendant_(reader_, spectrum_) {}

  bool run() {
    if (reader_.is_interactive()) std::puts(greeting);
    for (Line line = reader_.read("> "); !ends_it(line); line = reader_.read("> ")) {
      if (listing::trimmed(line.text).empty()) continue;
      reader_.remember(line.text);
      has_failed_ |= !obey(line.text);
    }
    return reader_.is_interactive() || !has_failed_;
  }

 private:
  static bool is_word(const std::string& text, std::string_view word) {
    return listing::equal_any_case(listing::trimmed(text), word);
  }

  bool ends_it(const Line& line) const {
    if (line.kind == Line::Kind::interrupted) return !reader_.is_interactive();
    return line.kind == Line::Kind::end || is_word(line.text, "quit") || is_word(line.text, "exit");
  }

  bool obey(const std::string& text) {
    if (is_word(text, "help")) return std::puts(help) != EOF;
    if (const std::optional<LineNumber> number = line_to_edit(text)) return edit(*number);
    const machine::Machine& m = spectrum_.machine();
    const listing::TypedText line = listing::type_line(text, m.fixes, machine::variable_names(m.memory));
    for (const language::Diagnostic& diagnostic : line.diagnostics) tell(diagnostic);
    if (language::has_errors(line.diagnostics)) return false;
    if (line.number) return tell(spectrum_.enter_line(*line.number, line.typed));
    const std::optional<std::string> file_error = attendant_.run(line.typed);
    return file_error ? fail(*file_error) : tell(spectrum_.outcome());
  }

  bool edit(LineNumber number) {
    const std::string text = listing_of_line(spectrum_.program(), number, spectrum_.machine().fixes);
    const std::string line = "line " + std::to_string(number);
    if (!reader_.is_interactive()) return fail("error: EDIT needs a terminal");
    if (text.empty()) return fail("error: there is no " + line);
    if (text.starts_with('#')) return fail("error: " + line + " holds bytes that typing would change");
    reader_.offer(text.substr(0, text.find('\n')));
    return true;
  }

  void tell(language::Diagnostic diagnostic) const {
    diagnostic.place.line = reader_.lines_read();
    if (!reader_.is_interactive()) return complain(describe(diagnostic, "<stdin>"));
    complain(std::string(severity_name(diagnostic.severity)) + ": " + diagnostic.message + "\n" + diagnostic.excerpt);
  }

  /// A command that went well and ran no program line needs no report.
  static bool tell(const spectrum::Outcome& outcome) {
    const bool is_plain = outcome.stop == spectrum::Stop::report ? outcome.report == Report::ok && outcome.line == 0
                                                                 : outcome.is_success();
    if (!is_plain) complain(describe(outcome));
    return outcome.is_success();
  }

  platform::SignalHandlers signals_{SIGINT};
  LineReader reader_;
  spectrum::Spectrum spectrum_;
  CommandAttendant attendant_;
  bool has_failed_ = false;
};

}  // namespace

bool run_prompt(ByteView rom_image, const spectrum::Settings& settings) {
  return Conversation(rom_image, settings).run();
}

}  // namespace fivebyte::prompt
