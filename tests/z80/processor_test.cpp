// Where z80::run stops, and what it leaves.
#include "z80/processor.hpp"

#include <gtest/gtest.h>

#include "z80/bare_machine.hpp"

namespace fivebyte::testing {
namespace {

class Processor : public ::testing::Test {
 protected:
  static constexpr uint16_t origin = 0x8000;

  void load(const Bytes& code) {
    m.memory.write(origin, code);
    m.cpu = {};
    m.cpu.pc = origin;
    m.cpu.sp = 0xF000;
  }

  BareMachine bare{Bytes(0x4000)};  // a ROM of NOPs
  machine::Machine& m = bare.m;
  z80::Traps traps;
};

TEST_F(Processor, StopsAtATrapButNotAtTheOneItStartsOn) {
  load({0x00, 0x00, 0x00, 0x00});
  traps.set(origin);
  traps.set(origin + 3);
  z80::run(m, traps, 1000);
  EXPECT_EQ(m.cpu.pc, origin + 3);
  EXPECT_EQ(m.tstates, 12);
}

TEST_F(Processor, AnInterruptWaitsOneInstructionAfterEi) {
  load({0xFB, 0x00});
  z80::run(m, traps, 1);
  EXPECT_FALSE(z80::interrupt(m));
  z80::run(m, traps, 1);
  EXPECT_TRUE(z80::interrupt(m));
  EXPECT_EQ(m.cpu.pc, 0x0038);
}

TEST_F(Processor, AnInterruptReturnsToTheInstructionAfterHalt) {
  load({0xFB, 0x76, 0xF3});
  z80::run(m, traps, 1000);
  EXPECT_EQ(m.cpu.pc, origin + 1);
  z80::run(m, traps, 1000);
  EXPECT_TRUE(m.cpu.is_halted);
  EXPECT_TRUE(z80::interrupt(m));
  EXPECT_EQ(m.memory.word(m.cpu.sp), origin + 2);
}

TEST_F(Processor, ScfKeepsBits3And5UnlessTheLastInstructionSetTheFlags) {
  load({0x00, 0x37});
  m.cpu.af = 0x0028;
  z80::run(m, traps, 8);
  EXPECT_EQ(m.cpu.af, 0x0029);
  load({0xFE, 0x28, 0x37});  // CP 28h
  z80::run(m, traps, 1);
  z80::run(m, traps, 1);
  EXPECT_EQ(m.cpu.af & 0x28, 0);
}

TEST_F(Processor, ABlockMoveOverCompiledTextIsNoticed) {
  load({0x21, 0x00, 0x80, 0x11, 0x00, 0x90, 0x01, 0x10, 0x00, 0xED, 0xB0, 0x76});  // LDIR of 16 bytes to 9000h
  m.watch.add(0x9003, 0x9003, machine::mark::compiled);
  z80::run(m, traps, 1000);
  EXPECT_EQ(m.watch.changed_code(), std::vector<machine::Address>{0x9003});
}

}  // namespace
}  // namespace fivebyte::testing
