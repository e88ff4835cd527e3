// The ROM's time as a price list: what each piece of its work costs, in T-states. `./dev fit` sets the figures.
// Where two pieces nearly always come together, one may bear the price of both, and leave the other at 0.
#pragma once

#include <array>
#include <cstdint>

namespace fivebyte::interpreter::timing {

// clang-format off
/// Finding a line, a statement within it, or the next DATA, DEF FN or NEXT.
#define FIVEBYTE_LINE_SEARCH_COSTS(X) \
  X(line_passed, 253) X(line_entered, 311) X(statement_passed, 157) X(byte_passed, 133) X(space_passed, 144) \
  X(number_passed, 88)

/// LOOK-VARS, 28B2h.
#define FIVEBYTE_VARIABLE_SEARCH_COSTS(X) \
  X(number_variable_passed, 279) X(sized_variable_passed, 250) X(long_name_passed, 272) X(letter_passed, 28) \
  X(near_miss, 369)

#define FIVEBYTE_OTHER_COSTS(X) \
  /* the statement loop */ \
  X(start, 16677) X(statement, 1346) X(empty_statement, 424) X(remark, 943) X(next_line, 324) X(jump, 543) \
  X(bracket, 1532) X(space, 123) X(separator, 360) X(checked_step, 1616) \
  /* operands */ \
  X(number, 1446) X(digit, 45) X(supplied_number, 695) X(string, 0) X(doubled_character, 179) \
  X(string_character, 112) X(variable, 2436) X(name_letter, 368) X(parameter_search, 0) \
  X(string_variable, 1515) X(array, 0) X(subscript, 2144) X(slice, 1874) X(bound, 304) X(target, 777) \
  X(string_target, 1313) X(element, 1832) X(call, 1796) X(parameter_passed, 785) X(argument, 699) X(pi, 4045) \
  X(random, 6676) X(inkey, 296) \
  /* operators and functions, apart from their arithmetic */ \
  X(binary, 306) X(function, 553) X(join, 5723) X(string_and, 2014) X(string_comparison, 5873) \
  X(character_compared, 135) X(byte_copied, 21) X(string_to_number, 3693) X(peek, 1849) X(usr_string, 3857) \
  X(chr, 3142) X(str, 6129) X(str_character, 2244) X(val_byte, 4) X(val, 7293) X(attr, 1692) X(point, 2025) \
  X(screen, 3517) X(shape_tried, 187) \
  /* arithmetic */ \
  X(small_sum, 1350) X(full_sum, 2176) X(negative_addend, 0) X(negative_sum, 271) X(place_aligned, 73) \
  X(place_normalised, 105) X(subtract, 319) X(small_product, 2591) X(full_product, 5443) X(product_bit, 31) \
  X(quotient, 7155) X(quotient_bit, 52) X(zero_operand, 1552) X(restack, 212) X(restack_place, 44) \
  X(truncate, 3355) X(full_truncate, 0) X(truncate_place, 140) X(negate, 1586) X(small_negate, 259) \
  X(comparison, 1077) X(logic, 1852) X(integer_part, 0) X(negative_integer_part, 2878) X(fetch, 1961) \
  X(round, 16) X(series, 0) X(series_term, 4002) X(reduce_argument, 1759) X(sin, 953) X(cos, 0) X(tan, 0) \
  X(asn, 0) X(acs, 0) X(atn, 0) X(ln, 6575) X(exp, 656) X(sqr, 3403) X(power_of_zero, 7384) X(power, 0) \
  /* numbers to and from text */ \
  X(literal, 3727) X(literal_digit, 3403) X(fraction_digit, 4565) X(literal_exponent, 18466) \
  X(print_zero, 1927) X(print_number, 17788) X(whole_bit, 0) X(scaling, 16166) X(below_one, 5949) \
  /* commands */ \
  X(let, 2494) X(let_string, 2556) X(let_slice, 5957) X(byte_padded, 46) X(if_true, 1792) X(if_false, 2194) \
  X(upward_loop, 565) X(for_loop, 12887) X(next, 5383) X(go_back, 423) X(read, 2722) X(poke, 782) \
  X(beep, 38476) X(dim, 0) X(dim_size, 1451) X(byte_cleared, 21) X(tape, 13047) X(copy, 47152) \
  X(other_command, 249) X(move, 2720) X(byte_moved, 21) \
  /* output */ \
  X(open_print, 795) X(print_item, 2757) X(comma, 1421) X(stream, 2024) X(input, 8219) X(character, 1579) \
  X(block, 1970) X(new_line, 1528) X(colour, 1680) X(position, 2671) X(backspace, 962) X(row_scrolled, 6098) \
  X(row_cleared, 6802) X(keyword_passed, 144) X(scroll, 153267) X(lower_scroll, 9893) X(clear, 149425) \
  X(lower_clear, 1932) X(printer_line, 7230) X(echo, 2000) X(listed, 392) \
  /* graphics */ \
  X(plot, 2071) X(draw, 1808) X(pixel, 647) X(circle, 9075) X(arc, 7922) X(curve, 720185) X(arc_curve, 344811) \
  X(chord, 76478)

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
