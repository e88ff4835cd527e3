// The keywords that a misspelt word may have been meant for.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace fivebyte::listing {

/// The tokens of those within one slip of `word`, or two for a long one, nearest first. A slip is a letter added, lost
/// or changed, or two exchanged. Case and spaces count for nothing.
std::vector<uint8_t> near_keywords(std::string_view word);

}  // namespace fivebyte::listing
