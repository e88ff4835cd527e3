#include "spectrum/resuming.hpp"

#include "spectrum/command_line.hpp"

namespace fivebyte::spectrum {

using namespace machine;

namespace {

/// Where the stack stands between statements. The editor and INPUT each chain an error handler onto it.
std::optional<Address> statement_stack(const Memory& memory) {
  Address sp = memory[sysvar::err_sp];
  for (int handlers = 0; handlers < 4; ++handlers, sp = memory.word(sp + 2))
    if (memory.word(sp) == rom::report) return sp;
  return std::nullopt;
}

bool is_within_usr(const Memory& memory, Address sp, Address base) {
  if (sp > base || sp < memory[sysvar::stkend]) return true;
  for (; sp < base; ++sp)
    if (memory.word(sp) == rom::stack_bc && memory.word(sp + 2) == rom::calculator_loop) return true;
  return false;
}

}  // namespace

std::optional<vm::LoopState> resume_snapshot(Machine& m, const formats::Snapshot& snapshot) {
  m.memory.write(area::ram, ByteView(snapshot.ram).first(std::min<size_t>(snapshot.ram.size(), area::ram_size)));
  m.bindings.forget_from(0);
  m.watch.disturb(mark::layout);
  m.border = snapshot.border;
  m.cpu = {snapshot.registers};

  const std::optional<Address> base = statement_stack(m.memory);
  const bool is_in_rom = base && m.cpu.pc < area::ram && !is_within_usr(m.memory, m.cpu.sp, *base);
  m.sp = base.value_or(m.cpu.sp);
  if (is_in_rom && *base != m.memory[sysvar::err_sp] && !m.memory[flag::in_input]) return std::nullopt;
  if (!is_in_rom || m.has_original_rom) return vm::LoopState{.code_entry = vm::CodeEntry{m.cpu.pc, m.cpu.sp}};

  // Another image has other code at that address, so the statement starts again.
  if (m.memory[flag::no_jump]) jump_to_current_statement(m.memory);
  m.memory.set(sysvar::err_sp, m.sp);
  m.memory.set(sysvar::defadd, 0);
  m.memory.set(sysvar::flagx, 0);
  return vm::LoopState{.resume = vm::Resume::statement_return};
}

}  // namespace fivebyte::spectrum
