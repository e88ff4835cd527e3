// The encodings in which people save listings.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "language/bytes.hpp"

namespace fivebyte::formats {

struct DecodedText {
  std::string utf8;      // with its byte-order mark, if it had one
  std::string encoding;  // as iconv names it
  bool is_guess = false;
};

/// Nothing if the bytes are not text.
std::optional<DecodedText> decode_text(ByteView bytes);

/// `text` came from that encoding.
Bytes encode_text(std::string_view text, const std::string& encoding);

}  // namespace fivebyte::formats
