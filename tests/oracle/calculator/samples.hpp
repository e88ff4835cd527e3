// Seeded operands, weighted towards the places where the ROM's arithmetic is delicate.
#pragma once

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

  /// Often so near in size that a difference cancels.
  Number partner(Number x) {
    if (x.exponent() < 2 || below(3) != 0) return any();
    const uint64_t near = x.bits() - below(3);
    return Number::from_bits(near ^ uint64_t{below(2)} << 31);
  }

  std::string literal() {
    std::string text(1, one_of({'.', '1', '6', '9'}));
    for (uint32_t length = below(14); length != 0; --length) text += "01234567890599..ee-+ "[below(21)];
    return text;
  }

 private:
  std::mt19937_64 random_;
};

}  // namespace fivebyte::testing
