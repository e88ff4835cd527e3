#include "machine/clock.hpp"

#include <algorithm>

#include "machine/machine.hpp"

namespace fivebyte::machine {

uint64_t time_now(const Machine& m) { return m.clock == Clock::real ? m.frames.world_tstates : m.elapsed_tstates(); }

bool is_frame_due(const Machine& m) {
  return m.clock != Clock::frozen && time_now(m) / tstates_a_frame > m.frames.counted;
}

uint64_t take_frames(Machine& m) {
  if (m.clock == Clock::frozen) return 0;
  const uint64_t now = time_now(m) / tstates_a_frame;
  const uint64_t due = now - std::min(now, m.frames.counted);
  m.frames.counted += due;
  ++m.frames.readings;
  return due;
}

void update_frames(Machine& m) {
  if (m.cpu.has_own_interrupt_routine()) return;
  if (!m.cpu.iff1) return void(take_frames(m));
  const uint64_t frames = (m.memory[sysvar::frames_top] << 16 | m.memory[sysvar::frames]) + take_frames(m);
  m.memory.set(sysvar::frames, frames);
  m.memory.set(sysvar::frames_top, frames >> 16);
}

void update_frames_if_at(Machine& m, Address at) {
  if (at >= sysvar::frames.address && at <= sysvar::frames_top.address) update_frames(m);
}

void enable_interrupts(Machine& m) {
  if (!m.cpu.iff1) take_frames(m);
  m.cpu.iff1 = m.cpu.iff2 = true;
}

}  // namespace fivebyte::machine
