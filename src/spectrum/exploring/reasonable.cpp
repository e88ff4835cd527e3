#include "spectrum/exploring/reasonable.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "language/byte_strings.hpp"
#include "language/tokens.hpp"
#include "listing/text.hpp"
#include "machine/screen.hpp"
#include "spectrum/exploring/vocabulary.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

/// Takes the digits at the start of `text`.
std::optional<int> take_whole_number(std::string_view& text) {
  constexpr size_t most_digits = 8;
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  if (digits.empty() || digits.size() > most_digits) return std::nullopt;
  return static_cast<int>(numeral_value(digits).value_or(0));
}

bool take_joining_word(std::string_view& text) {
  text = listing::trimmed(text);
  for (const std::string_view word : {"-", "to", "and", "or", "...", ".."}) {
    if (!listing::equal_any_case(text.substr(0, word.size()), word)) continue;
    text = listing::trimmed(text.substr(word.size()));
    return true;
  }
  return false;
}

/// In "1,2 or 3", the range is from the first number of the list.
std::optional<Range> range_in(std::string_view text) {
  while (!text.empty()) {
    const std::optional<int> least = take_whole_number(text);
    while (least && text.starts_with(',')) {
      text = listing::trimmed(text.substr(1));
      take_whole_number(text);
    }
    const std::optional<int> most = least && take_joining_word(text) ? take_whole_number(text) : std::nullopt;
    if (least && most && *least < *most) return Range{*least, *most};
    text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
  }
  return std::nullopt;
}

/// Rows that begin with 1, 2 and so on.
std::optional<Range> menu_in(const std::vector<std::string>& rows) {
  Range menu{1, 0};
  for (std::string_view row : rows) {
    row.remove_prefix(std::min(row.find_first_not_of(" ([<"), row.size()));
    const std::optional<int> number = take_whole_number(row);
    if (!number || std::none_of(row.begin(), row.end(), is_letter)) continue;
    if (*number == 0) menu.least = 0;
    if (*number == menu.most + 1) ++menu.most;
  }
  return menu.most >= 2 ? std::optional(menu) : std::nullopt;
}

}  // namespace

std::optional<Range> range_on_screen(const machine::Memory& memory) {
  constexpr size_t rows_of_question = 3;
  std::vector<std::string> rows;
  for (int row = 0; row < machine::rows; ++row)
    if (const Bytes text = machine::row_text(memory, row); !text.empty()) rows.emplace_back(as_text(text));
  for (size_t back = 1; back <= std::min(rows.size(), rows_of_question); ++back)
    if (const std::optional<Range> range = range_in(rows[rows.size() - back])) return range;
  return menu_in(rows);
}

bool is_reasonable(std::string_view answer, std::optional<Range> range) {
  const std::optional<double> number = numeral_value(answer);
  if (!number) return !answer.empty() && answer.size() <= machine::columns;
  const auto [least, most] = range.value_or(Range{1, 1000});
  return *number >= least && *number <= most && *number == static_cast<int>(*number);
}

}  // namespace fivebyte::spectrum::exploring
