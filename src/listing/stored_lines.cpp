#include "listing/stored_lines.hpp"

#include "language/byte_strings.hpp"
#include "language/scanner.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t line_head_size = 4;
constexpr uint8_t first_variable_mark = 0x40;

/// Where LIST would find the end of the text.
size_t listed_length(ByteView text) {
  size_t at = 0;
  while (at < text.size() && text[at] != code::enter)
    at += text[at] == code::number_mark ? language::hidden_number_size : 1;
  return at;
}

}  // namespace

StoredLines split_lines(ByteView program) {
  StoredLines split;
  while (program.size() > line_head_size && program[0] < first_variable_mark) {
    StoredLine line{static_cast<LineNumber>(program[0] << 8 | program[1])};
    const uint16_t length = word_at(program, 2);
    const ByteView body = program.subspan(line_head_size);
    const bool is_true = length > 0 && length <= body.size() && body[length - 1] == code::enter;
    const size_t size = is_true ? length - 1 : listed_length(body);
    if (size >= body.size() || size > longest_line) break;
    if (!is_true) line.false_length = length;
    line.text = body.first(size);
    split.lines.push_back(line);
    program = body.subspan(size + 1);
  }
  split.rest = program;
  return split;
}

std::optional<Overrun> find_overrun(ByteView program) {
  while (program.size() >= line_head_size && program[0] < first_variable_mark) {
    const Overrun line{static_cast<LineNumber>(program[0] << 8 | program[1]), word_at(program, 2),
                       program.size() - line_head_size};
    if (line.length > line.left) return line;
    program = program.last(line.left - line.length);
  }
  return std::nullopt;
}

void append_line(Bytes& program, LineNumber number, ByteView text, std::optional<uint16_t> false_length) {
  program.push_back(number >> 8);
  program.push_back(number & 0xFF);
  append_word(program, false_length.value_or(text.size() + 1));
  append(program, text);
  program.push_back(code::enter);
}

}  // namespace fivebyte::listing
