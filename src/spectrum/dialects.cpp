#include "spectrum/dialects.hpp"

#include "language/scanner.hpp"
#include "machine/program_area.hpp"

namespace fivebyte::spectrum {
namespace {

using Guess = std::optional<std::string_view>;
using language::Scanner;
using namespace machine;

bool uses_tape(uint8_t keyword) {
  return keyword == token::save || keyword == token::load || keyword == token::verify || keyword == token::merge;
}

/// Other ROMs give keywords to characters that are plain on a 48K.
Guess by_first_character(uint8_t first) {
  switch (first) {
    case 0xA3: return "SPECTRUM, a command of the 128K Spectrum";
    case 0xA4: return "PLAY, a command of the 128K Spectrum";
    case '{': return "ON ERR, a command of the Timex 2068";
    case '}': return "SOUND, a command of the Timex 2068";
    case code::copyright: return "RESET, a command of the Timex 2068";
    case '%': return "a command of the Spectranet";
    case '.': return "a dot command of esxDOS or the Spectrum Next";
    case '*':
    case '!': return "a command of a disk interface or a BASIC extension";
    case token::cat:
    case token::format:
    case token::move:
    case token::erase: return "a command for Interface 1's Microdrives, or for a disk drive";
    default: break;
  }
  if (first >= code::first_block && first < code::first_token) return "a command of Beta BASIC, or of NextBASIC";
  return is_letter(first) ? Guess("a procedure call or an assignment without LET, as in Beta BASIC") : std::nullopt;
}

Guess by_second_character(uint8_t first, uint8_t second) {
  if (uses_tape(first) && second == '!') return "a RAM disk command of the 128K Spectrum";
  if (uses_tape(first) && second == '*') return "a Microdrive, network or RS-232 command of Interface 1";
  if ((first == token::cls || first == token::clear) && second == '#') return "a command of Interface 1";
  return first == token::open ? Guess("OPEN # for a channel of Interface 1") : std::nullopt;
}

Guess by_character_at_fault(uint8_t character) {
  if (character == '|') return "STICK, a function of the Timex 2068";
  if (character == '~') return "FREE, a function of the Timex 2068";
  if (character == '%') return "an integer expression of NextBASIC";
  const bool is_graphic = character >= code::first_block && character < code::first_token;
  return is_graphic ? Guess("a keyword of Beta BASIC, or of NextBASIC") : std::nullopt;
}

std::optional<Scanner> current_statement(const Memory& memory) try {
  const LineNumber number = memory[sysvar::ppc];
  const bool is_direct = number == direct_command;
  const vm::Address line = is_direct ? 0 : search_lines(memory, number, memory[sysvar::prog]);
  Scanner text(memory.all(), is_direct ? memory[sysvar::e_line] - 1 : line + line_header - 1);
  const auto search = language::each_statement(text, memory[sysvar::subppc], 0, [](uint32_t, uint32_t) {});
  return search.outcome == language::StatementSearch::counted ? std::optional(text) : std::nullopt;
} catch (const Halted&) {
  return std::nullopt;
}

}  // namespace

Guess foreign_statement_at(const Memory& memory, Report report) {
  if (report != Report::nonsense && report != Report::invalid_stream && report != Report::invalid_file_name)
    return std::nullopt;
  std::optional<Scanner> text = current_statement(memory);
  if (!text) return std::nullopt;
  constexpr uint8_t timex_delete = 0x0C;
  if (memory[text->position() + 1] == timex_delete) return "DELETE, a command of the Timex 2068";
  const uint8_t first = text->next(), second = text->next();
  if (const Guess guess = by_first_character(first)) return guess;
  if (report == Report::invalid_stream) return std::nullopt;
  if (const Guess guess = by_second_character(first, second)) return guess;
  return by_character_at_fault(memory[memory[sysvar::x_ptr]]);
}

}  // namespace fivebyte::spectrum
