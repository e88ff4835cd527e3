// Snapshots that the original ROM takes. FIVEBYTE_INSTANTS sets how many of each program are tried.
#include <map>
#include <random>

#include "oracle/session.hpp"
#include "snapshots/real_spectrum.hpp"
#include "snapshots/snapshot_programs.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::testing {
namespace {

using namespace machine;

class Resuming : public ::testing::Test {
 protected:
  void SetUp() override {
    const std::optional<Bytes> image = oracle::original_rom();
    if (!image) GTEST_SKIP() << "FIVEBYTE_ROM does not name the original ROM";
    original = *image;
  }

  static size_t instants() {
    const char* const given = std::getenv("FIVEBYTE_INSTANTS");
    return given != nullptr ? std::stoul(given) : 80;
  }

  /// Runs on to `last`, and tries snapshots on the way. Each address gets a fair share of them, or nearly all would be
  /// in the ROM's inner loops.
  void try_instants(RealSpectrum& real, uint16_t last, const std::string& wanted, ByteView answers = {}) {
    const formats::Snapshot start = real.snapshot();
    RealSpectrum counting(original);
    counting.restore(start);
    counting.type(typed);
    std::map<uint16_t, size_t> visits;
    for (; counting.pc() != last; counting.step()) ++visits[counting.pc()];
    real.restore(start);
    real.type(std::exchange(typed, {}));
    std::uniform_real_distribution<double> chance;
    for (; real.pc() != last; real.step())
      if (chance(random) * visits[real.pc()] * visits.size() < instants()) check(real.snapshot(), wanted, answers);
    EXPECT_GT(tried, instants() / 10);
  }

  void check(const formats::Snapshot& snapshot, const std::string& wanted, ByteView answers) {
    ++tried;
    for (const ByteView image : {z80::default_rom(), ByteView(original)}) {
      const std::string ending = resumed_ending(image, snapshot, answers);
      if (ending == wanted) continue;
      const uint8_t* const stack = &snapshot.ram[snapshot.registers.sp - area::ram];
      std::ostringstream place;
      place << std::hex << "PC " << snapshot.registers.pc << ", stack";
      for (int i = 0; i < 10; ++i) place << ' ' << Memory::word_at(stack + 2 * i);
      ADD_FAILURE() << (image.data() == original.data() ? "original: " : "default: ") << place.str() << "\n"
                    << ending << "\ninstead of\n"
                    << wanted;
    }
  }

  /// Leaves it as RUN is about to be carried out.
  void enter_run(RealSpectrum& real, const char* listing) const {
    constexpr uint16_t line_run = 0x1B8A;
    real.load(program_of(listing));
    real.type(Bytes{token::run, code::enter});
    ASSERT_TRUE(real.run_to(line_run));
  }

  std::string ending_on_rom(const formats::Snapshot& start, ByteView keys = {}) const {
    RealSpectrum real(original);
    real.restore(start);
    real.type(keys);
    EXPECT_TRUE(real.run_to(rom::report));
    return ending_in(real.memory());
  }

  Bytes original, typed;
  std::mt19937 random{1};
  size_t tried = 0;
};

TEST_F(Resuming, ARunningProgramEndsAsItDoesOnTheRom) {
  for (const SnapshotProgram& program : snapshot_programs) {
    SCOPED_TRACE(program.name);
    RealSpectrum real(original);
    enter_run(real, program.listing);
    try_instants(real, rom::report, ending_on_rom(real.snapshot()));
  }
  RecordProperty("snapshots", static_cast<int>(tried));
}

TEST_F(Resuming, OneTakenInTheEditorIsRun) {
  constexpr uint16_t main_3 = 0x12CF;
  RealSpectrum real(original);
  enter_run(real, "10 LET a=6*7: STOP\n");
  const std::string wanted = ending_on_rom(real.snapshot());
  real.run_to(rom::report);
  typed = {token::print, '1', '+', '2', code::enter};
  try_instants(real, main_3, wanted);
}

TEST_F(Resuming, OneTakenAtInputAsksAgain) {
  const Bytes answer = {'2', '1', code::enter};
  RealSpectrum real(original);
  enter_run(real, "10 LET a=1: GO SUB 20: STOP\n20 IF a THEN INPUT \"n?\";n: LET a=n*2: RETURN\n");
  const std::string wanted = ending_on_rom(real.snapshot(), answer);
  try_instants(real, rom::key_test, wanted, answer);
  spectrum::Spectrum echoing(original);
  ASSERT_TRUE(echoing.start(formats::Loaded{.snapshot = real.snapshot()}));
  echoing.give(spectrum::event::Answers{answer});
  run_unattended(echoing, [](const spectrum::Outputs& outputs) {
    EXPECT_EQ(outputs.screen_text, Bytes{}) << "the line being edited is no part of what the program prints";
    return true;
  });
  for (int step = 0; step < 8000; ++step) {
    real.step();
    if (step % 199 == 0 || (step % 7 == 0 && !real.snapshot().registers.iff1)) check(real.snapshot(), wanted, answer);
  }
}

}  // namespace
}  // namespace fivebyte::testing
