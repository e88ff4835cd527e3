// Which tool's spelling a listing uses.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace fivebyte::listing {

class Source;

/// `common` takes every backslash escape, for a listing that does not show which tool it was written for.
enum class Dialect : uint8_t { zmakebas, basin, bas2tap, listbasic, skoolkit, common };

inline constexpr std::array<std::string_view, 5> dialect_names = {"zmakebas", "basin", "bas2tap", "listbasic",
                                                                  "skoolkit"};

/// Whether its escapes are in braces alone, so that a backslash is plain text.
constexpr bool uses_braces(Dialect dialect) { return dialect == Dialect::bas2tap || dialect == Dialect::skoolkit; }

/// In either case.
std::optional<Dialect> dialect_named(std::string_view name);

/// Notes the choice if the text could be read another way.
Dialect detect_dialect(const std::vector<std::string_view>& rows, Source& source);

}  // namespace fivebyte::listing
