// Messages of our own, drawn over the Spectrum's screen without touching its memory.
#pragma once

#include <string_view>

#include "player/front.hpp"

namespace fivebyte::player {

Font font_of(ByteView rom_image);

/// Puts `message` at the foot, in white on red. Lines are wrapped, but an excerpt and its caret are cut to fit.
View with_notice(View view, std::string_view message, const Font& font);

}  // namespace fivebyte::player
