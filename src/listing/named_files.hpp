// The files that a listing names. The front end reads them, and decides which it may have.
#pragma once

#include <functional>
#include <string>

#include "language/bytes.hpp"

namespace fivebyte::listing {

inline constexpr size_t most_named_files = 200;
inline constexpr size_t most_named_bytes = size_t{32} << 20;

struct FileRequest {
  enum class Kind : uint8_t { text, screen, code };

  Kind kind = Kind::text;
  std::string path;     // as it is written, and so from the folder of `asker`
  std::string asker;    // the name of the file that has the directive
  std::string listing;  // the name of the listing itself
};

struct FileAnswer {
  std::string name;     // for messages; the same however the path is spelled
  Bytes content;        // text as UTF-8, and a screen as its 6,912 bytes
  std::string refusal;  // why there is no content, or empty
  std::string doubt;    // what is amiss with content that can still be used, or empty
};

using FileReader = std::function<FileAnswer(const FileRequest&)>;

}  // namespace fivebyte::listing
