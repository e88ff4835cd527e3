// Reading tokenised text as the ROM does.
#pragma once

#include <algorithm>
#include <cstdint>

#include "language/bytes.hpp"
#include "language/tokens.hpp"

namespace fivebyte::language {

constexpr uint32_t hidden_number_size = 6;  // with its mark

class Scanner {
 public:
  Scanner(ByteView text, uint32_t position) : text_(text), position_(position), reach_(position) {}

  uint32_t position() const { return position_; }
  void move_to(uint32_t position) { position_ = position; }

  /// The furthest byte that has been looked at.
  uint32_t reach() const { return reach_; }
  bool is_past_end() const { return position_ >= text_.size(); }

  /// Past its end the text reads as the edit line does: ENTER, then an end marker.
  uint8_t byte(uint32_t at) {
    reach_ = std::max(reach_, at);
    if (at < text_.size()) return text_[at];
    return at == text_.size() ? code::enter : 0x80;
  }

  uint8_t raw() { return byte(position_); }
  uint8_t next_raw() { return byte(++position_); }

  /// Passes over spaces and control codes. GET-CHAR, 0018h.
  uint8_t peek() {
    for (;; position_ += 1 + operand_count(raw()))
      if (raw() > ' ' || raw() == code::enter) return raw();
  }

  uint8_t next() {
    ++position_;
    return peek();
  }

  bool accept(uint8_t wanted) {
    if (peek() != wanted) return false;
    next();
    return true;
  }

 private:
  ByteView text_;
  uint32_t position_;
  uint32_t reach_;
};

struct StatementSearch {
  enum Outcome : uint8_t { counted, found, line_ended } outcome;
  uint8_t count;  // what is left of it
};

/// Passes `count` - 1 statements, or stops at one that begins with `wanted`. It knows only quotes, colons, THEN and
/// hidden numbers, so a colon in a REM begins a statement. `on_head(first, last)` hears which bytes were read to find
/// each statement's first character. EACH-STMT, 198Bh.
template <class OnHead>
StatementSearch each_statement(Scanner& text, uint8_t count, uint8_t wanted, OnHead on_head) {
  while (--count != 0) {
    const uint32_t head = text.position() + 1;
    uint8_t character = text.next();
    on_head(head, text.position());
    if (character == wanted) return {StatementSearch::found, count};
    for (bool quoted = false;; character = text.next_raw()) {
      if (character == code::number_mark) {
        text.move_to(text.position() + hidden_number_size);
        character = text.raw();
      }
      quoted ^= character == '"';
      if (!quoted && (character == ':' || character == token::then)) break;
      if (character == code::enter || text.is_past_end()) return {StatementSearch::line_ended, uint8_t(count - 1)};
    }
  }
  return {StatementSearch::counted, 0};
}

}  // namespace fivebyte::language
