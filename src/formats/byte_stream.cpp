#include "formats/byte_stream.hpp"

#include <algorithm>
#include <utility>

namespace fivebyte::formats {

ByteStream::ByteStream(ByteView content)
    : source_([content](std::span<uint8_t> room) mutable {
        const size_t count = std::min(room.size(), content.size());
        std::copy_n(content.begin(), count, room.begin());
        content = content.subspan(count);
        return count;
      }) {}

ByteView ByteStream::peek(size_t count) {
  constexpr size_t piece = 0x8000;
  if (held_.size() - taken_ < count) held_.erase(held_.begin(), held_.begin() + std::exchange(taken_, 0));
  while (held_.size() - taken_ < count && !is_ended_) {
    const size_t size = held_.size();
    held_.resize(size + piece);
    const size_t filled = source_(std::span(held_).subspan(size));
    held_.resize(size + filled);
    is_ended_ = filled == 0;
  }
  return ByteView(held_).subspan(taken_, std::min(count, held_.size() - taken_));
}

ByteView ByteStream::take(size_t count) {
  const ByteView bytes = peek(count);
  taken_ += bytes.size();
  return bytes;
}

}  // namespace fivebyte::formats
