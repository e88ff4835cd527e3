// A well-formed number, or a string, as quick code keeps it: unpacked, in two registers.
#pragma once

#include <fivebyte/arithmetic.hpp>
#include <fivebyte/detail/quick.hpp>

#include "machine/stack.hpp"

namespace fivebyte::vm {

/// With an exponent of 0, the mantissa is a small integer's value. A string's five bytes are kept as they are.
using Value = fivebyte::detail::Signed;

/// Rounds as the ROM does, and gives up where the ROM would give a report or a malformed number.
using Arithmetic = fivebyte::detail::QuickCalculation;

namespace value {

constexpr int point = 160;  // the exponent at which a mantissa is a whole number
constexpr int64_t most_small = 65535;
constexpr uint32_t not_whole = UINT32_MAX;

constexpr Value small(int64_t integer) { return {integer, 0}; }
constexpr Value truth(bool holds) { return small(holds ? 1 : 0); }
constexpr bool is_small(Value x) { return x.exponent() == 0; }
constexpr bool both_small(Value a, Value b) { return (a.exponent() | b.exponent()) == 0; }
constexpr bool fits_small(int64_t integer) { return static_cast<uint64_t>(integer + most_small) <= 2 * most_small; }

/// Whether four bytes are the body of a small integer that is not negative, which is then 256 times its value.
constexpr bool is_natural(uint32_t body) { return (body & 0xFF00'00FF) == 0; }

/// Gives false for a malformed number.
constexpr bool unpack(uint8_t exponent, uint32_t body, Value& to) {
  if (exponent != 0) {
    to = {fivebyte::detail::unpack_full(Number::from_parts(0, body)).signed_mantissa(), exponent};
    return true;
  }
  if (FIVEBYTE_MOSTLY(is_natural(body))) {
    to = small(body >> 8);
    return true;
  }
  to = small(int64_t{body >> 8} - 65536);
  return is_natural(body ^ 0xFF) && body != 0xFF;
}

inline uint32_t body_at(const uint8_t* bytes) {
  uint32_t body = 0;
  std::memcpy(&body, bytes + 1, sizeof body);
  return std::endian::native == std::endian::little ? body : fivebyte::detail::swap_bytes(body);
}

inline bool read(const uint8_t* bytes, Value& to) { return unpack(bytes[0], body_at(bytes), to); }
constexpr bool unpack(Number x, Value& to) { return unpack(x.exponent(), x.body(), to); }

constexpr uint32_t body_of(Value x) {
  if (is_small(x)) return static_cast<uint16_t>(x.mantissa()) << 8 | static_cast<uint32_t>(x.mantissa()) >> 24;
  return fivebyte::detail::swap_bytes(x.magnitude() & (static_cast<uint32_t>(x.sign()) | 0x7FFF'FFFF));
}

constexpr Number packed(Value x) { return Number::from_parts(x.exponent(), body_of(x)); }

inline void write(uint8_t* bytes, Value x) {
  Number::from_parts(0, body_of(x)).to_bytes(bytes);
  bytes[0] = x.exponent();
}

constexpr Value in_full(Value x) {
  if (!is_small(x) || FIVEBYTE_RARELY(x.is_zero())) return x;
  const int places = 31 - fivebyte::detail::top_bit(x.magnitude());
  return {x.mantissa() << places, point - places};
}

constexpr Value sum(Arithmetic& c, Value a, Value b) {
  if (both_small(a, b)) {
    const int64_t total = a.mantissa() + b.mantissa();
    if (FIVEBYTE_MOSTLY(fits_small(total))) return small(total);
    return total == -most_small - 1 ? c.give_up() : Value::normalised(total, point);
  }
  return c.add(in_full(a), in_full(b));
}

constexpr Value difference(Arithmetic& c, Value a, Value b) { return sum(c, a, Arithmetic::negate(b)); }

constexpr Value product(Arithmetic& c, Value a, Value b) {
  if (!both_small(a, b)) return c.multiply(in_full(a), in_full(b));
  const int64_t exact = a.mantissa() * b.mantissa();
  return FIVEBYTE_MOSTLY(fits_small(exact)) ? small(exact) : Value::normalised(exact, point);
}

constexpr Value quotient(Arithmetic& c, Value a, Value b) { return c.divide(in_full(a), in_full(b)); }
constexpr Value conjunction(Arithmetic& /*c*/, Value a, Value b) { return b.is_zero() ? b : a; }
constexpr Value disjunction(Arithmetic& /*c*/, Value a, Value b) { return b.is_zero() ? a : small(1); }

/// Something with the sign that the ROM finds for a - b.
constexpr int64_t order(Arithmetic& c, Value a, Value b) {
  if (both_small(a, b)) return a.mantissa() - b.mantissa();
  Value total = Arithmetic::aligned_sum(in_full(a), Arithmetic::negate(in_full(b)));
  if (FIVEBYTE_RARELY(total.exponent() <= 32 || total.exponent() == 0xFF)) c.give_up();
  return total.mantissa();
}

/// A relation as the signs of a difference that satisfy it.
enum Signs : uint8_t { below = 1, same = 2, above = 4 };

/// For operands that have been exchanged where the ROM exchanges them.
constexpr uint8_t signs_for(Relation relation) {
  constexpr std::array<uint8_t, 6> signs = {below | same, below | same, below | above, above, above, same};
  return signs[static_cast<size_t>(relation)];
}

constexpr uint8_t signs_of_strings(Relation relation) {
  constexpr std::array<uint8_t, 6> signs = {below | same, above | same, below | above, above, below, same};
  return signs[static_cast<size_t>(relation)];
}

/// The same relation, for operands that have changed sides.
constexpr uint8_t mirrored(uint8_t signs) {
  return (signs & same) | ((signs & below) != 0 ? above : 0) | ((signs & above) != 0 ? below : 0);
}

constexpr bool is_among(uint8_t signs, int64_t order) {
  return (signs & (order == 0 ? same : above + (below - above) * int{order < 0})) != 0;
}

/// Rounded for a subscript, an address or a coordinate. What is negative or too big gives more than 65535.
constexpr uint32_t whole(Value x) {
  if (FIVEBYTE_MOSTLY(is_small(x))) return x.mantissa();
  auto [nearest, is_sure] = fivebyte::detail::quick_nearest(x.mantissa(), x.exponent());
  return is_sure ? nearest : not_whole;
}

constexpr Value of_string(machine::String string) {
  return {string.start | uint32_t{string.length} << 16, string.flags};
}
constexpr machine::String as_string(Value x) {
  return {static_cast<uint16_t>(x.mantissa()), static_cast<uint16_t>(x.mantissa() >> 16),
          static_cast<uint8_t>(x.exponent())};
}

}  // namespace value
}  // namespace fivebyte::vm
