// The ROM's time as a price list: what each piece of its work costs, in T-states. tests/timing/fit sets the figures.
#pragma once

#include <array>
#include <cstdint>

namespace fivebyte::interpreter::timing {

// clang-format off
/// Finding a line, a statement within it, or the next DATA, DEF FN or NEXT.
#define FIVEBYTE_LINE_SEARCH_COSTS(X) \
  X(line_passed, 239) X(line_entered, 253) X(statement_passed, 151) X(byte_passed, 131) X(number_passed, 0)

/// LOOK-VARS, 28B2h.
#define FIVEBYTE_VARIABLE_SEARCH_COSTS(X) \
  X(number_variable_passed, 284) X(sized_variable_passed, 266) X(long_name_passed, 259) X(letter_passed, 28) \
  X(near_miss, 219)

#define FIVEBYTE_OTHER_COSTS(X) \
  /* the statement loop */ \
  X(start, 3519) X(statement, 1416) X(empty_statement, 462) X(remark, 1055) X(next_line, 211) X(jump, 525) X(bracket, 1517) \
  X(space, 85) X(separator, 470) X(checked_step, 1493) \
  /* operands */ \
  X(number, 1205) X(digit, 46) X(supplied_number, 290) X(string, 640) X(string_character, 112) X(variable, 2135) \
  X(name_letter, 396) X(parameter_search, 746) X(string_variable, 2206) X(array, 116) X(subscript, 1783) \
  X(slice, 2702) X(bound, 0) X(omitted_bound, 0) X(target, 801) X(string_target, 2114) X(element, 1546) X(call, 1933) X(argument, 0) X(pi, 3942) \
  X(random, 1088) X(inkey, 1276) \
  /* operators and functions, apart from their arithmetic */ \
  X(binary, 10) X(function, 0) X(join, 5288) X(string_and, 2729) X(string_comparison, 4616) \
  X(character_compared, 128) X(byte_copied, 30) X(string_to_number, 3334) X(peek, 1806) X(usr_string, 3492) \
  X(chr, 4382) X(str, 7232) X(str_character, 2291) X(val, 7505) X(attr, 508) X(point, 533) X(screen, 3876) \
  X(shape_tried, 185) \
  /* arithmetic */ \
  X(small_sum, 1800) X(full_sum, 2394) X(negative_addend, 289) X(negative_sum, 256) X(place_aligned, 60) \
  X(place_normalised, 112) X(subtract, 301) X(small_product, 3117) X(full_product, 6259) X(product_bit, 15) \
  X(quotient, 7846) X(quotient_bit, 53) X(zero_operand, 2194) X(restack, 42) X(restack_place, 72) X(truncate, 3807) \
  X(full_truncate, 490) X(truncate_place, 11) X(negate, 2118) X(small_negate, 293) X(comparison, 1061) X(logic, 2394) \
  X(integer_part, 0) X(negative_integer_part, 1983) X(fetch, 2512) X(round, 0) X(series, 0) \
  X(series_term, 1724) X(reduce_argument, 0) X(sin, 1391) X(cos, 0) X(tan, 0) X(asn, 0) X(acs, 0) \
  X(atn, 5392) X(ln, 11437) X(exp, 3547) X(sqr, 3901) X(power, 0) \
  /* numbers to and from text */ \
  X(literal, 5243) X(literal_digit, 6025) X(fraction_digit, 2680) X(literal_exponent, 16010) X(print_zero, 2829) \
  X(print_number, 17320) X(whole_bit, 67) X(below_one, 3300) X(print_digit, 0) \
  /* commands */ \
  X(let, 2724) X(let_string, 2280) X(let_slice, 4391) X(byte_padded, 46) X(new_variable, 2) X(if_true, 1947) X(if_false, 2293) X(upward_loop, 679) \
  X(for_loop, 13551) X(next, 4123) X(go_to, 0) X(go_sub, 0) X(go_back, 190) X(read, 2859) X(poke, 111) \
  X(beep, 35232) X(colour_command, 0) X(dim, 1360) X(dim_size, 6393) X(byte_cleared, 0) X(tape, 12429) \
  X(copy, 47191) X(other_command, 0) X(move, 2046) X(byte_moved, 21) \
  /* output */ \
  X(open_print, 788) X(open_input, 0) X(print_item, 2046) X(print_byte, 0) X(comma, 1435) \
  X(stream, 1308) X(input, 5472) X(character, 1592) X(block, 1987) X(new_line, 1567) X(colour, 1382) X(position, 1956) \
  X(keyword_passed, 136) X(scroll, 153315) X(lower_scroll, 27688) X(clear, 163627) X(lower_clear, 15421) \
  X(printer_line, 7498) X(echo, 3136) X(listed, 411) \
  /* graphics */ \
  X(plot, 1046) X(draw, 908) X(pixel, 658) X(circle, 12017) X(arc, 8348) X(curve, 719478) X(arc_curve, 336236) \
  X(chord, 76241)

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
