// Files that come in .gz, .bz2 or .zip. libspectrum can unpack these too, but sets no limit to the size.
#pragma once

#include <optional>
#include <string>

#include "language/bytes.hpp"

namespace fivebyte::formats {

struct Unpacked {
  Bytes content;
  std::string name;  // of the file within
  std::string note;  // says which was taken, if there was a choice
};

bool is_packed(ByteView file);

/// Nothing if the file is not packed. Throws `UserError` if it is damaged or unpacks to more than 16 MiB.
std::optional<Unpacked> unpack(ByteView file, const std::string& name);

}  // namespace fivebyte::formats
