#include "spectrum/spectrum.hpp"

#include <fivebyte/text.hpp>
#include <utility>

#include "machine/events.hpp"
#include "machine/output.hpp"
#include "machine/program_area.hpp"
#include "machine/streams.hpp"
#include "spectrum/dialects.hpp"
#include "vm/vm.hpp"

namespace fivebyte::spectrum {

using namespace machine;

namespace {

std::string place_of(const Outcome& outcome) {
  return std::to_string(outcome.line) + ":" + std::to_string(outcome.statement);
}

Outcome refusal(Report report) { return {.report = report, .statement = 1}; }

void set_report(Memory& memory, Report report) { memory.set(sysvar::err_nr, static_cast<uint8_t>(report) - 1); }

/// CONTINUE repeats the statement, but goes on after STOP or BREAK, or takes a jump that was about to be made.
/// MAIN-5, 133Ch.
void note_where_to_continue(Memory& memory) {
  const auto report = static_cast<Report>(memory[sysvar::err_nr] + 1);
  if (report == Report::ok) return;
  const bool goes_on = report == Report::stop_statement || report == Report::break_into_program;
  const bool has_jump = !memory[flag::no_jump];
  memory.set(sysvar::oldppc, memory[has_jump ? sysvar::newppc : sysvar::ppc]);
  memory.set(sysvar::osppc, has_jump ? memory[sysvar::nsppc] : memory[sysvar::subppc] + (goes_on ? 1 : 0));
}

void jump_to_current_statement(Memory& memory) {
  memory.set(sysvar::newppc, memory[sysvar::ppc]);
  memory.set(sysvar::nsppc, memory[sysvar::subppc]);
}

/// Where the stack stands between statements. The editor and INPUT each chain an error handler onto it.
std::optional<vm::Address> statement_stack(const Memory& memory) {
  vm::Address sp = memory[sysvar::err_sp];
  for (int handlers = 0; handlers < 4; ++handlers, sp = memory.word(sp + 2))
    if (memory.word(sp) == rom::report) return sp;
  return std::nullopt;
}

bool is_within_usr(const Memory& memory, vm::Address sp, vm::Address base) {
  if (sp > base || sp < memory[sysvar::stkend]) return true;
  for (; sp < base; ++sp)
    if (memory.word(sp) == rom::stack_bc && memory.word(sp + 2) == rom::calculator_loop) return true;
  return false;
}

}  // namespace

bool Outcome::is_success() const {
  if (stop == Stop::report) return report == Report::ok || report == Report::stop_statement;
  return stop == Stop::limit || (stop == Stop::reset && cause.empty());
}

std::string describe(const Outcome& outcome) {
  const std::string place = ", " + place_of(outcome);
  switch (outcome.stop) {
    case Stop::report: {
      const uint8_t code = report_code(outcome.report);
      std::string text{is_alphanumeric(code) ? static_cast<char>(code) : '?', ' '};
      return text.append(report_text(outcome.report)) + place;
    }
    case Stop::limit: return "Statement limit reached" + place;
    case Stop::input: return "Waiting for input that cannot come" + place;
    case Stop::tape: return "Waiting for a tape block that cannot come" + place;
    case Stop::stopped: return "Stopped" + place;
    case Stop::reset: return (outcome.cause.empty() ? "NEW clears the program" : std::string(outcome.cause)) + place;
    case Stop::crash: return "A Spectrum would hang or crash here: " + std::string(outcome.cause) + place;
    case Stop::machine_code: break;
  }
  return "Machine code cannot be run here" + place;
}

Spectrum::Spectrum(ByteView rom_image, Host& host, const Settings& settings)
    : machine_(std::make_unique<Machine>(rom_image, host)), vm_(std::make_unique<vm::Vm>(*machine_)) {
  Machine& m = *machine_;
  m.fixes = settings.fixes;
  m.clock = settings.clock;
  m.statement_limit = settings.statement_limit;
  m.processor = settings.processor;
  vm_->monitor = settings.monitor;
  power_on(m);
  take_frames(m);
  m.memory.set(sysvar::frames, settings.first_frame);
}

Spectrum::~Spectrum() = default;

template <class Work>
Outcome Spectrum::perform(Work work) {
  Machine& m = *machine_;
  Outcome outcome;
  try {
    return_to_editor();
    work();
  } catch (const Raised& raised) {
    set_report(m.memory, raised.report);
  } catch (const Halted& halted) {
    outcome = {.stop = halted.stop, .cause = halted.cause};
    is_statement_unfinished_ = !vm_->is_between_statements;
    if (halted.stop == Stop::report) set_report(m.memory, Report::break_into_program);
  } catch (const Rejoined&) {
    outcome = {.stop = Stop::crash, .cause = "a channel's routine does not return"};
  }
  if (!vm_->frames.empty()) m.sp = vm_->frames.front().sp;
  vm_->forget_statement();
  if (vm_->monitor != nullptr) vm_->monitor->on_stop(m);
  update_frames(m);
  m.screen_text.flush();
  m.printer_text.flush();
  outcome.report = static_cast<Report>(m.memory[sysvar::err_nr] + 1);
  outcome.line = m.memory[sysvar::ppc] == direct_command ? 0 : m.memory[sysvar::ppc];
  outcome.statement = m.memory[sysvar::subppc];
  outcome.statements = m.statements;
  return *(last_ = outcome);
}

/// What the ROM does between a report and the next line typed. MAIN-4, 1303h.
void Spectrum::return_to_editor() {
  Machine& m = *machine_;
  const std::optional<Outcome> last = std::exchange(last_, std::nullopt);
  if (!last) return;
  if (last->stop == Stop::reset && last->cause.empty()) return start_anew(m);
  if (last->stop == Stop::reset || last->stop == Stop::crash) return power_on(m);
  if (m.memory[flag::printer_buffer_used]) flush_printer(m);
  if (last->stop != Stop::report) set_report(m.memory, Report::break_into_program);
  if (std::exchange(is_statement_unfinished_, false)) jump_to_current_statement(m.memory);
  note_where_to_continue(m.memory);
  m.memory.set(sysvar::nsppc, 0xFF);
  m.memory.set(flag::no_leading_space, false);
  m.memory.set(sysvar::flagx, 0);
  m.memory.set(sysvar::x_ptr_page, 0);
  m.memory.set(sysvar::defadd, 0);
  m.memory.set_word(stream_entry(stream::keyboard), initial_entry(stream::keyboard));
  m.memory.set_word(m.sp, rom::report);
  m.memory.set(sysvar::err_sp, m.sp);
  clear_edit_line(m);
}

/// MAIN-3, 12CFh.
void Spectrum::type(ByteView stored) {
  Machine& m = *machine_;
  const vm::Address line = m.memory[sysvar::e_line];
  m.memory.set(sysvar::ppc, direct_command);
  m.memory.set(sysvar::subppc, 1);
  if (stored.size() > area::ram_size) raise(Report::out_of_memory);
  make_room(m, line, stored.size(), 0);
  m.memory.write(line, stored);
  clear_lower_screen(m);
  m.memory.set(sysvar::scr_ct, top_line + 1 - m.memory[sysvar::s_posn_line]);
  m.memory.set(flag::running, true);
  m.memory.set(flag::numeric, true);
  m.memory.set(flag::printing_letters, true);
  m.memory.set(flag::typing_letters, true);
  set_report(m.memory, Report::ok);
  m.memory.set(sysvar::nxtlin, m.memory[sysvar::worksp] - 1);
  m.memory.set(sysvar::ch_add, line);
  m.memory.set(sysvar::subppc, 0);
  m.memory.set(sysvar::nsppc, 0xFF);
}

bool Spectrum::load(const Program& program) {
  const Outcome outcome = perform([&] {
    install_program(*machine_, program);
    set_report(machine_->memory, Report::ok);
  });
  last_.reset();
  return outcome.is_success();
}

Outcome Spectrum::run(std::optional<LineNumber> start) {
  const std::string digits = start ? std::to_string(*start) : "";
  Bytes command(digits.begin(), digits.end());
  command.insert(command.begin(), start ? token::go_to : token::run);
  return run_command(command);
}

Outcome Spectrum::run_command(ByteView typed) {
  const language::CheckedLine checked = language::check_line(typed, machine_->fixes);
  if (checked.fault) return refusal(checked.fault->report);
  return perform([&] {
    type(checked.stored);
    vm::run_statements(*vm_, vm::Resume::statement);
  });
}

Outcome Spectrum::enter_line(LineNumber number, ByteView typed) {
  const language::CheckedLine checked = language::check_line(typed, machine_->fixes);
  if (checked.fault) return refusal(checked.fault->report);
  const Outcome outcome = perform([&] {
    store_line(*machine_, number, checked.stored);
    set_report(machine_->memory, Report::ok);
  });
  last_.reset();
  return {.stop = outcome.stop, .report = outcome.report, .statement = 1, .cause = outcome.cause};
}

Evaluation Spectrum::evaluate(ByteView typed) {
  const language::CheckedLine checked = language::check_expression(typed, machine_->fixes);
  if (checked.fault) return {refusal(checked.fault->report)};
  Machine& m = *machine_;
  Evaluation evaluation;
  evaluation.outcome = perform([&] {
    type(checked.stored);
    m.memory.set(sysvar::subppc, 1);
    vm::run_expression(*vm_, m.memory[sysvar::e_line]);
    if (checked.type == vm::Type::string) {
      const String string = pop_string(m);
      evaluation.text = m.memory.read(string.start, string.length);
      return;
    }
    const Formatted text = format(*(evaluation.number = pop(m)), m.fixes);
    evaluation.text.assign(text.view().begin(), text.view().end());
  });
  return evaluation;
}

Outcome Spectrum::resume(ByteView ram) {
  Machine& m = *machine_;
  last_.reset();
  m.memory.write(area::ram, ram.first(std::min<size_t>(ram.size(), area::ram_size)));
  m.bindings.forget_from(0);
  m.watch.disturb(mark::layout);
  const vm::Address pc = m.processor != nullptr ? m.processor->get(Register::pc) : 0;
  const vm::Address sp = m.processor != nullptr ? m.processor->get(Register::sp) : m.memory[sysvar::err_sp];
  const std::optional<vm::Address> base = statement_stack(m.memory);
  const bool is_in_rom = base && pc < area::ram && !is_within_usr(m.memory, sp, *base);
  m.sp = base.value_or(sp);
  if (is_in_rom && *base != m.memory[sysvar::err_sp] && !m.memory[flag::in_input]) {
    last_ = Outcome{};
    return run();
  }
  return perform([&] {
    if (!is_in_rom || m.has_original_rom) return vm::run_from_machine_code(*vm_, pc, sp);
    // Another image has other code at that address, so the statement starts again.
    if (m.memory[flag::no_jump]) jump_to_current_statement(m.memory);
    m.memory.set(sysvar::err_sp, m.sp);
    m.memory.set(sysvar::defadd, 0);
    m.memory.set(sysvar::flagx, 0);
    vm::run_statements(*vm_, vm::Resume::statement_return);
  });
}

void Spectrum::show_report() {
  if (!last_ || last_->stop != Stop::report) return;
  Machine& m = *machine_;
  const Transcript::Mute mute(m.screen_text);
  try {
    clear_lower_screen(m);
    print(m, describe(*last_));
  } catch (const Raised&) {  // NOLINT(bugprone-empty-catch): a program can leave the lower screen unfit to print on
  } catch (const Halted&) {  // NOLINT(bugprone-empty-catch)
  }
}

std::optional<std::string_view> Spectrum::foreign_statement() const {
  if (!last_ || last_->stop != Stop::report) return std::nullopt;
  return foreign_statement_at(machine_->memory, last_->report);
}

Program Spectrum::program() const {
  const bool is_wiped = last_ && (last_->stop == Stop::reset || last_->stop == Stop::crash);
  return is_wiped ? Program{} : extract_program(machine_->memory);
}

}  // namespace fivebyte::spectrum
