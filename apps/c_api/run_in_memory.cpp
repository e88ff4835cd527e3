#include "c_api/run_in_memory.hpp"

#include <algorithm>

#include "formats/error.hpp"
#include "spectrum/run_text.hpp"
#include "spectrum/unattended.hpp"

namespace fivebyte::c_api {
namespace {

void warn_once(Finished& finished, const std::string& file, const std::string& cause) {
  const std::string message = language::describe(language::Severity::warning, cause, file);
  std::vector<std::string>& warnings = finished.warnings;
  if (std::find(warnings.begin(), warnings.end(), message) == warnings.end()) warnings.push_back(message);
}

const char* notice_text(machine::Notice::Kind kind) {
  if (kind == machine::Notice::Kind::refused_answer)
    return "a Spectrum would refuse an answer to INPUT, so the next line is taken";
  return "this program uses the ROM's code, and the image is not the original; fivebyte_set_rom gives another";
}

void keep(Finished& finished, const std::string& file, const spectrum::Outputs& outputs) {
  constexpr size_t most_output = size_t{16} << 20;
  for (const machine::Notice& notice : outputs.notices) warn_once(finished, file, notice_text(notice.kind));
  const ByteView text = outputs.screen_text;
  const size_t room = most_output - std::min(most_output, finished.output.size());
  spectrum::append_utf8(finished.output, text.first(std::min(room, text.size())));
  if (text.size() > room) warn_once(finished, file, "only the first 16 MiB of output are kept");
}

}  // namespace

Finished run(const formats::Loaded& loaded, const std::string& file, Fixes fixes, const RunOptions& options) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point deadline =
      options.timeout.count() == 0 ? Clock::time_point::max() : Clock::now() + options.timeout;
  spectrum::Spectrum spectrum(options.rom, {.fixes = fixes, .statement_limit = options.max_statements});
  if (!spectrum.start(loaded)) throw UserError(file, "the program does not fit in a 48K Spectrum");
  spectrum.give(spectrum::event::ScriptKeys{spectrum::script_keys(options.keys)});
  spectrum.give(spectrum::event::Answers{spectrum::answer_lines(options.input)});

  Finished finished;
  finished.outcome = run_unattended(spectrum, [&](const spectrum::Outputs& outputs) {
    keep(finished, file, outputs);
    return Clock::now() < deadline;
  });
  const ByteView ram = spectrum.machine().memory.ram();
  finished.ram.assign(ram.begin(), ram.end());
  return finished;
}

}  // namespace fivebyte::c_api
