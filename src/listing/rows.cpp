#include "listing/rows.hpp"

#include "listing/directives.hpp"
#include "listing/readings.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {

std::string_view unindented(std::string_view text) {
  constexpr std::string_view no_break_space = "\u00A0";
  for (;; text.remove_prefix(no_break_space.size())) {
    text.remove_prefix(skip(text, 0, [](char c) { return is_blank(c) || c == '\f'; }));
    if (!text.starts_with(no_break_space)) return text;
  }
}

size_t label_length(std::string_view text) {
  if (!text.starts_with('@')) return 0;
  const size_t colon = skip(text, 0, [](char c) { return c != ':' && !is_blank(c); });
  return colon >= 2 && colon <= longest_label && char_at(text, colon) == ':' ? colon : 0;
}

// [digits ["+" step | ">"]] rest
RowHead split_head(std::string_view row) {
  row = unindented(row);
  RowHead head{row.substr(0, skip(row, 0, is_digit))};
  row.remove_prefix(head.digits.size());
  if (!head.digits.empty() && row.starts_with('+') && is_digit(char_at(row, 1))) {
    head.step = row.substr(1, skip(row, 1, is_digit) - 1);
    row.remove_prefix(1 + head.step.size());
  }
  head.rest = unindented(row);
  if (!head.digits.empty() && head.rest.starts_with('>')) {
    head.cursor = head.rest.substr(0, 1);
    head.rest = unindented(head.rest.substr(1));
  }
  return head;
}

bool looks_like_program_line(std::string_view row) {
  const RowHead head = split_head(row);
  return !head.digits.empty() && begins_with_command(head.rest);
}

bool is_screen_message(std::string_view row) { return trimmed(row) == "scroll?" || trimmed(row) == "0 OK, 0:1"; }

bool asks_for_numbering(std::string_view row) {
  const auto directive = find_directive(trimmed(unindented(row)));
  return directive ? directive->kind == Directive::numbering : label_length(split_head(row).rest) > 0;
}

std::optional<size_t> continuation_mark(std::string_view row) {
  const size_t last = row.find_last_not_of(" \t");
  if (char_at(row, last) != '\\') return std::nullopt;
  const size_t backslashes = last - row.find_last_not_of('\\', last);
  // In a comment, a backslash and two spaces are a block.
  const bool may_be_block = row.substr(last).starts_with("\\  ") && !trimmed(row.substr(0, last)).ends_with(':');
  return backslashes % 2 == 1 && !may_be_block ? std::optional(last) : std::nullopt;
}

void LineZone::pass(std::string_view text) {
  for (const char c : text) {
    if (is_in_comment_) return;
    if (statement_size_ == 0 && (is_in_braces_ || c == '{' || c == '\\')) {
      is_in_braces_ = c != '}' && (is_in_braces_ || c == '{');
      continue;
    }
    is_in_string_ ^= c == '"';
    const bool is_of_line_number = statement_size_ == 0 && (is_digit(c) || c == '>');
    if (is_in_string_ || is_blank(c) || is_of_line_number) continue;
    recent_ = recent_ << 8 | static_cast<uint8_t>(small(c));
    statement_size_ = c == ':' || ends_with("then") ? 0 : statement_size_ + 1;
    is_in_comment_ = statement_size_ == 3 && ends_with("rem");
  }
}

bool LineZone::ends_with(std::string_view word) const {
  unsigned recent = recent_;
  for (auto letter = word.rbegin(); letter != word.rend(); ++letter, recent >>= 8) {
    if (static_cast<char>(recent & 0xFF) != *letter) return false;
  }
  return true;
}

}  // namespace fivebyte::listing
