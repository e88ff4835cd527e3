// Carries out operations with an observer that writes down what they do.
#pragma once

#include <fivebyte/steps.hpp>
#include <string_view>

#include "explain/explanation.hpp"

namespace fivebyte::explain {

/// `right` is ignored by a unary operation.
Account record_operation(Operation operation, Number left, Number right, const ExplainOptions& options);

/// `text` is a decimal literal with no sign and no spaces.
Account record_literal(std::string_view text, const ExplainOptions& options);

}  // namespace fivebyte::explain
