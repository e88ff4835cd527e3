#pragma once

#include <string>

#include "language/bytes.hpp"

namespace fivebyte::formats {

/// What a file that we cannot read seems to be, such as "a disk image"; empty if there is no telling.
std::string other_kind(ByteView content, const std::string& name);

/// Whether it begins as a zip, 7z, tar, gzip, bzip2 or xz file does. Opening those is a front end's job.
bool is_container(ByteView start);

/// The same for a whole file. A tape or a .z80 can begin with a container's signature by chance.
bool is_truly_container(ByteView content);

}  // namespace fivebyte::formats
