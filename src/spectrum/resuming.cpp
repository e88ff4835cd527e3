#include "spectrum/resuming.hpp"

#include "machine/repeating.hpp"
#include "machine/run_variables.hpp"
#include "spectrum/snapshots/half_done.hpp"
#include "spectrum/snapshots/half_moved.hpp"

namespace fivebyte::spectrum {

using namespace machine;
using snapshots::RomAtWork;

namespace {

void put_in_machine(Machine& m, const formats::Snapshot& snapshot) {
  m.memory.write(area::ram, ByteView(snapshot.ram).first(std::min<size_t>(snapshot.ram.size(), area::ram_size)));
  m.bindings.forget_from(0);
  m.watch.disturb(mark::layout);
  m.border = snapshot.border;
  m.cpu = {snapshot.registers};
  // Code that waits for the beam, or is about to be interrupted, needs to be at the same point of a frame.
  const uint64_t into_frame = m.elapsed_tstates() % tstates_a_frame;
  if (m.cpu.pc >= area::ram && snapshot.tstates > into_frame) m.idle_tstates += snapshot.tstates - into_frame;
}

vm::LoopState run_the_z80(const Machine& m) { return {.code_entry = vm::CodeEntry{m.cpu.pc, m.cpu.sp}}; }

/// LD-BYTES listens to a signal that will not come, so not even the original's code can go on from within it.
bool is_loading(const Machine& m) { return snapshots::Code{rom::ld_bytes + 1, 0x0604}.has(m.cpu.pc); }

/// Whether the Z80 can simply run on. Without the original, it must not find itself amid the original's code.
bool can_run_on(const RomAtWork& rom) {
  const Machine& m = rom.m;
  if (m.has_original_rom) return !is_loading(m);
  if (m.cpu.pc < area::ram) return false;
  const bool has_interrupted_basic = m.cpu.has_own_interrupt_routine() && !m.cpu.iff1 && !rom.is_in_usr();
  return !has_interrupted_basic;
}

/// ERROR-3 has set ERR_NR, and is on its way to the handler.
bool is_raising_report(const Machine& m) {
  return snapshots::Code{0x0058, 0x005F}.has(m.cpu.pc) ||
         (snapshots::Code{0x16C5, 0x16D3}.has(m.cpu.pc) && !m.memory[flag::no_error] && m.cpu.sp >= m.sp - 2);
}

vm::LoopState go_on_in_basic(const RomAtWork& rom) {
  Machine& m = rom.m;
  const Address handler = snapshots::outermost_error_handler(m.memory);
  const bool is_at_input = handler != m.memory[sysvar::err_sp];
  m.memory.set(sysvar::err_sp, handler);
  m.cpu.iff1 = m.cpu.iff2 = true;
  if (is_at_input) set_report(m.memory, Report::ok);
  if (is_raising_report(m)) return {.code_entry = vm::CodeEntry{m.memory.word(handler), Address(handler + 2)}};
  if (rom.is_in_usr()) {
    note_rom_use(m, m.cpu.pc);
    repeat_statement(m.memory);
    return {.resume = vm::Resume::statement};
  }
  snapshots::mend_variables(rom);
  return {.resume = snapshots::settle_statement(rom)};
}

}  // namespace

std::optional<vm::LoopState> resume_snapshot(Machine& m, const formats::Snapshot& snapshot) {
  put_in_machine(m, snapshot);
  snapshots::leave_interrupt_routine(m);
  const bool is_in_editor = snapshots::is_in_editor(m);
  if (!is_in_editor && !m.has_original_rom) snapshots::mend_go_sub_stack(m);
  const std::optional<Address> base = snapshots::statement_stack(m);
  m.sp = base.value_or(m.cpu.sp);
  if (is_in_editor) {
    m.cpu.iff1 = m.cpu.iff2 = true;
    return std::nullopt;
  }
  const RomAtWork rom(m);
  return !base || can_run_on(rom) ? run_the_z80(m) : go_on_in_basic(rom);
}

}  // namespace fivebyte::spectrum
