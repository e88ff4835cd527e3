#include "entries/trial.hpp"

#include <algorithm>
#include <sstream>

#include "machine/ports.hpp"
#include "z80/entries/serving.hpp"
#include "z80/processor.hpp"
#include "z80/reference_z80.hpp"

namespace fivebyte::testing {

using namespace machine;

namespace {

constexpr int most_steps = 5'000'000;

bool has_come_back(const Situation& s, Address pc) { return pc == s.end || pc == Situation::error_handler; }

std::map<std::string, int> named_registers(const formats::Registers& r) {
  std::map<std::string, int> named = {{"PC", r.pc}, {"SP", r.sp}, {"IY", r.iy}, {"interrupts", r.iff1}};
  if (r.pc == Situation::error_handler) return named;
  named.insert({{"A", r.af >> 8}, {"carry", r.af & 1}, {"zero", r.af >> 6 & 1}, {"IX", r.ix}, {"HL'", r.other_hl}});
  named.insert({{"B", r.bc >> 8}, {"C", r.bc & 0xFF}, {"D", r.de >> 8}, {"E", r.de & 0xFF}, {"HL", r.hl}});
  return named;
}

/// Free memory and the system variables that are only scratch are left out, and so is what a report cuts short.
Aftermath aftermath_of(const Situation& s, const formats::Registers& registers, ByteView memory, uint64_t tstates) {
  Aftermath made{named_registers(registers), Bytes(memory.begin(), memory.end()), tstates};
  const auto leave_out = [&](int first, int count) { std::fill_n(&made.ram[first], std::max(count, 0), 0); };
  const Address stack_end = Memory::word_at(&memory[sysvar::stkend.address]);
  made.is_report = registers.pc == Situation::error_handler;
  leave_out(0, area::rom_size);
  leave_out(stack_end, registers.sp - stack_end);
  leave_out(sysvar::breg.address, 1);
  for (const auto& [first, count] : s.ignored) leave_out(first, count);
  if (!made.is_report) return made;
  leave_out(sysvar::membot, 6 * number_size);
  for (const WordVariable pointer : {sysvar::ch_add, sysvar::x_ptr}) leave_out(pointer.address, 2);
  return made;
}

}  // namespace

Aftermath call_original(const Situation& s, ByteView rom_image) {
  ReferenceZ80 z80(s.m.memory.all());
  std::copy_n(rom_image.begin(), area::font, z80.memory.begin());
  z80.set_registers(s.m.cpu);
  z80.in = [keys = s.m.keyboard.strokes, now = time_now(s.m)](uint16_t port) mutable -> uint8_t {
    return (port & 1) == 0 ? keys.read_port(port, now) : 0xFF;
  };
  for (int steps = 0; !has_come_back(s, z80.get(regPC)) || z80.is_after_prefix(); ++steps) {
    if (steps == most_steps) throw std::runtime_error("the original does not come back");
    z80.step();
  }
  return aftermath_of(s, z80.registers(), z80.memory, z80.tstates);
}

Aftermath call_ours(Situation& s) {
  static const z80::Traps no_traps;
  Machine& m = s.m;
  const uint64_t start = m.tstates;
  for (int steps = 0; !has_come_back(s, m.cpu.pc); ++steps) {
    const z80::entries::Entry* const entry = z80::entries::entry_to_serve(m, false);
    if (steps == most_steps || (entry == nullptr && m.cpu.pc < area::ram)) throw std::runtime_error("ours goes astray");
    if (entry != nullptr) {
      z80::entries::serve(m, *entry);
    } else {
      z80::run(m, no_traps, 0);
    }
  }
  return aftermath_of(s, m.cpu, m.memory.all(), m.tstates - start);
}

Aftermath without(Aftermath aftermath, std::string_view registers) {
  static const std::map<std::string, std::vector<std::string>> groups = {
      {"BC", {"B", "C"}}, {"DE", {"D", "E"}}, {"F", {"carry", "zero"}}, {"AF", {"A", "carry", "zero"}}};
  std::istringstream names{std::string(registers)};
  for (std::string name; names >> name;)
    for (const std::string& part : groups.contains(name) ? groups.at(name) : std::vector{name})
      aftermath.registers.erase(part);
  return aftermath;
}

std::string differences(const Aftermath& ours, const Aftermath& original) {
  std::ostringstream said;
  said << std::hex;
  for (const auto& [name, value] : original.registers)
    if (ours.registers.contains(name) && ours.registers.at(name) != value)
      said << name << "=" << ours.registers.at(name) << "/" << value << " ";
  if (ours.ram == original.ram) return said.str();
  for (size_t at = 0, shown = 0; at < ours.ram.size() && shown < 8; ++at) {
    if (ours.ram[at] == original.ram[at]) continue;
    said << "(" << at << ")=" << int{ours.ram[at]} << "/" << int{original.ram[at]} << " ";
    ++shown;
  }
  return said.str();
}

uint32_t digest(const Aftermath& aftermath, uint32_t hash) {
  constexpr uint32_t prime = 16777619;
  for (const auto& [name, value] : aftermath.registers) hash = (hash ^ value) * prime;
  const uint8_t* const bytes = aftermath.ram.data();
  for (size_t at = area::ram; at < area::memory_size; ++at) hash = (hash ^ bytes[at]) * prime;
  return hash;
}

}  // namespace fivebyte::testing
