// Comparisons with the original ROM, which FIVEBYTE_ROM names.
#include <gtest/gtest.h>

#include <fivebyte/fivebyte.hpp>
#include <map>

#include "explain/assembly.hpp"
#include "explain/notation.hpp"
#include "explain/requests.hpp"
#include "explain/workbench.hpp"
#include "number/recorded.hpp"
#include "oracle/calculator/random_requests.hpp"

namespace fivebyte::testing {
namespace {

using explain::hex_bytes;
using rst28::Literal;

std::string random_number(Samples& samples) {
  const std::string bytes = hex_bytes(samples.any(), "");
  return " $" + bytes.substr(0, 4 + 2 * samples.below(4));
}

/// Kinds 0 to 2 add a value to the stack, 3 to 6 take one away, and the rest leave as many as they find.
std::string random_literals(Samples& samples, uint32_t kind, const std::string& label) {
  switch (kind) {
    case 0: return "stk-data" + random_number(samples);
    case 1: return "get-mem-" + std::to_string(samples.below(6));
    case 2: return samples.one_of({"stk-zero", "stk-one", "stk-half", "stk-pi/2", "stk-ten"});
    case 3:
    case 4: return samples.one_of({"addition", "subtract", "multiply", "division"});
    case 5: return samples.one_of({"delete", "or", "no-&-no", "str-&-no", "abs exchange abs to-power"});
    case 6: return "jump-true " + label + " negate " + label + ':';
    case 7: return samples.one_of({"exchange", "n-mod-m", "less-0", "greater-0", "not", "sgn", "re-stack"});
    case 8: return samples.one_of({"sin", "cos", "tan", "atn", "exp", "abs ln", "abs sqr", "sin asn", "cos acs"});
    case 9: return samples.one_of({"int", "truncate", "get-argt", "duplicate addition"});
    case 10: return "st-mem-" + std::to_string(samples.below(6));
    default: return "series-02" + random_number(samples) + random_number(samples);
  }
}

/// The stack begins `depth` deep, and never runs too low.
std::string random_stream(Samples& samples, int depth) {
  std::string source;
  for (int i = 0; i < 10; ++i) {
    const uint32_t kind = samples.below(depth < 2 ? 3 : 12);
    depth += kind < 3 ? 1 : (kind < 7 ? -1 : 0);
    source += ' ' + random_literals(samples, kind, "skip" + std::to_string(i));
  }
  return source;
}

/// The ROM loses its pointer to the last value in chr$, so it must leave the calculator there and come in again.
Bytes for_the_rom(std::string source) {
  for (size_t at = 0; (at = source.find("chr$", at)) != std::string::npos;) source.insert(at += 4, " end-calc $EF");
  return explain::assemble(source + " end-calc").code;
}

class AgainstTheRom : public ::testing::Test {
 protected:
  void SetUp() override {
    if (!rom) GTEST_SKIP() << "FIVEBYTE_ROM is not set";
  }

  /// The stack, the memories and B.
  void expect_same_run(const std::string& source, const std::vector<Number>& stack, uint8_t b) {
    const Bytes code = explain::assemble(source + " end-calc").code;
    explain::Workbench workbench({});
    rst28::Machine machine(code, 0, {}, &workbench);
    machine.b = b;
    for (const Number x : stack) machine.push(x);
    machine.run();
    const RomCalculator::Outcome expected = rom->run(for_the_rom(source), stack, b);
    SCOPED_TRACE(joined(stack) + " with B = " + std::to_string(b) + '\n' + explain::disassemble(code));
    ASSERT_EQ(machine.report(), expected.report);
    if (expected.report != 0) return;
    ASSERT_EQ(machine.state(), rst28::State::finished);
    ASSERT_EQ(joined(machine.stack()), joined(expected.stack));
    ASSERT_EQ(joined(std::span(machine.memories).first(6)), joined(expected.memories));
    ASSERT_EQ(machine.b, expected.b);
  }

  /// Runs the image's own literals from `address` to the next end-calc.
  std::optional<rst28::Machine> run_image(uint16_t address, std::initializer_list<Number> stack) {
    rst28::Machine machine(rom->memory(), address);
    for (const Number x : stack) machine.push(x);
    return machine.run() == rst28::State::finished ? std::optional(machine) : std::nullopt;
  }

