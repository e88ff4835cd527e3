// The Spectrum's characters in Unicode. Nothing made here can control a terminal.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "language/bytes.hpp"

namespace fivebyte::language {

/// One character as UTF-8: £, © and the blocks as themselves, a UDG as a circled letter from Ⓐ to Ⓤ, a keyword without
/// its spaces, and `?` for a control code.
std::string character_text(uint8_t character);

/// Characters as PRINT or LIST shows them, on one line: keywords spaced, hidden numbers and control codes left out.
std::string display_text(ByteView characters);

/// The Spectrum's code for a Unicode character, if it has one. The backquote is £, and ↑ is ^.
std::optional<uint8_t> spectrum_character(char32_t character);

/// UTF-8 as Spectrum characters, with `?` for those that it lacks.
std::string spectrum_text(std::string_view text);

}  // namespace fivebyte::language
