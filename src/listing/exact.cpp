#include "listing/exact.hpp"

#include <utility>

#include "language/byte_strings.hpp"
#include "language/scanner.hpp"
#include "listing/directives.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

class ExactLineReader {
 public:
  ExactLineReader(Cells cells, Listing& listing)
      : cells_(std::move(cells)), text_(typed_text(cells_)), listing_(listing) {}

  /// Every byte of the line, each with its source.
  Cells read() {
    while (at_ < cells_.size()) {
      if (cells_[at_].origin == Origin::escaped) {
        copy_escaped();
      } else if (!read_keyword() && !read_literal()) {
        read_character();
      }
    }
    return std::move(stored_);
  }

 private:
  std::string_view rest() const { return std::string_view(text_).substr(at_); }

  bool has_given_number() const { return at_ < cells_.size() && cells_[at_].byte == code::number_mark; }

  void copy(size_t count) {
    for (; count > 0 && at_ < cells_.size(); --count) stored_.push_back(cells_[at_++]);
  }

  void copy_escaped() {
    const uint8_t byte = cells_[at_].byte;
    context_.pass(byte);
    copy(byte == code::number_mark ? language::hidden_number_size : 1 + operand_count(byte));
  }

  bool read_keyword() {
    const size_t start = at_ + (text_[at_] == ' ' ? 1 : 0);
    const auto keyword = exact_keyword(std::string_view(text_).substr(start));
    if (!keyword || (start > at_ && !has_leading_space(*keyword))) return false;
    if (is_letter(text_[start]) && is_letter(char_at(text_, start - 1))) return false;
    at_ = start + spelling(*keyword).size();
    stored_.push_back({*keyword, Origin::typed, Zone::code, {cells_[start].span.begin, cells_[at_ - 1].span.end}});
    context_.pass(*keyword);
    if (has_trailing_space(*keyword) && char_at(text_, at_) == ' ') ++at_;
    if (*keyword == token::rem) copy(cells_.size());
    if (*keyword == token::bin && exact_literal_length(rest(), true) == 0 && !has_given_number()) put_hidden(Number());
    return true;
  }

  bool read_literal() {
    const bool is_binary = context_.follows_bin();
    const std::string_view digits =
        rest().substr(0, context_.allows_number() ? exact_literal_length(rest(), is_binary) : 0);
    if (digits.empty()) return false;
    const Span span{cells_[at_].span.begin, cells_[at_ + digits.size() - 1].span.end};
    copy(digits.size());
    context_.pass(code::number_mark);
    if (has_given_number()) return true;
    const auto value = exact_literal_value(digits, is_binary, listing_.numbers);
    if (!value) listing_.source.report(Code::bad_number, span, "this number is out of the Spectrum's range");
    put_hidden(value.value_or(Number()));
    return true;
  }

  void read_character() {
    const uint8_t byte = cells_[at_].byte;
    if (context_.wants_slot(byte)) put_hidden(Number());
    context_.pass(byte);
    const size_t close = byte == '"' ? text_.find('"', at_ + 1) : at_;
    copy(close == std::string::npos ? cells_.size() : close + 1 - at_);
  }

  void put_hidden(Number value) {
    Cell cell{code::number_mark, Origin::escaped, Zone::code, cells_[at_ - 1].span};
    stored_.push_back(cell);
    for (const uint8_t byte : value.bytes()) {
      cell.byte = byte;
      stored_.push_back(cell);
    }
  }

  Cells cells_;
  std::string text_;
  Listing& listing_;
  ExactContext context_;
  Cells stored_;
  size_t at_ = 0;
};

/// The line as EDIT would bring it down. REMOVE-FP, 11A7h, takes out what looks like a hidden number even in a string.
TokenisedLine as_edited(const Cells& stored, uint32_t end) {
  TokenisedLine line;
  for (size_t at = 0; at < stored.size(); ++at) {
    if (stored[at].byte == code::number_mark) {
      at += language::hidden_number_size - 1;
    } else {
      line.typed.push_back(stored[at].byte);
      line.spans.push_back(stored[at].span);
    }
  }
  line.spans.push_back({end, end});
  line.checked = language::check_line(line.typed);
  return line;
}

class ExactReader {
 public:
  explicit ExactReader(Listing& listing) : listing_(listing), source_(listing.source) {}

