// The files that a listing names, as its reader wants them.
#pragma once

#include "listing/named_files.hpp"

namespace fivebyte::formats {

/// Turns a file's bytes into UTF-8 or into a screen, as its kind requires. Throws `UserError` if they are neither.
void decode_named_content(listing::FileRequest::Kind kind, listing::FileAnswer& answer);

}  // namespace fivebyte::formats
