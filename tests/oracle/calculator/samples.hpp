// Seeded operands, weighted towards the places where the ROM's arithmetic is delicate.
#pragma once

#include <algorithm>
#include <fivebyte/number.hpp>
#include <initializer_list>
#include <random>
#include <string>

namespace fivebyte::testing {

class Samples {
 public:
  explicit Samples(unsigned seed) : random_(seed) {}

  uint32_t below(uint64_t limit) { return static_cast<uint32_t>(random_() % limit); }

  template <class Value>
  Value one_of(std::initializer_list<Value> values) {
    return values.begin()[below(values.size())];
  }

  Number full(uint64_t exponent) {
    const uint32_t noise = below(uint64_t{1} << 32), run = (1U << below(32)) - 1;
    const uint32_t mantissa = one_of({noise, noise, noise, noise & ~run, noise | run, run, ~run, run + 1});
    return Number::from_bits(exponent << 32 | (mantissa ^ below(2) << 31));
  }

  Number small() {
    const uint32_t size = one_of({below(4), below(300), below(65536), 65535 - below(2), 32768U});
    return Number::from_integer(static_cast<int32_t>(below(3) == 0 ? 0 - size : size));
  }

  Number malformed() {
    uint32_t body = 0;
    for (int i = 0; i < 4; ++i) body = body << 8 | one_of({0U, 255U, below(256)});
    return Number::from_parts(0, body);
  }

  Number any() {
    switch (below(12)) {
      case 0: return malformed();
      case 1: return Number::from_bits(one_of<uint64_t>({0x00'FF000000, 0x91'80000000, 0x91'80007FFF, 0x90'FFFFFFFF}));
      case 2:
      case 3: return small();
      case 4: return full(one_of({1U, 2U, 0x21U, 0x40U, 0x41U, 0x90U, 0x91U, 0xA0U, 0xC0U, 0xFEU, 0xFFU}));
      case 5: return full(1 + below(255));
      default: return full(0x78 + below(16));
    }
  }

  /// A second operand, often chosen so that the result cancels, or lies at the edge of a form or of the range.
  Number partner(Number x) {
    const uint32_t kind = below(10);
    if (kind < 4) return any();
    if (x.exponent() == 0) return making_up_to_an_edge(x);
    if (kind < 6) return nearly_as_large_as(x);
    const int exponent = x.exponent();
    if (kind < 9) return full_near(exponent, 35);  // every shift that addition can make
    return full_near(one_of({0x80 - exponent, 0x180 - exponent, exponent + 0x80, exponent - 0x80}), 3);
  }

  /// Half are well formed. The rest begin as a number does, and go on at random.
  std::string literal() {
    if (below(2) == 0) return well_formed_literal();
    std::string text(1, one_of({'.', '1', '6', '9'}));
    for (uint32_t length = below(14); length != 0; --length) text += "01234567890599..ee-+ "[below(21)];
    return text;
  }

 private:
  int within(int distance) { return static_cast<int>(below(2 * distance + 1)) - distance; }

  Number full_near(int exponent, int distance) { return full(std::clamp(exponent + within(distance), 1, 255)); }

  Number nearly_as_large_as(Number x) {
    const uint64_t near = x.bits() + within(2);
    return Number::from_bits((near & 0xFF'FFFFFFFF) ^ uint64_t{below(2)} << 31);
  }

  /// The sum of the two small integers is about 0, 65536 or -65536.
  Number making_up_to_an_edge(Number x) {
    const std::array bytes = x.bytes();
    const int value = (bytes[2] | bytes[3] << 8) - (bytes[1] == 0xFF ? 65536 : 0);
    const int edge = one_of({0, 65536, -65536});
    return Number::from_integer(std::clamp(edge - value + within(1), -65535, 65535));
  }

  std::string digits(uint32_t most) {
    std::string text;
    for (uint32_t length = 1 + below(most); length != 0; --length) text += "0123456789059"[below(13)];
    return text;
  }

  std::string well_formed_literal() {
    std::string text = digits(below(30) == 0 ? 42 : one_of({2, 6, 12}));
    if (below(2) == 0) text += '.' + digits(12);
    if (below(3) != 0) return text;
    text += one_of({"e", "E+", "e-", "E-"});
    return text + std::to_string(below(one_of({10, 42, 42, 140})));
  }

  std::mt19937_64 random_;
};

}  // namespace fivebyte::testing
