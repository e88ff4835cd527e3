#include "listing/loader.hpp"

#include "language/byte_strings.hpp"
#include "listing/listing.hpp"
#include "listing/stored_lines.hpp"

namespace fivebyte::listing {
namespace {

// LOAD prints "Bytes:" and "Program:" over a picture. The usual cure, POKE 23739,111, also silences the program until
// its first CLS. So the screen's channel is aimed at this routine instead, which lies in the loader's first line. It
// drops what is printed, counts the control codes, and mends the channel at the ENTER that ends the last message.
// The count is kept at 23728, which the ROM does not use.
// clang-format off
constexpr std::array<uint8_t, 17> silencer = {
    0xFE, 0x20,        // CP " "
    0xD0,              // RET NC
    0x21, 0xB0, 0x5C,  // LD HL,23728
    0x35,              // DEC (HL)
    0xC0,              // RET NZ
    0x2A, 0x51, 0x5C,  // LD HL,(CURCHL)
    0x36, 0xF4,        // LD (HL),F4h    PRINT-OUT is at 09F4h
    0x23,              // INC HL
    0x36, 0x09,        // LD (HL),09h
    0xC9,              // RET
};
// clang-format on

/// CHANS and PROG are read, since Interface 1 moves both.
constexpr std::string_view aim_channel =
    "LET c=PEEK 23631+256*PEEK 23632+5: LET r=PEEK 23635+256*PEEK 23636+5: "
    "POKE c,r-256*INT (r/256): POKE c+1,INT (r/256)";

/// A message is ENTER, a word, the name and ENTER.
size_t control_codes_in_message(std::string_view name) {
  return 2 + std::count_if(name.begin(), name.end(), [](uint8_t byte) { return byte < ' '; });
}

std::string silence_messages(const Program& program) {
  size_t count = control_codes_in_message(program.name);
  for (const CodeBlock& block : program.preloaded) count += control_codes_in_message(block.name);
  return "POKE 23728," + std::to_string(std::min<size_t>(count, 0xFF)) + ": " + std::string(aim_channel);
}

bool draws_on_screen(const CodeBlock& block) { return block.address < screen_start + screen_length; }

}  // namespace

Program make_loader(const Program& program) {
  constexpr LineNumber step = 10;
  Program loader{.name = program.name, .start = step};
  LineNumber number = 0;
  const auto add_line = [&](const std::string& text) {
    number += step;
    append_line(loader.lines, number, type_line(text).stored);
  };
  const bool has_picture = std::any_of(program.preloaded.begin(), program.preloaded.end(), draws_on_screen);
  if (has_picture) {
    Bytes remark{token::rem};
    append(remark, silencer);
    append_line(loader.lines, 1, remark);
  }
  add_line(program.ramtop ? "CLEAR " + std::to_string(*program.ramtop) : "CLEAR");
  if (has_picture) add_line(silence_messages(program));
  for (const CodeBlock& block : program.preloaded) {
    const bool is_screen = block.address == screen_start && block.bytes.size() == screen_length;
    add_line(is_screen ? "LOAD \"\"SCREEN$" : "LOAD \"\"CODE");
  }
  add_line("LOAD \"\"");
  return loader;
}

language::Blocks whole_tape(const Program& program) {
  language::Blocks tape;
  const auto add = [&tape](const language::Blocks& blocks) { tape.insert(tape.end(), blocks.begin(), blocks.end()); };
  if (!program.preloaded.empty()) add(language::program_blocks(make_loader(program)));
  for (const CodeBlock& block : program.preloaded) add(language::code_blocks(block.name, block.address, block.bytes));
  add(language::program_blocks(program));
  return tape;
}

}  // namespace fivebyte::listing
