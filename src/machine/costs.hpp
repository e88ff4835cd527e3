// The ROM's time as a price list: what each piece of its work costs, in T-states. `./dev fit` sets the figures.
// Where two pieces nearly always come together, one may bear the price of both, and leave the other at 0.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace fivebyte::machine {

// clang-format off
/// Finding a line, a statement within it, or the next DATA, DEF FN or NEXT.
#define FIVEBYTE_LINE_SEARCH_COSTS(X) \
  X(line_passed, 251) X(line_entered, 368) X(statement_passed, 140) X(byte_passed, 135) \
  X(definition_passed, 387) X(number_passed, 54)

/// LOOK-VARS, 28B2h.
#define FIVEBYTE_VARIABLE_SEARCH_COSTS(X) \
  X(number_variable_passed, 280) X(sized_variable_passed, 248) X(long_name_passed, 248) X(letter_passed, 30) \
  X(near_miss, 376)

#define FIVEBYTE_OTHER_COSTS(X) \
  /* arithmetic */ \
  X(small_sum, 1850) X(full_sum, 2630) X(sum_overflow, 0) X(negative_addend, 299) X(negative_sum, 64) \
  X(sum_carry, 190) X(zero_sum, 3308) X(zero_addend, 0) X(place_aligned, 64) X(place_normalised, 99) \
  X(subtract, 237) X(small_product, 3156) X(product_overflow, 992) X(full_product, 6218) X(product_bit, 22) \
  X(quotient, 7871) X(quotient_bit, 36) X(zero_operand, 2242) X(zero_dividend, 1835) X(restack, 340) \
  X(restack_place, 27) X(small_truncate, 0) X(truncate, 241) X(truncate_to_zero, 107) X(truncate_place, 40) \
  X(negate, 0) X(small_negate, 285) X(comparison, 676) X(logic, 2325) X(sgn, 273) X(logical_not, 186) \
  X(integer_part, 1811) X(negative_integer_part, 3803) X(round, 1526) X(series_term, 1614) \
  X(reduce_argument, 109) X(sin, 0) X(cos, 2043) X(tan, 0) X(asn, 0) X(acs, 1002) X(atn, 455) X(ln, 5233) \
  X(exp, 0) X(sqr, 1778) X(power_of_zero, 7850) X(power, 1957) X(random, 47708) X(upward_loop, 578) \
  /* numbers to and from text */ \
  X(literal, 3487) X(literal_digit, 1998) X(fraction_digit, 2552) X(literal_exponent, 15827) X(print_zero, 0) \
  X(print_number, 0) X(whole_bit, 291) X(whole_digit, 1019) X(fraction_digit_made, 2222) X(zero_dropped, 184) \
  X(scaling, 18019) X(below_one, 24048) \
  /* CIRCLE and arcs */ \
  X(curve, 743691) X(arc_curve, 327049) X(chord, 75142) \
  /* block moves, and how many of their bytes lie in the lower 16K of RAM */ \
  X(byte_moved, 21) X(byte_padded, 25) X(low_byte_read, 0) X(low_byte_written, 0) \
  /* the statement loop */ \
  X(start, 21049) X(statement, 1424) X(empty_statement, 434) X(remark, 981) X(line, 296) X(jump, 1228) \
  X(jump_within_line, 0) X(bracket, 1451) X(space, 92) X(separator, 416) X(checked_step, 545) \
  X(checked_name, 602) X(checked_byte, 443) \
  /* operands */ \
  X(number, 1269) X(digit, 32) X(supplied_number, 265) X(string, 909) X(doubled_character, 156) \
  X(string_character, 113) X(variable, 2195) X(name_letter, 380) X(parameter_search, 0) X(parameter_found, 0) \
  X(string_variable, 2495) X(array, 2033) X(subscript, 4042) X(slice, 2219) X(string_subscript, 5297) \
  X(row_chosen, 1420) X(further_slice, 0) X(bound, 2750) X(omitted_bound, 68) X(target, 2277) \
  X(string_target, 2433) X(element, 0) X(call, 873) X(parameter_passed, 204) X(argument, 1537) X(pi, 3803) \
  X(inkey, 967) X(key_seen, 2586) X(fetch, 0) \
  /* operators and functions, apart from their arithmetic */ \
  X(binary, 0) X(operator_passed, 0) X(exchange, 385) X(inequality, 411) X(equality, 0) X(function, 2137) \
  X(minus, 0) X(join, 4873) X(string_and, 2226) X(string_comparison, 3889) X(character_compared, 137) \
  X(string_to_number, 952) X(peek, 2201) X(usr_string, 1132) X(chr, 4337) X(str, 7115) X(str_character, 2370) \
  X(val, 3288) X(attr, 5742) X(point, 5999) X(screen, 5545) X(shape_found, 2592) X(shape_tried, 123) \
  X(shape_row, 50) \
  /* commands */ \
  X(let, 1181) X(let_string, 960) X(let_slice, 3877) X(if_then, 1952) X(for_loop, 11715) X(next, 2409) \
  X(go_to, 1360) X(go_sub, 0) X(go_back, 877) X(read, 1305) X(restore, 2425) X(poke, 5049) X(beep, 39625) \
  X(dim, 0) X(dim_size, 3849) X(tape, 11871) X(copy, 47098) X(open, 5739) X(colour_command, 0) \
  X(other_command, 2412) X(new_variable, 708) X(reclaim, 1088) X(move, 2076) \
  /* output */ \
  X(apostrophe, 0) X(position_item, 5615) X(tab_item, 3125) X(colour_item, 2633) X(open_print, 852) \
  X(print_string, 1679) X(print_number_item, 4635) X(comma, 1181) X(stream, 3836) X(open_input, 0) \
  X(input, 6772) X(character, 1592) X(block, 1985) X(new_line, 1696) X(colour, 1168) X(position, 1226) \
  X(backspace, 946) X(row_scrolled, 6093) X(row_cleared, 6663) X(keyword_passed, 146) X(scroll, 152986) \
  X(lower_scroll, 10015) X(clear, 150024) X(lower_clear, 2218) X(printer_line, 6971) X(echo, 2086) \
  X(listed, 342) \
  /* graphics */ \
  X(plot, 6253) X(draw, 5893) X(pixel, 659) X(circle, 9637) X(arc, 11682)

