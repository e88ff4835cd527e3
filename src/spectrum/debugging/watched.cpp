#include "spectrum/debugging/watched.hpp"

#include <algorithm>

#include "language/tokens.hpp"
#include "listing/text.hpp"
#include "machine/screen.hpp"
#include "machine/typing.hpp"

namespace fivebyte::spectrum::debugging {
namespace {

using machine::Address;
using machine::Kind;
using machine::Memory;

/// The name of the variable at `start`, as `Watched` keeps one.
std::string stored_name(const Memory& memory, Address start) {
  constexpr uint8_t letter_bits = 0x1F, small_letter = 0x60, last_character = 0x80;
  std::string name(1, static_cast<char>((memory[start] & letter_bits) | small_letter));
  const Kind kind = machine::kind_of(memory[start]);
  if (kind == Kind::string) return name + '$';
  if (kind == Kind::number_array) return name + "()";
  const Address end = machine::after_name(memory, start);
  for (Address at = start + 1; at < end; ++at) name += static_cast<char>(memory[at] & ~last_character);
  return name;
}

/// Its bytes after its name. A FOR variable counts only by its value.
Bytes stored_value(const Memory& memory, const std::string& name) {
  const bool is_number = !name.ends_with('$') && !name.ends_with(')');
  for (Address at = memory[machine::sysvar::vars]; memory[at] != machine::end_marker;) {
    const Address next = machine::next_item(memory, at), value = machine::after_name(memory, at);
    if (next <= at || next < value) break;
    if (stored_name(memory, at) == name) return memory.read(value, is_number ? machine::number_size : next - value);
    at = next;
  }
  return {};
}

/// Gives nothing unless the typed text is a name alone.
std::string plain_name(ByteView typed) {
  std::string name;
  for (const uint8_t character : typed)
    if (character != ' ') name += static_cast<char>(is_letter(character) ? character | 0x20 : character);
  if (name.empty() || !is_letter(name.front())) return "";
  if (name.substr(1) == "$" || name.substr(1) == "$()") return name.substr(0, 2);
  const bool is_name = name.substr(1) == "()" || std::all_of(name.begin(), name.end(), is_alphanumeric);
  return is_name ? name : "";
}

/// `text` is a row and a column.
std::optional<Watched> cell_named(std::string_view text) {
  const std::vector<std::string_view> parts = listing::split_at_commas(text);
  if (parts.size() != 2) return std::nullopt;
  const auto row = listing::read_unsigned(parts[0], UINT8_MAX), column = listing::read_unsigned(parts[1], UINT8_MAX);
  return row && column ? Watched::cell(static_cast<int>(*row), static_cast<int>(*column)) : std::nullopt;
}

}  // namespace

std::optional<Watched> Watched::from_text(const Spectrum& spectrum, std::string_view text) {
  text = listing::trimmed(text);
  if (listing::starts_with_any_case(text, "at"))
    if (std::optional<Watched> cell = cell_named(text.substr(2))) return cell;
  const machine::Machine& m = spectrum.machine();
  Watched watched;
  watched.name_ = text;
  const listing::TypedText expression = listing::type_expression(text, m.fixes, machine::variable_names(m.memory));
  if (language::has_errors(expression.diagnostics)) {
    watched.variable_ = plain_name(Bytes(text.begin(), text.end()));
    return watched.variable_.empty() ? std::nullopt : std::optional(watched);
  }
  watched.variable_ = plain_name(expression.typed);
  if (watched.variable_.empty()) watched.expression_ = expression.typed;
  return watched;
}

Watched Watched::addresses(Address first, uint32_t count) {
  Watched watched;
  count = std::min(count, machine::area::memory_size - first);
  watched.name_ = "address " + std::to_string(first);
  if (count > 1) watched.name_ += " to " + std::to_string(first + count - 1);
  for (uint32_t offset = 0; offset < count; ++offset) watched.addresses_.push_back(first + offset);
  return watched;
}

std::optional<Watched> Watched::cell(int row, int column) {
  constexpr int pixel_rows = 8;
  if (row < 0 || row >= machine::rows || column < 0 || column >= machine::columns) return std::nullopt;
  Watched watched;
  watched.name_ = "AT " + std::to_string(row) + ',' + std::to_string(column);
  const Address top = machine::line_address(machine::top_line - row) + column;
  for (int y = 0; y < pixel_rows; ++y) watched.addresses_.push_back(top + y * machine::pixel_row);
  watched.addresses_.push_back(machine::attribute_address(top));
  return watched;
}

Bytes Watched::read(const Spectrum& spectrum) const {
  const Memory& memory = spectrum.machine().memory;
  if (!variable_.empty()) return stored_value(memory, variable_);
  Bytes bytes;
  for (const Address at : addresses_) bytes.push_back(memory[at]);
  if (expression_.empty()) return bytes;
  const Evaluation value = spectrum.look(expression_);
  if (!value.has_value()) return {};
  bytes = value.text;
  bytes.push_back(code::enter);  // so that an empty string is a value
  if (value.number)
    for (const uint8_t byte : value.number->bytes()) bytes.push_back(byte);
  return bytes;
}

Readings read_all(const std::vector<Watched>& watches, const Spectrum& spectrum) {
  Readings readings;
  for (const Watched& watched : watches) readings.push_back(watched.read(spectrum));
  return readings;
}

std::optional<size_t> first_change(const Readings& before, const Readings& after) {
  for (size_t index = 0; index < std::min(before.size(), after.size()); ++index)
    if (before[index] != after[index]) return index;
  return std::nullopt;
}

}  // namespace fivebyte::spectrum::debugging
