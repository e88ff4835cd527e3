#include "spectrum/exploring/faults_met.hpp"

#include "spectrum/debugging/wording.hpp"
#include "spectrum/exploring/vocabulary.hpp"
#include "spectrum/inspection.hpp"

namespace fivebyte::spectrum::exploring {

std::optional<Symptom> symptom_of(const Spectrum& spectrum) {
  constexpr int bytes_of_many_go_subs = 1000, too_little_for_input = 300;
  const Outcome& outcome = spectrum.outcome();
  if (spectrum.spot() != Spot::end || outcome.is_success()) return std::nullopt;
  if (outcome.stop == Stop::crash) return Symptom{Stop::crash, Report::ok, {outcome.line, outcome.statement}};
  if (outcome.stop == Stop::input && free_memory(spectrum) < too_little_for_input)
    return Symptom{Stop::input, Report::ok, {}};
  if (outcome.stop != Stop::report) return std::nullopt;
  const int stack_size = spectrum.machine().memory[machine::sysvar::ramtop] - spectrum.statement_sp();
  if (outcome.report == Report::out_of_memory && stack_size > bytes_of_many_go_subs)
    return Symptom{Stop::report, outcome.report, {}};
  return Symptom{Stop::report, outcome.report, {outcome.line, outcome.statement}};
}

bool has_failed_on_text_for_number(const Spectrum& spectrum, const Answer& last_answer) {
  const Report report = spectrum.outcome().report;
  if (report != Report::nonsense && report != Report::variable_not_found) return false;
  if (numeral_value(last_answer.text)) return false;
  // VAL of a literal is only a way to save room.
  const std::string statement = debugging::statement_at(spectrum.machine().memory, spectrum.place());
  constexpr std::string_view val = "VAL ";
  for (size_t at = statement.find(val); at != std::string::npos; at = statement.find(val, at + 1))
    if (statement[at + val.size()] != '"' && statement.compare(at + val.size(), 6, "INKEY$") != 0) return true;
  return false;
}

}  // namespace fivebyte::spectrum::exploring
