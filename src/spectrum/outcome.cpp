#include "spectrum/outcome.hpp"

namespace fivebyte::spectrum {

bool Outcome::is_success() const {
  if (stop == Stop::report) return report == Report::ok || report == Report::stop_statement;
  return stop == Stop::limit || stop == Stop::replay_ended || (stop == Stop::reset && cause.empty());
}

std::string describe(const Outcome& outcome) {
  const std::string place = ", " + std::to_string(outcome.line) + ":" + std::to_string(outcome.statement);
  switch (outcome.stop) {
    case Stop::report: {
      std::string text{report_character(outcome.report), ' '};
      return text.append(report_text(outcome.report)) + place;
    }
    case Stop::limit: return "Statement limit reached" + place;
    case Stop::input: return "Waiting for input that cannot come" + place;
    case Stop::tape: return "Waiting for a tape block that cannot come" + place;
    case Stop::stopped: return "Stopped" + place;
    case Stop::reset: return (outcome.cause.empty() ? "NEW clears the program" : std::string(outcome.cause)) + place;
    case Stop::crash: return "A Spectrum would hang or crash here: " + std::string(outcome.cause) + place;
    case Stop::replay_ended: break;
  }
  return "The replay ends here" + place;
}

}  // namespace fivebyte::spectrum
