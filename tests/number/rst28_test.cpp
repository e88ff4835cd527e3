// The RST 28h machine, and its assembler and disassembler.
#include <gtest/gtest.h>

#include <fivebyte/fivebyte.hpp>

#include "explain/assembly.hpp"
#include "explain/notation.hpp"
#include "explain/workbench.hpp"
#include "oracle/calculator/samples.hpp"

namespace fivebyte {
namespace {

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
