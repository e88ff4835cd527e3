// From one stored statement to its parts.
#pragma once

#include "analysis/rewriting/draft.hpp"
#include "analysis/rewriting/expression_reader.hpp"

namespace fivebyte::analysis::rewriting {

/// Fills in the heading and parts of a statement that the ROM's editor accepts, and whose keyword is set. The grammar
/// reads each expression, and what lies between them is kept as marks. Gives false if the parts, written out again,
/// might mean something else.
bool read_parts(ExpressionReader& expressions, ByteView stored, Statement& statement);

}  // namespace fivebyte::analysis::rewriting
