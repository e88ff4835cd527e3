// The ROM's time as a price list: what each piece of its work costs, in T-states. tests/timing/fit sets the figures.
#pragma once

#include <array>
#include <cstdint>

namespace fivebyte::interpreter::timing {

// clang-format off
/// Finding a line, a statement within it, or the next DATA, DEF FN or NEXT.
#define FIVEBYTE_LINE_SEARCH_COSTS(X) \
  X(line_passed, 240) X(line_entered, 249) X(statement_passed, 144) X(byte_passed, 132) X(number_passed, 0)

/// LOOK-VARS, 28B2h.
#define FIVEBYTE_VARIABLE_SEARCH_COSTS(X) \
  X(number_variable_passed, 280) X(sized_variable_passed, 248) X(long_name_passed, 248) X(letter_passed, 29) \
  X(near_miss, 290)

#define FIVEBYTE_OTHER_COSTS(X) \
  /* the statement loop */ \
  X(start, 2945) X(statement, 1454) X(empty_statement, 479) X(remark, 1105) X(next_line, 161) X(jump, 521) X(bracket, 1435) \
  X(space, 108) X(separator, 415) X(checked_step, 1513) \
  /* operands */ \
  X(number, 1181) X(digit, 24) X(supplied_number, 193) X(string, 90) X(string_character, 111) X(variable, 2153) \
  X(name_letter, 382) X(parameter_search, 704) X(string_variable, 1712) X(array, 812) X(subscript, 1714) \
  X(slice, 2106) X(bound, 0) X(omitted_bound, 0) X(target, 1297) X(string_target, 1490) X(element, 906) X(call, 1866) X(argument, 0) X(pi, 3699) \
  X(random, 1988) X(inkey, 259) \
  /* operators and functions, apart from their arithmetic */ \
  X(binary, 270) X(function, 190) X(join, 5234) X(string_and, 2158) X(string_comparison, 5470) \
  X(character_compared, 125) X(byte_copied, 27) X(string_to_number, 3648) X(peek, 1581) X(usr_string, 3831) \
  X(chr, 3370) X(str, 6641) X(str_character, 2288) X(val, 7637) X(attr, 603) X(point, 863) X(screen, 2810) \
  X(shape_tried, 186) \
  /* arithmetic */ \
  X(small_sum, 1643) X(full_sum, 2285) X(negative_addend, 259) X(negative_sum, 271) X(place_aligned, 63) \
  X(place_normalised, 113) X(subtract, 303) X(small_product, 2956) X(full_product, 6197) X(product_bit, 15) \
  X(quotient, 7653) X(quotient_bit, 55) X(zero_operand, 1915) X(restack, 194) X(restack_place, 41) X(truncate, 3656) \
  X(full_truncate, 368) X(truncate_place, 68) X(negate, 1959) X(small_negate, 289) X(comparison, 1067) X(logic, 2243) \
  X(integer_part, 0) X(negative_integer_part, 2209) X(fetch, 2616) X(round, 0) X(series, 0) \
  X(series_term, 2367) X(reduce_argument, 0) X(sin, 856) X(cos, 0) X(tan, 0) X(asn, 0) X(acs, 0) \
  X(atn, 2400) X(ln, 8387) X(exp, 1613) X(sqr, 3745) X(power, 0) \
  /* numbers to and from text */ \
  X(literal, 5339) X(literal_digit, 6108) X(fraction_digit, 3121) X(literal_exponent, 16599) X(print_zero, 2272) \
  X(print_number, 17018) X(whole_bit, 81) X(below_one, 3933) X(print_digit, 0) \
  /* commands */ \
  X(let, 2367) X(let_string, 2224) X(let_slice, 5707) X(byte_padded, 45) X(new_variable, 0) X(if_true, 1980) X(if_false, 2318) X(upward_loop, 471) \
  X(for_loop, 13784) X(next, 3861) X(go_to, 0) X(go_sub, 0) X(go_back, 220) X(read, 2460) X(poke, 120) \
  X(beep, 36195) X(colour_command, 0) X(dim, 0) X(dim_size, 1171) X(byte_cleared, 21) X(tape, 12875) \
  X(copy, 47204) X(other_command, 0) X(move, 2927) X(byte_moved, 21) \
  /* output */ \
  X(open_print, 819) X(open_input, 0) X(print_item, 2673) X(print_byte, 0) X(comma, 1322) \
  X(stream, 1309) X(input, 6200) X(character, 1596) X(block, 1982) X(new_line, 1553) X(colour, 1334) X(position, 1939) \
  X(keyword_passed, 138) X(scroll, 153255) X(lower_scroll, 27639) X(clear, 163150) X(lower_clear, 15456) \
  X(printer_line, 7429) X(echo, 2371) X(listed, 395) \
  /* graphics */ \
  X(plot, 1250) X(draw, 829) X(pixel, 659) X(circle, 12245) X(arc, 9024) X(curve, 719585) X(arc_curve, 335678) \
  X(chord, 76226)

#define FIVEBYTE_COSTS(X) FIVEBYTE_LINE_SEARCH_COSTS(X) FIVEBYTE_VARIABLE_SEARCH_COSTS(X) FIVEBYTE_OTHER_COSTS(X)
// clang-format on

#define FIVEBYTE_NAME(name, tstates) name,
enum class Cost : uint8_t { FIVEBYTE_COSTS(FIVEBYTE_NAME) };
#undef FIVEBYTE_NAME

#define FIVEBYTE_PRICE(name, tstates) uint32_t{tstates},
constexpr std::array prices = {FIVEBYTE_COSTS(FIVEBYTE_PRICE)};
constexpr size_t line_search_costs = std::array{FIVEBYTE_LINE_SEARCH_COSTS(FIVEBYTE_PRICE)}.size();
constexpr size_t variable_search_costs = std::array{FIVEBYTE_VARIABLE_SEARCH_COSTS(FIVEBYTE_PRICE)}.size();
#undef FIVEBYTE_PRICE

/// How much of each piece of work has been done.
class Bill {
 public:
  void add(Cost cost, uint64_t count = 1) {
    counts_[static_cast<size_t>(cost)] += count;
    total_ += count * prices[static_cast<size_t>(cost)];
  }

  uint64_t total() const { return total_; }
  uint64_t line_search() const { return part(0, line_search_costs); }
  uint64_t variable_search() const { return part(line_search_costs, variable_search_costs); }
  const auto& counts() const { return counts_; }

 private:
  uint64_t part(size_t first, size_t size) const {
    uint64_t sum = 0;
    for (size_t i = first; i < first + size; ++i) sum += counts_[i] * prices[i];
    return sum;
  }

  std::array<uint64_t, prices.size()> counts_{};
  uint64_t total_ = 0;
};

}  // namespace fivebyte::interpreter::timing
