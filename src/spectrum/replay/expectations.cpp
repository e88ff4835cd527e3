#include "spectrum/replay/expectations.hpp"

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "listing/text.hpp"
#include "machine/screen.hpp"
#include "spectrum/inspection.hpp"

namespace fivebyte::spectrum {
namespace {

/// Where the first comparison is that lies outside quotes and brackets.
size_t find_comparison(std::string_view condition) {
  int brackets = 0;
  bool is_quoted = false;
  for (size_t at = 0; at < condition.size(); ++at) {
    const char character = condition[at];
    is_quoted ^= character == '"';
    if (is_quoted) continue;
    brackets += (character == '(' ? 1 : 0) - (character == ')' ? 1 : 0);
    if (brackets == 0 && (character == '=' || character == '<' || character == '>')) return at;
  }
  return std::string_view::npos;
}

std::string as_written(const Evaluation& value) {
  const std::string text = language::display_text(value.text);
  return value.number ? text : '"' + text + '"';
}

/// A number's eight digits are all that a person can know of it, so `x=1.4142136` holds if x prints so.
bool prints_as(const Evaluation& value, std::string_view written) {
  const ByteView shown = value.text;
  if (written.starts_with("0.") && as_text(shown).starts_with('.')) written.remove_prefix(1);
  return value.number && as_text(shown) == written;
}

}  // namespace

std::optional<std::string> difference_from(const Spectrum& spectrum, const cue::ExpectScreen& expected) {
  Bytes cells;
  for (int row = 0; row < machine::rows; ++row) {
    append(cells, row_text(spectrum.machine().memory, row));
    cells.resize(size_t{machine::columns} * (row + 1), ' ');
  }
  if (as_text(cells).find(as_text(expected.text)) != std::string_view::npos) return std::nullopt;
  std::string shown;
  for (const std::string& row : screen_rows(spectrum))
    if (!row.empty()) shown += "\n  | " + row;
  return "expected \"" + language::display_text(expected.text) + "\" on the screen, which " +
         (shown.empty() ? "is blank" : "shows:" + shown);
}

std::optional<std::string> difference_from(const Spectrum& spectrum, const cue::ExpectTrue& expected) {
  const std::string_view condition = expected.condition;
  const std::string start = "expected " + expected.condition + ", but ";
  const Evaluation whole = look_at_text(spectrum, condition);
  if (!whole.has_value() || !whole.number) return start + "that gives " + describe(whole.outcome);
  if (!whole.number->is_zero()) return std::nullopt;
  const size_t sign = find_comparison(condition);
  const std::string_view left = listing::trimmed(condition.substr(0, sign));
  const Evaluation value = look_at_text(spectrum, left);
  if (sign == std::string_view::npos || !value.has_value()) return start + "it is false";
  if (condition[sign] == '=' && prints_as(value, listing::trimmed(condition.substr(sign + 1)))) return std::nullopt;
  return start + std::string(left) + " is " + as_written(value);
}

std::optional<std::string> difference_from(const Spectrum& spectrum, const cue::ExpectReport& expected) {
  const std::string ending = describe(spectrum.outcome());
  const bool is_match =
      ending.starts_with(expected.start) && !is_alphanumeric(listing::char_at(ending, expected.start.size()));
  if (is_match && spectrum.outcome().stop == Stop::report) return std::nullopt;
  return "expected report " + expected.start + ", but the run ended with: " + ending;
}

}  // namespace fivebyte::spectrum
