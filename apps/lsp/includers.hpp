// Listings that the editor does not have open.
#pragma once

#include <optional>

#include "lsp/disk.hpp"

namespace fivebyte::lsp {

/// The listings on the disk that may include the file, directly or through another. They are looked for in its own
/// folder and the few above, since a listing includes only what lies in or below its folder.
std::vector<std::string> likely_includers(const Disk& disk, const std::string& path);

/// An editor does not count the mark as a column.
Bytes without_byte_order_mark(Bytes text);

/// The text of a listing, unless it cannot be read.
std::optional<std::string> read_from_disk(const Disk& disk, const std::string& path);

}  // namespace fivebyte::lsp
