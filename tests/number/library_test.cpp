// The library as a C++ program sees it, and the RST 28h machine.
#include <gtest/gtest.h>

#include <cmath>
#include <fivebyte/fivebyte.hpp>
#include <sstream>

#include "explain/assembly.hpp"
#include "explain/notation.hpp"
#include "explain/workbench.hpp"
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

/// The final stack as `fivebyte rst28 run` shows it, or the report.
std::string stack_after(const std::string& source, uint8_t b = 0) {
  const explain::Assembly assembly = explain::assemble(source + " end-calc");
  if (assembly.fault) return assembly.fault->message;
  explain::Workbench workbench({});
  rst28::Machine machine(assembly.code, 0, {}, &workbench);
  machine.b = b;
  if (machine.run() == rst28::State::report) return std::string("report ") + machine.report();
  std::string text;
  for (const Number value : machine.stack()) text += (text.empty() ? "" : " ") + workbench.show(value);
  return text;
}

rst28::State state_after(const Bytes& code, uint8_t b = 0) {
  rst28::Machine machine(code);
  machine.b = b;
  return machine.run(100);
}

TEST(Machine, StacksConstantsDataAndMemories) {
  EXPECT_EQ(stack_after("stk-zero stk-one stk-half stk-pi/2 stk-ten"), "0 1 0.5 1.5707963 10");
  EXPECT_EQ(stack_after("stk-data -2.5 st-mem-4 stk-data $8C10 exchange delete get-mem-4"), "2304 -2.5");
}

TEST(Machine, JumpsAndLoops) {
  EXPECT_EQ(stack_after("stk-one again: duplicate addition dec-jr-nz again", 10), "1024");
  EXPECT_EQ(stack_after("stk-ten stk-one jump-true over negate over: jump out negate out:"), "10");
}

TEST(Machine, JumpTrueLooksAtOneByte) {
  EXPECT_EQ(stack_after("stk-ten stk-data 256 jump-true over negate over:"), "-10");
}

TEST(Machine, SumsASeries) { EXPECT_EQ(stack_after("stk-half series-03 1 2 3"), "4"); }

TEST(Machine, FunctionsUseTheMemories) { EXPECT_EQ(stack_after("stk-ten st-mem-3 exp delete get-mem-3"), "14"); }

TEST(Machine, BChoosesTheComparison) {
  EXPECT_EQ(stack_after("stk-one stk-ten no-less", 0x0D), "1");
  EXPECT_EQ(stack_after("stk-one stk-ten no-less", 0x0C), "0");
  EXPECT_EQ(stack_after("stk-one stk-ten fp-calc-2", 0x0D), "1");
}

TEST(Machine, EToFpAlwaysOverflows) { EXPECT_EQ(stack_after("stk-one e-to-fp"), "report 6"); }

TEST(Machine, HasStringsThroughAHost) {
  EXPECT_EQ(stack_after("stk-data 65 chr$ stk-ten str$ strs-add duplicate len"), "\"A10\" 3");
  EXPECT_EQ(stack_after("stk-ten str$ stk-one str$ str-grtr", 0x14), "1");
  EXPECT_EQ(stack_after("stk-ten str$ val", 0x1D), "10");
  EXPECT_EQ(stack_after("stk-ten str$ val$", 0x18), "report C");
  EXPECT_EQ(stack_after("stk-data 98 chr$ usr-$ stk-data 23676 peek"), "65376 255");
  EXPECT_EQ(stack_after("stk-one read-in len stk-data 254 in"), "0 191");
  EXPECT_EQ(stack_after("stk-data 16 read-in"), "report B");
}

TEST(Machine, StrOfAFractionLeavesAnExtraValue) { EXPECT_EQ(stack_after("stk-half str$"), "0 \"0.5\""); }

