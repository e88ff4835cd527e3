#include "vm/timing/timer.hpp"

#include <utility>

#include "vm/timing/pricing.hpp"

namespace fivebyte::vm::timing {

void Timer::on_step(machine::Machine& m, const language::Step& step, Address origin) {
  if (!std::exchange(m.is_timer_running, true)) {
    m.tally = {};  // of switching on, loading and editing
    bill_.add(Cost::start);
  }
  if (step.action == language::Action::end_statement) charge_tally(m);
  Pricing(bill_, m, step, origin).charge();
  pay(m);
}

void Timer::on_stop(machine::Machine& m) {
  if (!std::exchange(m.is_timer_running, false)) return;
  charge_tally(m);
  pay(m);
}

void Timer::charge_tally(machine::Machine& m) {
  const machine::Tally done = std::exchange(m.tally, {});
  bill_.add(Cost::character, done.characters);
  bill_.add(Cost::block, done.blocks);
  bill_.add(Cost::new_line, done.new_lines);
  bill_.add(Cost::colour, done.colours);
  bill_.add(Cost::position, done.positions);
  bill_.add(Cost::backspace, done.backspaces);
  bill_.add(Cost::keyword_passed, done.keywords_passed);
  bill_.add(Cost::scroll, done.scrolls);
  bill_.add(Cost::lower_scroll, done.lower_scrolls);
  bill_.add(Cost::clear, done.clears);
  bill_.add(Cost::lower_clear, done.lower_clears);
  bill_.add(Cost::row_scrolled, done.rows_scrolled);
  bill_.add(Cost::row_cleared, done.rows_cleared);
  bill_.add(Cost::printer_line, done.printer_lines);
  bill_.add(Cost::echo, done.echoes);
  bill_.add(Cost::listed, done.listed);
  bill_.add(Cost::pixel, done.pixels);
  bill_.add(Cost::curve, done.curves);
  bill_.add(Cost::chord, done.chords);
  bill_.add(Cost::move, done.moves);
  bill_.add(Cost::byte_moved, done.bytes_moved);
  bill_.add(Cost::byte_cleared, done.bytes_cleared);
}

void Timer::pay(machine::Machine& m) { m.tstates += bill_.total() - std::exchange(paid_, bill_.total()); }

}  // namespace fivebyte::vm::timing
