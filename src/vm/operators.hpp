// What BASIC's numeric operators and functions compute.
#pragma once

#include <fivebyte/arithmetic.hpp>
#include <optional>

#include "vm/instruction.hpp"

namespace fivebyte::vm {

constexpr Number pi = Number::from_bits(0x82'490FDAA2);

Relation relation_of(uint8_t symbol);

/// `symbol` is any binary operator.
Result operate(uint8_t symbol, Number left, Number right, Fixes fixes);

/// The function for a token or '-', if it takes a number and gives one without looking at the machine.
Function pure_function(uint8_t symbol);

/// The most that the ROM's workings ask of TEST-ROOM, beyond the depth at which the calculator is entered.
int function_need(uint8_t symbol, Number x, Fixes fixes);
int power_need(Number base, Number exponent);

/// The value of text that is one literal and nothing else.
std::optional<Number> plain_number(ByteView text, Fixes fixes);

/// Moves SEED on, and gives RND. The ROM's arithmetic is exact here. S-RND, 25F8h.
inline Number next_random(machine::Memory& memory) {
  const uint16_t seed = (memory[machine::sysvar::seed] + 1U) * 75 % 65537 - 1;
  memory.set(machine::sysvar::seed, seed);
  const Number whole = restack(Number::from_integer(seed));
  return seed == 0 ? whole : whole.with_exponent(whole.exponent() - 16);
}

/// Negative if `left` comes first, and zero if they are the same.
inline int order_of(const machine::Memory& memory, machine::String left, machine::String right) {
  for (uint16_t i = 0; i < std::min(left.length, right.length); ++i)
    if (const int order = memory[left.start + i] - memory[right.start + i]; order != 0) return order;
  return left.length - right.length;
}

/// How many of their first characters are the same.
inline uint16_t common_length(const machine::Memory& memory, machine::String left, machine::String right) {
  const uint16_t most = std::min(left.length, right.length);
  uint16_t alike = 0;
  while (alike < most && memory[left.start + alike] == memory[right.start + alike]) ++alike;
  return alike;
}

/// NEXT-LOOP, 1DDAh.
FIVEBYTE_INLINE Result has_passed_limit(Number value, Number limit, Number step, Fixes fixes) {
  return compare(Relation::greater, step.is_negative() ? limit : value, step.is_negative() ? value : limit, fixes);
}

}  // namespace fivebyte::vm
