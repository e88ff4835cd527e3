// The encodings in which people save listings.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "language/bytes.hpp"

namespace fivebyte::formats {

struct DecodedText {
  std::string utf8;      // with its byte-order mark, if it had one
  std::string encoding;  // UTF-8, UTF-16LE, UTF-16BE, UTF-32LE, UTF-32BE or WINDOWS-1252
  bool is_guess = false;
};

/// Nothing if the bytes are not text.
std::optional<DecodedText> decode_text(ByteView bytes);

/// In UTF-8. Throws `UserError` if the file `name` is not text, and so not `what` it was meant to be.
std::string text_of_file(ByteView bytes, const std::string& name, const std::string& what);

/// Whether it is text from end to end, with no padding. This tells a listing from a snapshot of the same size.
bool is_wholly_text(ByteView bytes);

/// `text` came from that encoding.
Bytes encode_text(std::string_view text, const std::string& encoding);

}  // namespace fivebyte::formats
