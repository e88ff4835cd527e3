// Files of every kind, whole and damaged.
#include "formats/load.hpp"

#include <gtest/gtest.h>

#include "formats/error.hpp"
#include "formats/limits.hpp"
#include "formats/tzx.hpp"
#include "language/byte_strings.hpp"

namespace fivebyte::formats {
namespace {

using namespace std::string_literals;

const std::string cls_line = "\0\x0A\2\0\xFB\r"s;
const std::string tzx_start = "ZXTape!\x1A\1\x14";

std::string text_of(ByteView bytes) { return std::string(as_text(bytes)); }
std::string word(size_t value) { return {static_cast<char>(value), static_cast<char>(value >> 8)}; }
std::string long_word(size_t value) { return word(value) + word(value >> 16); }

language::Blocks cls_blocks(const std::string& name = "cls") {
  return language::program_blocks({{cls_line.begin(), cls_line.end()}, {'a', 0, 0, 1, 0, 0}, name, 10});
}

std::string tap(const language::Blocks& blocks) { return text_of(language::write_tap(blocks)); }

Loaded loaded(const std::string& content, const LoadOptions& options = {}) {
  return load_bytes(as_bytes(content), "f", options);
}

std::string refusal(const std::string& content, const std::string& name = "f") try {
  load_bytes(as_bytes(content), name);
  return "accepted";
} catch (const UserError& error) {
  return error.what();
}

TEST(Encodings, AllGiveTheSameProgram) {
  const Bytes wanted = loaded("1 PRINT \"`\\*\"").program.lines;
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"}) {
    EXPECT_EQ(loaded(text_of(encode_text("\uFEFF1 PRINT \"£©\"\r\n", encoding))).program.lines, wanted) << encoding;
  }
  EXPECT_EQ(loaded(text_of(encode_text("1 PRINT \"£©\"", "UTF-16BE"))).program.lines, wanted);
  EXPECT_EQ(loaded("1 PRINT \"£©\"\n\0\0\0"s).program.lines, wanted);
  const Loaded legacy = loaded("1 PRINT \"\xA3\xA9\"");
  EXPECT_EQ(legacy.program.lines, wanted);
  EXPECT_EQ(legacy.warnings, std::vector{"f: note: not UTF-8, so read as Windows-1252"s});
}

TEST(Encodings, KeepEveryCharacter) {
  EXPECT_EQ(text_of(encode_text("a€\U0001F600", "UTF-16BE")), "\0a\x20\xAC\xD8\x3D\xDE\0"s);
  EXPECT_EQ(text_of(encode_text("£€Ÿ\u0416", "WINDOWS-1252")), "\xA3\x80\x9F?");
  EXPECT_EQ(decode_text(as_bytes("\xFE\xFF\xD8\x3D\xDE\x01\xD8\x3D\0a"s)).value().utf8, "\uFEFF\U0001F601\uFFFDa");
  EXPECT_EQ(decode_text(as_bytes("\x93x\x94\x81")).value().utf8, "“x”\uFFFD");
}

TEST(Listings, TakeTheFilesNameUnlessTheyHaveOne) {
  EXPECT_EQ(load_bytes(as_bytes("1 CLS"), "games/a long name.bas").program.name, "a long nam");
  EXPECT_EQ(loaded("#program own\n1 CLS").program.name, "own");
}

TEST(OtherFiles, AreRefusedWithTheCause) {
  EXPECT_EQ(refusal(""), "f: error: there is no program in this file");
  EXPECT_EQ(refusal("1 CLS\n2 CLS 1"), "f:2:7: error: expected a colon or the end of the line\n  2 CLS 1\n        ^");
  EXPECT_TRUE(refusal(std::string(500, '\1')).starts_with("f: error: not a listing, a tape"));
  EXPECT_EQ(refusal(std::string(max_input_size + 1, ' ')), "f: error: larger than the limit of 16 MiB");
}

TEST(Tap, HasTheRomsLayout) {
  EXPECT_EQ(tap(language::code_blocks("c", 0x8000, Bytes{1, 2})),
            "\x13\0\0\3c         \2\0\0\x80\0\x80\x42\4\0\xFF\1\2\xFC"s);
}

TEST(Tap, GivesTheFirstProgramAndTheBlocksAfterIt) {
  const auto code = language::code_blocks("c", 0, Bytes{1});
  const std::string tape = tap(code) + tap(cls_blocks()) + tap(cls_blocks("second"));
  const Loaded first = loaded(tape);
  EXPECT_EQ(text_of(first.program.lines), cls_line);
  EXPECT_EQ(first.program.variables.size(), 6U);
  EXPECT_EQ(first.program.start, 10);
  EXPECT_EQ(first.following_blocks, cls_blocks("second"));
  EXPECT_EQ(loaded(tape, {.program = 1}).program.name, "second");
  EXPECT_EQ(refusal(tap(code)), "f: error: there is no BASIC program on the tape");
}

TEST(Tap, AHeaderMayHaveASpareByte) {
  auto blocks = cls_blocks();
  blocks[0].push_back(0x80);
  EXPECT_EQ(loaded(tap(blocks)).program.name, "cls");
  EXPECT_TRUE(loaded(tap(blocks)).warnings.empty());
}

TEST(Tap, AnyBlockMayHaveManySpareBytes) {
  auto blocks = cls_blocks();
  for (Bytes& block : blocks) block.insert(block.end(), 301, 0x55);
  EXPECT_EQ(text_of(loaded(tap(blocks)).program.lines), cls_line);
  EXPECT_TRUE(loaded(tap(blocks)).warnings.empty());
}

TEST(Tap, AWrongChecksumWarns) {
  auto blocks = cls_blocks();
  blocks[1].back() ^= 1;
  EXPECT_EQ(loaded(tap(blocks)).warnings, std::vector{"f: warning: block 2 has a wrong checksum"s});
}

TEST(Tap, AProgramCutShortCanBeListedButNotRun) {
  const std::string whole = tap(cls_blocks());
  const std::string cut = whole.substr(0, whole.size() - 5);
  EXPECT_EQ(refusal(cut),
            "f: warning: block 2 is cut short: 5 of its 14 bytes are missing\n"
            "f: error: the program lacks its last 4 bytes; 'fivebyte list' shows what is left");
  EXPECT_EQ(text_of(loaded(cut, {.allows_partial = true}).program.lines), cls_line);
}

TEST(Tzx, TextTurboAndUnknownBlocksAreOrdinary) {
  const auto blocks = cls_blocks();
  const std::string turbo =
      "\x11" + std::string(12, '\1') + "\x08\0\0"s + word(blocks[1].size()) + '\0' + text_of(blocks[1]);
  const std::string file =
      tzx_start + "\x30\3a\x1B\xE9" + "\x10\0\0"s + tap({blocks[0]}) + "\x4B" + long_word(1) + "x" + turbo;
  EXPECT_EQ(text_of(loaded(file).program.lines), cls_line);
  EXPECT_TRUE(loaded(file).warnings.empty());
  EXPECT_EQ(read_tzx_tape(as_bytes(file)).blocks.at(0).text, "a\uFFFDé");
}

TEST(Tzx, DamageLosesOnlyWhatFollowsIt) {
  const Loaded damaged = loaded(text_of(write_tzx(cls_blocks())) + "\x35oops");
  EXPECT_EQ(text_of(damaged.program.lines), cls_line);
  EXPECT_EQ(damaged.warnings,
            std::vector{"f: warning: block 3 (custom info) runs past the end of the file, and is not read"s});
}

TEST(Plus3dos, HoldsAProgram) {
  std::string header = "PLUS3DOS\x1A\1\0"s + long_word(134) + '\0' + word(6) + word(10) + word(6);
  header.resize(128);
  const Program program = loaded(header + cls_line + "padding").program;
  EXPECT_EQ(text_of(program.lines), cls_line);
  EXPECT_EQ(program.start, 10);
}

std::string ram_with_program() {
  std::string ram(Snapshot::ram_size, '\0');
  const auto poke = [&](size_t address, const std::string& bytes) {
    ram.replace(address - 0x4000, bytes.size(), bytes);
  };
  poke(23635, word(23755));
  poke(23627, word(23761));
  poke(23641, word(23762));
  poke(23755, cls_line + "\x80");
  poke(0xFF00, word(0x1234));
  return ram;
}

TEST(Snapshots, Sna) {
  const Loaded sna = loaded("\x3F" + std::string(8, '\0') + word(0xABCD) + std::string(12, '\0') + word(0xFF00) +
                            "\1\5" + ram_with_program());
  EXPECT_EQ(text_of(sna.program.lines), cls_line);
  const Snapshot snapshot = sna.snapshot.value();
  EXPECT_EQ(snapshot.registers.pc, 0x1234);
  EXPECT_EQ(snapshot.registers.sp, 0xFF02);
  EXPECT_EQ(snapshot.registers.hl, 0xABCD);
  EXPECT_EQ(snapshot.border, 5);
  EXPECT_EQ(refusal(std::string(131103, '\1')), "f: error: a snapshot of a Spectrum 128K, not of a 48K Spectrum");
}

TEST(Snapshots, Z80) {
  const std::string ram = ram_with_program();
  std::string file = "\x12\x34" + std::string(28, '\0') + word(23) + word(0x8000) + std::string(21, '\0');
  for (size_t page = 0; page < 3; ++page) file += word(0xFFFF) + "\x08\4\5"[page] + ram.substr(page * 0x4000, 0x4000);
  const Snapshot snapshot = loaded(file).snapshot.value();
  EXPECT_TRUE(text_of(snapshot.ram) == ram);
  EXPECT_EQ(snapshot.registers.af, 0x1234);
  EXPECT_EQ(snapshot.registers.pc, 0x8000);
  EXPECT_EQ(refusal(file.substr(0, 40000), "f.z80"), "f.z80: error: a snapshot that is damaged or cut short");
  EXPECT_EQ(refusal(file.substr(0, file.size() - 0x4003)),
            "f: error: a damaged snapshot: part of the memory is missing");
}

}  // namespace
}  // namespace fivebyte::formats
