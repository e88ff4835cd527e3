// The library as a C++ program sees it.
#include <gtest/gtest.h>

#include <cmath>
#include <fivebyte/fivebyte.hpp>
#include <sstream>

#include "oracle/calculator/samples.hpp"

namespace fivebyte {
namespace {

static_assert(sizeof(Number) <= 8 && std::is_trivially_copyable_v<Number>);
static_assert((1_fb / 10).value.bits() == 0x7D'4CCCCCCC);
static_assert(format(sqr(2_fb).value).view() == "1.4142136");
static_assert(format(acs(0.5_fb).value).view() == "1.0471976");
static_assert(to_double(from_double(0.75).value) == 0.75);
static_assert([] {
  constexpr uint8_t square[] = {0x31, 0x04, 0x38};
  rst28::Machine machine(square);
  machine.push(12_fb);
  return machine.run() == rst28::State::finished && machine.stack()[0] == 144;
}());

template <class Value>
concept CanBeAdded = requires(Value value) {
  Number() + value;
};
static_assert(CanBeAdded<int> && CanBeAdded<uint16_t> && !CanBeAdded<double> && !CanBeAdded<int64_t>,
              "nothing is converted silently unless it is exact");

TEST(Number, GoesToAndFromBytesWithoutTouchingASixth) {
  std::array<uint8_t, 6> bytes = {0, 0, 0, 0, 0, 0xEE};
  Number::from_bits(0x81'490FDAA2).to_bytes(bytes.data());
  EXPECT_EQ(bytes, (std::array<uint8_t, 6>{0x81, 0x49, 0x0F, 0xDA, 0xA2, 0xEE}));
  EXPECT_EQ(Number::from_bytes(bytes.data()).bits(), 0x81'490FDAA2);
}

TEST(Number, HoldsAnyIntegerExactly) {
  EXPECT_EQ(Number::from_integer(-65535).bits(), 0x00'FF010000);
  EXPECT_EQ(Number::from_integer(-65536).bits(), 0x91'80000000);
  for (const int32_t value : {0, 65535, 65536, INT32_MAX, INT32_MIN})
    EXPECT_EQ(to_double(Number::from_integer(value)), value);
}

TEST(Operators, CarryTheFirstErrorOnward) {
  EXPECT_EQ((3_fb * 3 + 16).and_then(sqr).value.bits(), sqr(25_fb).value.bits());
  EXPECT_EQ((1 + 1_fb / 0 - ln(0_fb)).error, Error::number_too_big);
  EXPECT_EQ((-ln(0_fb) * 2).and_then(sin).error, Error::invalid_argument);
  EXPECT_EQ((1_fb / 0).value_or(7_fb), 7);
}

TEST(Operators, Accumulate) {
  Result total{10_fb};
  total += 5;
  total -= 3_fb;
  total *= total;
  total /= -2;
  EXPECT_EQ(total, -72);
}

TEST(Operators, CompareExactValues) {
  EXPECT_EQ(1_fb, restack(1_fb));
  EXPECT_FALSE(identical(1_fb, restack(1_fb)));
  EXPECT_LT(0.5_fb, 1_fb / 2);
  EXPECT_FALSE(1_fb / 0 == 0 || 1_fb / 0 < 1 || 1_fb / 0 >= 1);
  testing::Samples samples(3);
  for (int i = 0; i < 5000; ++i) {
    const Number a = samples.any(), b = samples.partner(a);
    ASSERT_EQ(a <=> b, to_double(a) <=> to_double(b));
  }
}

TEST(Operators, WriteToStreams) {
  std::ostringstream stream;
  stream << 1'000.25_fb << ", " << 1_fb / 3 << ", " << sqr(-1_fb);
  EXPECT_EQ(stream.str(), "1000.25, 0.33333333, A Invalid argument");
}

TEST(Doubles, HoldEveryNumber) {
  testing::Samples samples(4);
  for (int i = 0; i < 5000; ++i) {
    const Number x = samples.any();
    ASSERT_EQ(from_double(to_double(x)), x);
  }
}

TEST(Doubles, RoundToTheNearestWithTiesToEven) {
  EXPECT_EQ(from_double(0.1).value.bits(), 0x7D'4CCCCCCD);
  EXPECT_EQ(from_double(0x1.00000001p20).value.bits(), 0x95'00000000);
  EXPECT_EQ(from_double(0x1.00000003p20).value.bits(), 0x95'00000002);
  EXPECT_EQ(from_double(0x1.0000000100001p20).value.bits(), 0x95'00000001);
  EXPECT_EQ(from_double(-0x1.FFFFFFFFp0).value.bits(), 0x00'FFFEFF00);
}

TEST(Doubles, BeyondTheRange) {
  EXPECT_EQ(from_double(0x1.FFFFFFFEp126).value.bits(), 0xFF'7FFFFFFF);
  EXPECT_EQ(from_double(0x1.FFFFFFFFp126).error, Error::number_too_big);
  EXPECT_EQ(from_double(-HUGE_VAL).error, Error::number_too_big);
  EXPECT_EQ(from_double(NAN).error, Error::invalid_argument);
  EXPECT_EQ(from_double(-0x1.1p-129).value.bits(), 0x01'80000000);
  EXPECT_EQ(from_double(0x1p-129).value.bits(), 0);
}

TEST(Chars, AreWrittenOnlyIfTheyFit) {
  std::array<char, 4> text{};
  EXPECT_EQ(to_chars(text.begin(), text.end(), -1.5_fb).ptr, text.end());
  EXPECT_EQ(std::string_view(text.data(), 4), "-1.5");
  EXPECT_EQ(to_chars(text.begin(), text.end(), 12345_fb).ec, std::errc::value_too_large);
}

TEST(Chars, AreReadAsTheStandardLibraryWould) {
  const auto read = [](std::string_view text) {
    Number x = 7_fb;
    const auto [end, error] = from_chars(text.begin(), text.end(), x);
    return std::tuple(to_double(x), end - text.begin(), error);
  };
  EXPECT_EQ(read("-25e+2x"), std::tuple(-2500, 6, std::errc{}));
  EXPECT_EQ(read("3e+"), std::tuple(3, 1, std::errc{}));
  EXPECT_EQ(read("3. 5"), std::tuple(3, 2, std::errc{}));
  EXPECT_EQ(read("1e39"), std::tuple(7, 4, std::errc::result_out_of_range));
  for (const char* text : {"", "-", ".", "e5", " 1", "+1"})
    EXPECT_EQ(read(text), std::tuple(7, 0, std::errc::invalid_argument));
}

}  // namespace
}  // namespace fivebyte
