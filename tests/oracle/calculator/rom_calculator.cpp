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

constexpr uint16_t rom_size = 0x4000, error_3 = 0x0058, main_loop = 0x12AC;
constexpr uint16_t variables = 0x5C00, variables_end = 0x5E00, err_nr = 0x5C3A, ch_add = 0x5C5D, stkbot = 0x5C63,
                   stkend = 0x5C65, breg = 0x5C67, membot = 0x5C92, program = 0xC000, typed = 0xD000;

void patch(Bytes& image, uint16_t at, const Bytes& code) { std::copy(code.begin(), code.end(), image.begin() + at); }

void mend(Bytes& image, Fixes fixes) {
  if (fixes.division) patch(image, 0x3200, {0xDA});
  if (!fixes.minus_65536) return;
  patch(image, 0x3223, {0x18});              // truncate skips its special case
  patch(image, 0x3031, {0xC3, 0x00, 0x39});  // addition goes by way of spare ROM, to make 91 80 00 00
  patch(image, 0x3900,
        {0x9F, 0x77, 0x3C, 0xB3, 0xB2, 0x20, 0x06, 0x2B, 0x36, 0x91, 0x23, 0x36, 0x80, 0x23, 0xC3, 0x34, 0x30});
}

uint8_t read_memory(Z80EX_CONTEXT* /*cpu*/, uint16_t at, int /*m1*/, void* memory) {
  return static_cast<uint8_t*>(memory)[at];
}
void write_memory(Z80EX_CONTEXT* /*cpu*/, uint16_t at, uint8_t byte, void* memory) {
  if (at >= rom_size) static_cast<uint8_t*>(memory)[at] = byte;
}
uint8_t read_port(Z80EX_CONTEXT* /*cpu*/, uint16_t port, void* /*unused*/) { return port % 2 == 0 ? 191 : 255; }
void write_port(Z80EX_CONTEXT* /*cpu*/, uint16_t /*port*/, uint8_t /*byte*/, void* /*unused*/) {}

}  // namespace

std::unique_ptr<RomCalculator> RomCalculator::open(Fixes fixes) {
  const char* path = std::getenv("FIVEBYTE_ROM");
  if (path == nullptr || *path == 0) return nullptr;
  Bytes image(rom_size);
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path, "rb"), std::fclose);
  if (!file || std::fread(image.data(), 1, rom_size, file.get()) != rom_size) {
    throw std::runtime_error(std::string(path) + " is not a 16K ROM image");
  }
  mend(image, fixes);
  return std::make_unique<RomCalculator>(image);
}

RomCalculator::RomCalculator(ByteView image)
    : memory_(0x10000),
      cpu_(z80ex_create(read_memory, memory_.data(), write_memory, memory_.data(), read_port, nullptr, write_port,
                        nullptr, nullptr, nullptr)) {
  std::copy(image.begin(), image.end(), memory_.begin());
  while (step() != main_loop) {
  }
  std::fill_n(memory_.begin() + membot, 30, 0);
  fresh_variables_.assign(memory_.begin() + variables, memory_.begin() + variables_end);
  fresh_sp_ = z80ex_get_reg(cpu_, regSP);
}

uint16_t RomCalculator::step() {
  do z80ex_step(cpu_);
  while (z80ex_last_op_type(cpu_) != 0);
  return z80ex_get_reg(cpu_, regPC);
}

void RomCalculator::set_word(uint16_t at, uint16_t value) {
  memory_[at] = value & 0xFF;
  memory_[at + 1] = value >> 8;
}

RomCalculator::Outcome RomCalculator::call(ByteView code, const std::vector<Number>& stack, uint8_t b) {
  patch(memory_, variables, fresh_variables_);
  std::copy(code.begin(), code.end(), memory_.begin() + program);
  for (const Number x : stack) {
    x.to_bytes(&memory_[word(stkend)]);
    set_word(stkend, word(stkend) + 5);
  }
  set_word(ch_add, typed);
  z80ex_set_reg(cpu_, regBC, b << 8);
  z80ex_set_reg(cpu_, regSP, fresh_sp_);
  z80ex_set_reg(cpu_, regPC, program);
  for (uint16_t pc = 0; (pc = step()) != program + code.size();) {
    if (pc == error_3) return {static_cast<char>(report_code(static_cast<Report>(memory_[err_nr] + 1)))};
  }
  Outcome outcome;
  for (uint16_t at = word(stkbot); at < word(stkend); at += 5)
    outcome.stack.push_back(Number::from_bytes(&memory_[at]));
  for (size_t i = 0; i < outcome.memories.size(); ++i)
    outcome.memories[i] = Number::from_bytes(&memory_[membot + 5 * i]);
  outcome.b = memory_[breg];
  return outcome;
}

RomCalculator::Outcome RomCalculator::run(ByteView literals, const std::vector<Number>& stack, uint8_t b) {
  Bytes code = {0xEF};  // RST 28h
  append(code, literals);
  return call(code, stack, b);
}

RomCalculator::Outcome RomCalculator::parse(std::string_view text) {
  *std::copy(text.begin(), text.end(), memory_.begin() + typed) = '\r';
  return call(Bytes{0xDF, 0xCD, 0x9B, 0x2C}, {}, 0);  // GET-CHAR, then DEC-TO-FP
}

std::string RomCalculator::string_of(Number descriptor) const {
  const rst28::String string = rst28::String::from_number(descriptor);
  return std::string(as_text(memory().subspan(string.address, string.length)));
}

}  // namespace fivebyte::testing
