// The arithmetic's behaviours and quirks, as BASIC in and bytes out.
#include <gtest/gtest.h>

#include <fivebyte/fivebyte.hpp>

#include "explain/explanation.hpp"
#include "explain/notation.hpp"
#include "explain/requests.hpp"
#include "number/recorded.hpp"
#include "oracle/calculator/samples.hpp"

namespace fivebyte {
namespace {

constexpr Fixes fix_division = {true, false}, fix_65536 = {false, true};

std::string shown(Result result) { return result ? explain::hex_bytes(result.value) : error_text(result.error); }

Result value_of(std::string_view basic, Fixes fixes) {
  const explain::Explanation explanation = explain::explain_expression(basic, {fixes});
  EXPECT_TRUE(explanation.diagnostics.empty()) << basic;
  return explanation.result;
}

std::string bytes_of(std::string_view basic, Fixes fixes = {}) { return shown(value_of(basic, fixes)); }

std::string print(std::string_view basic, Fixes fixes = {}) {
  const Result result = value_of(basic, fixes);
  return result ? explain::printed(result.value, fixes) : shown(result);
}

/// For operands that no literal gives.
std::string calc(std::string_view request, Fixes fixes = {}) { return explain::answer_request(request, fixes).text; }

TEST(Addition, SmallIntegersStaySmall) {
  EXPECT_EQ(bytes_of("65000+535"), "00 00 FF FF 00");
  EXPECT_EQ(bytes_of("3-5"), "00 FF FE FF 00");
}

TEST(Addition, SmallOverflowTakesTheFullPath) {
  EXPECT_EQ(bytes_of("65535+1"), "91 00 00 00 00");
  EXPECT_EQ(bytes_of("-65535-2"), "91 80 00 80 00");
}

TEST(Addition, Minus65536IsLeftBroken) {
  EXPECT_EQ(bytes_of("-65000-536"), "00 FF 00 00 00");
  EXPECT_EQ(print("-65000-536"), "-1E-38");
  EXPECT_EQ(print("(-65000-536)*2"), "0");
  EXPECT_EQ(bytes_of("-65000-536", fix_65536), "91 80 00 00 00");
  EXPECT_EQ(bytes_of("-65000-536", fix_division), "00 FF 00 00 00");
}

TEST(Addition, RoundsTheLesserOnTheLastBitOutAndDropsItBeyond32Places) {
  EXPECT_EQ(calc("add 8100000000 6100000000"), "8100000001");
  EXPECT_EQ(calc("add 8100000000 607FFFFFFF"), "8100000000");
  EXPECT_EQ(calc("sub 8100000000 6100000000"), "8100000000");
}

TEST(Addition, NegativeCarryRoundsTowardsZero) {
  EXPECT_EQ(calc("add 8100000001 8100000000"), "8200000001");
  EXPECT_EQ(calc("add 8180000001 8180000000"), "8280000000");
}

TEST(Addition, TwoNegativesCanMakeAPowerOfTwo) {
  EXPECT_EQ(calc("add 8180000000 8180000000"), "8280000000");
  EXPECT_EQ(calc("add FF80000000 FF80000000"), "error 6");
}

TEST(Addition, CancellationIsNormalisedOrUnderflows) {
  EXPECT_EQ(calc("sub 8100000001 8100000000"), "6200000000");
  EXPECT_EQ(calc("sub 1F00000001 1F00000000"), "0100000000");
  EXPECT_EQ(calc("sub 1E00000001 1E00000000"), "0000000000");
  EXPECT_EQ(bytes_of("PI-PI"), "00 00 00 00 00");
}

TEST(Multiplication, SmallIntegersStaySmallUntilTheyOverflow) {
  EXPECT_EQ(bytes_of("255*-257"), "00 FF 01 00 00");
  EXPECT_EQ(bytes_of("256*-256"), "91 80 00 00 00");
  EXPECT_EQ(bytes_of("0*-5"), "00 00 00 00 00");
}

TEST(Multiplication, Exponent256IsSavedByNormalising) {
  EXPECT_EQ(calc("mul FF00000000 8100000000"), "FF00000000");
  EXPECT_EQ(calc("mul FF7FFFFFFF 8140000000"), "error 6");
}

TEST(Multiplication, RoundingUpAllOnesRaisesTheExponent) {
  EXPECT_EQ(calc("mul 807FFFFFFE 8100000001"), "8100000000");
  EXPECT_EQ(calc("mul FF7FFFFFFE 8100000001"), "error 6");
}

TEST(Division, LosesThe34thBit) {
  EXPECT_EQ(bytes_of("1/10"), "7D 4C CC CC CC");
  EXPECT_EQ(bytes_of("1/10", fix_division), "7D 4C CC CC CD");
  EXPECT_EQ(bytes_of("1/10", fix_65536), "7D 4C CC CC CC");
  EXPECT_EQ(bytes_of("1/1000"), "77 03 12 6E 97");
  EXPECT_EQ(bytes_of("1/1000", fix_division), "77 03 12 6E 98");
  EXPECT_EQ(print("1/2-.5"), "2.3283064E-10");
  EXPECT_EQ(print("1/2-.5", fix_division), "0");
}

TEST(Division, RoundsOnThe33rdBit) { EXPECT_EQ(bytes_of("6/5"), "81 19 99 99 9A"); }

TEST(Division, AlwaysGivesTheFullForm) { EXPECT_EQ(bytes_of("-6/3"), "82 80 00 00 00"); }

TEST(Division, TestsTheDivisorForZeroFirst) {
  EXPECT_EQ(bytes_of("0/0"), "6 Number too big");
  EXPECT_EQ(bytes_of("0/-5"), "00 00 00 00 00");
}

TEST(Division, Overflows) { EXPECT_EQ(bytes_of("1e38/.1"), "6 Number too big"); }

TEST(Division, UnderflowsToTheLeastNumberAndThenToZero) {
  EXPECT_EQ(bytes_of("1e-38/4"), "01 00 00 00 00");
  EXPECT_EQ(bytes_of("1e-38/-4"), "01 80 00 00 00");
  EXPECT_EQ(bytes_of("1e-38/8"), "00 00 00 00 00");
}

TEST(Truncation, GoesTowardsZeroInEveryRange) {
  EXPECT_EQ(calc("trunc 807FFFFFFF"), "0000000000");
  EXPECT_EQ(calc("trunc 829999999A"), "00FFFEFF00");
  EXPECT_EQ(calc("trunc 907FFFFFFF"), "0000FFFF00");
  EXPECT_EQ(calc("trunc 917FFFFFFF"), "917FFF8000");
  EXPECT_EQ(calc("trunc 9F7FFFFFFF"), "9F7FFFFFFE");
  EXPECT_EQ(calc("trunc A07FFFFFFF"), "A07FFFFFFF");
  EXPECT_EQ(calc("trunc 0012345678"), "0012345678");
}

TEST(Truncation, IntGoesDown) {
  EXPECT_EQ(print("INT 2.4"), "2");
  EXPECT_EQ(print("INT -2.4"), "-3");
}

TEST(Truncation, IntOfMinus65536IsMinusOne) {
  EXPECT_EQ(print("INT -65536"), "-1");
  EXPECT_EQ(print("INT -65536", fix_65536), "-65536");
  EXPECT_EQ(bytes_of("INT -65535.5"), "00 FF 00 00 00");
}

TEST(Mod, LosesItsDivisorWhenTheQuotientIsNegative) {
  EXPECT_EQ(calc("mod 0000110000 0000050000"), "0000020000 0000030000");
  EXPECT_EQ(calc("mod 00FFEFFF00 0000050000"), "00FFE3FF00 00FFFCFF00");
}

TEST(Comparison, IsNotSymmetric) {
  EXPECT_EQ(print("1/2=.5"), "0");
  EXPECT_EQ(print(".5=1/2"), "1");
}

TEST(Comparison, CanOverflow) { EXPECT_EQ(print("1e38>-1e38"), "6 Number too big"); }

TEST(Comparison, GreaterKeepsAStrayFifthByte) { EXPECT_EQ(calc("gt 000001008E 0000010000"), "000000008E"); }

TEST(Logic, GivesTheLeftOperand) {
  EXPECT_EQ(print("7 AND 2"), "7");
  EXPECT_EQ(print("7 OR 0"), "7");
  EXPECT_EQ(print("7 OR 2"), "1");
}

TEST(Functions, RefuseWhatTheRomRefuses) {
  for (const char* basic : {"LN 0", "SQR -1", "ASN 2", "(-2)^2"})
    EXPECT_EQ(print(basic), "A Invalid argument") << basic;
  for (const char* basic : {"EXP 89", "0^-1", "TAN (PI/2)"}) EXPECT_EQ(print(basic), "6 Number too big") << basic;
  EXPECT_EQ(bytes_of("0^0"), "00 00 01 00 00");
  EXPECT_EQ(print("EXP -100"), "0");
}

TEST(Printing, ChoosesItsNotation) {
  for (const char* text : {"0", "0.1", ".01", ".00001", "1E-6", "12345678", "1.2345679E+8", "-1.5", "1E+38"}) {
    EXPECT_EQ(print(text), text);
  }
}

TEST(Printing, AFractionLeavesAnExtraValueOnTheStack) {
  EXPECT_TRUE(format(-0.5_fb).left_extra);
  EXPECT_FALSE(format(1.5_fb).left_extra);
  EXPECT_FALSE(format(0_fb).left_extra);
}

TEST(Reading, ATinyLiteralCanBeTooBig) {
  EXPECT_EQ(calc("parse 1e-63"), "0000000000");
  EXPECT_EQ(calc("parse 1e-64"), "error 6");
}

TEST(Reading, ASpaceEndsWholeDigitsButNotAFraction) {
  EXPECT_EQ(parse("1 2").length, 1);
  EXPECT_EQ(calc("parse .1 2"), calc("parse .12"));
}

TEST(Reading, TakesBinary) {
  EXPECT_EQ(parse("\xC4 101").value, 5);
  EXPECT_EQ(parse("\xC4 1 0000 0000 0000 0000").error, Error::number_too_big);
}

/// An observed calculation takes none of the short cuts, so the two ways check each other.
struct Bystander {
  template <class Step>
  void operator()(const Step& /*step*/) const {}
};

Result the_long_way(Operation operation, Number a, Number b, Fixes fixes) {
  Calculation c(fixes, Bystander{});
  return c.result(apply(c, operation, a, b));
}

TEST(ShortCuts, ChangeNoFunction) {
  using Function = Result (*)(Number, Fixes);
  const std::pair<Operation, Function> functions[] = {{Operation::sin, sin}, {Operation::cos, cos},
                                                      {Operation::tan, tan}, {Operation::asn, asn},
                                                      {Operation::acs, acs}, {Operation::atn, atn},
                                                      {Operation::ln, ln},   {Operation::exp, exp},
                                                      {Operation::sqr, sqr}, {Operation::integer_part, integer_part}};
  testing::Samples samples(1);
  for (int i = 0; i < 4000; ++i) {
    const Number x = samples.any();
    const Fixes fixes = {i % 2 == 1, i % 4 > 1};
    for (const auto& [operation, function] : functions) {
      ASSERT_EQ(shown(function(x, fixes)), shown(the_long_way(operation, x, {}, fixes))) << shown({x});
    }
  }
}

TEST(ShortCuts, ChangeNoComparisonOrRounding) {
  testing::Samples samples(2);
  for (int i = 0; i < 60000; ++i) {
    const Number a = samples.any(), b = samples.partner(a);
    const auto operation = static_cast<Operation>(static_cast<int>(Operation::less_or_equal) + i % 6);
    ASSERT_EQ(shown(compare(static_cast<Relation>(i % 6), a, b)), shown(the_long_way(operation, a, b, {})));

    Calculation c;
    const RoundedInteger quick = round_to_integer(a), slow = detail::round_to_integer(c, a);
    ASSERT_EQ(std::tie(quick.magnitude, quick.negative, quick.overflow),
              std::tie(slow.magnitude, slow.negative, slow.overflow))
        << shown({a});
  }
}

TEST(ShortCuts, ChangeNoDigit) {
  testing::Samples samples(3);
  for (int i = 0; i < 20000; ++i) {
    const Number x = abs(samples.full(0x81 + samples.below(23)));
    Calculation c;
    Formatted slow;
    detail::put_decimal(slow, detail::to_decimal(c, x));
    ASSERT_EQ(format(x).view(), slow.view()) << shown({x});
  }
}

TEST(RecordedAnswers, AreGiven) {
  const std::vector<testing::RecordedAnswer> recorded = testing::recorded_answers();
  ASSERT_GT(recorded.size(), 3000);
  for (const auto& [fixes, request, answer] : recorded) EXPECT_EQ(calc(request, fixes), answer) << request;
}

TEST(Requests, ThatAreNotUnderstoodSayWhy) {
  EXPECT_EQ(calc("frob 0000000000"), "unknown request 'frob'");
  EXPECT_EQ(calc("add 0000000000"), "'add' takes two numbers");
  EXPECT_EQ(calc("neg 0000000000 0000000000"), "'neg' takes one number");
  EXPECT_EQ(calc("neg 12\x1B"), "'12?' is not ten hexadecimal digits");
  EXPECT_FALSE(explain::answer_request("parse", {}).understood);
}

}  // namespace
}  // namespace fivebyte
