// What `fivebyte explain` and `fivebyte number` say.
#include <gtest/gtest.h>

#include <fivebyte/convert.hpp>

#include "explain/decimal.hpp"
#include "explain/explanation.hpp"
#include "explain/notation.hpp"
#include "oracle/calculator/samples.hpp"

namespace fivebyte::explain {
namespace {

/// Whether the explanation has these phrases, in this order.
::testing::AssertionResult says(std::string_view basic, std::initializer_list<const char*> phrases,
                                ExplainOptions options = {}) {
  const std::string text = to_text(explain_expression(basic, options));
  size_t at = 0;
  for (const char* phrase : phrases) {
    at = text.find(phrase, at);
    if (at == std::string::npos) return ::testing::AssertionFailure() << "no \"" << phrase << "\" in\n" << text;
  }
  return ::testing::AssertionSuccess();
}

std::string refusal(std::string_view basic) { return explain_expression(basic).diagnostics.at(0).message; }

TEST(Explain, ADivisionAndItsLostBit) {
  EXPECT_TRUE(says("1/10", {"division 31AFh", "00 00 0A 00 00  10", "re-stack 3297h", "01100110  33rd: 0  34th: 0",
                            "129 - 132 + 129 = 126", "shifted left 1 place", "no rounding up",
                            "7D 4C CC CC CC  0.099999999976716935634613037109375", "-0.8 units of the last place",
                            "ROM bug", "7D 4C CC CC CD"}));
  EXPECT_TRUE(says("1/10", {"34th: 1", "rounded up to CCCCCCCDh", "+0.2 units"}, {{true, false}}));
}

TEST(Explain, BlamesNoBugThatChangedNothing) {
  const Explanation explanation = explain_expression("1/4");
  EXPECT_TRUE(explanation.operations.at(0).bugs.empty());
  EXPECT_FALSE(explanation.mended);
}

TEST(Explain, Minus65536) {
  EXPECT_TRUE(
      says("INT -65536", {"T-FIRST 3233h", "00 FF 00 00 00", "taken for 0", "prints as -1\n", "prints as -65536"}));
  EXPECT_TRUE(says("-65000-536", {"small-integer path", "(malformed)", "--fix minus-65536", "prints as -1E-38"}));
}

TEST(Explain, TheEndsOfTheRange) {
  EXPECT_TRUE(says("1e-38/4", {"= 0: under 1, so underflow", "NEAR-ZERO 3159h", "01 00 00 00 00"}));
  EXPECT_TRUE(says("1e-38/8", {"ZERO-RSLT 315Dh"}));
  EXPECT_TRUE(
      says("1e38*10+1", {"over 255, so overflow", "REPORT-6 31ADh", "Result            report 6 Number too big"}));
}

TEST(Explain, AlignmentAndCarry) {
  EXPECT_TRUE(says("PI+1", {"differ by 1, so 80000000h is shifted right to 40000000h, losing nothing", "has carried"}));
  EXPECT_TRUE(says("1e20+1", {"is dropped"}));
}

TEST(Explain, AFunctionInOutlineOrInDepth) {
  const Account outline = explain_expression("SIN 1").operations.at(0);
  const Account deep = explain_expression("SIN 1", {{}, true}).operations.at(0);
  ASSERT_EQ(outline.parts.size(), 6);
  EXPECT_EQ(outline.parts[4].routine.name, "series");
  EXPECT_TRUE(outline.parts[4].parts.empty());
  EXPECT_EQ(deep.parts.at(4).parts.size(), 1 + 6 * 3 + 1);
}

TEST(Explain, EveryOperatorAndFunction) {
  const char* basic = "SGN ABS INT SQR EXP LN ATN ACS ASN TAN COS SIN 1.2^2<=1>=2<>3<4>5=6 AND NOT BIN 11 OR -PI";
  EXPECT_EQ(explain_expression(basic, {{}, true}).operations.size(), 24);
}

TEST(Explain, AsJson) {
  EXPECT_EQ(
      to_json(explain_expression("SGN 2")),
      R"({"expression":"SGN 2","diagnostics":[],"operations":[{"title":"SGN 2","routine":"sgn","address":13458,)"
      R"("method":null,"operands":[{"bytes":"00 00 02 00 00","exact":"2","text":"2"}],"parts":[],"steps":[],)"
      R"("result":{"bytes":"00 00 01 00 00","exact":"1","text":"1"},"error_ulps":null,"bugs":[],"outline":false}],)"
      R"("result":{"bytes":"00 00 01 00 00","exact":"1","text":"1"},"mended":null})"
      "\n");
  EXPECT_NE(to_json(explain_expression(R"(LEN "a")")).find(R"("LEN \u0022a\u0022")"), std::string::npos);
}

TEST(Explain, RefusesWhatNeedsASpectrum) {
  EXPECT_TRUE(refusal("1+x").starts_with("cannot explain the variable x:"));
  EXPECT_TRUE(refusal("PEEK 0").starts_with("cannot explain PEEK:"));
  EXPECT_TRUE(refusal(R"("a"="b")").starts_with("cannot explain a string:"));
  EXPECT_TRUE(refusal("1+").starts_with("expected a number"));
  EXPECT_EQ(refusal(std::string(most_operations + 1, '-') + "1"), "there are more than 500 operations");
}

TEST(Decimals, AreExact) {
  EXPECT_EQ(exact_decimal(Number::from_bits(0x61'80000000)), "-2.3283064365386962890625E-10");
  EXPECT_EQ(exact_decimal(Number::from_bits(0xFF'7FFFFFFF)), "170141183420855150474555134919112130560");
  EXPECT_EQ(exact_decimal(Number::from_bits(0x7C'00000000)), "0.03125");
  EXPECT_EQ(exact_decimal(Number::from_integer(1000)), "1000");
  testing::Samples samples(6);
  for (int i = 0; i < 2000; ++i) {
    const Number x = samples.full(1 + samples.below(255));
    ASSERT_EQ(to_double(nearest_number(exact_decimal(x)).value), to_double(x));
  }
}

TEST(Decimals, NearestIsNotRoundedTwice) {
  EXPECT_EQ(hex_bytes(nearest_number("4294967297").value), "A1 00 00 00 00");
  EXPECT_EQ(hex_bytes(nearest_number("4294967297.000000000000000001").value), "A1 00 00 00 01");
  EXPECT_EQ(hex_bytes(nearest_number("4294967299").value), "A1 00 00 00 02");
  EXPECT_EQ(hex_bytes(nearest_number("-0.04294967298999999999999999e11").value), "A1 80 00 00 01");
}

TEST(Decimals, AnExponentMayHaveAnyLength) {
  EXPECT_EQ(nearest_number("1e" + std::string(30, '9')).error, Error::number_too_big);
  EXPECT_EQ(hex_bytes(nearest_number(".01e-" + std::string(30, '9')).value), "00 00 00 00 00");
}

}  // namespace
}  // namespace fivebyte::explain
