#include "z80/code_run.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "machine/editor.hpp"
#include "machine/repeating.hpp"
#include "machine/room.hpp"
#include "machine/task.hpp"
#include "z80/core/core.hpp"
#include "z80/entries/convention.hpp"
#include "z80/entries/serving.hpp"
#include "z80/interrupts.hpp"
#include "z80/processor.hpp"

namespace fivebyte::z80 {

using namespace machine;

namespace {

using entries::accumulator;

constexpr uint64_t tstates_a_step = 2048;

/// Any image has the routines of the first list at these addresses. Those of the second lie inside the original's own.
const Traps& traps(bool has_original_rom) {
  static const std::array<Traps, 2> sets = [] {
    using namespace rom;
    std::array<Traps, 2> made;
    for (const Address at :
         {start, rom::beeper, sa_bytes, ld_bytes, rom::print_out, await_operand, main_1, report, statement_loop,
          statement_return, free_memory, stack_bc, after_channel_call, wait_key, key_input})
      made[0].set(at);
    made[1] = made[0];
    for (const Address at : {statement_counted, pause_loop, inkey_scan, key_test}) made[1].set(at);
    return made;
  }();
  return sets[has_original_rom ? 1 : 0];
}

/// With any image but the original, a run also stops as it goes into the ROM or comes out.
const Traps& boundary_traps(bool is_within_image) {
  static const std::array<Traps, 2> sets = [] {
    std::array<Traps, 2> made = {Traps(), traps(false)};
    for (uint32_t at = 0; at < area::memory_size; ++at) made[at < area::ram ? 0 : 1].set(at);
    for (const Address at : entries::served_within_opense) made[1].set(at);
    return made;
  }();
  return sets[is_within_image ? 1 : 0];
}

void push_word(Machine& m, uint16_t value) {
  m.cpu.sp -= 2;
  m.memory.set_word(m.cpu.sp, value);
}

/// A Spectrum hears BREAK only between statements. Code that is not soon back there is stopped where it is.
void stop_if_break_is_ignored(const Machine& m) {
  if (m.keyboard.is_break_pressed && m.elapsed_tstates() >= next_frame(m.keyboard.break_time) + tstates_a_frame)
    throw Halted{Stop::report};
}

void serve_inkey(Machine& m) {
  const uint8_t key = key_down(m);
  m.cpu.af = key << 8;
  m.cpu.bc = 0;
  m.cpu.pc = key != 0 ? rom::inkey_pressed : rom::inkey_none;
}

[[noreturn]] void rejoin(Machine& m) {
  m.sp = m.cpu.sp - (m.cpu.pc == rom::report ? 2 : 0);
  throw Rejoined{m.cpu.pc};
}

/// A snapshot's machine code has come back to USR. The rest of the expression is on the stack, as addresses in the
/// original's code, so without that the statement has to begin again.
[[noreturn]] void repeat_with_usr_result(Machine& m) {
  const bool is_counted = m.memory[sysvar::ppc] != direct_command;
  m.usr_result = {m.cpu.bc, m.memory[sysvar::ch_add], m.statements + (is_counted ? 1 : 0)};
  repeat_statement(m.memory);
  throw Rejoined{rom::statement_loop};
}

std::optional<uint16_t> take_usr_result(Machine& m) {
  if (!m.usr_result || m.usr_result->ch_add != m.memory[sysvar::ch_add]) return std::nullopt;
  const UsrResult result = *m.usr_result;
  m.usr_result.reset();
  return result.statements == m.statements ? std::optional(result.value) : std::nullopt;
}

/// Does the work of the ROM's routine at PC, if it is one that leaves machine code or lies within the original's own.
/// Gives whether it was.
bool serve(Machine& m) {
  switch (m.cpu.pc) {
    case rom::start: throw Halted{Stop::reset, "A jump to address 0 resets the machine"};
    case rom::main_1: throw Halted{Stop::reset, "Machine code has gone to the ROM's editor"};
    case rom::report: rejoin(m);
    case rom::statement_loop:
    case rom::statement_return:
      if (m.memory[flag::running] && m.memory.word(m.cpu.sp) == rom::report) rejoin(m);
      return false;
    case rom::pause_loop:
      pause(m, m.cpu.bc);
      m.cpu.pc = rom::pause_end;
      return true;
    case rom::inkey_scan: serve_inkey(m); return true;
    default: return false;
  }
}

/// Code that calls WAIT-KEY for itself has to make do with the keys that are pressed anyway.
std::optional<Prompt> prompt_of_caller(const Machine& m, int depth) {
  constexpr int call_size = 3;
  const Address caller = m.memory.word(m.cpu.sp + depth) - call_size;
  if (caller == rom::editor_loop) return Prompt::line;
  if (caller == rom::start_tape_wait) return Prompt::start_tape;
  const bool may_be_scroll = m.has_original_rom ? caller == rom::scroll_wait : caller < area::ram;
  return may_be_scroll ? std::optional(Prompt::scroll) : std::nullopt;
}

bool is_statement_beginning(const Machine& m) {
  return m.has_original_rom && m.cpu.pc == rom::statement_counted && m.memory[flag::running] &&
         m.memory[sysvar::ppc] != direct_command;
}

/// Keeps the running text up with what the image's own code prints.
void transcribe(Machine& m) {
  if (m.memory[flag::in_input] && m.memory[flag::lower_screen]) return;  // the editor prints its line at every key
  const uint8_t character = accumulator(m);
  Transcript& text = m.memory[flag::printer] ? m.printer_text : m.screen_text;
  if (m.cpu.pc == rom::await_operand && m.memory[sysvar::tv_control] == code::at) text.move(false, 0, character % 32);
  const bool is_text = character == code::enter || (character >= ' ' && !is_token(character));
  if (m.cpu.pc == rom::print_out && is_text) text.add(character);
}

/// Runs the Z80 until it comes back to its caller.
struct CodeRun {
  bool has_caller = false;
  Address return_address = 0, return_sp = 0;
  std::optional<Prompt> prompt;  // that the image's WAIT-KEY has been called for
  bool is_within_image = false;  // the last instruction lay in the ROM