  std::unique_ptr<RomCalculator> rom = RomCalculator::open();
  Samples samples{28};
};

TEST_F(AgainstTheRom, RecordedAnswersAreItsOwn) {
  std::map<std::pair<bool, bool>, std::unique_ptr<RomCalculator>> roms;
  for (const auto& [fixes, request, answer] : recorded_answers()) {
    std::unique_ptr<RomCalculator>& mended = roms[{fixes.division, fixes.minus_65536}];
    if (!mended) mended = RomCalculator::open(fixes);
    EXPECT_EQ(ask(*mended, read_request(request)), answer) << request;
  }
}

TEST_F(AgainstTheRom, RandomRequestsUnderEveryFix) {
  for (const Fixes fixes : {Fixes{}, Fixes{true, false}, Fixes{false, true}, Fixes{true, true}}) {
    rom = RomCalculator::open(fixes);
    for (int i = 0; i < 1500; ++i) {
      const Request request = random_request(samples, Mix::even);
      ASSERT_EQ(explain::answer_request(request.text(), fixes).text, ask(*rom, request)) << request.text();
    }
  }
}

TEST_F(AgainstTheRom, RandomStreams) {
  for (int i = 0; i < 1500 && !HasFailure(); ++i) {
    expect_same_run(random_stream(samples, 2), {samples.any(), samples.any()}, samples.below(256));
  }
}

TEST_F(AgainstTheRom, BChoosesTheComparison) {
  for (int b = 0; b < 256; ++b) {
    const bool compares_strings = ((((b - 8) & 4) != 0 ? b - 8 : b - 9) & 8) != 0;
    for (int right = 1; right <= 3 && !compares_strings; ++right) {
      expect_same_run("no-grtr", {2_fb, Number::from_integer(right)}, b);
    }
  }
}

TEST_F(AgainstTheRom, LiteralsThatUseBOrASpectrum) {
  expect_same_run("again: duplicate addition dec-jr-nz again", {3_fb}, 20);
  expect_same_run("fp-calc-2", {3_fb, 4_fb}, static_cast<uint8_t>(Literal::divide));
  expect_same_run("e-to-fp", {3_fb}, 0);
  for (const Number x : {0_fb, 65_fb, 97.4_fb, 117_fb, 118_fb, 143_fb, 164_fb, 165_fb, 256_fb, -1_fb, 1e9_fb}) {
    for (const char* source :
         {"chr$ code", "chr$ usr-$", "in", "chr$ duplicate strs-add len", "chr$ stk-zero str-&-no len"}) {
      expect_same_run(source, {x}, 7);
    }
    for (uint8_t b = 0x11; b <= 0x16; ++b) {
      expect_same_run("chr$ stk-data 117 chr$ strs-eql", {x}, b);
      expect_same_run("chr$ duplicate duplicate strs-add strs-eql", {x}, b);
    }
  }
}

TEST_F(AgainstTheRom, PrintingLeavesTheSameExtraValue) {
  for (int i = 0; i < 1000; ++i) {
    const Number x = samples.any();
    const Formatted text = format(x);
    const std::vector<Number> stack = rom->run(Bytes{0x2E, 0x38}, {x}).stack;
    ASSERT_EQ(joined({&text.extra, text.left_extra ? 1U : 0U}), joined(std::span(stack).first(stack.size() - 1)));
  }
}

TEST_F(AgainstTheRom, ItsOwnStreamForSinGivesTheNativeResult) {
  for (int i = 0; i < 1000; ++i) {
    const Number x = samples.any();
    const std::optional<rst28::Machine> machine = run_image(0x37B6, {x});
    ASSERT_EQ(machine.has_value(), static_cast<bool>(sin(x)));
    if (machine) {
      ASSERT_EQ(joined(machine->stack()), hex_bytes(sin(x).value, ""));
    }
  }
}

// LN and EXP leave the calculator to work on an exponent byte. These tests do that part in the Z80's place.
TEST_F(AgainstTheRom, ItsOwnStreamsForLnGiveTheNativeResult) {
  constexpr size_t wants_doubling = 0x373B;
  for (int i = 0; i < 1000; ++i) {
    const Number x = abs(samples.full(1 + samples.below(255)));
    const Number full = run_image(0x3714, {x}).value().stack().back();
    rst28::Machine machine =
        run_image(0x3726, {full.with_exponent(0x80), Number::from_integer(full.exponent())}).value();
    if (machine.position() == wants_doubling) {
      machine = run_image(0x373D, {machine.stack()[0], machine.stack()[1].with_exponent(0x81)}).value();
    }
    ASSERT_EQ(joined(machine.stack()), hex_bytes(ln(x).value, ""));
  }
}

TEST_F(AgainstTheRom, ItsOwnStreamForExpGivesTheNativeResult) {
  for (int i = 0; i < 1000; ++i) {
    const Number x = samples.full(0x70 + samples.below(23));
    const rst28::Machine machine = run_image(0x36C5, {x}).value();
    const Number fraction = machine.stack()[0];
    const auto exponent = static_cast<uint8_t>(fraction.exponent() + to_double(machine.stack()[1]));
    ASSERT_EQ(hex_bytes(fraction.with_exponent(exponent)), hex_bytes(exp(x).value));
  }
}

TEST_F(AgainstTheRom, TheRoutinesLieWhereTheTableSays) {
  constexpr size_t table = 0x32D7;
  for (size_t i = 0; i < rst28::routines.size(); ++i) {
    EXPECT_EQ(rst28::routines[i].address, rom->memory()[table + 2 * i] | rom->memory()[table + 2 * i + 1] << 8) << i;
  }
}

}  // namespace
}  // namespace fivebyte::testing
