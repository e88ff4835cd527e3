// Which of the number library's operations each of BASIC's operators and functions is.
#pragma once

#include <cstdint>
#include <fivebyte/steps.hpp>
#include <optional>

namespace fivebyte::language {

std::optional<Operation> operation_of_operator(uint8_t symbol);

/// Only for unary minus and the functions that make a number from nothing but a number.
std::optional<Operation> operation_of_function(uint8_t symbol);

}  // namespace fivebyte::language
