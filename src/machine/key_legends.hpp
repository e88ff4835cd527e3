// What is written on and around the Spectrum's forty keys.
#pragma once

#include <array>
#include <string_view>

#include "language/tokens.hpp"
#include "machine/key_codes.hpp"

namespace fivebyte::machine {

/// A key's number is 39, less 8 for each key nearer the keyboard's edge, less the number of its half row.
constexpr uint8_t caps_shift_key = 0x27, symbol_shift_key = 0x18, no_key = 0xFF;

/// The half rows from port FEFEh to 7FFEh, each from the edge inwards. Both shifts together give 14, for extended mode.
constexpr std::array<std::string_view, 8> half_rows = {"\1ZXCV", "ASDFG", "QWERT",  "12345",
                                                       "09876",  "POIUY", "\rLKJH", " \16MNB"};

constexpr uint8_t main_code(uint8_t key) { return half_rows[7 - key % 8][4 - key / 8]; }

struct LetterKey {
  uint8_t symbol;            // with SYMBOL SHIFT
  uint8_t extended;          // in extended mode
  uint8_t extended_shifted;  // in extended mode, with either shift
};

/// From A to Z.
constexpr std::array<LetterKey, 26> letter_keys = {{
    {token::stop, token::read, '~'},
    {'*', token::bin, token::bright},
    {'?', token::lprint, token::paper},
    {token::step, token::data, '\\'},
    {token::greater_or_equal, token::tan, token::atn},
    {token::to, token::sgn, '{'},
    {token::then, token::abs, '}'},
    {'^', token::sqr, token::circle},
    {token::at, token::code, token::in},
    {'-', token::val, token::val_string},
    {'+', token::len, token::screen},
    {'=', token::usr, token::attr},
    {'.', token::pi, token::inverse},
    {',', token::inkey, token::over},
    {';', token::peek, token::out},
    {'"', token::tab, code::copyright},
    {token::less_or_equal, token::sin, token::asn},
    {'<', token::int_, token::verify},
    {token::not_, token::restore, '|'},
    {'>', token::rnd, token::merge},
    {token::or_, token::chr, ']'},
    {'/', token::llist, token::flash},
    {token::not_equal, token::cos, token::acs},
    {code::pound, token::exp, token::ink},
    {token::and_, token::str, '['},
    {':', token::ln, token::beep},
}};

struct DigitKey {
  uint8_t symbol;           // with SYMBOL SHIFT
  uint8_t caps;             // with CAPS SHIFT
  uint8_t extended_symbol;  // in extended mode, with SYMBOL SHIFT
};

/// From 0 to 9.
constexpr std::array<DigitKey, 10> digit_keys = {{
    {'_', key::erase, token::format},
    {'!', key::edit, token::def_fn},
    {'@', key::caps_lock, token::fn},
    {'#', key::true_video, token::line},
    {'$', key::inverse_video, token::open},
    {'%', key::left, token::close},
    {'&', key::down, token::move},
    {'\'', key::up, token::erase},
    {'(', key::right, token::point},
    {')', key::graphics, token::cat},
}};

}  // namespace fivebyte::machine
