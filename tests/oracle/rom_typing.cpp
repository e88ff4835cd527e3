// Typing a program's lines into the original ROM's editor.
#include <stdexcept>

#include "language/tokens.hpp"
#include "machine/memory.hpp"
#include "oracle/rom_machine.hpp"
#include "oracle/session.hpp"

namespace fivebyte::oracle {
namespace {

using namespace machine;

Bytes as_typed(LineNumber number, ByteView text) {
  const std::string digits = std::to_string(number);
  Bytes typed(digits.begin(), digits.end());
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] == code::number_mark) {
      at += number_size;
    } else {
      typed.push_back(text[at]);
    }
  }
  return typed;
}

/// Gives whether the editor takes the line, which begins with its number's digits.
bool type_into_editor(RomMachine& m, const Bytes& typed) {
  constexpr Address main_exec = 0x12A2, main_2 = 0x12AC;  // where a line that is taken leads, and one that is refused
  const uint16_t sp = m.get(regSP);
  m.restart_clock();
  if (!m.insert(m.word(sysvar::e_line.address), typed)) return false;
  Address pc = after_editor;
  m.set(regPC, pc);
  for (; pc != main_exec && pc != main_2 && pc != rom::report && !m.has_hung(); pc = m.get(regPC)) m.step(pc);
  // Going straight back to an empty edit line spares the time that the automatic listing takes.
  m.memory[sysvar::err_nr.address] = 0xFF;
  m.set(regSP, sp);
  m.set(regPC, rom::main_1);
  return m.run_to(call_editor) && pc == main_exec;
}

}  // namespace

Typed type_on_rom(ByteView lines, ByteView rom_image) {
  constexpr size_t header = 4;
  RomMachine m(rom_image, Display::none, Script().patience);
  Typed typed;
  while (lines.size() > header) {
    const LineNumber number = lines[0] << 8 | lines[1];
    const size_t length = lines[2] | lines[3] << 8;
    if (length == 0 || header + length > lines.size()) throw std::runtime_error("a line runs past its program's end");
    if (!type_into_editor(m, as_typed(number, lines.subspan(header, length - 1)))) typed.refused.push_back(number);
    lines = lines.subspan(header + length);
  }
  typed.lines.assign(m.memory.begin() + m.word(sysvar::prog.address), m.memory.begin() + m.word(sysvar::vars.address));
  return typed;
}

}  // namespace fivebyte::oracle
