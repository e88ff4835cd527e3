// Snapshots that fivebyte takes, carried on by fivebyte and by the original ROM.
#include "spectrum/snapshots/taking.hpp"

#include "oracle/session.hpp"
#include "snapshots/real_spectrum.hpp"
#include "snapshots/snapshot_programs.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::testing {
namespace {

using spectrum::snapshots::take_snapshot;

/// Through a file, as a user would have it.
formats::Snapshot written_and_read(const spectrum::Spectrum& spectrum) {
  return read_snapshot(write_z80(take_snapshot(spectrum)), formats::SnapshotFormat::z80, "taken.z80");
}

/// One at each statement, and others stopped by the clock, of which some fall in machine code.
std::vector<formats::Snapshot> snapshots_of(const Program& program) {
  std::vector<formats::Snapshot> taken;
  for (uint64_t limit = 0;; ++limit) {
    spectrum::Spectrum spectrum(z80::default_rom(), {.statement_limit = limit});
    EXPECT_TRUE(spectrum.start(program));
    if (run_unattended(spectrum, [](const auto&) { return true; }).stop != machine::Stop::limit) break;
    taken.push_back(written_and_read(spectrum));
  }
  for (uint64_t tstates = 1000;; tstates += 2500) {
    spectrum::Spectrum spectrum(z80::default_rom());
    EXPECT_TRUE(spectrum.start(program));
    spectrum::Pause pause;
    do {
      pause = spectrum.advance({.tstates = tstates});
    } while (pause.reason == spectrum::Pause::Reason::breather);
    if (pause.is_end()) return taken;
    spectrum.give(spectrum::event::Halt{});
    taken.push_back(written_and_read(spectrum));
  }
}

std::string unbroken_ending(const Program& program) {
  spectrum::Spectrum spectrum(z80::default_rom());
  EXPECT_TRUE(spectrum.start(program));
  return ending_of(spectrum);
}

TEST(TakenSnapshots, FivebyteCarriesOnFromThem) {
  for (const auto& [name, listing] : snapshot_programs) {
    const Program program = program_of(listing);
    const std::string wanted = unbroken_ending(program);
    const std::vector<formats::Snapshot> taken = snapshots_of(program);
    EXPECT_GT(taken.size(), 5) << name;
    for (size_t i = 0; i < taken.size(); ++i)
      EXPECT_EQ(resumed_ending(z80::default_rom(), taken[i]), wanted) << name << ", snapshot " << i;
  }
}

TEST(TakenSnapshots, TheRomCarriesOnFromThem) {
  const std::optional<Bytes> original = oracle::original_rom();
  if (!original) GTEST_SKIP() << "FIVEBYTE_ROM does not name the original ROM";
  for (const auto& [name, listing] : snapshot_programs) {
    const Program program = program_of(listing);
    const std::string wanted = unbroken_ending(program);
    for (const formats::Snapshot& snapshot : snapshots_of(program)) {
      RealSpectrum real(*original);
      real.restore(snapshot);
      EXPECT_TRUE(real.run_to(machine::rom::report)) << name;
      EXPECT_EQ(ending_in(real.memory()), wanted) << name << ", from " << std::hex << snapshot.registers.pc;
    }
  }
}

TEST(TakenSnapshots, TheRomTakesTheAnswerThatTheRunWaitedForAndContinuesAfterStop) {
  const std::optional<Bytes> original = oracle::original_rom();
  if (!original) GTEST_SKIP() << "FIVEBYTE_ROM does not name the original ROM";
  const auto ending_after = [&](const char* listing, const Bytes& keys, int reports) {
    spectrum::Spectrum spectrum(z80::default_rom());
    EXPECT_TRUE(spectrum.start(program_of(listing)));
    ending_of(spectrum);
    RealSpectrum real(*original);
    real.restore(written_and_read(spectrum));
    real.type(keys);
    for (int report = 0; report < reports; ++report) {
      if (report > 0) real.run_to(machine::rom::editor_loop);
      EXPECT_TRUE(real.run_to(machine::rom::report));
    }
    return ending_in(real.memory());
  };
  const std::string wanted = unbroken_ending(program_of("10 LET a=7: REM\n20 LET a=a*6\n"));
  EXPECT_EQ(ending_after("10 IF 1 THEN INPUT a\n20 LET a=a*6\n", {'7', code::enter}, 1), wanted);
  EXPECT_EQ(ending_after("10 LET a=7: STOP\n20 LET a=a*6\n", {token::continue_, code::enter}, 2), wanted);
}

}  // namespace
}  // namespace fivebyte::testing