TEST(Machine, CallsMachineCodeThroughAHost) {
  struct Doubler : explain::Workbench {
    using Workbench::Workbench;
    std::optional<rst28::Reply> usr(uint16_t address) override { return {{Number::from_integer(2 * address)}}; }
  } host(Fixes{});
  const Bytes code = explain::assemble("stk-ten usr-no end-calc").code;
  rst28::Machine machine(code, 0, {}, &host);
  ASSERT_EQ(machine.run(), rst28::State::finished);
  EXPECT_EQ(machine.stack()[0], 20);
}

TEST(Machine, StopsWhereTheRomWouldRunWild) {
  using rst28::State;
  EXPECT_EQ(state_after({0xA1, 0x0F}), State::stack_empty);
  EXPECT_EQ(state_after({0xA1}), State::outside_program);
  EXPECT_EQ(state_after({0x33, 0x80}), State::outside_program);
  EXPECT_EQ(state_after({0x34, 0xF1, 0x00}), State::outside_program);
  EXPECT_EQ(state_after({0x3E}), State::unknown_literal);
  EXPECT_EQ(state_after({0xA5}), State::unknown_literal);
  EXPECT_EQ(state_after({0x3B}, 0x3B), State::unknown_literal);
  EXPECT_EQ(state_after({0xA1, 0x2B}), State::needs_host);
  EXPECT_EQ(state_after({0x33, 0xFF}), State::running);
  EXPECT_EQ(stack_after("more: stk-one jump more"), "report 4");
}

TEST(Assembler, PacksNumbersAsTheRomDoes) {
  EXPECT_EQ(explain::defb_line(explain::assemble("stk-data 2.5, STK_DATA 10 ; ten\nseries-01 $81490FDAA2").code),
            "DEFB $34,$32,$20,$34,$40,$B0,$00,$0A,$81,$F1,$49,$0F,$DA,$A2");
}

TEST(Assembler, TakesAZ80AssemblersLines) {
  EXPECT_EQ(explain::defb_line(explain::assemble(" RST 28h\n DEFB 0A1h ; one\n db 164,#0F,$4,%11\n DEFB &38").code),
            "DEFB $A1,$A4,$0F,$04,$03,$38");
}

TEST(Assembler, NamesThePlaceAndTheCause) {
  const auto fault = [](const std::string& source) { return describe(explain::assemble(source).fault.value(), "f"); };
  EXPECT_EQ(fault("abs\n  frob"), "f:2:3: error: 'frob' is not one of the calculator's literals");
  EXPECT_EQ(fault("rst 8"), "f:1:1: error: 'rst' may only begin the program, as RST 28h");
  EXPECT_EQ(fault("jump away"), "f:1:6: error: 'away' is not a label");
  EXPECT_EQ(fault("a: a:"), "f:1:4: error: 'a:' is already a label");
  EXPECT_EQ(fault("series-02 1"), "f:1:1: error: 'series-02' must be followed by 2 numbers");
  EXPECT_EQ(fault("stk-data 1e99"), "f:1:10: error: '1e99' is out of the Spectrum's range");
  EXPECT_EQ(fault("jump a $" + std::string(254, '2') + " a:"),
            "f:1:6: error: 'a' is beyond a jump's reach of -128 to 127 bytes");
}

TEST(Disassembler, WritesWhatAssemblesToTheSameBytes) {
  testing::Samples samples(5);
  for (int i = 0; i < 2000; ++i) {
    Bytes code(samples.below(24));
    for (uint8_t& byte : code)
      byte = samples.one_of({samples.below(256), samples.below(0x3E), samples.below(4), 0x34U});
    const std::string source = explain::disassemble(code);
    ASSERT_EQ(explain::assemble(source).code, code) << source;
    ASSERT_EQ(explain::assemble(explain::as_defb_lines(code)).code, code);
  }
}

TEST(Disassembler, EndsARoutineAtTheEndCalcThatNoJumpPasses) {
  EXPECT_EQ(explain::disassemble(Bytes{0xEF, 0x00, 0x02, 0x38, 0x1B, 0x38, 0xC9}, 1, explain::Extent::routine),
            "        jump-true L0004\n        end-calc\nL0004:  negate\n        end-calc\n");
}

}  // namespace
}  // namespace fivebyte
