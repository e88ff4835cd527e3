// Exploring, a little at a time so that the page can show how it goes.
#include <chrono>

#include "explain/json_text.hpp"
#include "spectrum/exploring/explorer.hpp"
#include "wasm/page.hpp"
#include "wasm/subject.hpp"

namespace fivebyte::wasm {
namespace {

namespace exploring = spectrum::exploring;
using explain::json_array;
using explain::json_object;
using explain::json_string;

std::string numbers_json(const auto& numbers) {
  return json_array(numbers, [](unsigned number) { return std::to_string(number); });
}

std::string finding_json(const exploring::Finding& finding) {
  const std::optional<std::string>& answer = finding.unreasonable_answer;
  return json_object({{"report", json_string(describe(finding.outcome))},
                      {"line", finding.is_in_loaded_program ? "null" : std::to_string(finding.outcome.line)},
                      {"text", json_string(finding.line_text)},
                      {"variables", json_array(finding.variables, json_string)},
                      {"notes", json_array(finding.notes, json_string)},
                      {"unreasonableAnswer", answer ? json_string(*answer) : "null"},
                      {"screen", numbers_json(finding.screen)},
                      {"border", std::to_string(finding.border)},
                      {"replay", json_string(finding.replay)},
                      {"frames", std::to_string(finding.frames)}});
}

std::string progress_json(const exploring::Explorer& explorer, bool is_done) {
  const exploring::Progress progress = explorer.progress();
  return json_object({{"frames", std::to_string(progress.frames)},
                      {"lines", std::to_string(progress.lines)},
                      {"linesReached", std::to_string(progress.lines_reached)},
                      {"faults", std::to_string(progress.faults)},
                      {"neverReached", numbers_json(explorer.coverage().lines_never_reached())},
                      {"findings", is_done ? json_array(explorer.findings(), finding_json) : "null"}});
}

std::optional<exploring::Explorer> current_explorer;

}  // namespace
}  // namespace fivebyte::wasm

namespace wasm = fivebyte::wasm;

void start_exploring(int fixes, int seed) {
  wasm::examine_subject(fixes, [=](const wasm::Subject& subject) {
    const wasm::exploring::Options options{.fixes = subject.fixes, .seed = static_cast<uint64_t>(seed)};
    wasm::current_explorer.emplace(subject.loaded, subject.rom, options);
    return "null";
  });
}

void explore(int is_time_up) {
  using Clock = std::chrono::steady_clock;
  if (!wasm::current_explorer) return;
  if (is_time_up != 0) wasm::current_explorer->wind_up();
  const Clock::time_point end = Clock::now() + std::chrono::milliseconds(200);
  bool has_more = true;
  while (has_more && Clock::now() < end) has_more = wasm::current_explorer->step();
  wasm::reply(wasm::progress_json(*wasm::current_explorer, !has_more));
}
