// Which tool's spelling a listing uses.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace fivebyte::listing {

class Source;

/// `common` takes every backslash escape, for a listing that does not show which tool it was written for.
enum class Dialect : uint8_t { zmakebas, basin, bas2tap, listbasic, common };

inline constexpr std::array<std::string_view, 4> dialect_names = {"zmakebas", "basin", "bas2tap", "listbasic"};

/// In either case.
std::optional<Dialect> dialect_named(std::string_view name);

/// Notes the choice if the text could be read another way.
Dialect detect_dialect(Source& source);

}  // namespace fivebyte::listing
