// Digits in a line carry six hidden bytes. Anything that gives the same five bytes can stand in their place.
#pragma once

#include "analysis/rewriting/passes.hpp"

namespace fivebyte::analysis::rewriting {

/// Calls `visit` for each expression in a statement that is constant and lies in no other that is.
void for_each_constant(Statement& statement, Fixes fixes, const std::function<void(Expression&, Number)>& visit);

/// `given` comes to `value`, and is kept if nothing is shorter. With `may_quote`, VAL of a string is tried too.
Expression shortest_spelling(const Expression& given, Number value, const Goal& goal, Fixes fixes, bool may_quote);

}  // namespace fivebyte::analysis::rewriting
