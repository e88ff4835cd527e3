// Messages in a stream of bytes, as the language server and debug adapter protocols both have them: a header that gives
// Content-Length, an empty line, and the body. Nothing here reads or writes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace fivebyte::protocol {

/// Room for the largest listing, with every character escaped.
inline constexpr size_t longest_message = size_t{128} << 20;

struct Frame {
  std::string body;
  std::string fault;  // why there is no body, if a header was bad
};

/// After a bad header or a wrong length, it finds the next header.
class FrameReader {
 public:
  /// Takes bytes as they come, in pieces of any size.
  void feed(std::string_view bytes) { buffer_ += bytes; }
  /// The next whole frame, if it has come.
  std::optional<Frame> next();
  /// After `next` has given nothing: how many bytes a blocking read may wait for, without waiting past a frame's end.
  size_t wanted() const { return length_ ? *length_ - buffer_.size() : 1; }

 private:
  std::optional<std::string> take_header();

  std::string buffer_;
  size_t searched_ = 0;           // how much of the buffer is known to hold no header's end
  std::optional<size_t> length_;  // of the body that is coming
};

/// The body with its header.
std::string framed(std::string_view body);

}  // namespace fivebyte::protocol
