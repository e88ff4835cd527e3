#include "prompt/completion.hpp"

#include "language/tokens.hpp"
#include "listing/text.hpp"

namespace fivebyte::prompt {
namespace {

std::vector<std::string_view> keywords_beginning(std::string_view start, bool is_command_due) {
  std::vector<std::string_view> found;
  for (int keyword = code::first_token; keyword <= token::copy; ++keyword) {
    const bool is_colour = keyword >= token::ink && keyword <= token::over;  // which are items of PRINT too
    const bool fits = is_colour || is_command(keyword) == is_command_due;
    if (fits && listing::starts_with_any_case(spelling(keyword), start)) found.push_back(spelling(keyword));
  }
  std::sort(found.begin(), found.end());
  return found;
}

bool ends_before_statement(std::string_view text) {
  text = listing::trimmed(text);
  const bool is_after_then = text.size() >= 4 && listing::equal_any_case(text.substr(text.size() - 4), "THEN");
  return listing::skip(text, 0, is_digit) == text.size() || text.back() == ':' || is_after_then;
}

/// Of the first and the last, since they are in order.
std::string_view common_start(const std::vector<std::string_view>& words) {
  const std::string_view first = words.front(), last = words.back();
  return first.substr(0, std::mismatch(first.begin(), first.end(), last.begin(), last.end()).first - first.begin());
}

}  // namespace

Completion complete_keyword(std::string_view line) {
  if (std::count(line.begin(), line.end(), '"') % 2 != 0) return {};
  // The longest start comes first, as some keywords are two words.
  for (size_t at = 0; at < line.size(); ++at) {
    if (!is_letter(line[at]) || is_letter(listing::char_at(line, at - 1))) continue;
    auto choices = keywords_beginning(line.substr(at), ends_before_statement(line.substr(0, at)));
    if (choices.empty()) continue;
    const std::string text = std::string(common_start(choices)) + (choices.size() == 1 ? " " : "");
    return {line.size() - at, text, std::move(choices)};
  }
  return {};
}

}  // namespace fivebyte::prompt
