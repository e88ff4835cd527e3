// The forms in which `profile` shows where the time went.
#pragma once

#include <map>
#include <string>

#include "cli/json.hpp"
#include "vm/timing/profiler.hpp"

namespace fivebyte::cli {

/// Each line as LIST would show it.
using LineTexts = std::map<LineNumber, std::string>;

/// The `most` slowest lines, or all of them if that is 0.
std::string profile_table(const vm::timing::Profiler& profiler, const LineTexts& texts, size_t most, bool is_finished);

/// Adds the totals, and every line that ran, to a run's summary.
Json profile_json(const vm::timing::Profiler& profiler, const LineTexts& texts, Json summary);

/// A subroutine is a function. A line's position is its entry in `file_lines`, or else its number.
std::string profile_callgrind(const vm::timing::Profiler& profiler, const std::string& file,
                              const std::map<LineNumber, uint32_t>& file_lines);

}  // namespace fivebyte::cli
