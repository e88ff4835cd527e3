// The ROM's time as a price list: what each piece of its work costs, in T-states. `./dev fit` sets the figures.
// Where two pieces nearly always come together, one may bear the price of both, and leave the other at 0.
#pragma once

#include <array>
#include <cstdint>

namespace fivebyte::vm::timing {

// clang-format off
/// Finding a line, a statement within it, or the next DATA, DEF FN or NEXT.
#define FIVEBYTE_LINE_SEARCH_COSTS(X) \
  X(line_passed, 253) X(line_entered, 324) X(statement_passed, 156) X(byte_passed, 133) X(space_passed, 143) \
  X(number_passed, 80)

/// LOOK-VARS, 28B2h.
#define FIVEBYTE_VARIABLE_SEARCH_COSTS(X) \
  X(number_variable_passed, 278) X(sized_variable_passed, 250) X(long_name_passed, 273) X(letter_passed, 27) \
  X(near_miss, 371)

#define FIVEBYTE_OTHER_COSTS(X) \
  /* the statement loop */ \
  X(start, 16678) X(statement, 1370) X(empty_statement, 423) X(remark, 939) X(next_line, 329) X(jump, 584) \
  X(bracket, 1528) X(space, 125) X(separator, 598) X(checked_step, 1607) \
  /* operands */ \
  X(number, 1430) X(digit, 45) X(supplied_number, 700) X(string, 0) X(doubled_character, 173) \
  X(string_character, 112) X(variable, 2419) X(name_letter, 368) X(parameter_search, 0) \
  X(string_variable, 1495) X(array, 0) X(subscript, 2196) X(slice, 1757) X(bound, 302) X(target, 766) \
  X(string_target, 1132) X(element, 1822) X(call, 1922) X(parameter_passed, 777) X(argument, 713) \
  X(pi, 4032) X(random, 6686) X(inkey, 257) \
  /* operators and functions, apart from their arithmetic */ \
  X(binary, 321) X(function, 553) X(join, 5689) X(string_and, 1982) X(string_comparison, 5883) \
  X(character_compared, 135) X(byte_copied, 21) X(string_to_number, 3680) X(peek, 1891) X(usr_string, 3844) \
  X(chr, 3111) X(str, 6310) X(str_character, 2243) X(val_byte, 10) X(val, 7311) X(attr, 1790) X(point, 2116) \
  X(screen, 3592) X(shape_tried, 187) \
  /* arithmetic */ \
  X(small_sum, 1353) X(full_sum, 2181) X(negative_addend, 0) X(negative_sum, 274) X(place_aligned, 72) \
  X(place_normalised, 105) X(subtract, 318) X(small_product, 2593) X(full_product, 5444) X(product_bit, 31) \
  X(quotient, 7158) X(quotient_bit, 52) X(zero_operand, 1554) X(restack, 209) X(restack_place, 44) \
  X(truncate, 3361) X(full_truncate, 0) X(truncate_place, 138) X(negate, 1586) X(small_negate, 263) \
  X(comparison, 1074) X(logic, 1854) X(integer_part, 0) X(negative_integer_part, 2860) X(fetch, 1922) \
  X(round, 20) X(series, 0) X(series_term, 3993) X(reduce_argument, 1732) X(sin, 953) X(cos, 0) X(tan, 0) \
  X(asn, 0) X(acs, 0) X(atn, 0) X(ln, 6581) X(exp, 668) X(sqr, 3406) X(power_of_zero, 7388) X(power, 0) \
  /* numbers to and from text */ \
  X(literal, 3709) X(literal_digit, 3395) X(fraction_digit, 4559) X(literal_exponent, 18449) \
  X(print_zero, 1718) X(print_number, 17576) X(whole_bit, 0) X(scaling, 16327) X(below_one, 5938) \
  /* commands */ \
  X(let, 2495) X(let_string, 2712) X(let_slice, 6102) X(byte_padded, 48) X(if_true, 1787) X(if_false, 2190) \
  X(upward_loop, 555) X(for_loop, 12901) X(next, 5357) X(go_back, 342) X(read, 2758) X(poke, 865) \
  X(beep, 38507) X(dim, 0) X(dim_size, 1477) X(byte_cleared, 21) X(tape, 13291) X(copy, 47126) \
  X(other_command, 271) X(move, 2739) X(byte_moved, 21) \
  /* output */ \
  X(apostrophe, 0) X(position_item, 2285) X(colour_item, 641) X(open_print, 588) X(print_item, 2899) \
  X(comma, 1869) X(stream, 1651) X(input, 9460) X(character, 1575) X(block, 1907) X(new_line, 1782) \
  X(colour, 1058) X(position, 378) X(backspace, 882) X(row_scrolled, 6101) X(row_cleared, 6758) \
  X(keyword_passed, 143) X(scroll, 153092) X(lower_scroll, 9908) X(clear, 149504) X(lower_clear, 1910) \
  X(printer_line, 7161) X(echo, 1704) X(listed, 391) \
  /* graphics */ \
  X(plot, 2108) X(draw, 1887) X(pixel, 648) X(circle, 9098) X(arc, 7969) X(curve, 720192) \
  X(arc_curve, 344790) X(chord, 76477)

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

}  // namespace fivebyte::vm::timing
