// A listing's comments, labels and directives are not in the Spectrum's memory, so a SAVE over it would lose them.
#pragma once

#include <string>
#include <string_view>

namespace fivebyte::prompt {

/// If the listing at `path` has any of those that `new_text` lacks, copies it to a new file beside it, and says so.
/// Throws `UserError`.
void back_up_listing(const std::string& path, std::string_view new_text);

}  // namespace fivebyte::prompt