  Progress step(Machine& m) {
    if (has_returned(m)) return Progress::finished();
    if (!has_caller && !m.has_original_rom && is_back_in_usr(m)) repeat_with_usr_result(m);
    stop_if_break_is_ignored(m);
    take_interrupt_if_due(m);
    const bool is_trapped = traps(m.has_original_rom)[m.cpu.pc];
    if (const entries::Entry* const entry = entries::entry_to_serve(m, is_within_image)) {
      entries::serve(m, *entry);
    } else if (!is_trapped || !serve(m)) {
      if (const std::optional<Wait> wait = is_trapped ? observe(m) : std::nullopt)
        return *wait == Wait::none ? Progress::blocked(Wait::none) : idle(m, *wait);
      run_on(m);
    }
    return has_returned(m) ? Progress::finished() : Progress::unfinished();
  }

  /// Code may move the stack and take its return address along.
  bool has_returned(const Machine& m) const {
    if (!has_caller || m.cpu.pc != return_address) return false;
    return m.cpu.sp == return_sp || (is_back_in_usr(m) && m.cpu.sp > return_sp);
  }

  static bool is_back_in_usr(const Machine& m) {
    return m.cpu.pc == rom::stack_bc && m.memory.word(m.cpu.sp) == rom::calculator_loop;
  }

  /// Follows the image's own code as it runs. Gives what it must wait for, if anything: `Wait::none` is a new budget.
  std::optional<Wait> observe(Machine& m) {
    constexpr int depth_of_key_test = 6;  // under WAIT-KEY, in which a snapshot may begin
    if (m.cpu.pc == rom::wait_key) prompt = prompt_of_caller(m, 0);
    if (m.cpu.pc == rom::key_test) prompt = prompt_of_caller(m, depth_of_key_test);
    if (prompt && m.cpu.pc == (m.has_original_rom ? rom::key_test : rom::key_input)) {
      const std::optional<uint8_t> key = take_typed_key(m, *prompt);
      if (!key) return wait_at(*prompt);
      press_key(m.memory, *key);
      prompt.reset();
    }
    if (is_held_before_statement(m)) return Wait::none;
    if (is_statement_beginning(m)) {
      if (m.statements >= m.statement_limit) throw Halted{Stop::limit};
      ++m.statements;
    }
    transcribe(m);
    return std::nullopt;
  }

  /// It stops at each new frame, so that where the interrupt falls does not depend on where the run was paused.
  void run_on(Machine& m) {
    is_within_image = m.cpu.pc < area::ram;
    const entries::ImageCode image_code(m);
    if (m.memory[m.cpu.pc] == core::halt_opcode) return halt(m);
    const uint64_t now = m.elapsed_tstates();
    const uint64_t end =
        std::min({now + tstates_a_step, now + tstates_to_interrupt(m), std::max(now, m.allowance.budget.tstates)});
    run(m, m.has_original_rom ? traps(true) : boundary_traps(is_within_image), end - now);
    charge_for_interrupt(m, now);
  }
};

/// While it lives, the Z80's registers are in use.
class OpenRun {
 public:
  explicit OpenRun(Machine& m) : m_(m) {
    ++m.code_runs_open;
    m.has_run_code = true;
  }
  OpenRun(const OpenRun&) = delete;
  ~OpenRun() { --m_.code_runs_open; }

