// `play` in the npm package, which has the playground in place of a window.
#pragma once

#include "formats/load.hpp"

namespace fivebyte::cli {

/// Opens the program in a browser, and serves the playground until Ctrl-C.
void play_in_playground(const std::string& file, const formats::LoadOptions& options, bool is_at_full_speed);

}  // namespace fivebyte::cli
