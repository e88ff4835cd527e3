#include "cli/console_run.hpp"

#include <fmt/format.h>

#include "cli/inputs.hpp"
#include "cli/running.hpp"
#include "spectrum/run_text.hpp"

namespace fivebyte::cli {

namespace event = spectrum::event;

void ConsoleRun::finish(spectrum::Spectrum& spectrum) {
  for (;;) {
    const spectrum::Pause pause = playback ? playback->advance(spectrum) : spectrum.advance();
    take(spectrum.take_outputs());
    if (pause.is_end()) return;
    respond(spectrum, pause);
    if (!playback) tell_time(spectrum);
  }
}

void ConsoleRun::respond(spectrum::Spectrum& spectrum, spectrum::Pause pause) {
  // Each pause for an answer costs a rerun, so all the lines that have already come are given at once.
  const std::string lines =
      is_for_answer(pause.wait) && !playback ? streams.read_lines(!spectrum.settings().keeps_events) : "";
  const Request request = streams.poll();
  if (request == Request::break_key) return spectrum.give(event::Break{});
  if (request == Request::stop) return spectrum.give(event::Halt{});
  if (!lines.empty()) return spectrum.give(event::Answers{spectrum::answer_lines(lines)});
  if (pause.reason == spectrum::Pause::Reason::wait) spectrum.give(event::GiveUp{});
}

void ConsoleRun::tell_time(spectrum::Spectrum& spectrum) const {
  const machine::Machine& m = spectrum.machine();
  const uint64_t tstates = streams.elapsed() / std::chrono::milliseconds(20) * machine::tstates_a_frame;
  const bool is_news = m.clock == machine::Clock::real && tstates > m.frames.world_tstates;
  if (is_news && spectrum.spot() != spectrum::Spot::end) spectrum.give(event::WorldTime{tstates});
}

void ConsoleRun::take(const spectrum::Outputs& outputs) {
  const ByteView text = outputs.screen_text;
  size_t printed = 0;
  for (const machine::Notice& notice : outputs.notices) {
    print(text.subspan(printed, notice.text_before - printed));
    printed = notice.text_before;
    tell(notice);
  }
  print(text.subspan(printed));
  kept.add(outputs, [this](const std::string& message) { warn_once(message); });
}

void ConsoleRun::print(ByteView text) {
  if (!shows_output) return;
  utf8_.clear();
  spectrum::append_utf8(utf8_, text);
  streams.write(utf8_);
}

void ConsoleRun::tell(const machine::Notice& notice) {
  if (notice.kind == machine::Notice::Kind::substitute_rom) return warn_once(substitute_rom_note(notice.number));
  streams.flush();
  print_message(playback ? file_ : fmt::format("<stdin>:{}", notice.number), language::Severity::warning,
                "a Spectrum would refuse this answer to INPUT, so the next line is taken");
}

void ConsoleRun::warn_once(const std::string& message) {
  if (!warned_.insert(message).second) return;
  streams.flush();
  print_message(file_, language::Severity::warning, message);
}

}  // namespace fivebyte::cli
