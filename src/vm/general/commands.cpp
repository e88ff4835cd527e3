// The commands that work on memory, time, ports and tape.
#include "machine/beeper.hpp"
#include "machine/ports.hpp"
#include "vm/general/routines.hpp"
#include "z80/code_run.hpp"

namespace fivebyte::vm::routines {

using namespace machine;

namespace {

/// An address or a port, and a byte that may be given as a negative number. TWO-PARAM, 1E85h.
std::pair<uint16_t, uint8_t> pop_word_and_byte(Machine& m, int depth) {
  const RoundedInteger value = pop_signed_byte(m, depth);
  return {pop_word(m, depth + pushed::two_param), value.negative ? -value.magnitude : value.magnitude};
}

void poke_byte(Vm& vm, This i) {
  Machine& m = vm.m;
  const auto poked = pop_word_and_byte(m, i.depth);
  update_frames_if_at(m, poked.first);
  with_ch_add(vm, i, [&] { poke(m, poked.first, poked.second); });
  // A POKE into its own return address goes on somewhere in the original's code. Without that, it does no harm.
  if (!m.has_original_rom || !z80::holds_return_address(m, poked.first)) return;
  vm.loop.code_entry = {z80::return_from_poke(m, poked.first, poked.second), m.sp};
  vm.leave_for(Resume::finished);
}

void out(Vm& vm, This i) {
  const auto [port, value] = pop_word_and_byte(vm.m, i.depth);
  write_port(vm.m, port, value);
}

void randomize(Vm& vm, This i) {
  const uint16_t seed = pop_word(vm.m, i.depth);
  if (seed == 0) update_frames(vm.m);
  vm.m.memory.set(sysvar::seed, seed != 0 ? seed : vm.m.memory[sysvar::frames]);
}

void clear_variables(Vm& vm, This i) { clear(vm.m, pop_word(vm.m, i.depth)); }

/// Quick code does not look at the time, so it is left after a statement that takes a while.
void note_time_passed(Machine& m) {
  if (m.elapsed_tstates() >= m.allowance.budget.tstates) m.watch.disturb(mark::control);
}

void pause_frames(Vm& vm, This i) {
  pause(vm.m, pop_word(vm.m, i.depth));
  note_time_passed(vm.m);
}

void play_note(Vm& vm, This /*i*/) {
  beep(vm.m);
  note_time_passed(vm.m);
}

void stop(Vm& /*vm*/, This /*i*/) { raise(Report::stop_statement); }
void needs_microdrive(Vm& /*vm*/, This /*i*/) { raise(Report::invalid_stream); }
void new_program(Vm& /*vm*/, This /*i*/) { throw Halted{Stop::reset}; }

TapeUse use_of(uint8_t command) {
  if (command == token::save) return TapeUse::save;
  if (command == token::load) return TapeUse::load;
  return command == token::verify ? TapeUse::verify : TapeUse::merge;
}

void tape_name(Vm& vm, This i) { vm.work.tape.emplace(vm.m, use_of(i.symbol)); }

void use_tape(Vm& vm, This i) {
  with_ch_add(vm, i, [&] {
    TapeCommand& tape = vm.work.tape.value();
    switch (i.symbol) {
      case token::data: return tape.array(*i.variable);
      case token::screen: return tape.screen();
      case token::code: return tape.code();
      case token::line: return tape.program_with_start();
      default: return tape.program();
    }
  });
}

}  // namespace

Routine for_command(const Step& step) {
  if (step.action == Action::tape_name) return tape_name;
  if (step.action == Action::tape) return use_tape;
  switch (step.symbol) {
    case token::poke: return poke_byte;
    case token::out: return out;
    case token::randomize: return randomize;
    case token::clear: return clear_variables;
    case token::pause: return pause_frames;
    case token::beep: return play_note;
    case token::stop: return stop;
    case token::new_: return new_program;
    default: return needs_microdrive;
  }
}

}  // namespace fivebyte::vm::routines
