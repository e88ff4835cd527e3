#include "protocol/frames.hpp"

#include <gtest/gtest.h>

namespace fivebyte::protocol {
namespace {

/// Each body, or ! for a fault, and a semicolon.
std::string frames_in(std::string_view bytes, size_t piece_size) {
  FrameReader reader;
  std::string found;
  for (size_t at = 0; at < bytes.size(); at += piece_size) {
    reader.feed(bytes.substr(at, piece_size));
    while (const auto frame = reader.next()) found += (frame->fault.empty() ? frame->body : "!") + ";";
  }
  return found;
}

TEST(Framing, TakesBytesInPiecesOfAnySize) {
  const std::string bytes = framed("a\r\n\r\nb") + "Content-Type: x\r\ncontent-length:2\r\n\r\ncd" + framed("");
  for (size_t size = 1; size <= bytes.size(); ++size) EXPECT_EQ(frames_in(bytes, size), "a\r\n\r\nb;cd;;");
}

TEST(Framing, FindsTheNextHeaderAfterABadOne) {
  for (const char* bad : {"\r\n\r\n", "Content-Length:\r\n\r\nxx", "Content-Length: -1\r\n\r\n",
                          "Content-Length: 2x\n\n", "Content-Length: 99999999999999999999999\r\n\r\n"})
    EXPECT_EQ(frames_in(bad + framed("ok"), 3), "!;ok;") << bad;
  EXPECT_EQ(frames_in(std::string(100'000, 'x') + framed("ok"), 1000), "ok;");
}

TEST(Framing, NeverWantsMoreThanTheFrame) {
  FrameReader reader;
  reader.feed("Content-Length: 5\r\n\r");
  EXPECT_FALSE(reader.next());
  EXPECT_EQ(reader.wanted(), 1U);
  reader.feed("\nab");
  EXPECT_FALSE(reader.next());
  EXPECT_EQ(reader.wanted(), 3U);
}

}  // namespace
}  // namespace fivebyte::protocol
