#include "oracle/calculator/rom_calculator.hpp"

#include <algorithm>
#include <fivebyte/rst28/host.hpp>
#include <stdexcept>

#include "language/byte_strings.hpp"
#include "language/reports.hpp"
#include "oracle/rom_image.hpp"

namespace fivebyte::testing {
namespace {

using namespace machine;

constexpr Address error_3 = 0x0058, main_loop = 0x12AC;
constexpr Address variables_end = 0x5E00, program_end = 0xC800, typed = 0xD000;
constexpr uint64_t patience = 100'000'000;  // T-states; the slowest function takes about a million

}  // namespace

std::unique_ptr<RomCalculator> RomCalculator::open(Fixes fixes) {
  const std::optional<Bytes> image = oracle::named_rom(fixes);
  return image ? std::make_unique<RomCalculator>(*image) : nullptr;
}

RomCalculator::RomCalculator(ByteView image) : m_(image, {}) {
  for (const Address at : {main_loop, error_3, program_end}) traps_.set(at);
  m_.cpu.pc = rom::start;
  z80::run(m_, traps_, patience);
  if (m_.cpu.pc != main_loop) throw std::runtime_error("the image does not start as the original ROM does");
  m_.memory.fill(sysvar::membot, 30, 0);
  fresh_variables_ = m_.memory.read(area::system, variables_end - area::system);
  fresh_sp_ = m_.cpu.sp;
}

RomCalculator::Outcome RomCalculator::call(ByteView code, const std::vector<Number>& stack, uint8_t b) {
  Memory& memory = m_.memory;
  std::copy(fresh_variables_.begin(), fresh_variables_.end(), memory.data(area::system));
  for (const Number x : stack) {
    memory.set_number(memory[sysvar::stkend], x);
    memory.set(sysvar::stkend, memory[sysvar::stkend] + number_size);
  }
  memory.set(sysvar::ch_add, typed);
  m_.cpu.bc = b << 8;
  m_.cpu.sp = fresh_sp_;
  m_.cpu.pc = program_end - code.size();
  memory.write(m_.cpu.pc, code);
  z80::run(m_, traps_, patience);
  return read_outcome();
}

RomCalculator::Outcome RomCalculator::read_outcome() const {
  const Memory& memory = m_.memory;
  if (m_.cpu.pc == error_3) return {static_cast<char>(report_code(static_cast<Report>(memory[sysvar::err_nr] + 1)))};
  if (m_.cpu.pc != program_end) return {.has_hung = true};
  Outcome outcome;
  for (uint32_t at = memory[sysvar::stkbot]; at < memory[sysvar::stkend]; at += number_size)
    outcome.stack.push_back(memory.number(at));
  for (size_t i = 0; i < outcome.memories.size(); ++i) outcome.memories[i] = memory.number(sysvar::membot + 5 * i);
  outcome.b = memory[sysvar::breg];
  return outcome;
}

RomCalculator::Outcome RomCalculator::run(ByteView literals, const std::vector<Number>& stack, uint8_t b) {
  Bytes code = {0xEF};  // RST 28h
  append(code, literals);
  return call(code, stack, b);
}

RomCalculator::Outcome RomCalculator::parse(std::string_view text) {
  *std::copy(text.begin(), text.end(), m_.memory.data(typed)) = '\r';
  return call(Bytes{0xDF, 0xCD, 0x9B, 0x2C}, {}, 0);  // GET-CHAR, then DEC-TO-FP
}

std::string RomCalculator::string_of(Number descriptor) const {
  const rst28::String string = rst28::String::from_number(descriptor);
  return std::string(as_text(memory().subspan(string.address, string.length)));
}

}  // namespace fivebyte::testing
