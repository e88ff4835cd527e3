#pragma once

#include <array>
#include <cstring>

#include "language/bytes.hpp"
#include "language/tokens.hpp"
#include "machine/short_copy.hpp"

namespace fivebyte::machine {

/// What is printed on one device, as running text. A line that merely wraps at the screen's edge stays whole.
class Transcript {
 public:
  /// The part that belongs to the machine's state.
  struct Cursor {
    bool is_mid_line = false;
    bool is_muted = false;
  };

  /// Characters gather in a small buffer, which `flush` adds to `text`.
  Transcript(Bytes& text, Cursor& cursor) : text_(text), cursor_(cursor) {}

  void add(uint8_t character) {
    if (cursor_.is_muted) return;
    if (size_ == buffer_.size()) flush();
    buffer_[size_++] = character;
    cursor_.is_mid_line = character != code::enter;
  }

  /// Up to 256 characters, without ENTER.
  FIVEBYTE_INLINE void add_within_line(ByteView characters) {
    if (cursor_.is_muted || characters.empty()) return;
    if (size_ + characters.size() > buffer_.size()) flush();
    move_bytes(&buffer_[size_], characters.data(), characters.size());
    size_ += characters.size();
    cursor_.is_mid_line = true;
  }

  void end_line() {
    if (cursor_.is_mid_line) add(code::enter);
  }

  /// PRINT AT, of which running text can show only the column and that the row is another.
  void move(bool same_row, int from_column, int to_column) {
    if (cursor_.is_muted) return;
    if (FIVEBYTE_RARELY(size_ + longest_move > buffer_.size())) flush();
    // A fixed number of bytes are written and only some are kept, which saves branches that cannot be predicted.
    const bool was_mid_line = cursor_.is_mid_line, goes_on = was_mid_line && same_row && to_column >= from_column;
    const size_t spaces = goes_on ? to_column - from_column : to_column;
    const size_t start = size_ + (was_mid_line && !goes_on ? 1 : 0);
    buffer_[size_] = code::enter;
    std::memset(&buffer_[start], ' ', usual_move);
    if (FIVEBYTE_RARELY(spaces > usual_move)) std::memset(&buffer_[start], ' ', spaces);
    size_ = start + spaces;
    cursor_.is_mid_line = goes_on || spaces > 0;
  }

  [[gnu::noinline]] void flush() {
    text_.insert(text_.end(), buffer_.begin(), buffer_.begin() + size_);
    size_ = 0;
  }

  /// Keeps the ROM's own prompts and echoes out of the text while it lives.
  class Mute {
   public:
    explicit Mute(Transcript& transcript) : transcript_(transcript), before_(transcript.cursor_.is_muted) {
      transcript.cursor_.is_muted = true;
    }
    Mute(const Mute&) = delete;
    ~Mute() { transcript_.cursor_.is_muted = before_; }

   private:
    Transcript& transcript_;
    bool before_;
  };

 private:
  // A POKE can put the print position up to 222 columns to the left of the screen.
  static constexpr size_t usual_move = 32, longest_move = 256;

  Bytes& text_;
  Cursor& cursor_;
  std::array<uint8_t, 2048> buffer_{};
  size_t size_ = 0;
};

}  // namespace fivebyte::machine
