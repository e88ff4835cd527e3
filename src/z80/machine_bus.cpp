#include "z80/machine_bus.hpp"

namespace fivebyte::z80 {
namespace {

/// Whether a write anywhere from `first` on can change nothing that is cached.
bool is_plain_ram(const machine::Machine& m, int first, int count) {
  if (first < 0 || !machine::Memory::is_ram(first, count)) return false;
  if (first < m.memory[machine::sysvar::e_line] && first + count > m.memory[machine::sysvar::vars]) return false;
  uint8_t marks = 0;
  for (int at = first; at < first + count; ++at) marks |= m.watch.marks(at);
  return marks == 0;
}

}  // namespace

void copy_bytes(machine::Machine& m, machine::Address to, machine::Address from, int count, int step) {
  const int back = step > 0 ? 0 : count - 1;
  const machine::Address lead = (to - from) * step;
  if (!is_plain_ram(m, to - back, count)) {
    for (int i = 0; i < count; ++i) machine::poke(m, to + i * step, m.memory[from + i * step]);
  } else if (lead >= count) {
    m.memory.move(to - back, from - back, count);
  } else if (lead == 1) {
    m.memory.fill(to - back, count, m.memory[from]);
  } else {
    for (int i = 0; i < count; ++i) m.memory.set(to + i * step, m.memory[from + i * step]);
  }
}

}  // namespace fivebyte::z80
