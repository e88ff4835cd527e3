#pragma once

#include <algorithm>
#include <array>
#include <cstring>

#include "language/tokens.hpp"
#include "machine/host.hpp"

namespace fivebyte::machine {

/// What is printed on one device, as running text. A line that merely wraps at the screen's edge stays whole.
class Transcript {
 public:
  Transcript(Host& host, Device device) : host_(host), device_(device) {}

  void add(uint8_t character) {
    if (muted_) return;
    if (size_ == buffer_.size()) flush();
    buffer_[size_++] = character;
    mid_line_ = character != code::enter;
  }

  /// Up to 256 characters, without ENTER.
  void add_within_line(ByteView characters) {
    if (muted_ || characters.empty()) return;
    if (size_ + characters.size() > buffer_.size()) flush();
    std::memcpy(&buffer_[size_], characters.data(), characters.size());
    size_ += characters.size();
    mid_line_ = true;
  }

  void end_line() {
    if (mid_line_) add(code::enter);
  }

  /// PRINT AT, of which running text can show only the column and that the row is another.
  void move(bool same_row, int from_column, int to_column) {
    if (!same_row || to_column < from_column) end_line();
    add_within_line(
        ByteView(spaces).first(std::clamp<int>(to_column - (mid_line_ ? from_column : 0), 0, spaces.size())));
  }

  void flush() {
    if (size_ != 0) host_.print(device_, {buffer_.data(), size_});
    size_ = 0;
  }

  /// Keeps the ROM's own prompts and echoes out of the text while it lives.
  class Mute {
   public:
    explicit Mute(Transcript& transcript) : transcript_(transcript), before_(transcript.muted_) {
      transcript.muted_ = true;
    }
    Mute(const Mute&) = delete;
    ~Mute() { transcript_.muted_ = before_; }

   private:
    Transcript& transcript_;
    bool before_;
  };

 private:
  static constexpr std::array<uint8_t, 256> spaces = [] {
    std::array<uint8_t, 256> all{};
    for (uint8_t& each : all) each = ' ';
    return all;
  }();

  Host& host_;
  Device device_;
  std::array<uint8_t, 1024> buffer_{};
  size_t size_ = 0;
  bool mid_line_ = false;
  bool muted_ = false;
};

}  // namespace fivebyte::machine
