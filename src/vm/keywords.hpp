// Kinds of keyword that compiling and pricing both have to tell apart.
#pragma once

#include "language/tokens.hpp"

namespace fivebyte::vm {

/// An empty statement has the colon or ENTER that ends it in place of a keyword.
constexpr bool is_empty_statement(uint8_t keyword) { return keyword == ':' || keyword == code::enter; }

/// INK, PAPER, FLASH, BRIGHT, INVERSE or OVER.
constexpr bool is_colour_keyword(uint8_t keyword) { return keyword >= token::ink && keyword <= token::over; }

}  // namespace fivebyte::vm
