#include "language/saved_variables.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "language/byte_strings.hpp"
#include "language/tokens.hpp"

namespace fivebyte::language {
namespace {

using VariableKind = SavedVariable::Kind;

// A variable's first byte is its kind, in the top three bits, and the first letter of its name.
constexpr uint8_t letter_bits = 0x1F;
constexpr std::array<uint8_t, 5> kind_marks = {0x60, 0xE0, 0x40, 0x80, 0xC0};
constexpr uint8_t long_name_mark = 0xA0;
constexpr uint8_t last_letter_bit = 0x80;
constexpr size_t number_size = 5;

/// Past the end it gives zeros, which then fail the comparison with what was read.
class VariableReader {
 public:
  explicit VariableReader(ByteView area) : area_(area) {}

  std::optional<SavedVariable> read() {
    const uint8_t first = byte();
    const uint8_t mark = first & ~letter_bits;
    const size_t kind = std::find(kind_marks.begin(), kind_marks.end(), mark) - kind_marks.begin();
    variable_.name = static_cast<char>(0x60 | (first & letter_bits));
    if (mark == long_name_mark) {
      read_long_name();
    } else if (kind < kind_marks.size()) {
      variable_.kind = static_cast<VariableKind>(kind);
    }
    const bool has_proper_name =
        is_letter(variable_.name[0]) && std::all_of(variable_.name.begin(), variable_.name.end(), is_name_character);
    if (variable_.holds_characters()) variable_.name += '$';
    return has_proper_name && read_contents() ? std::optional(variable_) : std::nullopt;
  }

 private:
  static bool is_name_character(char c) { return is_digit(c) || (c >= 'a' && c <= 'z'); }

  uint8_t byte() { return at_ < area_.size() ? area_[at_++] : 0; }

  uint16_t word() {
    const uint8_t low = byte();
    return low | byte() << 8;
  }

  void read_long_name() {
    for (uint8_t last = 0; last < last_letter_bit && at_ < area_.size();) {
      last = byte();
      variable_.name += static_cast<char>(last & ~last_letter_bit);
    }
  }

  bool read_elements(size_t count) {
    const size_t size = variable_.holds_characters() ? 1 : number_size;
    if (count > (area_.size() - at_) / size) return false;
    for (; count > 0; --count, at_ += size) {
      if (size == 1) variable_.characters.push_back(area_[at_]);
      if (size == number_size) variable_.numbers.push_back(Number::from_bytes(&area_[at_]));
    }
    return true;
  }

  bool read_contents() {
    if (variable_.kind == VariableKind::number) return read_elements(1);
    if (variable_.kind == VariableKind::string) return read_elements(word());
    if (variable_.kind != VariableKind::loop) return read_array();
    const bool is_whole = read_elements(3);
    variable_.loop_line = word();
    variable_.loop_statement = byte();
    return is_whole;
  }

  bool read_array() {
    const size_t size = word();
    const size_t end = at_ + size;
    variable_.dimensions.resize(byte());
    size_t count = 1;
    for (uint16_t& dimension : variable_.dimensions) {
      dimension = word();
      count = std::min<size_t>(count * dimension, 0x10000);
    }
    return !variable_.dimensions.empty() && count > 0 && read_elements(count) && at_ == end;
  }

  ByteView area_;
  size_t at_ = 0;
  SavedVariable variable_;
};

Bytes encode_contents(const SavedVariable& variable) {
  Bytes contents;
  if (!variable.dimensions.empty()) contents.push_back(variable.dimensions.size());
  for (const uint16_t dimension : variable.dimensions) append_word(contents, dimension);
  for (const Number number : variable.numbers) append(contents, number.bytes());
  append(contents, variable.characters);
  if (variable.kind == VariableKind::loop) {
    append_word(contents, variable.loop_line);
    contents.push_back(variable.loop_statement);
  }
  return contents;
}

}  // namespace

SavedVariables decode_variables(ByteView area) {
  SavedVariables saved;
  while (!area.empty()) {
    auto variable = VariableReader(area).read();
    if (!variable) break;
    const Bytes encoded = encode_variable(*variable);
    if (!as_text(area).starts_with(as_text(encoded))) break;
    saved.variables.push_back(std::move(*variable));
    area = area.subspan(encoded.size());
  }
  saved.rest.assign(area.begin(), area.end());
  return saved;
}

Bytes encode_variable(const SavedVariable& variable) {
  const bool has_long_name = variable.kind == VariableKind::number && variable.name.size() > 1;
  const uint8_t mark = has_long_name ? long_name_mark : kind_marks[static_cast<size_t>(variable.kind)];
  Bytes bytes{static_cast<uint8_t>(mark | (variable.name[0] & letter_bits))};
  if (has_long_name) {
    append(bytes, as_bytes(variable.name).subspan(1));
    bytes.back() |= last_letter_bit;
  }
  const Bytes contents = encode_contents(variable);
  if (variable.kind != VariableKind::number && variable.kind != VariableKind::loop) append_word(bytes, contents.size());
  append(bytes, contents);
  return bytes;
}

}  // namespace fivebyte::language
