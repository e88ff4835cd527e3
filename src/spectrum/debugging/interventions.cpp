// The members of `Debugger` that change a run from outside.
#include <algorithm>
#include <array>
#include <utility>

#include "listing/stored_lines.hpp"
#include "spectrum/debugging/debugger.hpp"

namespace fivebyte::spectrum::debugging {
namespace {

namespace area = machine::area;
namespace sysvar = machine::sysvar;

/// For work that is done at once: a quarter of a second or so.
constexpr int most_breathers_at_once = 200;

void advance_at_once(Spectrum& spectrum, Budget budget) {
  for (int breathers = 0; breathers < most_breathers_at_once; ++breathers)
    if (spectrum.advance(budget).reason != Pause::Reason::breather) return;
}

/// A direct command begins by clearing the lower screen, where many programs keep their score.
class KeptScreen {
 public:
  explicit KeptScreen(const machine::Memory& memory) {
    for (size_t index = 0; index < ranges.size(); ++index)
      kept_[index] = memory.read(ranges[index].first, ranges[index].count);
  }

  void put_back(machine::Memory& memory) const {
    for (size_t index = 0; index < ranges.size(); ++index) memory.write(ranges[index].first, kept_[index]);
  }

 private:
  struct Range {
    machine::Address first;
    uint32_t count;
  };
  static constexpr std::array<Range, 3> ranges = {
      {{area::pixels, area::screen_size},
       {sysvar::df_sz.address, 1},
       {sysvar::echo_e.address, sysvar::attr_p.address - sysvar::echo_e.address}}};

  std::array<Bytes, ranges.size()> kept_;
};

/// Events that only report how things stand, and that the user does not mean as a choice.
bool is_passive(const Event& event) { return is_any_of<event::WorldTime, event::KeyUp, event::Shifts>(event); }

}  // namespace

void Debugger::give(const Event& event) {
  if (const auto* const up = std::get_if<event::KeyUp>(&event)) keys_down_[up->character] = false;
  if (is_travelling() || (history_.is_in_past() && is_passive(event))) return;
  forget_future();
  if (const auto* const down = std::get_if<event::KeyDown>(&event)) keys_down_[down->character] = true;
  history_.give(event);
}

void Debugger::forget_future() {
  if (!history_.is_in_past()) return;
  history_.forget_future();
  breakpoints_.forget_hits_after(spectrum_.machine().statements);
  has_been_in_past_ = true;
}

/// A key that was down in the past would otherwise never come up.
void Debugger::release_stale_keys() {
  if (!std::exchange(has_been_in_past_, false)) return;
  for (size_t key = 1; key < keys_down_.size(); ++key)
    if (!keys_down_[key] && spectrum_.machine().keyboard.strokes.is_held(key))
      history_.give(event::KeyUp{static_cast<uint8_t>(key)});
}

bool Debugger::can_continue() const {
  if (spectrum_.place().line == 0) return false;
  if (spectrum_.spot() != Spot::end) return spectrum_.spot() != Spot::start;
  const Outcome& outcome = spectrum_.outcome();
  if (outcome.stop == Stop::reset || outcome.stop == Stop::crash) return false;
  return outcome.stop != Stop::report || outcome.report != Report::ok;
}

/// The editor works it out as it takes over from the program.
StatementPlace Debugger::place_to_continue() const {
  const machine::Memory& memory = spectrum_.machine().memory;
  return {memory[sysvar::oldppc], memory[sysvar::osppc]};
}

void Debugger::stand_before(StatementPlace place) {
  spectrum_.go_to(place);
  advance_at_once(spectrum_, {.statements = spectrum_.machine().statements});
}

void Debugger::enter_command(ByteView typed, Move move) {
  pause();
  if (const auto fault = language::check_line(typed, spectrum_.settings().fixes).fault)
    return come_to_rest({.reason = Rest::Reason::command_done, .outcome = {.report = fault->report, .statement = 1}});
  const bool is_continue = typed.size() == 1 && typed[0] == token::continue_;
  if (is_continue && spectrum_.spot() != Spot::end) return set_off(move);
  forget_future();
  const Moment before = moment_of(spectrum_);
  const bool keeps_place = can_continue() && !is_continue;
  spectrum_.enter_command(typed);
  history_.note_change(before);
  set_off(move);
  interruption_.reset();
  if (keeps_place) interruption_ = {place_to_continue(), before.statements, spectrum_.program().lines};
}

/// `make` begins by handing over to the editor, and gives how it went.
template <class Change>
Outcome Debugger::change(Change make) {
  pause();
  interruption_.reset();
  const History::Bookmark before = history_.bookmark();
  const bool keeps_place = can_continue();
  const Outcome outcome = make();
  if (!outcome.is_success()) {
    history_.return_to(before);
    return outcome;
  }
  if (keeps_place) stand_before(place_to_continue());
  forget_future();
  history_.note_change(before.moment);
  come_to_rest({Rest::Reason::arrived});
  return outcome;
}

Outcome Debugger::assign(ByteView assignment) {
  return change([&] {
    const KeptScreen screen(spectrum_.machine().memory);
    spectrum_.enter_command(assignment);
    advance_at_once(spectrum_, {.statements = spectrum_.machine().statements});
    spectrum_.give(event::Halt{});
    screen.put_back(spectrum_.machine().memory);
    return spectrum_.outcome();
  });
}

Outcome Debugger::enter_line(LineNumber number, ByteView typed) {
  return change([&] { return spectrum_.enter_line(number, typed); });
}

Outcome Debugger::enter_lines(const Program& before, const Program& after) {
  std::map<LineNumber, Bytes> changed;
  for (const listing::StoredLine& line : listing::split_lines(after.lines).lines)
    changed[line.number].assign(line.text.begin(), line.text.end());
  for (const listing::StoredLine& line : listing::split_lines(before.lines).lines) {
    const Bytes& text = changed[line.number];  // empty, and so deleted, if it is in the old program only
    if (std::equal(text.begin(), text.end(), line.text.begin(), line.text.end())) changed.erase(line.number);
  }
  return changed.empty() ? Outcome{} : change([&] { return spectrum_.store_lines(changed); });
}

bool Debugger::load(const Program& program) {
  pause();
  interruption_.reset();
  forget_future();
  const Moment before = moment_of(spectrum_);
  const bool fits = spectrum_.load(program);
  history_.note_change(before);
  return fits;
}

bool Debugger::take_up() {
  if (!can_continue()) return false;
  if (spectrum_.spot() != Spot::end) return true;
  change([&] {
    spectrum_.go_to(spectrum_.place());
    return Outcome{};
  });
  return true;
}

}  // namespace fivebyte::spectrum::debugging
