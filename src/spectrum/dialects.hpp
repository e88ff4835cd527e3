// Telling what a statement is that a 48K Spectrum has stopped at.
#pragma once

#include <optional>
#include <string_view>

#include "language/reports.hpp"
#include "machine/memory.hpp"

namespace fivebyte::spectrum {

/// For the statement that PPC and SUBPPC name, which has given `report`.
std::optional<std::string_view> foreign_statement_at(const machine::Memory& memory, Report report);

}  // namespace fivebyte::spectrum