  void read() {
    for (size_t i = 1; i < source_.line_count() && !source_.has_too_many_diagnostics(); ++i) {
      const std::string_view line = trimmed(source_.line(i));
      if (const auto directive = find_directive(line)) {
        obey(*directive);
      } else if (line.starts_with("#var ")) {
        apply_directive({Directive::variable, line.substr(5)}, Dialect::common, listing_);
      } else if (!line.empty() && line[0] != '#') {
        read_line(line);
      }
      if (listing_.program.lines.size() > longest_program_text) {
        return source_.report(Code::over_limit,
                              "more than 1,000,000 bytes of BASIC, and a Spectrum holds about 41,000");
      }
    }
  }

 private:
  void obey(const Directive& directive) {
    if (is_comment_when_exact(directive.kind) || apply_directive(directive, Dialect::common, listing_)) return;
    const std::string_view text = directive.argument;
    if (directive.kind == Directive::length) {
      false_length_ = read_unsigned(text, 0xFFFF);
      if (!false_length_) source_.report(Code::bad_directive, text, "expected a length from 0 to 65535");
    } else if (directive.kind == Directive::bytes || directive.kind == Directive::variable_bytes) {
      const auto bytes = read_hexadecimal(text);
      if (!bytes) return source_.report(Code::bad_directive, text, "expected pairs of hexadecimal digits");
      append(directive.kind == Directive::bytes ? listing_.program.lines : listing_.program.variables, *bytes);
    } else {
      source_.report(Code::bad_directive, text, "an exact listing cannot have this directive here");
    }
  }

  void read_line(std::string_view text) {
    const std::string_view digits = text.substr(0, skip(text, 0, is_digit));
    const auto number = read_unsigned(digits, last_possible_line);
    if (!number) return source_.report(Code::bad_line_number, digits, "expected a line number from 0 to 16383");
    text.remove_prefix(digits.size() + (char_at(text, digits.size()) == ' ' ? 1 : 0));
    Cells cells;
    append_cells(cells, text, source_, Dialect::common);
    settle_cells(cells, source_, Dialect::common);
    const Cells stored = ExactLineReader(std::move(cells), listing_).read();
    if (stored.size() > longest_line) return source_.report(Code::over_limit, digits, line_too_long);
    Bytes bytes;
    for (const Cell& cell : stored) bytes.push_back(cell.byte);
    append_line(listing_.program.lines, *number, bytes, std::exchange(false_length_, std::nullopt));
    listing_.lines.push_back(
        {as_edited(stored, source_.span_of(text).end), static_cast<LineNumber>(*number), source_.span_of(digits)});
  }

  Listing& listing_;
  Source& source_;
  std::optional<uint16_t> false_length_;
};

}  // namespace

bool is_exact_listing(const Source& source) {
  const auto directive = find_directive(trimmed(source.line(0)));
  return directive && directive->kind == Directive::format;
}

void read_exact_listing(Listing& listing) {
  listing.is_exact = true;
  const std::string_view heading = trimmed(listing.source.line(0));
  if (heading == exact_heading) return ExactReader(listing).read();
  listing.source.report(Code::unknown_version, heading, "this version of fivebyte reads version 1 of the exact format");
}

std::optional<uint8_t> exact_keyword(std::string_view text) {
  std::optional<uint8_t> longest;
  if (!is_capital(char_at(text, 0)) && !text.starts_with('<') && !text.starts_with('>')) return longest;
  for (size_t i = 0; i < keywords.size(); ++i) {
    const std::string_view word = keywords[i];
    if (word[0] != text[0] || !text.starts_with(word) ||
        (is_letter(word.back()) && is_letter(char_at(text, word.size()))))
      continue;
    if (!longest || word.size() > spelling(*longest).size()) longest = code::first_token + i;
  }
  return longest;
}

void ExactContext::pass(uint8_t byte) {
  if (byte == token::def_fn) is_in_definition_ = true;
  if (byte == ')' || byte == '=' || byte == ':') is_in_definition_ = false;
  const bool is_passed_over = byte <= ' ' && byte != code::number_mark;
  if (!is_passed_over) is_in_name_ = is_letter(byte) || (is_in_name_ && is_digit(byte));
  previous_ = byte;
}

bool ExactContext::wants_slot(uint8_t next) const {
  return is_in_definition_ && (next == ',' || next == ')') && (is_letter(previous_) || previous_ == '$');
}

size_t exact_literal_length(std::string_view text, bool follows_bin) {
  return follows_bin ? skip(text, 0, [](char c) { return c == '0' || c == '1'; }) : decimal_length(text);
}

std::optional<Number> exact_literal_value(std::string_view digits, bool follows_bin, NumberRule rule) {
  return literal_value(follows_bin ? static_cast<char>(token::bin) + std::string(digits) : std::string(digits), rule);
}

}  // namespace fivebyte::listing
