// The members of `Spectrum` that tell of a run and change nothing.
#include "machine/output.hpp"
#include "machine/program_area.hpp"
#include "machine/run_variables.hpp"
#include "spectrum/dialects.hpp"
#include "spectrum/spectrum.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::spectrum {

using namespace machine;

StatementPlace Spectrum::place() const {
  const Memory& memory = machine_->memory;
  const LineNumber line = memory[sysvar::ppc] == direct_command ? 0 : memory[sysvar::ppc];
  return {line, static_cast<uint8_t>(memory[sysvar::subppc] + (standing_.spot == Spot::before_statement ? 1 : 0))};
}

Evaluation Spectrum::evaluation() const {
  Evaluation evaluation{ended_};
  if (!evaluation.has_value()) return evaluation;
  const Number value = top(*machine_);
  if (standing_.expression_type == language::Type::string) {
    evaluation.text = machine_->memory.read(as_string(value).start, as_string(value).length);
    return evaluation;
  }
  const Formatted text = format(value, machine_->fixes);
  evaluation.number = value;
  evaluation.text.assign(text.view().begin(), text.view().end());
  return evaluation;
}

/// In memory, the built-in image has the original's tables laid over it.
Bytes Spectrum::rom_image() const {
  Bytes image = machine_->memory.read(0, area::rom_size);
  if (machine_->serves_entries) std::copy_n(z80::default_rom().begin(), area::font, image.begin());
  return image;
}

/// The copy stands between two statements, with no time passing and nobody at the keyboard.
Spectrum& Spectrum::copy_for_looking() const {
  if (!copy_) copy_ = std::make_unique<Spectrum>(rom_image(), Settings{settings_.fixes});
  Machine& m = *copy_->machine_;
  restore_state(m, SavedState(*machine_));
  update_frames(m);
  m.clock = Clock::frozen;
  m.sp = statement_sp();
  m.prompts_open = 0;
  m.code_runs_open = 0;
  m.keyboard.is_break_pressed = false;
  m.keyboard.answers = {};
  copy_->vm_->forget_statement();
  copy_->standing_ = {};
  copy_->take_outputs();
  return *copy_;
}

/// The text goes into the work space, as VAL's does, so that the system variables and the screen stay as they are.
Evaluation Spectrum::look(ByteView typed) const {
  constexpr int most_breathers = 200;
  language::CheckedLine checked = language::check_expression(typed, settings_.fixes);
  if (checked.fault) return {{.report = checked.fault->report, .statement = 1}};
  checked.stored.push_back(code::enter);
  Spectrum& copy = copy_for_looking();
  Machine& m = *copy.machine_;
  try {
    if (checked.stored.size() > area::ram_size) raise(Report::out_of_memory);
    m.memory.set(sysvar::ch_add, reserve(m, checked.stored.size(), 0));
  } catch (const Raised& raised) {
    return {{.report = raised.report, .statement = 1}};
  } catch (const Halted& halted) {
    return {{.stop = halted.stop, .cause = halted.cause}};
  }
  m.memory.write(m.memory[sysvar::ch_add], checked.stored);
  set_report(m.memory, Report::ok);
  copy.vm_->loop = {.resume = vm::Resume::expression, .is_expression = true};
  copy.standing_ = {.spot = Spot::start, .expression_type = checked.type};
  for (int breathers = 0; breathers < most_breathers && copy.advance().reason == Pause::Reason::breather;) ++breathers;
  copy.give(event::Halt{});
  return copy.evaluation();
}

Bytes Spectrum::screen_with_report() const {
  const bool has_report = standing_.outcome && standing_.outcome->stop == Stop::report;
  if (!has_report) return machine_->memory.read(area::pixels, area::screen_size);
  Machine& m = scratch_machine();
  m.allowance = {};
  try {
    clear_lower_screen(m);
    print(m, describe(*standing_.outcome));
  } catch (const Raised&) {     // NOLINT(bugprone-empty-catch): a program can leave the lower screen unfit to print on
  } catch (const Halted&) {     // NOLINT(bugprone-empty-catch)
  } catch (const Rejoined&) {   // NOLINT(bugprone-empty-catch)
  } catch (const Suspended&) {  // NOLINT(bugprone-empty-catch)
  }
  return m.memory.read(area::pixels, area::screen_size);
}

std::optional<std::string_view> Spectrum::foreign_statement() const {
  if (!standing_.outcome || standing_.outcome->stop != Stop::report) return std::nullopt;
  return foreign_statement_at(machine_->memory, standing_.outcome->report);
}

Program Spectrum::program() const {
  const std::optional<Outcome>& last = standing_.outcome;
  const bool is_wiped = last && (last->stop == Stop::reset || last->stop == Stop::crash);
  return is_wiped ? Program{} : extract_program(machine_->memory);
}

}  // namespace fivebyte::spectrum
