#include "spectrum/debugging/wording.hpp"

#include <fivebyte/text.hpp>

#include "language/characters.hpp"
#include "language/scanner.hpp"
#include "listing/escapes.hpp"
#include "listing/text.hpp"
#include "machine/program_area.hpp"

namespace fivebyte::spectrum::debugging {
namespace {

using language::SavedVariable;
using machine::Address;
using machine::Memory;

/// The colon, THEN or ENTER that ends it.
Address statement_end(const Memory& memory, Address start) {
  language::Scanner text(memory.all(), start - 1);
  Address first = start;
  while (memory[first] == ' ' && first != 0) ++first;
  language::each_statement(text, memory[first] == token::rem ? 0 : 2, 0, [](uint32_t, uint32_t) {});
  return text.position();
}

std::optional<Address> line_text_address(const Memory& memory, LineNumber number) {
  for (Address line = memory[machine::sysvar::prog]; line < memory[machine::sysvar::vars];) {
    if (machine::line_number_at(memory, line) == number) return line + machine::line_header;
    const Address next = machine::next_item(memory, line);
    if (next <= line) break;
    line = next;
  }
  return std::nullopt;
}

}  // namespace

std::string printed_number(Number number, Fixes fixes) { return std::string(format(number, fixes).view()); }

std::string five_bytes(Number number) {
  std::string text;
  for (const uint8_t byte : number.bytes()) text += (text.empty() ? "" : " ") + listing::hexadecimal({&byte, 1});
  return text;
}

std::string quoted_string(ByteView characters) {
  std::string text = "\"";
  for (const char character : listing::spell_characters(characters)) text.append(character == '"' ? 2 : 1, character);
  return text + '"';
}

std::string evaluation_text(const Evaluation& evaluation) {
  const Outcome& outcome = evaluation.outcome;
  if (evaluation.number) return {evaluation.text.begin(), evaluation.text.end()};
  if (evaluation.has_value()) return quoted_string(evaluation.text);
  if (outcome.stop != Stop::report) return "It does not finish";
  const std::string report = spectrum::describe(outcome);
  return report.substr(0, report.rfind(','));
}

std::string place_text(StatementPlace place) {
  return std::to_string(place.line) + ':' + std::to_string(place.statement);
}

std::string loop_text(const SavedVariable& loop, Fixes fixes) {
  const auto part = [&](size_t index) { return printed_number(loop.numbers[index], fixes); };
  const LineNumber line = loop.loop_line == machine::direct_command ? 0 : loop.loop_line;
  return part(0) + " TO " + part(1) + " STEP " + part(2) + ", loops to " + place_text({line, loop.loop_statement});
}

std::string dimensioned_name(const SavedVariable& variable) {
  std::string sizes;
  for (const uint16_t size : variable.dimensions) sizes += (sizes.empty() ? "(" : ",") + std::to_string(size);
  return variable.name + sizes + (sizes.empty() ? "" : ")");
}

std::string elements_text(const SavedVariable& array, Fixes fixes, size_t first, size_t count, size_t most_shown) {
  const size_t width = array.holds_characters() ? std::max<size_t>(array.dimensions.back(), 1) : 1;
  std::string text;
  for (size_t index = 0; index < std::min(count / width, most_shown); ++index) {
    const size_t at = first + index * width;
    if (index > 0) text += ", ";
    text += array.holds_characters() ? quoted_string(ByteView(array.characters).subspan(at, width))
                                     : printed_number(array.numbers[at], fixes);
  }
  return count / width > most_shown ? text + ", ..." : text;
}

std::string variable_line(const SavedVariable& variable, Fixes fixes, size_t most_elements) {
  const std::string start = dimensioned_name(variable) + " = ";
  const size_t count = variable.characters.size() + variable.numbers.size();
  if (!variable.dimensions.empty()) return start + elements_text(variable, fixes, 0, count, most_elements);
  if (variable.holds_characters()) return start + quoted_string(variable.characters);
  const Number value = variable.numbers.front();
  const bool is_loop = variable.kind == SavedVariable::Kind::loop;
  return start + (is_loop ? loop_text(variable, fixes) : printed_number(value, fixes)) + " [" + five_bytes(value) + ']';
}

std::string statement_at(const Memory& memory, Address start) {
  const Address end = statement_end(memory, start);
  const uint16_t length = end - start + (memory[end] == token::then ? 1 : 0);
  return std::string(listing::trimmed(language::display_text(memory.read(start, length))));
}

std::string statement_at(const Memory& memory, StatementPlace place) {
  std::optional<Address> start = line_text_address(memory, place.line);
  for (int statement = 1; start && statement < place.statement; ++statement) {
    const Address end = statement_end(memory, *start);
    start = memory[end] == code::enter ? std::nullopt : std::optional<Address>(end + 1);
  }
  return start ? statement_at(memory, *start) : "";
}

std::string describe(const Rest& rest) {
  switch (rest.reason) {
    case Rest::Reason::arrived: return "";
    case Rest::Reason::paused: return "Paused";
    case Rest::Reason::breakpoint: return "Breakpoint";
    case Rest::Reason::change: return place_text(rest.changer) + " changes " + rest.watched;
    case Rest::Reason::no_change: return "Nothing in the history changes it";
    case Rest::Reason::oldest: return "History goes back no further";
    case Rest::Reason::ended:
    case Rest::Reason::command_done: break;
  }
  return spectrum::describe(rest.outcome);
}

}  // namespace fivebyte::spectrum::debugging
