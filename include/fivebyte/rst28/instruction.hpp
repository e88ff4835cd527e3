// SPDX-License-Identifier: MIT
// The language of the ROM's calculator: the bytes, called literals, that follow an RST 28h.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "../number.hpp"

namespace fivebyte::rst28 {

// Identifier, customary name, the routine's address in the ROM, and how many values it needs on the stack.
#define FIVEBYTE_LITERALS(X)                         \
  X(jump_true, "jump-true", 0x368F, 1)               \
  X(exchange, "exchange", 0x343C, 2)                 \
  X(delete_, "delete", 0x33A1, 1)                    \
  X(subtract, "subtract", 0x300F, 2)                 \
  X(multiply, "multiply", 0x30CA, 2)                 \
  X(divide, "division", 0x31AF, 2)                   \
  X(power, "to-power", 0x3851, 2)                    \
  X(logical_or, "or", 0x351B, 2)                     \
  X(logical_and, "no-&-no", 0x3524, 2)               \
  X(less_or_equal, "no-l-eql", 0x353B, 2)            \
  X(greater_or_equal, "no-gr-eq", 0x353B, 2)         \
  X(not_equal, "nos-neql", 0x353B, 2)                \
  X(greater, "no-grtr", 0x353B, 2)                   \
  X(less, "no-less", 0x353B, 2)                      \
  X(equal, "nos-eql", 0x353B, 2)                     \
  X(add, "addition", 0x3014, 2)                      \
  X(string_and, "str-&-no", 0x352D, 2)               \
  X(string_less_or_equal, "str-l-eql", 0x353B, 2)    \
  X(string_greater_or_equal, "str-gr-eq", 0x353B, 2) \
  X(string_not_equal, "strs-neql", 0x353B, 2)        \
  X(string_greater, "str-grtr", 0x353B, 2)           \
  X(string_less, "str-less", 0x353B, 2)              \
  X(string_equal, "strs-eql", 0x353B, 2)             \
  X(join, "strs-add", 0x359C, 2)                     \
  X(val_string, "val$", 0x35DE, 1)                   \
  X(usr_string, "usr-$", 0x34BC, 1)                  \
  X(read_in, "read-in", 0x3645, 1)                   \
  X(negate, "negate", 0x346E, 1)                     \
  X(code, "code", 0x3669, 1)                         \
  X(val, "val", 0x35DE, 1)                           \
  X(len, "len", 0x3674, 1)                           \
  X(sin, "sin", 0x37B5, 1)                           \
  X(cos, "cos", 0x37AA, 1)                           \
  X(tan, "tan", 0x37DA, 1)                           \
  X(asn, "asn", 0x3833, 1)                           \
  X(acs, "acs", 0x3843, 1)                           \
  X(atn, "atn", 0x37E2, 1)                           \
  X(ln, "ln", 0x3713, 1)                             \
  X(exp, "exp", 0x36C4, 1)                           \
  X(integer_part, "int", 0x36AF, 1)                  \
  X(sqr, "sqr", 0x384A, 1)                           \
  X(sgn, "sgn", 0x3492, 1)                           \
  X(abs, "abs", 0x346A, 1)                           \
  X(peek, "peek", 0x34AC, 1)                         \
  X(in, "in", 0x34A5, 1)                             \
  X(usr, "usr-no", 0x34B3, 1)                        \
  X(str, "str$", 0x361F, 1)                          \
  X(chr, "chr$", 0x35C9, 1)                          \
  X(logical_not, "not", 0x3501, 1)                   \
  X(duplicate, "duplicate", 0x33C0, 1)               \
  X(mod, "n-mod-m", 0x36A0, 2)                       \
  X(jump, "jump", 0x3686, 0)                         \
  X(data, "stk-data", 0x33C6, 0)                     \
  X(loop, "dec-jr-nz", 0x367A, 0)                    \
  X(is_negative, "less-0", 0x3506, 1)                \
  X(is_positive, "greater-0", 0x34F9, 1)             \
  X(end, "end-calc", 0x369B, 0)                      \
  X(reduce_argument, "get-argt", 0x3783, 1)          \
  X(truncate, "truncate", 0x3214, 1)                 \
  X(indirect, "fp-calc-2", 0x33A2, 0)                \
  X(scale_by_ten, "e-to-fp", 0x2D4F, 1)              \
  X(restack, "re-stack", 0x3297, 1)                  \
  X(series, "series", 0x3449, 1)                     \
  X(constant, "stk-const", 0x341B, 0)                \
  X(store, "st-mem", 0x342D, 1)                      \
  X(fetch, "get-mem", 0x340F, 0)

// All but the last four have the value of their byte. Those are 80h, A0h, C0h and E0h, plus a parameter up to 31.
enum class Literal : uint8_t {
#define FIVEBYTE_IDENTIFIER(identifier, name, address, operands) identifier,
  FIVEBYTE_LITERALS(FIVEBYTE_IDENTIFIER)
#undef FIVEBYTE_IDENTIFIER
};

struct Routine {
  std::string_view name;
  uint16_t address;
  uint8_t operands;
};

#define FIVEBYTE_ROUTINE(identifier, name, address, operands) Routine{name, address, operands},
inline constexpr std::array<Routine, 66> routines = {FIVEBYTE_LITERALS(FIVEBYTE_ROUTINE)};
#undef FIVEBYTE_ROUTINE
#undef FIVEBYTE_LITERALS

constexpr const Routine& routine(Literal literal) { return routines[static_cast<size_t>(literal)]; }

inline constexpr std::array<std::string_view, 5> constant_names = {"stk-zero", "stk-one", "stk-half", "stk-pi/2",
                                                                   "stk-ten"};

struct Instruction {
  Literal literal = Literal::end;
  uint8_t parameter = 0;

