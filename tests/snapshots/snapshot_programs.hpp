// Programs whose ending shows whether any step was lost or done twice, and ways to compare endings.
#pragma once

#include <gtest/gtest.h>

#include "listing/listing.hpp"
#include "machine/program_area.hpp"
#include "spectrum/unattended.hpp"

namespace fivebyte::testing {

struct SnapshotProgram {
  const char* name;
  const char* listing;
};

inline constexpr SnapshotProgram snapshot_programs[] = {
    {"loops",
     "10 LET s=0: FOR i=1 TO 3: FOR j=1.5 TO 0 STEP -.7: LET s=s*2+i+j: NEXT j: NEXT i\n"
     "20 LET total=s: LET k=1: FOR k=1 TO 2: LET total=total+k: NEXT k: FOR n=1 TO 0: STOP: NEXT n\n"},
    {"branches",
     "10 LET n=0: LET s=0\n"
     "20 LET n=n+1: IF n<4 THEN IF n>0 THEN LET s=s+n: GO SUB 50: GO TO 20\n"
     "30 :: REM a:b\n"
     "40 GO TO 100\n"
     "50 LET s=s*2: GO SUB 60: RETURN\n"
     "60 POKE 40000,PEEK 40000+1: LET p=PEEK 40000: RETURN\n"},
    {"strings",
     "10 LET a$=\"\": LET b$=\"x:y\": DIM c$(2,3): DIM d(2)\n"
     "20 FOR i=1 TO 2: LET a$=a$+STR$ i: LET b$=b$+a$: LET c$(i)=b$(i TO): LET d(i)=d(i)+VAL a$: NEXT i\n"
     "30 LET b$(2 TO 3)=b$(3 TO 4): DIM d(3): LET e=FN f(2): DEF FN f(x)=x*LEN b$: STOP\n"},
    {"data",
     "10 DIM a(2): FOR i=1 TO 2: READ a(i),b$,c: NEXT i: RESTORE 30: READ d,e\n"
     "20 DATA 1,\"a,b\",2+ATTR (0,0): DATA 4,\"c\"\n"
     "30 DATA 6,7\n"},
    {"drawing",
     "10 PLOT 0,0: DRAW 250,20: DRAW -30,150: DRAW -215,-165\n"
     "20 LET x=PEEK 23677: LET y=PEEK 23678: DRAW 245,0,-.2\n"},
    {"printing",
     "10 CLEAR 50000: LET s=0: FOR i=1 TO 2: PRINT AT i,i; INK i;\"i=\";i: LET s=s+i: BEEP .01,9: NEXT i\n"},
    {"code",
     "10 FOR a=40000 TO 40008: READ b: POKE a,b: NEXT a: DATA 6,0,16,254,1,7,0,201,0\n"
     "20 LET s=0: FOR i=1 TO 3: LET u=USR 40000: LET s=s+u+2*USR 40000: IF USR 40000 THEN RANDOMIZE USR 40000\n"
     "30 NEXT i\n"},
};

inline Program program_of(std::string_view text) {
  const listing::Listing read = listing::read_listing(text, {});
  for (const language::Diagnostic& diagnostic : read.diagnostics())
    EXPECT_NE(diagnostic.severity, language::Severity::error) << diagnostic.message;
  return read.program;
}

/// The report, its place, and the variables.
inline std::string ending_in(ByteView memory) {
  using namespace machine::sysvar;
  const auto word = [&](machine::WordVariable at) { return machine::Memory::word_at(&memory[at.address]); };
  const Bytes variables(&memory[word(vars)], &memory[std::max(word(vars), word(e_line))]);
  return std::to_string(uint8_t(memory[err_nr.address] + 1)) + ", " + std::to_string(word(ppc)) + ":" +
         std::to_string(memory[subppc.address]) + " " + ::testing::PrintToString(variables);
}

inline std::string ending_of(spectrum::Spectrum& spectrum) {
  int breathers = 0;
  const spectrum::Outcome& outcome = run_unattended(spectrum, [&](const auto&) { return ++breathers < 20; });
  return outcome.stop == machine::Stop::report ? ending_in(spectrum.machine().memory.all()) : describe(outcome);
}

inline std::string resumed_ending(ByteView rom_image, const formats::Snapshot& snapshot, ByteView answers = {}) {
  spectrum::Spectrum spectrum(rom_image);
  EXPECT_TRUE(spectrum.start(formats::Loaded{.snapshot = snapshot}));
  spectrum.give(spectrum::event::Answers{Bytes(answers.begin(), answers.end())});
  return ending_of(spectrum);
}

}  // namespace fivebyte::testing
