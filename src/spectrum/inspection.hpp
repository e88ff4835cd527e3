// Reading a paused run. None of this changes it. For any expression, see `Spectrum::look`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "language/saved_variables.hpp"
#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum {

/// Numbers, strings, arrays and FOR variables, in the order in which they lie in memory.
std::vector<language::SavedVariable> variables_of(const Spectrum& spectrum);

/// The FOR variables that have not passed their limits. The ROM keeps no list of loops, so one that was left by a jump
/// is still open.
std::vector<language::SavedVariable> open_loops(const Spectrum& spectrum);

/// Each GO SUB that is waiting for its RETURN, the latest first.
std::vector<StatementPlace> go_sub_stack(const Spectrum& spectrum);

struct DataItem {
  LineNumber line = 0;
  std::string text;  // as it is listed, in UTF-8
};

/// What the next READ would take, unless it would be out of DATA.
std::optional<DataItem> next_data(const Spectrum& spectrum);

/// The bytes between the end of the work space and the GO SUB stack.
int free_memory(const Spectrum& spectrum);

/// The 24 rows as UTF-8, without spaces at their ends. A cell that shows no character of the font in use is `?`.
std::vector<std::string> screen_rows(const Spectrum& spectrum);

/// `Spectrum::look` for an expression in UTF-8, in which the names of the variables that exist are not keywords.
/// One that cannot be read gives report C.
Evaluation look_at_text(const Spectrum& spectrum, std::string_view expression);

}  // namespace fivebyte::spectrum
