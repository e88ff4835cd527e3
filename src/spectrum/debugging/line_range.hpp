#pragma once

#include <optional>
#include <string_view>

#include "language/program.hpp"
#include "listing/text.hpp"

namespace fivebyte::spectrum::debugging {

/// Both ends are in it.
struct LineRange {
  LineNumber first = 0, last = UINT16_MAX;

  bool holds(LineNumber line) const { return line >= first && line <= last; }

  /// `30`, `30-90`, `30-` or `-90`.
  static std::optional<LineRange> from_text(std::string_view text) {
    const size_t dash = text.find('-');
    const std::string_view from = listing::trimmed(text.substr(0, dash));
    const std::string_view to = dash == std::string_view::npos ? from : listing::trimmed(text.substr(dash + 1));
    const std::optional<uint64_t> first = from.empty() ? 0 : listing::read_unsigned(from, UINT16_MAX);
    const std::optional<uint64_t> last = to.empty() ? UINT16_MAX : listing::read_unsigned(to, UINT16_MAX);
    if (!first || !last || *first > *last || (from.empty() && to.empty())) return std::nullopt;
    return LineRange{static_cast<LineNumber>(*first), static_cast<LineNumber>(*last)};
  }
};

}  // namespace fivebyte::spectrum::debugging
