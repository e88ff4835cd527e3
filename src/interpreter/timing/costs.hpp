// The ROM's time as a price list: what each piece of its work costs, in T-states. `./dev fit` sets the figures.
// Where two pieces nearly always come together, one may bear the price of both, and leave the other at 0.
#pragma once

#include <array>
#include <cstdint>

namespace fivebyte::interpreter::timing {

// clang-format off
/// Finding a line, a statement within it, or the next DATA, DEF FN or NEXT.
#define FIVEBYTE_LINE_SEARCH_COSTS(X) \
  X(line_passed, 254) X(line_entered, 311) X(statement_passed, 155) X(byte_passed, 133) X(space_passed, 143) \
  X(number_passed, 88)

/// LOOK-VARS, 28B2h.
#define FIVEBYTE_VARIABLE_SEARCH_COSTS(X) \
  X(number_variable_passed, 278) X(sized_variable_passed, 250) X(long_name_passed, 273) X(letter_passed, 28) \
  X(near_miss, 370)

#define FIVEBYTE_OTHER_COSTS(X) \
  /* the statement loop */ \
  X(start, 16749) X(statement, 1345) X(empty_statement, 424) X(remark, 943) X(next_line, 325) X(jump, 564) \
  X(bracket, 1528) X(space, 124) X(separator, 338) X(checked_step, 1596) \
  /* operands */ \
  X(number, 1433) X(digit, 45) X(supplied_number, 711) X(string, 0) X(doubled_character, 166) \
  X(string_character, 112) X(variable, 2422) X(name_letter, 368) X(parameter_search, 0) \
  X(string_variable, 1490) X(array, 0) X(subscript, 2189) X(slice, 1760) X(bound, 265) X(target, 776) \
  X(string_target, 1102) X(element, 1815) X(call, 1778) X(parameter_passed, 786) X(argument, 715) \
  X(pi, 4034) X(random, 6682) X(inkey, 249) \
  /* operators and functions, apart from their arithmetic */ \
  X(binary, 319) X(function, 554) X(join, 5690) X(string_and, 1974) X(string_comparison, 5896) \
  X(character_compared, 135) X(byte_copied, 21) X(string_to_number, 3683) X(peek, 1877) X(usr_string, 3845) \
  X(chr, 3055) X(str, 6376) X(str_character, 2245) X(val_byte, 17) X(val, 7300) X(attr, 1762) X(point, 2090) \
  X(screen, 3555) X(shape_tried, 187) \
  /* arithmetic */ \
  X(small_sum, 1349) X(full_sum, 2178) X(negative_addend, 0) X(negative_sum, 273) X(place_aligned, 72) \
  X(place_normalised, 105) X(subtract, 320) X(small_product, 2592) X(full_product, 5443) X(product_bit, 31) \
  X(quotient, 7156) X(quotient_bit, 52) X(zero_operand, 1553) X(restack, 208) X(restack_place, 44) \
  X(truncate, 3360) X(full_truncate, 0) X(truncate_place, 137) X(negate, 1586) X(small_negate, 262) \
  X(comparison, 1074) X(logic, 1852) X(integer_part, 0) X(negative_integer_part, 2863) X(fetch, 1933) \
  X(round, 33) X(series, 0) X(series_term, 4000) X(reduce_argument, 1751) X(sin, 953) X(cos, 0) X(tan, 0) \
  X(asn, 0) X(acs, 0) X(atn, 0) X(ln, 6581) X(exp, 667) X(sqr, 3403) X(power_of_zero, 7386) X(power, 0) \
  /* numbers to and from text */ \
  X(literal, 3732) X(literal_digit, 3394) X(fraction_digit, 4555) X(literal_exponent, 18435) \
  X(print_zero, 1638) X(print_number, 17496) X(whole_bit, 0) X(scaling, 16277) X(below_one, 5921) \
  /* commands */ \
  X(let, 2508) X(let_string, 2770) X(let_slice, 6148) X(byte_padded, 49) X(if_true, 1808) X(if_false, 2209) \
  X(upward_loop, 555) X(for_loop, 12903) X(next, 5375) X(go_back, 400) X(read, 2753) X(poke, 863) \
  X(beep, 38516) X(dim, 0) X(dim_size, 1474) X(byte_cleared, 21) X(tape, 13140) X(copy, 47153) \
  X(other_command, 281) X(move, 2743) X(byte_moved, 21) \
  /* output */ \
  X(apostrophe, 0) X(position_item, 2149) X(colour_item, 699) X(open_print, 808) X(print_item, 3071) \
  X(comma, 1747) X(stream, 2100) X(input, 9124) X(character, 1577) X(block, 1910) X(new_line, 1438) \
  X(colour, 1043) X(position, 644) X(backspace, 856) X(row_scrolled, 6107) X(row_cleared, 6719) \
  X(keyword_passed, 145) X(scroll, 153336) X(lower_scroll, 9905) X(clear, 149400) X(lower_clear, 2102) \
  X(printer_line, 7165) X(echo, 1748) X(listed, 405) \
  /* graphics */ \
  X(plot, 2149) X(draw, 1886) X(pixel, 647) X(circle, 9113) X(arc, 7986) X(curve, 720189) \
  X(arc_curve, 344791) X(chord, 76477)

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
