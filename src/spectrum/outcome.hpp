// How a run ended.
#pragma once

#include <fivebyte/number.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "language/program.hpp"
#include "machine/stops.hpp"

namespace fivebyte::spectrum {

using machine::Stop;

struct Outcome {
  Stop stop = Stop::report;
  Report report = Report::ok;  // for Stop::report
  LineNumber line = 0;         // 0 for a direct command
  uint8_t statement = 0;
  uint64_t statements = 0;  // begun since the machine was switched on
  std::string_view cause;   // for Stop::crash and Stop::reset

  /// Report 0 or 9, the statement limit, the end of a replay, or NEW.
  bool is_success() const;

  bool operator==(const Outcome&) const = default;
};

/// One line, as the Spectrum words it if it is a report: "4 Out of memory, 10:1".
std::string describe(const Outcome& outcome);

struct Evaluation {
  Outcome outcome;
  std::optional<Number> number;
  Bytes text;  // a string, or the number as PRINT shows it

  bool has_value() const { return outcome.stop == Stop::report && outcome.report == Report::ok; }
};

}  // namespace fivebyte::spectrum
