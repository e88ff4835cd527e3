#include "dap/debuggee.hpp"

#include <utility>

#include "formats/error.hpp"
#include "formats/names.hpp"
#include "spectrum/debugging/wording.hpp"
#include "spectrum/run_text.hpp"

namespace fivebyte::dap {
namespace {

using debugging::Move;
using debugging::Rest;
using spectrum::Outcome;
using spectrum::Wait;

std::unique_ptr<spectrum::Spectrum> started_spectrum(const Host& host, const Launch& launch,
                                                     const formats::Loaded& loaded, vm::Monitor& profiler) {
  spectrum::Settings settings = player::live_settings(launch.loading.fixes, host.first_frame ? host.first_frame() : 1);
  settings.manners.waits_at_prompts = launch.screen != Launch::Screen::none;
  if (launch.replay) settings = settings_for(*launch.replay, settings);
  if (launch.is_profiled) settings.monitor = &profiler;
  auto spectrum = std::make_unique<spectrum::Spectrum>(host.rom, settings);
  if (!spectrum->start(loaded)) throw UserError(launch.path, "the program does not fit in a 48K Spectrum");
  return spectrum;
}

int exit_code(const Outcome& outcome) { return outcome.is_success() ? 0 : 1; }

}  // namespace

bool is_interruption(const Outcome& outcome) {
  const Report report = outcome.report;
  return outcome.stop == spectrum::Stop::report &&
         (report == Report::stop_statement || report == Report::break_into_program ||
          report == Report::break_cont_repeats || report == Report::stop_in_input);
}

Debuggee::Debuggee(const Host& host, Outbox& outbox, const StopSettings& stops, const Launch& launch,
                   const formats::Loaded& loaded)
    : outbox_(outbox),
      stops_(stops),
      launch_(launch),
      editor_(outbox),
      controls_(choose_display(host), std::string(formats::base_name(launch.path)), launch.speed),
      spectrum_(started_spectrum(host, launch_, loaded, notes_.profiler)),
      debugger_(*spectrum_),
      player_(controls_, *spectrum_, player::cursor_keys,
              {[this](const spectrum::Outputs& outputs) { pass_on(outputs); },
               [this](const Outcome& /*outcome*/) {
                 tell_of_rest();
                 return std::string();
               }}) {
  player_.debug_with(debugger_);
  if (launch_.replay) follow_replay(*launch_.replay);
}

void Debuggee::follow_replay(const spectrum::Replay& replay) {
  spectrum::Playback& playback = playback_.emplace(replay, true);
  playback.work_through({[this](spectrum::Budget budget) { return debugger_.advance(budget); },
                         [this](const spectrum::Event& event) { debugger_.give(event); }});
  player_.follow(playback);
}

player::Display& Debuggee::choose_display(const Host& host) {
  if (launch_.screen == Launch::Screen::editor) return editor_;
  player::Display* const window =
      launch_.screen == Launch::Screen::window && host.open_window ? host.open_window() : nullptr;
  if (window != nullptr) return *window;
  launch_.screen = Launch::Screen::none;
  return no_display_;
}

void Debuggee::begin() {
  has_begun_ = true;
  is_entering_ = launch_.stops_on_entry;
  go(is_entering_ ? Move::step : Move::run);
}

void Debuggee::go(Move move) {
  const bool has_ended = spectrum_->spot() == spectrum::Spot::end && debugger_.rest().reason != Rest::Reason::change;
  if (has_ended && move < Move::run_back && !debugger_.history().is_in_past()) {
    const Outcome outcome = spectrum_->outcome();
    if (!is_interruption(outcome) || !debugger_.take_up()) return terminate(exit_code(outcome));
  }
  debugger_.go(move);
  is_running_ = true;
  player_.go();
}

void Debuggee::follow_move() {
  if (!std::exchange(is_running_, true))
    outbox_.send_event("continued", {{"threadId", the_thread}, {"allThreadsContinued", true}});
  player_.go();
}

void Debuggee::pause() {
  debugger_.pause();
  if (is_running_) player_.stop();
}

void Debuggee::show_change() {
  player_.stop();
  outbox_.send_event("invalidated", {{"areas", {"all"}}});
}

void Debuggee::terminate(int status) {
  if (std::exchange(has_terminated_, true)) return;
  debugger_.pause();
  is_running_ = false;
  outbox_.send_event("exited", {{"exitCode", status}});
  outbox_.send_event("terminated");
}

std::optional<player::Seconds> Debuggee::step() {
  if (!has_begun_ || has_terminated_) return std::nullopt;
  if (controls_.take_order(player::Order::carry_on)) {
    follow_move();
    go(Move::run);
  }
  is_repeating_ = debugger_.history().is_in_past();
  const player::Seconds delay = player_.step();
  tell_of_wait();
  const bool is_idle = !is_running_ && launch_.screen == Launch::Screen::none;
  return is_idle ? std::nullopt : std::optional(delay);
}

void Debuggee::pass_on(const spectrum::Outputs& outputs) {
  if (!is_repeating_) {
    notes_.screen.add(outputs.screen_text);
    notes_.printer.add(outputs.printer_text);
  }
  std::string text;
  if (launch_.screen == Launch::Screen::none) spectrum::append_utf8(text, outputs.screen_text);
  spectrum::append_utf8(text, outputs.printer_text);
  outbox_.send_output("stdout", text);
  if (!text.empty()) is_line_open_ = !text.ends_with('\n');
  for (const std::string& line : debugger_.take_log()) tell("console", line);
  for (const machine::Notice& notice : outputs.notices) {
    if (notice.kind == machine::Notice::Kind::refused_answer)
      tell("stderr", "That is not an answer that INPUT can take.");
    if (notice.kind == machine::Notice::Kind::substitute_rom)
      tell("console", "This program uses the ROM's code. If it goes wrong, it may need the original 48K ROM.");
  }
  if (launch_.screen == Launch::Screen::editor)
    for (const Bytes& block : outputs.saved_blocks) editor_.save_block(block);
}

void Debuggee::tell(const char* category, const std::string& line) {
  outbox_.send_output(category, (std::exchange(is_line_open_, false) ? "\n" : "") + line + '\n');
}

/// With no screen, nothing else shows that the program is waiting.
void Debuggee::tell_of_wait() {
  const Wait wait = spectrum_->wait();
  if (launch_.screen != Launch::Screen::none || !is_running_ || debugger_.history().is_in_past()) return;
  if (playback_ && !playback_->is_finished()) return;
  if (wait != Wait::key && !is_for_answer(wait)) return;
  const uint64_t task = spectrum_->machine().tasks_begun;
  if (std::exchange(told_wait_, task) == task) return;
  tell("console", wait == Wait::key ? "PAUSE is waiting: type a key here." : "INPUT is waiting: type the answer here.");
}

bool Debuggee::take_typed_line(const std::string& text) {
  const Wait wait = spectrum_->wait();
  if (!is_running_ || debugger_.history().is_in_past()) return false;
  if (is_for_answer(wait)) {
    debugger_.give(spectrum::event::Answers{spectrum::plain_answer_line(text, wait)});
  } else if (wait == Wait::key || wait == Wait::prompt) {
    for (const uint8_t key : spectrum::script_keys(text.empty() ? "\n" : text))
      debugger_.give(spectrum::event::Tap{key});
  } else {
    return false;
  }
  return true;
}

void Debuggee::tell_of_rest() {
  if (!std::exchange(is_running_, false)) return;
  const Rest& rest = debugger_.rest();
  const bool is_entry = std::exchange(is_entering_, false);
  const auto id_among = [&](const std::vector<int64_t>& ids) {
    return rest.index < ids.size() ? std::vector{ids[rest.index]} : std::vector<int64_t>();
  };
  switch (rest.reason) {
    case Rest::Reason::ended: return tell_of_end(rest.outcome);
    case Rest::Reason::paused: return send_stopped("pause");
    case Rest::Reason::arrived: return send_stopped(is_entry ? "entry" : "step");
    case Rest::Reason::oldest: return send_stopped("entry");
    case Rest::Reason::breakpoint:
      return is_entry ? send_stopped("entry") : send_stopped("breakpoint", id_among(stops_.breakpoint_ids));
    case Rest::Reason::change: tell("console", describe(rest)); return send_stopped("data breakpoint");
    case Rest::Reason::no_change: tell("console", describe(rest)); break;
    case Rest::Reason::command_done:
      if (!rest.outcome.is_success()) tell("stderr", describe(rest));
  }
  send_stopped("pause");
}

void Debuggee::tell_of_end(const Outcome& outcome) {
  tell(outcome.is_success() ? "console" : "stderr", describe(outcome));
  const bool was_direct_command = outcome.line == 0 && outcome.statements > 0;
  if (!launch_.is_debugged || (outcome.is_success() && !stops_.stops_at_end && !was_direct_command))
    return terminate(exit_code(outcome));
  send_stopped(outcome.is_success() ? "pause" : "exception");
}

void Debuggee::send_stopped(const char* reason, const std::vector<int64_t>& ids) {
  Json body = {{"reason", reason}, {"threadId", the_thread}, {"allThreadsStopped", true}};
  if (const std::string why = describe(debugger_.rest()); !why.empty()) {
    body["description"] = why;
    body["text"] = why;
  }
  if (!ids.empty()) body["hitBreakpointIds"] = ids;
  outbox_.send_event("stopped", std::move(body));
}

}  // namespace fivebyte::dap
