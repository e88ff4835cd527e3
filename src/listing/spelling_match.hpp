#pragma once

#include "listing/text.hpp"

namespace fivebyte::listing {

/// Where `word` ends if it stands at `at`, in either case, or else zero. A space in it stands for any number, or none.
inline size_t match_spelling(std::string_view text, size_t at, std::string_view word) {
  for (const char wanted : word) {
    if (wanted == ' ') {
      at = skip(text, at, is_blank);
    } else if (small(char_at(text, at++)) != small(wanted)) {
      return 0;
    }
  }
  return at;
}

}  // namespace fivebyte::listing
