// Quick code's arithmetic either gives up, or gives the number library's bytes.
#include "vm/quick/value.hpp"

#include <gtest/gtest.h>

#include <random>

namespace fivebyte::vm {
namespace {

/// Mostly near one another, and near the edges of the small form and of the exponent's range.
Number any_number(std::mt19937& random) {
  constexpr std::array<uint32_t, 7> mantissas = {0, 1, 0x7FFF'FFFF, 0x7FFF'FFFE, 0x7FFF'8000, 0x7FFF'0000, 0x4000'0000};
  constexpr std::array<uint64_t, 6> exponents = {0x01, 0x1E, 0x60, 0x7D, 0x8D, 0xFA};
  constexpr std::array<int32_t, 4> integers = {0, 255, 32767, 65530};
  const bool is_negative = random() % 2 == 0;
  if (random() % 3 == 0) {
    const auto magnitude = static_cast<int32_t>(integers[random() % integers.size()] + random() % 6);
    return Number::from_integer(is_negative ? -magnitude : magnitude);
  }
  const uint64_t exponent = exponents[random() % exponents.size()] + random() % 6;
  const uint32_t mantissa = random() % 2 == 0 ? mantissas[random() % mantissas.size()] : random() >> 1;
  return Number::from_bits(exponent << 32 | mantissa | (is_negative ? 0x8000'0000 : 0));
}

template <class Quick, class Exact>
void expect_agreement(Quick quick, Exact exact) {
  constexpr int tries = 40'000;
  std::mt19937 random(1);
  int answered = 0;
  for (int i = 0; i < tries; ++i) {
    const Number a = any_number(random), b = any_number(random);
    Value left, right;
    ASSERT_TRUE(value::unpack(a, left) && value::unpack(b, right));
    Arithmetic c({});
    const Value got = quick(c, left, right);
    if (c.gave_up()) continue;
    ++answered;
    const Result wanted = exact(a, b, Fixes{});
    ASSERT_TRUE(wanted && identical(value::packed(got), wanted.value)) << std::hex << a.bits() << " " << b.bits();
  }
  EXPECT_GT(answered, tries / 2);
}

TEST(QuickArithmetic, Adds) { expect_agreement(value::sum, add); }
TEST(QuickArithmetic, Subtracts) { expect_agreement(value::difference, subtract); }
TEST(QuickArithmetic, Multiplies) { expect_agreement(value::product, multiply); }
TEST(QuickArithmetic, Divides) { expect_agreement(value::quotient, divide); }

TEST(QuickArithmetic, Compares) {
  for (const Relation relation : {Relation::less_or_equal, Relation::not_equal, Relation::greater, Relation::equal}) {
    const auto quick = [=](Arithmetic& c, Value a, Value b) {
      return value::truth(value::is_among(value::signs_for(relation), value::order(c, a, b)));
    };
    expect_agreement(quick, [=](Number a, Number b, Fixes /*fixes*/) { return compare(relation, a, b); });
  }
}

TEST(QuickArithmetic, RoundsSubscripts) {
  std::mt19937 random(2);
  for (int i = 0; i < 40'000; ++i) {
    const Number x = any_number(random);
    Value unpacked;
    ASSERT_TRUE(value::unpack(x, unpacked));
    if (value::whole(unpacked) > value::most_small) continue;
    const RoundedInteger wanted = round_to_integer(x);
    ASSERT_FALSE(wanted.negative || wanted.overflow) << std::hex << x.bits();
    ASSERT_EQ(value::whole(unpacked), wanted.magnitude) << std::hex << x.bits();
  }
}

TEST(QuickArithmetic, RefusesMalformedNumbers) {
  Value unpacked;
  for (const uint64_t bits : std::array<uint64_t, 4>{0x00'FF000000, 0x00'01020000, 0x00'00010007, 0x00'FF010007})
    EXPECT_FALSE(value::unpack(Number::from_bits(bits), unpacked)) << std::hex << bits;
}

}  // namespace
}  // namespace fivebyte::vm
