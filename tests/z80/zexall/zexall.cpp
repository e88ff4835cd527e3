// Runs zexall, which tries millions of operands on each group of instructions and compares a checksum of the results
// with a real Z80's. It is a CP/M program, and takes about half a minute: `./dev zexall`.
#include <iostream>

#include "z80/clones.hpp"
#include "z80/core/dispatch.hpp"

namespace {

using namespace fivebyte;

struct FlatBus {
  uint8_t* memory;

  uint8_t peek(uint16_t at) const { return memory[at]; }
  uint8_t fetch(uint16_t at) const { return memory[at]; }
  uint8_t read(uint16_t at) const { return memory[at]; }
  void write(uint16_t at, uint8_t value) const { memory[at] = value; }
  static void idle(uint16_t, int) {}
  static uint8_t in(uint16_t) { return 0xFF; }
  static void out(uint16_t, uint8_t) {}
  static uint16_t copy_ahead(uint16_t, uint16_t, uint16_t, int, uint16_t) { return 0; }
};

/// CP/M's call 2 prints E, and its call 9 prints from DE up to a dollar sign.
std::string printed_by_call(const uint8_t* memory, uint8_t call, uint16_t de) {
  if (call == 2) return {static_cast<char>(de & 0xFF)};
  std::string text;
  while (memory[de] != '$') text += static_cast<char>(memory[de++]);
  return text;
}

/// Gives all that the program prints.
std::string run_on_cpm(const std::string& program) {
  constexpr uint16_t exit = 0, system_call = 5, start = 0x100;
  static std::array<uint8_t, 0x10000> memory = {0, 0, 0, 0, 0, 0xC9, 0x00, 0xF0};  // RET, and the top of memory
  std::copy(program.begin(), program.end(), &memory[start]);
  machine::CpuState state;
  state.pc = start;
  std::string printed;
  for (z80::core::Core<FlatBus> z(state, {memory.data()}); z.pc != exit; z80::core::step(z)) {
    if (z.pc != system_call) continue;
    const std::string text = printed_by_call(memory.data(), z80::core::low(z.bc), z.de);
    std::cout << text << std::flush;
    printed += text;
  }
  return printed;
}

}  // namespace

int main() {
  constexpr int groups = 67;
  const auto program = testing::file_in_clone("anotherlin+z80emu", "testfiles/zexall.com");
  if (!program) {
    std::cout << "Skipped: there is no clone of anotherlin/z80emu in $MIRRORS\n";
    return 0;
  }
  const std::string printed = run_on_cpm(*program);
  int passed = 0;
  for (size_t at = 0; (at = printed.find("  OK", at)) != std::string::npos; ++at) ++passed;
  std::cout << '\n' << passed << " of " << groups << " groups pass\n";
  return passed == groups ? 0 : 1;
}
