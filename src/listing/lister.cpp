#include "listing/lister.hpp"

#include <algorithm>
#include <array>

#include "language/byte_strings.hpp"
#include "language/scanner.hpp"
#include "listing/escapes.hpp"
#include "listing/exact.hpp"
#include "listing/speller.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "listing/variable_lines.hpp"

namespace fivebyte::listing {
namespace {

std::string bytes_directives(std::string_view word, ByteView bytes) {
  constexpr size_t bytes_a_line = 32;
  std::string text;
  for (size_t at = 0; at < bytes.size(); at += bytes_a_line) {
    text += std::string(word) + " " + hexadecimal(bytes.subspan(at, std::min(bytes_a_line, bytes.size() - at))) + "\n";
  }
  return text;
}

std::string lines_text(const StoredLines& split, NumberRule rule, Slots slots) {
  std::string text = rule.is_nearest ? "#numbers nearest\n" : "";
  for (const StoredLine& line : split.lines) {
    if (line.false_length) text += "#length " + std::to_string(*line.false_length) + "\n";
    text += std::to_string(line.number) + (line.text.empty() ? "" : " ") + spell_line(line.text, rule, slots) + "\n";
  }
  return text + bytes_directives("#bytes", split.rest);
}

/// By whichever rule leaves fewer hidden numbers to show.
std::string lines_text(ByteView lines, Fixes fixes, Slots slots) {
  const StoredLines split = split_lines(lines);
  std::string by_rom = lines_text(split, NumberRule{fixes}, slots);
  if (by_rom.find("\\{NUMBER") == std::string::npos) return by_rom;
  std::string by_nearest = lines_text(split, NumberRule{fixes, true}, slots);
  return by_nearest.size() < by_rom.size() ? by_nearest : by_rom;
}

std::string variables_text(ByteView area) {
  const language::SavedVariables saved = language::decode_variables(area);
  std::string text;
  for (const language::SavedVariable& variable : saved.variables) text += "#var " + variable_text(variable) + "\n";
  return text + bytes_directives("#var-bytes", saved.rest);
}

std::string start_text(const Program& program) {
  return program.start ? "#autostart " + std::to_string(*program.start) + "\n" : "";
}

/// How many bytes at the start of `text` go together: a string, a comment, a hidden number or a control code.
size_t piece_length(ByteView text) {
  size_t length = text[0] == code::number_mark ? language::hidden_number_size : 1 + operand_count(text[0]);
  if (text[0] == token::rem) length = text.size();
  if (text[0] == '"') length = std::min(as_text(text).find('"', 1), text.size()) + 1;
  return std::min(length, text.size());
}

struct TidyLine {
  Bytes stored;
  Bytes typed;  // as it was, without hidden numbers
  bool reads_memory = false;
  std::vector<Number> numbers;
};

/// Drops what cannot matter to a line that the ROM accepts: spare spaces, and what was left in DEF FN slots.
TidyLine tidy_line(ByteView text) {
  TidyLine line;
  ExactContext context;
  size_t digits_end = 0;  // the editor puts a hidden number after any colour codes that follow its digits
  for (ByteView piece; !text.empty(); text = text.subspan(piece.size())) {
    piece = text.first(piece_length(text));
    if (piece[0] == code::number_mark && piece.size() == language::hidden_number_size) {
      line.numbers.push_back(context.wants_slot(',') ? Number() : Number::from_bytes(&piece[1]));
      const auto bytes = line.numbers.back().bytes();
      line.stored.insert(line.stored.insert(line.stored.begin() + digits_end, code::number_mark) + 1, bytes.begin(),
                         bytes.end());
      digits_end += language::hidden_number_size;
    } else if (piece[0] == ' ') {
      piece = text.first(skip(as_text(text), 0, [](char c) { return c == ' '; }));
      append(line.typed, piece);
      if (!context.allows_number() && is_alphanumeric(char_at(as_text(text), piece.size()))) append(line.stored, piece);
      continue;
    } else {
      append(line.typed, piece);
      append(line.stored, piece);
      if (piece[0] > ' ') digits_end = line.stored.size();
    }
    line.reads_memory |= piece[0] == token::peek || piece[0] == token::poke || piece[0] == token::usr;
    context.pass(piece[0]);
  }
  if (line.stored.empty()) line.stored = {' '};  // a number alone would delete the line
  return line;
}

/// Whether a number could be an address in a program of this size, or one that tells where its parts lie.
bool may_point_into_program(Number number, size_t size) {
  constexpr double usual_start = 23755;
  // VARS, PROG, NXTLIN, E_LINE, STKEND, and the ROM's routine for free memory.
  constexpr std::array<double, 6> telltales = {23627, 23635, 23637, 23641, 23653, 7962};
  const double value = to_double(number);
  return std::find(telltales.begin(), telltales.end(), value) != telltales.end() ||
         (value >= usual_start && value < usual_start + static_cast<double>(size));
}

/// Nothing if the program is malformed, or if tidying might change what it does.
std::optional<Bytes> tidy_program(ByteView program) {
  const StoredLines split = split_lines(program);
  Bytes tidy;
  bool may_read_itself = false;
  for (const StoredLine& stored : split.lines) {
    const TidyLine line = tidy_line(stored.text);
    if (stored.false_length || language::check_line(line.typed).fault) return std::nullopt;
    for (const Number number : line.numbers)
      may_read_itself |= line.reads_memory && may_point_into_program(number, program.size());
    append_line(tidy, stored.number, line.stored);
  }
  if (!split.rest.empty() || (may_read_itself && tidy.size() != program.size())) return std::nullopt;
  return tidy;
}

std::string in_exact_format(const Program& program, Slots slots) {
  return std::string(exact_heading) + "\n#program \"" + spell_characters(as_bytes(program.name)) + "\"\n" +
         start_text(program) + lines_text(program.lines, Fixes(), slots) + variables_text(program.variables);
}

}  // namespace

std::string readable_listing(const Program& program, Fixes fixes) {
  // Without a start line the program begins with RUN, which clears the variables.
  const Bytes variables = program.start ? program.variables : Bytes();
  if (const auto tidy = tidy_program(program.lines); tidy && !tidy->empty()) {
    std::string text = start_text(program) + lines_text(*tidy, fixes, Slots::blanked) + variables_text(variables);
    const Listing reread = read_listing(text, {fixes});
    const bool is_same = reread.program.variables == variables && tidy_program(reread.program.lines) == tidy;
    if (is_same && !language::has_errors(reread.diagnostics())) return text;
  }
  return in_exact_format(program, Slots::blanked);
}

std::string exact_listing(const Program& program) { return in_exact_format(program, Slots::kept); }

}  // namespace fivebyte::listing
