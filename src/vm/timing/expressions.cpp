// The time of SCANNING, 24FBh: operands, operators and functions.
#include "language/scanner.hpp"
#include "machine/screen.hpp"
#include "machine/variables.hpp"
#include "vm/operations.hpp"
#include "vm/timing/pricing.hpp"

namespace fivebyte::vm::timing {

using namespace machine;
using language::Type;

void Pricing::number() const {
  if (step_.length == 0) return bill_.add(Cost::supplied_number);
  const std::string_view digits = digits_of(m_.memory, step_, origin_);
  bill_.add(Cost::number);
  bill_.add(Cost::digit, digits.size());
  if (is_typed()) calculating_.read_literal(digits);
}

/// A string with a doubled quote in it has to be copied.
void Pricing::string() const {
  bill_.add(Cost::string);
  bill_.add(Cost::string_character, step_.length);
  if (step_.symbol == '"') bill_.add(Cost::doubled_character, step_.length);
}

/// STK-F-ARG, 2951h. Each parameter has a letter, a hidden value and a comma.
bool Pricing::finds_parameter(uint8_t letter) const {
  constexpr int parameter_size = number_size + 3;
  const Address first = m_.memory[sysvar::defadd];
  const std::optional<Address> found = find_argument(m_.memory, first, letter);
  bill_.add(Cost::parameter_search);
  if (found && *found > first) bill_.add(Cost::parameter_passed, (*found - first) / parameter_size);
  return found.has_value();
}

void Pricing::name(Kind kind, Cost cost) const {
  bill_.add(cost);
  const bool may_be_parameter = m_.memory[sysvar::defadd_page] != 0 && (kind == Kind::number || kind == Kind::string);
  if (may_be_parameter && finds_parameter(static_cast<uint8_t>(kind) | (m_.memory[start()] & 0x1F))) return;
  searching_.variable(kind, start(), step_.length);
}

void Pricing::number_name(Cost cost) const {
  bill_.add(Cost::name_letter, step_.length - 1);
  name(step_.length > 1 ? Kind::long_number : Kind::number, cost);
}

void Pricing::constant() const {
  if (step_.symbol == token::rnd) return calculating_.random(m_.memory[sysvar::seed]);
  bill_.add(step_.symbol == token::pi ? Cost::pi : Cost::inkey);
}

void Pricing::function() const {
  bill_.add(Cost::function);
  if (step_.type == Type::string) return string_function();
  if (const std::optional<Operation> operation = operation_of(step_))
    return void(calculating_.operate(*operation, operand()));
  if (step_.symbol == token::str) {
    bill_.add(Cost::str);
    return bill_.add(Cost::str_character, calculating_.write_out(operand()));
  }
  fetch_integers(1);
  bill_.add(step_.symbol == token::chr || step_.symbol == token::inkey ? Cost::chr : Cost::peek);
}

void Pricing::string_function() const {
  if (step_.symbol == token::usr) return bill_.add(Cost::usr_string);
  if (step_.symbol == token::len || step_.symbol == token::code) return bill_.add(Cost::string_to_number);
  const String text = string_operand();
  bill_.add(Cost::val);
  bill_.add(Cost::val_byte, text.length);
  punctuation(text.start, text.length);
}

void Pricing::binary() const {
  bill_.add(Cost::binary);
  if (const std::optional<Operation> operation = operation_of(step_))
    return void(calculating_.operate(*operation, operand(1), operand()));
  string_operator();
}

void Pricing::string_operator() const {
  if (step_.symbol == token::and_) return bill_.add(Cost::string_and);
  const String left = string_operand(1), right = string_operand();
  if (step_.symbol == '+') return bill_.add(Cost::join), bill_.add(Cost::byte_copied, left.length + right.length);
  uint16_t alike = 0;
  while (alike < std::min(left.length, right.length) && m_.memory[left.start + alike] == m_.memory[right.start + alike])
    ++alike;
  bill_.add(Cost::string_comparison);
  bill_.add(Cost::character_compared, alike);
}

void Pricing::screen_function() const {
  const uint8_t row = calculating_.fetch_integer(operand(1)), column = calculating_.fetch_integer(operand());
  if (step_.symbol != token::screen) return bill_.add(step_.symbol == token::attr ? Cost::attr : Cost::point);
  const std::optional<uint8_t> found = character_at(m_.memory, row, column);
  if (found) bill_.add(Cost::screen);
  bill_.add(Cost::shape_tried, found.value_or(code::first_block) - ' ');
}

/// The first subscript of a string array has to be followed by another, or the array would have no need of it.
void Pricing::subscript() const {
  fetch_integers(1);
  bill_.add(step_.type == Type::number || step_.symbol == ',' ? Cost::subscript : Cost::bound);
}

void Pricing::open_call() const {
  bill_.add(Cost::call);
  if (const std::optional<Address> found = searching_.definition(m_.memory[start()], step_.type == Type::string))
    punctuation(*found);
}

/// What the ROM has to read in a statement, though it makes no step.
void Pricing::punctuation(Address from, uint32_t most) const {
  const uint32_t end = std::min(from + most, area::memory_size);
  bool is_quoted = false;
  for (uint32_t at = from; at < end && m_.memory[at] != code::enter; ++at) {
    const uint8_t byte = m_.memory[at];
    is_quoted ^= byte == '"';
    if (is_quoted) continue;
    if (byte == ':' || byte == token::then) return;
    if (byte == '(') bill_.add(Cost::bracket);
    if (byte == ';') bill_.add(Cost::separator);
    if (byte == code::number_mark) at += number_size;
    if (byte <= ' ' && byte != code::number_mark) bill_.add(Cost::space);
  }
}

}  // namespace fivebyte::vm::timing
