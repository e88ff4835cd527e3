// The beginnings and ends of statements, and the commands that jump.
#include "machine/run_variables.hpp"
#include "machine/timekeeping.hpp"
#include "machine/variables.hpp"
#include "vm/general/routines.hpp"
#include "vm/keywords.hpp"
#include "vm/operators.hpp"
#include "vm/pausing.hpp"
#include "z80/code_run.hpp"

namespace fivebyte::vm::routines {

using namespace machine;

namespace {

/// In careful code. STMT-L-1, 1B29h.
void begin_statement(Vm& vm, This i) {
  Machine& m = vm.m;
  clear_work_space(m.memory);
  if (m.is_timed) pay(m);
  const bool is_empty = is_empty_statement(i.symbol);
  if (!is_empty && pause_before_statement(vm, i)) return;
  m.memory.set(sysvar::subppc, m.memory[sysvar::subppc] + 1);
  if (is_empty) return;
  z80::serve_interrupt(m);
  if (m.memory[sysvar::ppc] == direct_command) return;
  if (m.statements >= m.statement_limit) throw Halted{Stop::limit};
  ++m.statements;
}

void set_ch_add(Vm& vm, This i) { vm.m.memory.set(sysvar::ch_add, vm.address_of(i.at) + vm.work.text_moved); }

/// Gives whether the statement loop should have its say, so that it can pause or hear BREAK.
bool runs_out_of_patience(Vm& vm) {
  if (--vm.stint.patience > 0) return false;
  spend_work(vm);
  return vm.m.allowance.work_left <= 0 || vm.m.keyboard.is_break_pressed;
}

void end_statement(Vm& vm, This i) {
  if (!runs_out_of_patience(vm) && vm.m.memory[flag::no_jump] && may_carry_on(vm)) return;
  set_ch_add(vm, i);
  vm.leave_for(Resume::statement_return);
}

void fail(Vm& /*vm*/, This i) { raise(static_cast<Report>(i.symbol)); }

/// Outside careful code, the `fallback` of this instruction leads to the next line. IF, 1CF0h.
void if_then(Vm& vm, This i) {
  const bool holds = !pop(vm.m).is_zero();
  if (may_carry_on(vm) && (holds || i.fallback != nullptr)) {
    if (!holds) vm.next = i.fallback;
    return;
  }
  set_ch_add(vm, i);
  vm.leave_for(holds ? Resume::statement : Resume::line_end);
}

void jump_to_popped(Machine& m, int depth) {
  const LineNumber line = pop_word(m, depth);
  if (line >= 0xF000) raise(Report::integer_out_of_range);
  set_jump(m.memory, line, 0);
}

void go_to(Vm& vm, This i) { jump_to_popped(vm.m, i.depth); }

void go_sub(Vm& vm, This i) {
  constexpr int spare = 20;
  Machine& m = vm.m;
  push_return(m, {m.memory[sysvar::ppc], static_cast<uint8_t>(m.memory[sysvar::subppc] + 1)});
  jump_to_popped(m, i.depth + pushed::go_to);
  test_room(m, spare + i.depth);
}

void go_back(Vm& vm, This /*i*/) {
  const ReturnPoint point = top_return(vm.m);
  if (is_end_marker(point)) raise(Report::return_without_gosub);
  pop_return(vm.m);
  set_jump(vm.m.memory, point.line, point.statement);
}

void carry_on(Vm& vm, This /*i*/) { set_jump(vm.m.memory, vm.m.memory[sysvar::oldppc], vm.m.memory[sysvar::osppc]); }

void restore_to(Vm& vm, LineNumber line) { vm.m.memory.set(sysvar::datadd, vm.searches.line(line) - 1); }
void restore(Vm& vm, This i) { restore_to(vm, pop_word(vm.m, i.depth)); }

void run(Vm& vm, This i) {
  jump_to_popped(vm.m, i.depth + pushed::go_to);
  restore_to(vm, 0);
  clear(vm.m, 0);
}

bool is_loop_over(Machine& m, Address value, int depth) {
  test_room(m, depth + needed::next_loop);
  const auto part = [&](int offset) { return m.memory.number(value + offset); };
  return !value_of(has_passed_limit(part(0), part(loop::limit), part(loop::step), m.fixes)).is_zero();
}

/// F-LOOP, 1D64h.
void skip_loop(Vm& vm, This i) {
  Memory& memory = vm.m.memory;
  memory.set(sysvar::newppc, memory[sysvar::ppc]);
  const std::optional<Found> end =
      vm.searches.loop_end(vm.address_of(i.at), memory[sysvar::subppc], vm.work.target->letter);
  if (!end) raise(Report::for_without_next);
  vm.m.bill.add(Part::line_search, end->work);
  set_jump(memory, end->line.value_or(memory[sysvar::ppc]), 1 - end->count);
  vm.work.text_moved = end->at - vm.address_of(i.at);
}

/// FOR, 1D03h.
void for_loop(Vm& vm, This i) {
  Machine& m = vm.m;
  test_room(m, i.depth + needed::for_loop);
  const Number step = pop(m), limit = pop(m), first = pop(m);
  for (const Number part : {limit, step, first}) put_back(m, part);
  const Address value = assign_number(m, i.depth);
  if ((m.memory[value - 1] & loop::name_bit) == 0) {
    if (value < m.memory[sysvar::vars]) crash("FOR is given a function's parameter");
    make_room(m, value + number_size, loop::size - number_size, i.depth);
    m.memory.set(value - 1, m.memory[value - 1] | loop::name_bit);
  }
  m.memory.set_number(value + loop::step, pop(m));
  m.memory.set_number(value + loop::limit, pop(m));
  m.memory.set_word(value + loop::line, m.memory[sysvar::ppc]);
  m.memory.set(value + loop::statement, m.memory[sysvar::subppc] + 1);
  if (is_loop_over(m, value, i.depth)) skip_loop(vm, i);
}

/// NEXT, 1DABh.
void next(Vm& vm, This i) {
  Machine& m = vm.m;
  if (m.memory[flag::new_variable]) raise(Report::variable_not_found);
  const Address value = m.memory[sysvar::dest] + 1;
  if ((m.memory[value - 1] & loop::name_bit) == 0) raise(Report::next_without_for);
  test_room(m, i.depth + needed::next);
  m.memory.set_number(value, value_of(add(m.memory.number(value), m.memory.number(value + loop::step), m.fixes)));
  if (is_loop_over(m, value, i.depth)) return;
  set_jump(m.memory, m.memory.word(value + loop::line), m.memory[value + loop::statement]);
}

Routine for_jump(uint8_t command) {
  switch (command) {
    case token::if_: return if_then;
    case token::go_to: return go_to;
    case token::go_sub: return go_sub;
    case token::return_: return go_back;
    case token::continue_: return carry_on;
    case token::restore: return restore;
    case token::run: return run;
    case token::for_: return for_loop;
    case token::next: return next;
    default: return nullptr;
  }
}

}  // namespace

void locate(Vm& vm, This i) { locate_statement(vm.m.memory, i); }

void end_line(Vm& vm, This /*i*/) { vm.leave_for(Resume::line_end); }

Routine for_flow(const Step& step) {
  switch (step.action) {
    case Action::statement: return begin_statement;
    case Action::end_statement: return end_statement;
    case Action::end_line: return end_line;
    case Action::fault: return fail;
    case Action::command: return for_jump(step.symbol);
    default: return nullptr;
  }
}

}  // namespace fivebyte::vm::routines
