#include "vm/timing/searching.hpp"

#include "machine/program_area.hpp"
#include "machine/variables.hpp"
#include "vm/searches.hpp"

namespace fivebyte::vm::timing {

using namespace machine;

Address Searching::line(LineNumber number) const {
  Address at = m_.memory[sysvar::prog];
  while (line_number_at(m_.memory, at) < number) {
    bill_.add(Cost::line_passed);
    const Address next = next_item(m_.memory, at);
    if (next <= at) break;
    at = next;
  }
  return at;
}

void Searching::jump() const {
  const LineNumber number = m_.memory[sysvar::newppc];
  const uint8_t statement = m_.memory[sysvar::nsppc];
  bill_.add(Cost::jump);
  const Address text = number >= 0x8000 ? m_.memory[sysvar::e_line] : line(number) + line_header;
  if (statement > 1) statements(text - 1, statement - 1);
}

void Searching::statements(Address before, uint8_t count) const {
  language::Scanner text(m_.memory.all(), before);
  language::each_statement(text, count + 1, 0, [](uint32_t, uint32_t) {});
  bill_.add(Cost::statement_passed);
  pass_text(before + 1, text.position());
}

void Searching::data() const {
  const Address from = m_.memory[sysvar::datadd];
  if (m_.memory[from] == ',') return;
  const std::optional<Found> found = Searches(m_).data(from);
  pass_text(from, found ? found->at : m_.memory[sysvar::vars]);
}

std::optional<Address> Searching::definition(uint8_t letter, bool is_string) const {
  const std::optional<Found> found = Searches(m_).definition(letter, is_string);
  bill_.add(Cost::line_entered);
  pass_text(m_.memory[sysvar::prog] + line_header, found ? found->at : m_.memory[sysvar::vars]);
  return found ? std::optional(found->at) : std::nullopt;
}

void Searching::loop_end(Address from, uint8_t letter) const {
  const std::optional<Found> found = Searches(m_).loop_end(from, m_.memory[sysvar::subppc], letter);
  if (found) pass_text(from, found->at);
}

void Searching::pass_text(uint32_t from, uint32_t to) const {
  bool is_quoted = false;
  for (uint32_t at = from; at < to; ++at) {
    const uint8_t byte = m_.memory[at];
    is_quoted = byte != code::enter && is_quoted != (byte == '"');
    if (byte == code::number_mark) {
      bill_.add(Cost::number_passed);
      at += number_size;
      continue;
    }
    bill_.add(byte == ' ' ? Cost::space_passed : Cost::byte_passed);
    if (byte == code::enter) bill_.add(Cost::line_entered), at += line_header;
    if (!is_quoted && (byte == ':' || byte == token::then)) bill_.add(Cost::statement_passed);
  }
}

void Searching::variable(Kind kind, Address name, uint16_t length) const {
  if (!Memory::is_unbroken(name, length)) return;
  Variable& sought = m_.bindings.named(kind, {m_.memory.data(name), length});
  const Address end = find_variable(m_, sought).value_or(m_.memory[sysvar::e_line] - 1);
  for (Address at = m_.memory[sysvar::vars]; at < end;) {
    const Address next = next_item(m_.memory, at);
    if (next <= at) break;
    if ((m_.memory[at] & 0x7F) == sought.letter) bill_.add(Cost::near_miss);
    pass_variable(at, next);
    at = next;
  }
}

/// NEXT-ONE, 19B8h.
void Searching::pass_variable(Address at, Address next) const {
  const auto kind = static_cast<Kind>(m_.memory[at] & 0x60);
  if (kind == Kind::number) return bill_.add(Cost::number_variable_passed);
  if (kind != Kind::long_number) return bill_.add(Cost::sized_variable_passed);
  bill_.add(Cost::long_name_passed);
  bill_.add(Cost::letter_passed, std::max(next - at - number_size, 0));
}

}  // namespace fivebyte::vm::timing
