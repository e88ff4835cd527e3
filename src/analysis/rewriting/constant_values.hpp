// What an expression comes to by the ROM's own arithmetic, where that can be told from its text.
#pragma once

#include "analysis/rewriting/expression_tree.hpp"

namespace fivebyte::analysis::rewriting {

/// For a function or operator that takes numbers and depends on nothing else. Gives nothing for any other node, or if
/// the ROM would stop with a report.
std::optional<Number> operate(const Expression& node, Number left, Number right, Fixes fixes);

std::optional<Number> constant_value(const Expression& expression, Fixes fixes);

/// The same for a whole number that is not negative.
std::optional<int> constant_whole_number(const Expression& expression, Fixes fixes);

/// The fewest digits from which the ROM makes exactly these five bytes, if any do.
std::optional<std::string> digits_for(Number value, Fixes fixes);

/// The digits that PRINT shows for a number that is not negative.
std::string nearest_digits(Number value);

}  // namespace fivebyte::analysis::rewriting
