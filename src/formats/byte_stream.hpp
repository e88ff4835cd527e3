#pragma once

#include <functional>

#include "language/bytes.hpp"

namespace fivebyte::formats {

/// A file that is read once from its start, so that it need not fit in memory.
class ByteStream {
 public:
  /// Fills some of the room and says how much, which is 0 only at the end.
  using Source = std::function<size_t(std::span<uint8_t> room)>;

  explicit ByteStream(Source source) : source_(std::move(source)) {}
  /// `content` must outlive the stream.
  explicit ByteStream(ByteView content);

  /// The next `count` bytes, or as many as there are. They are good until the next call.
  ByteView peek(size_t count);
  /// The same, and moves past them.
  ByteView take(size_t count);

 private:
  Source source_;
  Bytes held_;
  size_t taken_ = 0;  // of `held_`
  bool is_ended_ = false;
};

}  // namespace fivebyte::formats
