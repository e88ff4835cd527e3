// What users call the ROM bugs that can be mended: in --fix, in an editor's settings, in the APIs and in a replay.
#pragma once

#include <array>
#include <fivebyte/number.hpp>
#include <string_view>

namespace fivebyte::language {

/// A name for each set of fixes. Its index has a bit for each fix.
inline constexpr std::array<std::string_view, 4> fix_names = {"none", "division", "minus-65536", "all"};

constexpr Fixes fixes_at(size_t index) { return {.division = (index & 1) != 0, .minus_65536 = (index & 2) != 0}; }
constexpr size_t index_of(Fixes fixes) { return (fixes.division ? 1 : 0) | (fixes.minus_65536 ? 2 : 0); }

/// For one name of a list, where "none" has no place. Says whether the name is known.
constexpr bool add_fix(Fixes& fixes, std::string_view name) {
  for (size_t index = 1; index < fix_names.size(); ++index) {
    if (name != fix_names[index]) continue;
    fixes = fixes_at(index_of(fixes) | index);
    return true;
  }
  return false;
}

}  // namespace fivebyte::language
