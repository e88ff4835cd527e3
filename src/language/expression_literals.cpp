// Numbers and strings as they are written in a line.
#include <fivebyte/text.hpp>

#include "language/grammar_parser.hpp"

namespace fivebyte::language::detail {

// number = decimal | BIN {"0" | "1"}
void Parser::number(uint32_t depth) {
  const uint32_t start = text_.position();
  Number value;
  if (checking()) {
    value = text_.peek() == token::bin ? binary_number() : decimal_number();
  } else {
    value = hidden_number();
  }
  const uint32_t length = text_.position() - start;
  text_.peek();
  if (checking()) insertions_.push_back({text_.position(), value.bytes()});
  Step& step = emit(Action::number, depth);
  step.start = start;
  step.length = length;
  step.value = value;
}

/// The digits count for nothing at run time: the ROM takes the next hidden number, however far off it is.
Number Parser::hidden_number() {
  while (text_.next_raw() != code::number_mark)
    if (text_.is_past_end()) fail(Code::bad_number, "a number has no hidden value");
  std::array<uint8_t, 5> bytes{};
  for (uint8_t& byte : bytes) byte = text_.next_raw();
  text_.move_to(text_.position() + 1);
  return Number::from_bytes(bytes.data());
}

Number Parser::binary_number() {
  int32_t value = 0;
  while (text_.next() == '0' || text_.peek() == '1') {
    value = 2 * value + (text_.peek() - '0');
    if (value > 0xFFFF) fail(Code::bad_number, "BIN takes at most 16 bits", Report::number_too_big);
  }
  return Number::from_integer(value);
}

// decimal = (digits ["." {digit}] | "." digit {digit}) [("e" | "E") ["+" | "-"] digits]
// Spaces may stand anywhere but within or straight after `digits`. DEC-TO-FP, 2C9Bh.
Number Parser::decimal_number() {
  const uint32_t start = text_.position();
  std::string plain;
  const auto digits = [&] {
    for (; is_digit(text_.raw()); text_.next_raw()) plain += static_cast<char>(text_.raw());
  };
  const auto take = [&] {
    plain += static_cast<char>(text_.raw());
    return text_.next();
  };
  digits();
  if (text_.raw() == '.')
    while (is_digit(take())) {
    }
  if (plain == ".") fail(Code::bad_number, "expected a digit after the point");
  if (text_.raw() == 'e' || text_.raw() == 'E') {
    if (const uint8_t sign = take(); sign == '+' || sign == '-') take();
    digits();
  }
  const auto parsed = parse(plain, fixes_);
  if (parsed.error == Error::nonsense) fail(Code::bad_number, "expected the digits of an exponent");
  if (parsed.error == Error::none) return parsed.value;
  text_.move_to(start);
  fail(Code::bad_number, "this number is out of the Spectrum's range", Report::number_too_big);
}

// string = '"' {character | '""'} '"'
void Parser::string(uint32_t depth) {
  const uint32_t start = text_.position() + 1;
  int runs = 0;
  do {
    ++runs;
    while (text_.next_raw() != '"')
      if (text_.raw() == code::enter || text_.is_past_end())
        fail(Code::unclosed_string, "the string has no closing quote");
  } while (text_.next_raw() == '"');
  Step& step = emit(Action::string, depth, runs > 1 ? '"' : 0, Type::string);
  step.start = start;
  step.length = text_.position() - 1 - start;
}

/// A constant that the calculator stacks. It goes deeper for any but the first of its table, which is zero.
void Parser::supplied_number(int value, uint32_t depth) {
  emit(Action::number, depth + (value == 0 ? adds::first_constant : adds::later_constant)).value =
      Number::from_integer(value);
}

}  // namespace fivebyte::language::detail
