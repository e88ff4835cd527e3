#include "listing/speller.hpp"

#include <vector>

#include "language/byte_strings.hpp"
#include "language/scanner.hpp"
#include "listing/escapes.hpp"
#include "listing/exact.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

/// A keyword that begins with a letter, and that LIST puts no space before.
bool is_function_keyword(uint8_t byte) { return is_token(byte) && byte < token::or_; }

class Speller {
 public:
  Speller(ByteView line, NumberRule rule, Slots slots) : rest_(line), rule_(rule), slots_(slots) {}

  std::string spell() {
    while (!rest_.empty()) put_next();
    std::string text = without_false_keywords();
    if (text.ends_with(' ')) text.replace(text.size() - 1, 1, raw_escape(' '));  // editors trim lines
    return text;
  }

 private:
  /// A plain character with which a keyword could begin.
  struct Suspect {
    size_t at;
    bool follows_letter;
  };

  uint8_t byte_at(size_t at) const { return at < rest_.size() ? rest_[at] : 0; }

  std::optional<Number> hidden_at(size_t at) const {
    if (byte_at(at) != code::number_mark || at + language::hidden_number_size > rest_.size()) return std::nullopt;
    return Number::from_bytes(&rest_[at + 1]);
  }

  bool can_omit_hidden(size_t at, Number made) const {
    const auto hidden = hidden_at(at);
    const uint8_t next = byte_at(at + language::hidden_number_size);
    const bool would_run_on = is_alphanumeric(next) || next == '.' || next == code::number_mark;
    return hidden && identical(made, *hidden) && !would_run_on;
  }

  void put(std::string_view text, size_t bytes) {
    text_ += text;
    rest_ = rest_.subspan(bytes);
    ends_in_letter_ = ends_in_keyword_space_ = false;
  }

  void put_raw(size_t count) {
    for (; count > 0; --count) {
      context_.pass(rest_[0]);
      put(raw_escape(rest_[0]), 1);
    }
  }

  void put_next() {
    const uint8_t byte = rest_[0];
    const size_t size = byte == code::number_mark ? language::hidden_number_size : 1 + operand_count(byte);
    const size_t digits = context_.allows_number() ? exact_literal_length(as_text(rest_), context_.follows_bin()) : 0;
    if (size > rest_.size()) return put_raw(rest_.size());
    if (byte == code::number_mark) return put_hidden();
    if (is_token(byte)) return put_token();
    if (byte == '"') return put_string();
    if (digits > 0) return put_literal(digits);
    if (context_.wants_slot(byte)) return put_raw(1);
    put_character();
  }

  void put_character() {
    const uint8_t byte = rest_[0];
    if (is_capital(byte) || byte == '<' || byte == '>')
      suspects_.push_back({text_.size(), is_capital(byte) && ends_in_letter_});
    context_.pass(byte);
    const auto [text, size] = spell_character(rest_);
    put(text, size);
    ends_in_letter_ = is_letter(byte);
  }

  void put_hidden() {
    const Number value = *hidden_at(0);
    if ((slots_ == Slots::blanked || identical(value, Number())) &&
        context_.wants_slot(byte_at(language::hidden_number_size))) {
      put("", language::hidden_number_size);
      return put_character();
    }
    const std::string text = context_.wants_slot(',') ? "0x" + hexadecimal(value.bytes()) : value_text(value);
    context_.pass(code::number_mark);
    put("\\{NUMBER " + text + "}", language::hidden_number_size);
  }

  void put_token() {
    const uint8_t keyword = rest_[0];
    if (keyword == token::bin && !hidden_at(1 + exact_literal_length(as_text(rest_).substr(1), true)))
      return put_raw(1);
    const size_t size = keyword == token::bin && can_omit_hidden(1, Number()) ? 1 + language::hidden_number_size : 1;
    const uint8_t next = byte_at(size);
    const bool has_space_after = has_trailing_space(keyword) && rest_.size() > size && next != ':';
    const bool ends_in_letter = !has_space_after && is_letter(spelling(keyword).back());
    const bool joins_next = ends_in_letter && (is_letter(next) || is_function_keyword(next));
    if (joins_next || (ends_in_letter_ && is_function_keyword(keyword))) return put_raw(1);
    if (has_leading_space(keyword) && !text_.empty() && !ends_in_keyword_space_) text_ += ' ';
    context_.pass(keyword);
    put(std::string(spelling(keyword)) + (has_space_after ? " " : ""), size);
    ends_in_keyword_space_ = has_space_after;
    if (keyword == token::rem) put(spell_characters(rest_), rest_.size());
  }

  void put_string() {
    const size_t close = std::min(as_text(rest_).find('"', 1), rest_.size());
    context_.pass('"');
    put(spell_characters(rest_.first(close)), close);
    if (!rest_.empty()) put("\"", 1);
  }

  void put_literal(size_t length) {
    if (!hidden_at(length)) return put_raw(length);
    const std::string_view digits = as_text(rest_.first(length));
    const auto made = exact_literal_value(digits, context_.follows_bin(), rule_);

    context_.pass(code::number_mark);
    put(digits, length + (made && can_omit_hidden(length, *made) ? language::hidden_number_size : 0));
  }

  /// Escapes the first of any characters that would be read as a keyword, such as a variable called INK.
  std::string without_false_keywords() const {
    std::string text;
    size_t copied = 0;
    for (const auto [at, follows_letter] : suspects_) {
      const bool begins_word = !follows_letter || at == copied;
      if (!begins_word || !exact_keyword(std::string_view(text_).substr(at))) continue;
      text += text_.substr(copied, at - copied) + raw_escape(text_[at]);
      copied = at + 1;
    }
    return text + text_.substr(copied);
  }

  ByteView rest_;
  NumberRule rule_;
  Slots slots_;
  ExactContext context_;
  std::string text_;
  std::vector<Suspect> suspects_;
  bool ends_in_letter_ = false;
  bool ends_in_keyword_space_ = false;
};

}  // namespace

std::string spell_line(ByteView line, NumberRule rule, Slots slots) { return Speller(line, rule, slots).spell(); }

}  // namespace fivebyte::listing
