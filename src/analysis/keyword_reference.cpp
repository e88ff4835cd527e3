#include "analysis/keyword_reference.hpp"

#include <algorithm>

#include "analysis/keyword_table.hpp"

namespace fivebyte::analysis {
namespace {

constexpr bool is_in_token_order() {
  for (size_t i = 0; i < detail::keyword_table.size(); ++i) {
    if (detail::keyword_table[i].token != code::first_token + i) return false;
  }
  return true;
}
static_assert(is_in_token_order());

std::string manual_row(const KeywordEntry& entry) {
  std::string forms;
  for (const std::string_view form : entry.each_form())
    forms.append(forms.empty() ? "`" : " or `").append(form).append("`");
  return "| " + std::string(spelling(entry.token)) + " | " + forms + " | " + std::string(entry.meaning) + " |\n";
}

std::string manual_section(const std::string& title, KeywordEntry::Kind kind) {
  auto entries = detail::keyword_table;
  std::sort(entries.begin(), entries.end(), [](const KeywordEntry& one, const KeywordEntry& other) {
    return spelling(one.token) < spelling(other.token);
  });
  std::string text = "\n## " + title + "\n\n| Keyword | Written | Meaning |\n| --- | --- | --- |\n";
  for (const KeywordEntry& entry : entries) {
    if (entry.kind() == kind) text += manual_row(entry);
  }
  return text;
}

}  // namespace

KeywordEntry::Kind KeywordEntry::kind() const {
  if (is_command(token)) return command;
  return token <= token::bin && token != token::at && token != token::tab ? function : other;
}

std::vector<std::string_view> KeywordEntry::each_form() const {
  std::vector<std::string_view> result;
  for (size_t at = 0; at < forms.size(); at += result.back().size() + 1)
    result.push_back(forms.substr(at, forms.find('\n', at) - at));
  return result;
}

const KeywordEntry& keyword_entry(uint8_t keyword) { return detail::keyword_table.at(keyword - code::first_token); }

std::string keyword_manual() {
  return "# Keywords\n\n"
         "<!-- Made from src/analysis/keyword_table.hpp, which is the file to change. -->\n\n"
         "The keywords of 48K BASIC. A word in small letters stands for something to be filled in. A function needs "
         "no\n"
         "brackets unless they are shown, and takes only the value next to it: `SIN x+1` is `(SIN x)+1`.\n" +
         manual_section("Commands", KeywordEntry::command) + manual_section("Functions", KeywordEntry::function) +
         manual_section("Operators and other words", KeywordEntry::other);
}

}  // namespace fivebyte::analysis
