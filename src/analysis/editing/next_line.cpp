#include "analysis/editing/next_line.hpp"

#include "listing/directives.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

/// Tens, unless the program is going up in smaller steps here.
uint32_t step_after(const std::vector<listing::ListedLine>& lines, size_t line) {
  constexpr int usual = 10;
  const auto gap_before = [&](size_t index) { return lines[index].number - (index > 0 ? lines[index - 1].number : 0); };
  const int gap = gap_before(line);
  return gap > 0 && gap < usual && (line == 0 || gap_before(line - 1) == gap) ? gap : usual;
}

std::optional<uint32_t> number_after(const std::vector<listing::ListedLine>& lines, size_t line) {
  const uint32_t number = lines[line].number;
  uint32_t limit = listing::last_line_number + 1;
  if (line + 1 < lines.size()) limit = std::min<uint32_t>(limit, lines[line + 1].number);
  const uint32_t wanted = number + step_after(lines, line);
  const uint32_t next = wanted < limit ? wanted : (number + limit) / 2;
  return next > number ? std::optional(next) : std::nullopt;
}

}  // namespace

Edits number_new_row(const CheckedListing& checked, uint32_t before, listing::Span row) {
  const listing::Source& source = checked.source();
  const listing::Span above = checked.places.row_at(before);
  const std::string_view above_text = listing::trimmed(source.text(above));
  const std::string_view text = listing::trimmed(source.text(row));
  if (checked.listing.is_cut || above_text.empty() || above_text.ends_with('\\') || row.begin <= above.end) return {};
  const auto line = checked.places.line_at(before);
  if (!line || (!text.empty() && !is_letter(text[0]))) return {};
  // A number alone is the user's own if it deletes a line.
  const std::vector<listing::ListedLine>& lines = checked.listing.lines;
  const bool deletes = *line > 0 && lines[*line - 1].number == lines[*line].number;
  if (lines[*line].is_bare) return text.empty() && !deletes ? Edits{{above, ""}} : Edits();
  const listing::Span digits = lines[*line].number_span;
  const auto number = digits.begin < digits.end ? number_after(lines, *line) : std::nullopt;
  if (!number) return {};
  std::string start = std::to_string(*number);
  // Numbers that are padded on the left end in one column.
  const std::string_view indent = source.text({checked.places.row_at(digits.begin).begin, digits.begin});
  const size_t width = indent.size() + digits.end - digits.begin;
  if (!indent.empty() && listing::trimmed(indent).empty() && start.size() < width)
    start.insert(0, width - start.size(), ' ');
  const auto blanks = static_cast<uint32_t>(listing::skip(source.text(row), 0, listing::is_blank));
  return {{{row.begin, row.begin + blanks}, start + " "}};
}

}  // namespace fivebyte::analysis::editing
