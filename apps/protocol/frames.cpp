#include "protocol/frames.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace fivebyte::protocol {
namespace {

constexpr size_t longest_header = 8192;

/// The field need not begin a line, since what is left of a message with a wrong length may lie before it.
std::optional<size_t> content_length(std::string header) {
  constexpr std::string_view field = "content-length:";
  std::transform(header.begin(), header.end(), header.begin(), [](unsigned char c) { return std::tolower(c); });
  const size_t at = header.rfind(field);
  if (at == std::string::npos) return std::nullopt;
  const char* digits = header.data() + header.find_first_not_of(" \t", at + field.size());
  size_t length = 0;
  const auto [end, error] = std::from_chars(digits, header.data() + header.size(), length);
  if (error != std::errc() || std::isspace(static_cast<unsigned char>(*end)) == 0) return std::nullopt;
  return length;
}

}  // namespace

/// With the empty line that ends it.
std::optional<std::string> FrameReader::take_header() {
  for (size_t at = buffer_.find('\n', searched_); at != std::string::npos; at = buffer_.find('\n', at + 1)) {
    const std::string_view header = std::string_view(buffer_).substr(0, at + 1);
    if (!header.ends_with("\n\r\n") && !header.ends_with("\n\n")) continue;
    std::string taken(header);
    buffer_.erase(0, at + 1);
    searched_ = 0;
    return taken;
  }
  if (buffer_.size() > 2 * longest_header) buffer_.erase(0, buffer_.size() - longest_header);
  searched_ = buffer_.size();
  return std::nullopt;
}

std::optional<Frame> FrameReader::next() {
  if (!length_) {
    auto header = take_header();
    if (!header) return std::nullopt;
    const auto length = content_length(std::move(*header));
    if (!length) return Frame{"", "a message's header has no Content-Length that is a number"};
    if (*length > longest_message) return Frame{"", "a message may have at most 128 MiB"};
    length_ = length;
  }
  if (buffer_.size() < *length_) return std::nullopt;
  Frame frame{buffer_.substr(0, *length_)};
  buffer_.erase(0, *length_);
  length_.reset();
  return frame;
}

std::string framed(std::string_view body) {
  return "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + std::string(body);
}

}  // namespace fivebyte::protocol
