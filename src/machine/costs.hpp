// The ROM's time as a price list: what each piece of its work costs, in T-states. `./dev fit` sets the figures.
// Where two pieces nearly always come together, one may bear the price of both, and leave the other at 0.
#pragma once

#include <array>
#include <cstdint>
#include <cstdlib>

namespace fivebyte::machine {

// clang-format off
/// Finding a line, a statement within it, or the next DATA, DEF FN or NEXT.
#define FIVEBYTE_LINE_SEARCH_COSTS(X) \
  X(line_passed, 246) X(line_entered, 368) X(statement_passed, 139) X(byte_passed, 135) X(number_passed, 57)

/// LOOK-VARS, 28B2h.
#define FIVEBYTE_VARIABLE_SEARCH_COSTS(X) \
  X(number_variable_passed, 279) X(sized_variable_passed, 248) X(long_name_passed, 241) X(letter_passed, 31) \
  X(near_miss, 400)

#define FIVEBYTE_OTHER_COSTS(X) \
  /* arithmetic */ \
  X(small_sum, 1797) X(full_sum, 2684) X(sum_overflow, 0) X(negative_addend, 257) X(negative_sum, 0) \
  X(place_aligned, 64) X(place_normalised, 101) X(subtract, 240) X(small_product, 3112) X(product_overflow, 969) \
  X(full_product, 6243) X(product_bit, 19) X(quotient, 7695) X(quotient_bit, 49) X(zero_operand, 2413) \
  X(zero_dividend, 1902) X(restack, 213) X(restack_place, 54) X(small_truncate, 0) X(truncate, 188) \
  X(truncate_to_zero, 61) X(truncate_place, 51) X(negate, 0) X(small_negate, 285) X(comparison, 635) \
  X(logic, 2245) X(sgn, 290) X(logical_not, 201) X(integer_part, 1877) X(negative_integer_part, 4032) X(round, 1438) \
  X(series_term, 1738) X(reduce_argument, 675) X(sin, 0) X(cos, 1660) X(tan, 0) X(asn, 0) X(acs, 271) X(atn, 655) \
  X(ln, 5120) X(exp, 0) X(sqr, 1797) X(power_of_zero, 7779) X(power, 1916) X(random, 47786) X(upward_loop, 522) \
  /* numbers to and from text */ \
  X(literal, 4013) X(literal_digit, 2080) X(fraction_digit, 2369) X(literal_exponent, 15836) \
  X(print_zero, 3190) X(print_number, 0) X(whole_bit, 253) X(whole_digit, 1557) X(fraction_digit_made, 2599) \
  X(zero_dropped, 195) X(scaling, 17969) X(below_one, 27236) \
  /* CIRCLE and arcs */ \
  X(curve, 743751) X(arc_curve, 327560) X(chord, 75136) \
  /* block moves, and how many of their bytes lie in the lower 16K of RAM */ \
  X(byte_moved, 21) X(byte_padded, 92) X(low_byte_read, 0) X(low_byte_written, 0) \
  /* the statement loop */ \
  X(start, 21824) X(statement, 1433) X(empty_statement, 431) X(remark, 969) X(line, 303) X(jump, 1413) \
  X(jump_within_line, 0) X(bracket, 1469) X(space, 111) X(separator, 597) X(checked_step, 345) X(checked_name, 980) X(checked_byte, 422) \
  /* operands */ \
  X(number, 1348) X(digit, 31) X(supplied_number, 321) X(string, 1407) X(doubled_character, 158) \
  X(string_character, 114) X(variable, 2299) X(name_letter, 377) X(parameter_search, 230) X(parameter_found, 630) \
  X(string_variable, 3073) X(array, 1806) X(subscript, 4175) X(slice, 4922) X(further_slice, 2865) X(bound, 700) \
  X(omitted_bound, 0) X(target, 2444) X(string_target, 2127) X(element, 0) X(call, 2106) X(parameter_passed, 1191) \
  X(argument, 0) X(pi, 3869) X(inkey, 1538) X(key_seen, 2447) X(fetch, 0) \
  /* operators and functions, apart from their arithmetic */ \
  X(binary, 0) X(operator_passed, 0) X(exchange, 376) X(inequality, 432) X(equality, 0) X(function, 2141) X(minus, 0) \
  X(join, 4375) X(string_and, 2241) X(string_comparison, 2903) X(character_compared, 136) \
  X(string_to_number, 529) X(peek, 2223) X(usr_string, 731) X(chr, 4815) X(str, 4494) X(str_character, 2353) \
  X(val, 2692) X(attr, 5672) X(point, 5933) X(screen, 6078) X(shape_found, 2522) X(shape_tried, 131) X(shape_row, 44) \
  /* commands */ \
  X(let, 915) X(let_string, 139) X(let_slice, 2838) X(if_then, 1871) X(for_loop, 11336) X(next, 2242) \
  X(go_to, 1239) X(go_sub, 0) X(go_back, 494) X(read, 1065) X(restore, 2368) X(poke, 4888) X(beep, 39388) X(dim, 0) \
  X(dim_size, 3354) X(tape, 11339) X(copy, 47082) X(open, 5151) X(colour_command, 0) X(other_command, 2326) X(move, 2884) \
  /* output */ \
  X(apostrophe, 0) X(position_item, 5689) X(tab_item, 3289) X(colour_item, 2623) X(open_print, 638) X(print_item, 1388) \
  X(comma, 1480) X(stream, 3555) X(open_input, 0) X(input, 8508) X(character, 1593) X(block, 1944) X(new_line, 1760) \
  X(colour, 1076) X(position, 990) X(backspace, 865) X(row_scrolled, 6093) X(row_cleared, 6699) \
  X(keyword_passed, 143) X(scroll, 152894) X(lower_scroll, 9986) X(clear, 150159) X(lower_clear, 2051) \
  X(printer_line, 7018) X(echo, 1088) X(listed, 372) \
  /* graphics */ \
  X(plot, 6065) X(draw, 5718) X(pixel, 659) X(circle, 9392) X(arc, 10726)

/// What a stopwatch sees of some of those pieces, beyond `delay_rates`, in 16ths of a T-state: the display holds the Z80 up all the more while
/// it works on the screen or moves blocks, and INKEY$ scans the keyboard.
#define FIVEBYTE_DELAYS(X) \
  X(character, 309) X(block, 804) X(pixel, 0) X(scroll, 553321) X(clear, 522158) X(row_scrolled, 20066) X(row_cleared, 27622) X(inkey, 9875) \
  X(lower_scroll, 39999) X(key_seen, 8202) X(low_byte_read, 22) X(low_byte_written, 68)

/// How much longer each Part of the work takes for the interrupt and contention, in 1024ths. There is a row for each
/// Layout.
constexpr std::array<std::array<uint32_t, 3>, 4> delay_rates = {{
    {37, 14, 34},
    {37, 19, 32},
    {43, 33, 46},
    {89, 97, 88},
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