/// What a stopwatch sees of some of those pieces beyond `delay_rates`, in 16ths of a T-state. The display holds the Z80
/// up all the more while it works on the screen or moves blocks, and INKEY$ scans the keyboard.
#define FIVEBYTE_DELAYS(X) \
  X(character, 405) X(block, 883) X(pixel, 0) X(scroll, 586580) X(clear, 586038) X(row_scrolled, 23653) \
  X(row_cleared, 25888) X(inkey, 10272) X(lower_scroll, 26815) X(key_seen, 6650) X(low_byte_read, 12) \
  X(low_byte_written, 76)

/// How much longer each Part of the work takes for the interrupt and contention, in 1024ths. There is a row for each
/// Layout.
constexpr std::array<std::array<uint32_t, 3>, 4> delay_rates = {{
    {40, 15, 32},
    {41, 24, 31},
    {42, 28, 41},
    {88, 93, 83},
}};

#define FIVEBYTE_COSTS(X) \
  FIVEBYTE_LINE_SEARCH_COSTS(X) FIVEBYTE_VARIABLE_SEARCH_COSTS(X) FIVEBYTE_OTHER_COSTS(X)
// clang-format on

#define FIVEBYTE_NAME(name, tstates) name,
enum class Cost : uint8_t { FIVEBYTE_COSTS(FIVEBYTE_NAME) };
#undef FIVEBYTE_NAME

#define FIVEBYTE_PRICE(name, tstates) uint32_t{tstates},
inline constexpr std::array prices = {FIVEBYTE_COSTS(FIVEBYTE_PRICE)};
#undef FIVEBYTE_PRICE

/// Which of the lists above a piece of work is in.
enum class Part : uint8_t { line_search, variable_search, other };

constexpr Part part_of(Cost cost) {
  if (cost < Cost::number_variable_passed) return Part::line_search;
  return cost < Cost::small_sum ? Part::variable_search : Part::other;
}

constexpr uint32_t delay_of(Cost cost) {
#define FIVEBYTE_DELAY(name, tstates) \
  if (cost == Cost::name) return tstates;
  FIVEBYTE_DELAYS(FIVEBYTE_DELAY)
#undef FIVEBYTE_DELAY
  return 0;
}

}  // namespace fivebyte::machine
