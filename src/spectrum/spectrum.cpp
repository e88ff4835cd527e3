#include "spectrum/spectrum.hpp"

#include <utility>

#include "machine/program_area.hpp"
#include "machine/run_variables.hpp"
#include "machine/task.hpp"
#include "machine/timekeeping.hpp"
#include "spectrum/command_line.hpp"
#include "spectrum/resuming.hpp"
#include "vm/pausing.hpp"
#include "z80/code_run.hpp"
#include "z80/entries/fact_tables.hpp"

namespace fivebyte::spectrum {

using namespace machine;

namespace {

/// One or two milliseconds: long enough that copying the machine for an anchor costs nothing to speak of.
constexpr int work_between_breathers = 64;

Stop stop_for_want_of(Wait wait) { return wait == Wait::tape || wait == Wait::tape_block ? Stop::tape : Stop::input; }

/// Undoes what the routines that were left unfinished had set, and forgets the keys that were meant for them.
void leave_routines(Machine& m) {
  m.prompts_open = 0;
  m.code_runs_open = 0;
  m.screen_cursor.is_muted = false;
  m.printer_cursor.is_muted = false;
  m.tape.request.reset();
  m.keyboard.strokes = {};
  m.keyboard.typing = {};
  m.keyboard.is_break_pressed = false;
}

}  // namespace

Spectrum::Spectrum(ByteView rom_image, const Settings& settings)
    : settings_(settings),
      machine_(std::make_unique<Machine>(rom_image, z80::code_calls)),
      vm_(std::make_unique<vm::Vm>(*machine_)) {
  Machine& m = *machine_;
  m.fixes = settings.fixes;
  m.clock = settings.clock;
  m.manners = settings.manners;
  m.statement_limit = settings.statement_limit;
  m.keyboard.is_live = settings.has_live_keyboard;
  vm_->monitor = settings.monitor;
  m.is_timed = settings.is_timed || settings.clock == Clock::spectrum;
  z80::entries::stand_in_for_original(m);
  power_on(m);
  m.memory.set(sysvar::frames, settings.first_frame);
}

Spectrum::~Spectrum() = default;

/// Readies the machine for a command, and has `work` set it up.
template <class Work>
void Spectrum::prepare(Work work) {
  if (standing_.spot != Spot::end) halt({Stop::stopped});
  const Standing last = std::exchange(standing_, {.spot = Spot::start, .earliest_budget = machine_->elapsed_tstates()});
  vm_->loop = {};
  try {
    if (last.outcome) return_to_editor(*machine_, *last.outcome, last.is_statement_unfinished);
    work();
    waive_bill(*machine_);
  } catch (const Raised& raised) {
    set_report(machine_->memory, raised.report);
    finish({});
  } catch (const Halted& halted) {
    halt(halted);
  }
}

/// For the editor's own work, which leaves nothing for CONTINUE to go back to.
template <class Work>
Outcome Spectrum::do_at_once(Work work) {
  prepare([&] {
    work();
    set_report(machine_->memory, Report::ok);
    finish({});
  });
  standing_.outcome.reset();
  return ended_;
}

void Spectrum::refuse(Report report) {
  if (standing_.spot != Spot::end) halt({Stop::stopped});
  ended_ = {.report = report, .statement = 1};
}

bool Spectrum::load(const Program& program) {
  const bool fits = do_at_once([&] { install_program(*machine_, program); }).is_success();
  if (!fits) ended_.statement = 1;  // as the ROM reports a LOAD that finds no room
  return fits;
}

bool Spectrum::start(const Program& program) {
  if (!load(program)) return false;
  enter_command(run_command(program.start));
  // Nobody has typed the command, so the editor has not listed it, which is what puts FLAGS in letter mode.
  for (const Flag mode : {flag::printing_letters, flag::typing_letters})
    machine_->memory.set(mode, machine_->keyboard.is_live);
  // Entering a command wipes the foot of a loading screen, which starting from a tape does not.
  for (const CodeBlock& block : program.preloaded) machine_->memory.write(block.address, block.bytes);
  return true;
}

bool Spectrum::start(const formats::Loaded& loaded) {
  machine_->tape.insert(loaded.following_blocks);
  if (!loaded.snapshot) return start(loaded.program);
  std::optional<vm::LoopState> loop;
  prepare([&] { loop = resume_snapshot(*machine_, *loaded.snapshot); });
  if (loop) {
    vm_->loop = *loop;
  } else {
    standing_ = {.outcome = Outcome{}};
    enter_command(run_command(std::nullopt));
  }
  return true;
}

void Spectrum::enter_command(ByteView typed) {
  const language::CheckedLine checked = language::check_line(typed, machine_->fixes);
  if (checked.fault) return refuse(checked.fault->report);
  prepare([&] {
    type_command(*machine_, checked.stored);
    vm_->loop.resume = vm::Resume::statement;
  });
  machine_->bill.add(Cost::start);
}

void Spectrum::enter_expression(ByteView typed) {
  const language::CheckedLine checked = language::check_expression(typed, machine_->fixes);
  if (checked.fault) return refuse(checked.fault->report);
  prepare([&] {
    type_command(*machine_, checked.stored);
    machine_->memory.set(sysvar::subppc, 1);
    vm_->loop = {.resume = vm::Resume::expression, .is_expression = true};
    standing_.expression_type = checked.type;
  });
}

void Spectrum::go_to(StatementPlace place) {
  prepare([&] {
    Memory& memory = machine_->memory;
    const bool is_there = line_number_at(memory, search_lines(memory, place.line, memory[sysvar::prog])) == place.line;
    set_report(memory, Report::ok);
    set_jump(memory, place.line, is_there || place.line == direct_command ? place.statement : 0);
    vm_->loop.resume = vm::Resume::statement_return;
  });
}

Outcome Spectrum::enter_line(LineNumber number, ByteView typed) {
  const language::CheckedLine checked = language::check_line(typed, machine_->fixes);
  if (checked.fault) return {.report = checked.fault->report, .statement = 1};
  return store_lines({{number, checked.stored}});
}

Outcome Spectrum::store_lines(const std::map<LineNumber, Bytes>& lines) {
  const Outcome outcome = do_at_once([&] {
    for (const auto& [number, stored] : lines) store_line(*machine_, number, stored);
  });
  return {.stop = outcome.stop, .report = outcome.report, .statement = 1, .cause = outcome.cause};
}

Pause Spectrum::advance(Budget budget) {
  Machine& m = *machine_;
  m.allowance = {budget, work_between_breathers};
  const bool is_spent =
      standing_.spot == Spot::before_statement ? vm::is_budget_spent(m) : m.elapsed_tstates() >= budget.tstates;
  if (standing_.spot == Spot::end) return {};
  if (is_spent) return {wait() == Wait::none ? Pause::Reason::budget : Pause::Reason::wait, wait()};
  const uint64_t began = m.elapsed_tstates();
  try {
    standing_.spot = Spot::within;
    standing_.spot = standing_.nest.go_on(*vm_);
    if (standing_.spot == Spot::end) finish({});
  } catch (const Halted& halted) {
    halt(halted);
  }
  if (m.elapsed_tstates() != began) standing_.earliest_budget = std::min(budget.tstates, m.elapsed_tstates());
  return pause_here(budget);
}

Pause Spectrum::pause_here(Budget budget) const {
  const Machine& m = *machine_;
  if (standing_.spot == Spot::end) return {};
  if (wait() != Wait::none) return {Pause::Reason::wait, wait()};
  if (standing_.spot == Spot::before_statement && vm::is_at_breakpoint(*vm_)) return {Pause::Reason::breakpoint};
  const bool is_spent = standing_.spot == Spot::before_statement
                            ? vm::is_budget_spent(m)
                            : m.elapsed_tstates() >= budget.tstates || z80::is_held_before_statement(m);
  return {is_spent ? Pause::Reason::budget : Pause::Reason::breather};
}

void Spectrum::halt(const Halted& halted) {
  Machine& m = *machine_;
  end_rerun(m);
  if (standing_.spot == Spot::before_statement) m.memory.set(sysvar::subppc, m.memory[sysvar::subppc] + 1);
  if (halted.stop == Stop::report) set_report(m.memory, Report::break_into_program);
  standing_.is_statement_unfinished = !vm_->is_between_statements;
  standing_.is_in_code = m.code_runs_open > 0;
  m.sp = vm_->work.frames.empty() ? statement_sp() : vm_->statement_sp();
  finish({.stop = halted.stop, .cause = halted.cause});
}

void Spectrum::finish(Outcome outcome) {
  Machine& m = *machine_;
  vm_->forget_statement();
  leave_routines(m);
  if (m.is_timed && standing_.spot != Spot::start) pay(m);
  if (vm_->monitor != nullptr) vm_->monitor->on_stop(m);
  update_frames(m);
  standing_.nest = {};
  standing_.spot = Spot::end;
  outcome.report = stored_report(m.memory);
  outcome.line = place().line;
  outcome.statement = place().statement;
  outcome.statements = m.statements;
  standing_.outcome = ended_ = outcome;
}

void Spectrum::give(const Event& event) {
  Machine& m = *machine_;
  const bool has_ended = standing_.spot == Spot::end;
  if (has_ended && is_any_of<event::Break, event::Halt>(event)) return;
  if (settings_.keeps_events)
    events_.push_back({event, m.elapsed_tstates(), standing_.earliest_budget, m.frames.readings});
  ++m.events_given;
  give_to_device(m, event);
  if (has_ended) {
    if (std::holds_alternative<event::Continue>(event)) enter_command(Bytes{token::continue_});
  } else if (const auto* const told = std::get_if<event::Halt>(&event)) {
    halt({told->stop});
  } else if (std::holds_alternative<event::GiveUp>(event)) {
    halt({stop_for_want_of(wait())});
  }
}

void Spectrum::set_breakpoints(std::set<StatementPlace> places) {
  if (places == vm_->breakpoints) return;
  vm_->breakpoints = std::move(places);
  machine_->watch.disturb(mark::jumped);  // quick code has links that lead straight into lines
}

Checkpoint Spectrum::checkpoint() const {
  Checkpoint made;
  made.machine_ = save_state(*machine_);
  made.loop_ = vm_->loop;
  made.standing_ = standing_;
  return made;
}

void Spectrum::restore(const Checkpoint& checkpoint) {
  restore_state(*machine_, *checkpoint.machine_);
  vm_->forget_statement();
  vm_->loop = checkpoint.loop_;
  standing_ = checkpoint.standing_;
  ended_ = standing_.outcome.value_or(Outcome{});
  if (events_.size() > machine_->events_given) events_.erase(events_.begin() + machine_->events_given, events_.end());
}

}  // namespace fivebyte::spectrum
