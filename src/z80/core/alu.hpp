// The Z80's arithmetic, and the flags that it leaves.
#pragma once

#include <array>
#include <bit>

#include "z80/core/core.hpp"

namespace fivebyte::z80::core {

namespace flag {
/// Bits 3 and 5 are undocumented. They mostly copy the result's.
constexpr uint8_t carry = 0x01, subtract = 0x02, parity = 0x04, overflow = parity, copied = 0x28, half = 0x10,
                  zero = 0x40, sign = 0x80;
constexpr uint8_t of_value = sign | zero | parity;
}  // namespace flag

constexpr uint8_t flag_if(bool condition, uint8_t flags) { return condition ? flags : 0; }

template <class Rule>
constexpr std::array<uint8_t, 256> for_each_byte(Rule rule) {
  std::array<uint8_t, 256> table{};
  for (unsigned byte = 0; byte < table.size(); ++byte) table[byte] = rule(byte);
  return table;
}

/// The flags that follow from a result alone: of a sum, of a logical operation, of INC and of DEC.
inline constexpr auto sum_flags =
    for_each_byte([](unsigned byte) { return (byte & (flag::sign | flag::copied)) | flag_if(byte == 0, flag::zero); });
inline constexpr auto logic_flags =
    for_each_byte([](unsigned byte) { return sum_flags[byte] | flag_if(std::popcount(byte) % 2 == 0, flag::parity); });
inline constexpr auto increment_flags = for_each_byte([](unsigned byte) {
  return sum_flags[byte] | flag_if(byte % 16 == 0, flag::half) | flag_if(byte == 0x80, flag::overflow);
});
inline constexpr auto decrement_flags = for_each_byte([](unsigned byte) {
  return sum_flags[byte] | flag_if(byte % 16 == 15, flag::half) | flag_if(byte == 0x7F, flag::overflow) |
         flag::subtract;
});

/// Half carry, overflow and carry. `carries` is both operands and the result XORed: the carry into each bit.
constexpr uint8_t carry_flags(unsigned carries) {
  return (carries & flag::half) | ((carries >> 5 ^ carries >> 6) & flag::overflow) | (carries >> 8 & flag::carry);
}

Z80_INLINE int carry(const Accumulator& z) { return z.f & flag::carry; }

/// NZ, Z, NC, C, PO, PE, P or M.
Z80_INLINE bool holds(const Accumulator& z, int condition) {
  const int pair = condition / 2;
  const uint8_t tested = pair == 0 ? flag::zero : pair == 1 ? flag::carry : pair == 2 ? flag::parity : flag::sign;
  return ((z.f & tested) != 0) == (condition % 2 != 0);
}

Z80_INLINE uint8_t add(Accumulator& z, uint8_t x, uint8_t y, int carry_in) {
  const unsigned sum = x + y + carry_in;
  z.set_flags(sum_flags[low(sum)] | carry_flags(x ^ y ^ sum));
  return sum;
}

Z80_INLINE uint8_t subtract(Accumulator& z, uint8_t x, uint8_t y, int borrow) {
  const unsigned difference = x - y - borrow;
  z.set_flags(sum_flags[low(difference)] | carry_flags(x ^ y ^ difference) | flag::subtract);
  return difference;
}

Z80_INLINE uint8_t logical(Accumulator& z, uint8_t result, uint8_t other_flags) {
  z.set_flags(logic_flags[result] | other_flags);
  return result;
}

/// CP copies bits 3 and 5 from its operand.
Z80_INLINE void compare(Accumulator& z, uint8_t value) {
  subtract(z, z.a, value, 0);
  z.f = (z.f & ~flag::copied) | (value & flag::copied);
}

/// ADD, ADC, SUB, SBC, AND, XOR, OR or CP.
Z80_INLINE void accumulate(Accumulator& z, int operation, uint8_t value) {
  switch (operation) {
    case 0: z.a = add(z, z.a, value, 0); break;
    case 1: z.a = add(z, z.a, value, carry(z)); break;
    case 2: z.a = subtract(z, z.a, value, 0); break;
    case 3: z.a = subtract(z, z.a, value, carry(z)); break;
    case 4: z.a = logical(z, z.a & value, flag::half); break;
    case 5: z.a = logical(z, z.a ^ value, 0); break;
    case 6: z.a = logical(z, z.a | value, 0); break;
    default: compare(z, value);
  }
}

/// INC if `step` is 1, DEC if it is -1.
Z80_INLINE uint8_t count(Accumulator& z, uint8_t value, int step) {
  value += step;
  z.set_flags((step > 0 ? increment_flags : decrement_flags)[value] | carry(z));
  return value;
}

Z80_INLINE uint16_t add_words(Accumulator& z, uint16_t x, uint16_t y) {
  const unsigned sum = x + y;
  z.set_flags((z.f & flag::of_value) | (sum >> 8 & flag::copied) | ((x ^ y ^ sum) >> 8 & flag::half) | sum >> 16);
  return sum;
}

/// ADC HL or SBC HL.
Z80_INLINE uint16_t add_words_with_carry(Accumulator& z, uint16_t x, uint16_t y, bool subtracts) {
  const unsigned result = subtracts ? x - y - carry(z) : x + y + carry(z);
  z.set_flags((result >> 8 & (flag::sign | flag::copied)) | flag_if((result & 0xFFFF) == 0, flag::zero) |
              carry_flags((x ^ y ^ result) >> 8) | flag_if(subtracts, flag::subtract));
  return result;
}

struct Shifted {
  uint8_t value, carry;
};

/// RLC, RRC, RL, RR, SLA, SRA, SLL or SRL. SLL is undocumented, and shifts in a 1.
Z80_INLINE Shifted shifted(int operation, uint8_t value, int carry_in) {
  const uint8_t top = value >> 7, bottom = value & 1;
  switch (operation) {
    case 0: return {low(value << 1 | top), top};
    case 1: return {low(value >> 1 | bottom << 7), bottom};
    case 2: return {low(value << 1 | carry_in), top};
    case 3: return {low(value >> 1 | carry_in << 7), bottom};
    case 4: return {low(value << 1), top};
    case 5: return {low(value >> 1 | top << 7), bottom};
    case 6: return {low(value << 1 | 1), top};
    default: return {low(value >> 1), bottom};
  }
}

Z80_INLINE uint8_t shift(Accumulator& z, int operation, uint8_t value) {
  const Shifted result = shifted(operation, value, carry(z));
  return logical(z, result.value, result.carry);
}

/// RLCA, RRCA, RLA or RRA.
Z80_INLINE void rotate_accumulator(Accumulator& z, int operation) {
  const Shifted result = shifted(operation, z.a, carry(z));
  z.a = result.value;
  z.set_flags((z.f & flag::of_value) | (z.a & flag::copied) | result.carry);
}

/// BIT. Bits 3 and 5 come from `shown`: the register tested, or for a byte in memory the high half of MEMPTR.
Z80_INLINE void test_bit(Accumulator& z, int bit, uint8_t value, uint8_t shown) {
  z.set_flags((logic_flags[value & 1 << bit] & flag::of_value) | (shown & flag::copied) | flag::half | carry(z));
}

/// DAA.
Z80_INLINE void adjust_decimal(Accumulator& z) {
  const bool carries = carry(z) != 0 || z.a > 0x99;
  const int correction = ((z.f & flag::half) != 0 || z.a % 16 > 9 ? 0x06 : 0) | (carries ? 0x60 : 0);
  const uint8_t subtracts = z.f & flag::subtract;
  const uint8_t result = subtracts != 0 ? z.a - correction : z.a + correction;
  z.a = logical(z, result, ((z.a ^ result) & flag::half) | subtracts | flag_if(carries, flag::carry));
}

/// CPL.
Z80_INLINE void complement(Accumulator& z) {
  z.a = ~z.a;
  z.set_flags((z.f & (flag::of_value | flag::carry)) | (z.a & flag::copied) | flag::half | flag::subtract);
}

/// SCF and CCF. Bits 3 and 5 are A's, ORed with their old selves unless the instruction before worked out flags.
Z80_INLINE void set_carry(Accumulator& z, uint8_t carry_or_half) {
  const uint8_t lingering = z.flags_set_at + 1 == z.fetches ? 0 : z.f;
  z.set_flags((z.f & flag::of_value) | ((z.a | lingering) & flag::copied) | carry_or_half);
}

}  // namespace fivebyte::z80::core
