// Machine code under the Spectrum's clock: when interrupts come, and what the ULA costs.
#include <gtest/gtest.h>

#include "spectrum/started.hpp"
#include "z80/bare_machine.hpp"
#include "z80/processor.hpp"

namespace fivebyte::testing {
namespace {

/// Puts `code` at 32768 and `handler` at 65021, to which all of page FEh points, and then runs `basic`.
std::string run_with(const std::string& code, const std::string& handler, const std::string& basic) {
  const std::string listing =
      "1 CLEAR 32767: FOR a=65279 TO 65280: POKE a,253: NEXT a: LET a=32768: GO SUB 90: LET a=65021: GO SUB 90\n10 " +
      basic + ": STOP\n90 READ b: IF b>=0 THEN POKE a,b: LET a=a+1: GO TO 90\n91 RETURN\n92 DATA " + code + ",-1," +
      handler + ",-1\n";
  const std::string text = rest_of_run(*spectrum::started(listing, {.clock = machine::Clock::spectrum}));
  return text.substr(0, text.find('\n'));
}

const std::string mode_2 = "62,254,237,71,237,94,", mode_1 = "237,86,";
const std::string counting = "229,33,64,156,52,225,251,201";  // INC (40000)

TEST(Interrupts, EiHaltDiTakesOneEachTime) {
  const std::string ten_times = "243,6,10,251,118,243,16,251,";
  EXPECT_EQ(run_with(mode_2 + ten_times + mode_1 + "251,201", counting, "RANDOMIZE USR 32768: PRINT PEEK 40000"), "10");
  const std::string frames_taken = "243,175,50,120,92," + ten_times + "237,75,120,92,6,0,251,201";
  EXPECT_EQ(run_with(frames_taken, "201", "PRINT USR 32768"), "10");
}

TEST(Interrupts, NoneComesBetweenEiAndDi) {
  const std::string frames_of_ei_di = "1,0,64,251,243,11,120,177,32,249,";
  EXPECT_EQ(run_with("243," + mode_2 + frames_of_ei_di + mode_1 + "251,201", counting,
                     "RANDOMIZE USR 32768: PRINT PEEK 40000"),
            "0");
}

TEST(Interrupts, ModeZeroCountsFramesAsModeOneDoes) {
  EXPECT_EQ(run_with("237,70,118,175,50,120,92,118,118,118,237,75,120,92,6,0,201", "201", "PRINT USR 32768"), "3");
}

TEST(Interrupts, FramesStandsStillWhileTheyAreOffUntilABeep) {
  const std::string wait = "POKE 23672,0: FOR i=1 TO 50: NEXT i: PRINT PEEK 23672>0;";
  EXPECT_EQ(run_with("243,201", "201", "RANDOMIZE USR 32768: " + wait + ": BEEP .01,0: " + wait + ": PRINT"), "01");
}

TEST(Interrupts, AProgramsOwnRoutineHasEveryFrameOfAPause) {
  EXPECT_EQ(run_with("118," + mode_2 + "201", counting, "RANDOMIZE USR 32768: PAUSE 20: PRINT PEEK 40000"), "20");
}

/// The delay of one instruction that begins this long after the interrupt.
uint64_t delay_of(const Bytes& code, uint16_t origin, uint64_t tstate, uint64_t own_tstates) {
  static const z80::Traps none;
  const auto bare = std::make_unique<BareMachine>(Bytes(0x4000));
  machine::Machine& m = bare->m;
  m.is_timed = true;
  m.idle_tstates = 3 * machine::tstates_a_frame + tstate;
  m.memory.write(origin, code);
  m.cpu.pc = origin;
  m.cpu.hl = 0x4000;
  z80::run(m, none, 1);
  EXPECT_EQ(m.tstates, own_tstates);
  return m.delay_tstates;
}

TEST(Contention, FollowsTheBeam) {
  const std::pair<uint64_t, uint64_t> delays[] = {{14334, 0}, {14335, 6}, {14340, 1},       {14341, 0},
                                                  {14343, 6}, {14463, 0}, {14335 + 224, 6}, {14335 + 192 * 224, 0}};
  for (const auto& [tstate, delay] : delays) EXPECT_EQ(delay_of({0x00}, 0x6000, tstate, 4), delay) << tstate;
  EXPECT_EQ(delay_of({0x00}, 0x8000, 14335, 4), 0);
}

TEST(Contention, HoldsUpDataInnerCyclesAndPorts) {
  EXPECT_EQ(delay_of({0x77}, 0x6000, 14335, 7), 6 + 4);         // LD (HL),A
  EXPECT_EQ(delay_of({0x34}, 0x8000, 14331, 11), 6 + 5 + 0);    // INC (HL)
  EXPECT_EQ(delay_of({0xD3, 0xFE}, 0x8000, 14335 - 8, 11), 6);  // OUT (254),A
  EXPECT_EQ(delay_of({0xD3, 0xFF}, 0x8000, 14335 - 8, 11), 0);
}

}  // namespace
}  // namespace fivebyte::testing
