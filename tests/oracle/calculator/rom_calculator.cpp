#include "oracle/calculator/rom_calculator.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <fivebyte/rst28/host.hpp>
#include <stdexcept>

#include "language/byte_strings.hpp"
#include "language/reports.hpp"

namespace fivebyte::testing {
namespace {

using namespace machine;

constexpr Address error_3 = 0x0058, main_loop = 0x12AC;
constexpr Address variables_end = 0x5E00, program_end = 0xC800, typed = 0xD000;
constexpr uint64_t patience = 100'000'000;  // T-states; the slowest function takes about a million

void patch(Bytes& image, uint16_t at, const Bytes& code) { std::copy(code.begin(), code.end(), image.begin() + at); }

void mend(Bytes& image, Fixes fixes) {
  if (fixes.division) patch(image, 0x3200, {0xDA});
  if (!fixes.minus_65536) return;
  patch(image, 0x3223, {0x18});              // truncate skips its special case
  patch(image, 0x3031, {0xC3, 0x00, 0x39});  // addition goes by way of spare ROM, to make 91 80 00 00
  patch(image, 0x3900,
        {0x9F, 0x77, 0x3C, 0xB3, 0xB2, 0x20, 0x06, 0x2B, 0x36, 0x91, 0x23, 0x36, 0x80, 0x23, 0xC3, 0x34, 0x30});
}

}  // namespace

std::unique_ptr<RomCalculator> RomCalculator::open(Fixes fixes) {
  const char* path = std::getenv("FIVEBYTE_ROM");
  if (path == nullptr || *path == 0) return nullptr;
  Bytes image(area::rom_size);
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path, "rb"), std::fclose);
  if (!file || std::fread(image.data(), 1, image.size(), file.get()) != image.size()) {
    throw std::runtime_error(std::string(path) + " is not a 16K ROM image");
  }
  mend(image, fixes);
  return std::make_unique<RomCalculator>(image);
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
