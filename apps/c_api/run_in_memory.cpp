#include "c_api/run_in_memory.hpp"

#include <algorithm>

#include "formats/error.hpp"
#include "spectrum/run_text.hpp"
#include "spectrum/unattended.hpp"

namespace fivebyte::c_api {
namespace {

void warn_once(std::vector<std::string>& warnings, const std::string& file, const std::string& cause) {
  const std::string message = language::describe(language::Severity::warning, cause, file);
  if (std::find(warnings.begin(), warnings.end(), message) == warnings.end()) warnings.push_back(message);
}

const char* notice_text(machine::Notice::Kind kind) {
  if (kind == machine::Notice::Kind::refused_answer)
    return "a Spectrum would refuse an answer to INPUT, so the next line is taken";
  return "this program uses the ROM's code, and the image is not the original; fivebyte_set_rom gives another";
}

}  // namespace

void Transcript::add(const spectrum::Outputs& outputs, const std::string& file) {
  constexpr size_t most_output = size_t{16} << 20;
  for (const machine::Notice& notice : outputs.notices) warn_once(warnings, file, notice_text(notice.kind));
  const ByteView text = outputs.screen_text;
  const size_t room = most_output - std::min(most_output, output.size());
  spectrum::append_utf8(output, text.first(std::min(room, text.size())));
  if (text.size() > room) warn_once(warnings, file, "only the first 16 MiB of output are kept");
}

std::chrono::steady_clock::time_point deadline_after(std::chrono::milliseconds timeout) {
  using Clock = std::chrono::steady_clock;
  return timeout.count() == 0 ? Clock::time_point::max() : Clock::now() + timeout;
}

void give_keys(spectrum::Spectrum& spectrum, const std::string& keys) {
  const Bytes characters = spectrum::script_keys(keys);
  if (!spectrum.machine().keyboard.is_live) return spectrum.give(spectrum::event::ScriptKeys{characters});
  for (const uint8_t character : characters) spectrum.give(spectrum::event::Tap{character});
}

void start(spectrum::Spectrum& spectrum, const formats::Loaded& loaded, const std::string& file,
           const RunOptions& options) {
  if (!spectrum.start(loaded)) throw UserError(file, "the program does not fit in a 48K Spectrum");
  give_keys(spectrum, options.keys);
  spectrum.give(spectrum::event::Answers{spectrum::answer_lines(options.input)});
}

Finished run(const formats::Loaded& loaded, const std::string& file, Fixes fixes, const RunOptions& options) {
  const auto deadline = deadline_after(options.timeout);
  spectrum::Spectrum spectrum(options.rom, {.fixes = fixes, .statement_limit = options.max_statements});
  start(spectrum, loaded, file, options);

  Finished finished;
  finished.outcome = run_unattended(spectrum, [&](const spectrum::Outputs& outputs) {
    finished.add(outputs, file);
    return std::chrono::steady_clock::now() < deadline;
  });
  const ByteView ram = spectrum.machine().memory.ram();
  finished.ram.assign(ram.begin(), ram.end());
  return finished;
}

}  // namespace fivebyte::c_api