  constexpr bool is_jump() const {
    return literal == Literal::jump || literal == Literal::jump_true || literal == Literal::loop;
  }

  // How many packed numbers follow. A series counts down before it tests, so 0 stands for 256.
  constexpr int numbers() const {
    if (literal == Literal::series) return parameter == 0 ? 256 : parameter;
    return literal == Literal::data ? 1 : 0;
  }

  constexpr uint8_t byte() const {
    const int group = static_cast<int>(literal) - static_cast<int>(Literal::series);
    return static_cast<uint8_t>(group < 0 ? static_cast<int>(literal) : 0x80 + 0x20 * group + parameter);
  }
};

// Nothing for a byte that would send the ROM beyond the end of one of its tables.
constexpr std::optional<Instruction> decode(uint8_t byte) {
  constexpr auto first_group = static_cast<uint8_t>(Literal::series);
  if (byte < first_group) return Instruction{static_cast<Literal>(byte)};
  if (byte < 0x80) return {};
  const Instruction grouped = {static_cast<Literal>(first_group + (byte >> 5 & 3)), static_cast<uint8_t>(byte & 31)};
  if (grouped.literal == Literal::constant && grouped.parameter >= constant_names.size()) return {};
  return grouped;
}

// A number as stk-data and series hold it. The first byte has one less than the count of mantissa bytes in its top two
// bits, and below them the exponent less 50h; if that is 0, the exponent less 50h is the next byte.
struct PackedNumber {
  Number value;
  int mantissa_bytes;
  size_t size;
};

inline constexpr uint8_t packed_exponent_bias = 0x50;

// Nothing if `code` ends first. stk-data, 33C6h.
constexpr std::optional<PackedNumber> read_packed(std::span<const uint8_t> code) {
  if (code.empty()) return {};
  const int mantissa_bytes = (code[0] >> 6) + 1;
  const size_t head = (code[0] & 0x3F) == 0 ? 2 : 1;
  if (code.size() < head + mantissa_bytes) return {};
  std::array<uint8_t, 5> bytes = {static_cast<uint8_t>((head == 2 ? code[1] : code[0] & 0x3F) + packed_exponent_bias)};
  for (int i = 0; i < mantissa_bytes; ++i) bytes[i + 1] = code[head + i];
  return PackedNumber{Number::from_bytes(bytes.data()), mantissa_bytes, head + mantissa_bytes};
}

}  // namespace fivebyte::rst28
