// Programs that call the ROM, run with the built-in image. With FIVEBYTE_ROM, the original must show the same.
#include <gtest/gtest.h>

#include <fstream>

#include "listing/listing.hpp"
#include "spectrum/unattended.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::testing {
namespace {

struct Shown {
  std::string text;  // what was printed, then the report in brackets
  std::vector<uint64_t> warned_of;
};

/// `code` is put at 40000 before the program starts.
Shown run_on(ByteView rom, std::string_view text, ByteView code, machine::Clock clock = machine::Clock::frozen) {
  spectrum::Spectrum spectrum(rom, {.clock = clock, .statement_limit = 10'000, .manners = {.replays_saves = true}});
  const listing::Listing listing = listing::read_listing(text);
  EXPECT_TRUE(spectrum.start(listing.program));
  spectrum.machine().memory.write(40000, code);
  Shown shown;
  int breathers = 0;
  const spectrum::Outcome outcome = run_unattended(spectrum, [&](const spectrum::Outputs& outputs) {
    for (const uint8_t byte : outputs.screen_text) shown.text += byte == code::enter ? '/' : static_cast<char>(byte);
    for (const machine::Notice& notice : outputs.notices) shown.warned_of.push_back(notice.number);
    return ++breathers < 3;
  });
  shown.text += "[" + describe(outcome) + "]";
  return shown;
}

void expect_shown(std::string_view text, const Bytes& code, std::string_view wanted,
                  machine::Clock clock = machine::Clock::frozen) {
  const Shown shown = run_on(z80::default_rom(), text, code, clock);
  EXPECT_EQ(shown.text, wanted);
  EXPECT_TRUE(shown.warned_of.empty()) << "it fell to OpenSE at " << shown.warned_of[0];
  const char* const path = std::getenv("FIVEBYTE_ROM");
  if (path == nullptr) return;
  std::ifstream file(path, std::ios::binary);
  EXPECT_EQ(run_on(Bytes(std::istreambuf_iterator<char>(file), {}), text, code, clock).text, wanted) << "the original";
}

constexpr uint8_t call = 0xCD, jump = 0xC3, ret = 0xC9, ld_a = 0x3E, ld_bc = 0x01, ld_de = 0x11, ld_hl = 0x21,
                  rst_10 = 0xD7, rst_20 = 0xE7, rst_28 = 0xEF, end_calc = 0x38;

TEST(Programs, TheCalculatorKeepsTheBugOfMinus65536) {
  expect_shown("10 PRINT ;: RANDOMIZE USR 40000", {rst_28, 0x34, 0x00, 0x41, 0x80, 0x27, end_calc, jump, 0xE3, 0x2D},
               "-1[0 OK, 10:2]");
}

TEST(Programs, ALoopOfLiteralsWithNoEndCanBeStopped) {
  EXPECT_EQ(run_on(z80::default_rom(), "10 RANDOMIZE USR 40000", Bytes{rst_28, 0x33, 0xFF}).text, "[Stopped, 10:1]");
}

TEST(Programs, OutputCanBeSentToALoneRet) {
  expect_shown("10 PRINT 1: POKE 23739,82: POKE 23740,0: PRINT 2: POKE 23739,244: POKE 23740,9: PRINT 3", {},
               "1/3/[0 OK, 10:7]");
  expect_shown("10 POKE 23739,111: PRINT 2: POKE 23739,244: PRINT 3", {}, "3/[0 OK, 10:4]");
}

TEST(Programs, KeywordsAndReportsCanBePeeked) {
  expect_shown("10 PRINT CHR$ PEEK 150;CHR$ PEEK 151;CHR$ (PEEK 152-128);CHR$ PEEK 5010;PEEK 15000", {},
               "RNDO255/[0 OK, 10:1]");
}

TEST(Programs, ArgumentsAfterUsrAreReadByTheCodeAndNotPrinted) {
  const Bytes add_one = {rst_20, call, 0x82, 0x1C, call, 0xA2, 0x2D, 0x03, ret};
  expect_shown("10 PRINT USR 40000;6*7;\"!\": PRINT 1", add_one, "43!/1/[0 OK, 10:2]");
  expect_shown("10 DEF FN f(x)=x*2\n20 PRINT USR 40000,FN f(USR 40000+0*0)", {ld_bc, 5, 0, ret},
               "5               10/[0 OK, 20:1]");
  expect_shown("10 PRINT USR 40000;nothing", add_one, "[2 Variable not found, 10:1]");
}

TEST(Programs, CodeCatchesTheReportOfARoutineThatItCalls) {
  // LD HL,(ERR_SP): PUSH HL: LD HL,caught: PUSH HL: LD (ERR_SP),SP: LD A,9: CALL CHAN-OPEN
  // caught: POP HL: LD (ERR_SP),HL: LD C,(IY+0): LD B,0: LD (IY+0),FFh: RET
  expect_shown("10 PRINT USR 40000",
               {0x2A, 0x3D, 0x5C, 0xE5, ld_hl, 0x51, 0x9C, 0xE5, 0xED, 0x73, 0x3D, 0x5C, ld_a, 9,    call, 0x01,
                0x16, 0xE1, 0x22, 0x3D, 0x5C,  0xFD, 0x4E, 0x00, 0x06, 0x00, 0xFD, 0x36, 0x00, 0xFF, ret},
               "23/[0 OK, 10:1]");
}

TEST(Programs, CodeGoesBackToBasicAtAnotherLine) {
  // LD SP,(ERR_SP): LD (IY+10),0: LD HL,30: JP LINE-NEW
  expect_shown("10 RANDOMIZE USR 40000\n20 PRINT 20\n30 PRINT 30",
               {0xED, 0x7B, 0x3D, 0x5C, 0xFD, 0x36, 10, 0, ld_hl, 30, 0, jump, 0x9E, 0x1B}, "30/[0 OK, 30:1]");
}

TEST(Programs, ALineThatCodeReclaimsIsGone) {
  // LD HL,20: CALL LINE-ADDR: CALL NEXT-ONE: JP RECLAIM-2
  expect_shown("10 FOR i=1 TO 2\n20 PRINT 20\n30 PRINT i: IF i=1 THEN LET u=USR 40000\n40 NEXT i",
               {ld_hl, 20, 0, call, 0x6E, 0x19, call, 0xB8, 0x19, jump, 0xE8, 0x19}, "20/1/2/[0 OK, 40:1]");
}

TEST(Programs, ScrollIsAskedWhileCodePrints) {
  // LD B,30: loop: LD A,13: RST 10h: DJNZ loop: RET
  const Shown shown = run_on(z80::default_rom(), "10 PRINT ;: LET u=USR 40000: PRINT PEEK 23692",
                             Bytes{0x06, 30, ld_a, 13, rst_10, 0x10, 0xFB, ret});
  EXPECT_EQ(shown.text, std::string(30, '/') + "15/[0 OK, 10:3]");  // SCR_CT was set to 22 at the prompt
}

TEST(Programs, BlocksThatCodeSavesCanBeLoadedByCode) {
  // Saves two bytes from 40000, loads them at 50000, and gives IX.
  const Bytes save = {0xDD, ld_hl, 0x40,  0x9C, ld_de, 2,     0, ld_a, 0xFF, call, 0xC2,
                      0x04, 0xDD,  ld_hl, 0x50, 0xC3,  ld_de, 2, 0,    ld_a, 0xFF, 0x37};
  const auto loading_by = [&](Bytes code) {
    code.insert(code.begin(), save.begin(), save.end());
    code.insert(code.end(), {0xDD, 0xE5, 0xC1, ret});
    return code;
  };
  const std::string_view text = "10 PRINT USR 40000;\" \";PEEK 50000", wanted = "50002 221/[0 OK, 10:1]";
  expect_shown(text, loading_by({call, 0x56, 0x05}), wanted);
  expect_shown(text, loading_by({call, 0x02, 0x08}), wanted);
  expect_shown(text, loading_by({0x3D, call, 0x02, 0x08}), "[R Tape loading error, 10:1]");
  EXPECT_EQ(run_on(z80::default_rom(), text, loading_by({0x14, 0x08, 0x15, call, 0x62, 0x05})).text, wanted);
}

TEST(Programs, PauseTakesItsFrames) {
  const std::string_view text = "10 LET t=PEEK 23672: LET u=USR 40000: PRINT INT ((PEEK 23672-t)/10)";
  expect_shown(text, {ld_bc, 25, 0, jump, 0x3D, 0x1F}, "2/[0 OK, 10:3]", machine::Clock::spectrum);
  expect_shown(text, {ld_a, 35, call, 0x28, 0x2D, jump, 0x3A, 0x1F}, "3/[0 OK, 10:3]", machine::Clock::spectrum);
}

TEST(Programs, SaveNeedsNoKeyAfterTheUsualPoke) {
  expect_shown("10 POKE 23736,181: SAVE \"a\"CODE 0,1: STOP", {}, "[9 STOP statement, 10:3]");
}

TEST(Programs, AnotherAddressFallsToOpenSeWithAWarningThatNamesIt) {
  // RANDOMIZE, 1E4Fh, takes its seed from the stack. OpenSE has it in the same place.
  const Shown shown = run_on(z80::default_rom(), "10 LET u=USR 40000: PRINT PEEK 23670",
                             Bytes{ld_a, 7, call, 0x28, 0x2D, jump, 0x4F, 0x1E});
  EXPECT_EQ(shown.text, "7/[0 OK, 10:2]");
  EXPECT_EQ(shown.warned_of, std::vector<uint64_t>{0x1E4F});
  EXPECT_EQ(run_on(z80::default_rom(), "10 PRINT PEEK 4000", {}).warned_of, std::vector<uint64_t>{4000});
}

TEST(Programs, OpenSeStillFindsItsOwnTablesAndCode) {
  // LIST-ALL, 1833h, from the first line. OpenSE has part of its NEXT-CHAR where the original has its keywords.
  const Shown shown =
      run_on(z80::default_rom(), "10 PRINT ;: LET u=USR 40000", Bytes{0x2A, 0x53, 0x5C, jump, 0x33, 0x18});
  EXPECT_EQ(shown.text, "   10 PRINT ;: LET u=USR 40000/[0 OK, 10:2]");
}

}  // namespace
}  // namespace fivebyte::testing