 private:
  Machine& m_;
};

void run_until(Machine& m, CodeRun run) {
  if (m.code_runs_open == 0) m.code_return_sp = run.return_sp;
  const OpenRun open(m);
  update_frames(m);
  try {
    carry_out(m, run);
  } catch (const Halted&) {
    ++m.code_runs_open;  // it stays open, so that a snapshot of the stop knows to keep the registers
    throw;
  }
}

/// Leaves on the stack, under `depth` bytes, what code that unwinds it looks for.
void enter_from_statement(Machine& m, int depth) {
  m.memory.set_word(m.sp - 2, rom::statement_return);
  m.cpu.sp = m.sp - depth;
  m.cpu.iy = sysvar::err_nr.address;
  m.cpu.other_hl = rom::after_operator;
}

/// Calls `routine` as if from just before `return_address`.
void call_code(Machine& m, Address routine, Address return_address) {
  const Address sp = m.cpu.sp;
  push_word(m, return_address);
  m.cpu.pc = routine;
  run_until(m, {true, return_address, sp});
}

}  // namespace

uint16_t call_usr(Machine& m, Address address, int depth) {
  if (address == rom::free_memory) {  // which needs no Z80
    test_room(m, depth + pushed::free_mem);
    return depth + pushed::free_mem - free_room(m) - 1;
  }
  if (const std::optional<uint16_t> result = take_usr_result(m)) return *result;
  enter_from_statement(m, depth - 2);
  push_word(m, rom::calculator_loop);
  m.cpu.af = (address & 0xFF) << 8 | 0x54;
  m.cpu.bc = address;
  m.cpu.de = m.memory[sysvar::stkend];
  m.cpu.hl = rom::stack_bc;
  m.cpu.other_de = rom::end_calc;
  call_code(m, address, rom::stack_bc);
  return m.cpu.bc;
}

ChannelReply call_channel(Machine& m, Address routine, uint8_t character) {
  enter_from_statement(m, pushed::printing - pushed::call);
  m.cpu.af = character << 8;
  m.cpu.hl = routine;
  m.cpu.de = m.memory[sysvar::curchl] + 1;
  call_code(m, routine, rom::after_channel_call);
  if (entries::has_carry(m)) return {accumulator(m)};
  return {std::nullopt, !entries::has_zero(m)};
}

Address return_from_poke(Machine& m, Address at, uint8_t value) {
  constexpr Address after_poke_parameters = 0x1AB3;
  constexpr uint8_t flags_of_positive_byte = 0x54;
  enter_from_statement(m, 0);
  m.memory.set(at, value);
  m.memory.set(sysvar::t_addr, after_poke_parameters);
  m.cpu.af = value << 8 | flags_of_positive_byte;
  m.cpu.bc = at;
  m.cpu.de = m.memory[sysvar::stkend];
  m.cpu.hl = m.cpu.de - number_size;
  return m.memory.word(m.sp - 2);
}

void run_code_at(Machine& m, Address address, Address sp) {
  m.cpu.sp = sp;
  m.cpu.pc = address;
  run_until(m, {});
}

bool is_held_before_statement(const Machine& m) {
  return m.code_runs_open > 0 && is_statement_beginning(m) && m.statements >= m.allowance.budget.statements;
}

void serve_interrupt(Machine& m) {
  if (!m.cpu.has_own_interrupt_routine() || !m.cpu.iff1) return;
  // A statement can last many frames. The world's clock may have stood for hours, so under it one call does for all.
  uint64_t due = std::min<uint64_t>(take_frames(m), m.clock == Clock::real ? 1 : UINT64_MAX);
  for (; due > 0 && m.cpu.has_own_interrupt_routine() && m.cpu.iff1; --due) {
    enter_from_statement(m, 0);
    m.cpu.pc = rom::stack_bc;  // any trap will do for the routine to return to
    m.cpu.defers_interrupt = false;
    interrupt(m);
    run_until(m, {true, rom::stack_bc, m.sp});
  }
}

}  // namespace fivebyte::z80
