// Saved variables as text, in BASin's form: `a: Num = 3`, `a$: StrArray(2, 3) = "abcdef"`.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "language/saved_variables.hpp"
#include "listing/dialect.hpp"
#include "listing/source.hpp"

namespace fivebyte::listing {

/// Whether the text has a name, a colon, a kind and `=`.
bool is_variable_text(std::string_view text);

/// `text` is a part of the source, to which faults are reported.
std::optional<language::SavedVariable> read_variable(std::string_view text, Source& source, Dialect dialect);

std::string variable_text(const language::SavedVariable& variable);

}  // namespace fivebyte::listing
