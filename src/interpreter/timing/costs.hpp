// The ROM's time as a price list: what each piece of its work costs, in T-states. tests/timing/fit sets the figures.
#pragma once

#include <array>
#include <cstdint>

namespace fivebyte::interpreter::timing {

// clang-format off
/// Finding a line, a statement within it, or the next DATA, DEF FN or NEXT.
#define FIVEBYTE_LINE_SEARCH_COSTS(X) \
  X(line_passed, 320) X(line_entered, 200) X(statement_passed, 150) X(byte_passed, 110) X(number_passed, 50)

/// LOOK-VARS, 28B2h.
#define FIVEBYTE_VARIABLE_SEARCH_COSTS(X) \
  X(number_variable_passed, 290) X(sized_variable_passed, 290) X(long_name_passed, 290) X(letter_passed, 40) \
  X(near_miss, 150)

#define FIVEBYTE_OTHER_COSTS(X) \
  /* the statement loop */ \
  X(start, 9000) X(statement, 900) X(empty_statement, 300) X(remark, 600) X(next_line, 300) X(jump, 300) X(bracket, 400) \
  X(space, 100) X(separator, 100) X(checked_step, 600) \
  /* operands */ \
  X(number, 900) X(digit, 30) X(supplied_number, 500) X(string, 800) X(string_character, 90) X(variable, 1300) \
  X(name_letter, 250) X(parameter_search, 200) X(string_variable, 1300) X(array, 1300) X(subscript, 2000) \
  X(slice, 1500) X(bound, 800) X(omitted_bound, 200) X(target, 900) X(string_target, 900) X(element, 300) X(call, 1500) X(argument, 700) X(pi, 1400) \
  X(random, 5000) X(inkey, 1500) \
  /* operators and functions, apart from their arithmetic */ \
  X(binary, 900) X(function, 900) X(join, 2500) X(string_and, 200) X(string_comparison, 1500) \
  X(character_compared, 100) X(byte_copied, 21) X(string_to_number, 400) X(peek, 500) X(usr_string, 600) \
  X(chr, 1800) X(str, 4000) X(str_character, 1900) X(val, 3000) X(attr, 1000) X(point, 1000) X(screen, 3000) \
  X(shape_tried, 150) \
  /* arithmetic */ \
  X(small_sum, 300) X(full_sum, 1200) X(negative_addend, 200) X(negative_sum, 100) X(place_aligned, 70) \
  X(place_normalised, 70) X(subtract, 100) X(small_product, 1200) X(full_product, 5500) X(product_bit, 40) \
  X(quotient, 6000) X(quotient_bit, 40) X(zero_operand, 500) X(restack, 300) X(restack_place, 30) X(truncate, 200) \
  X(full_truncate, 300) X(truncate_place, 30) X(negate, 200) X(small_negate, 200) X(comparison, 500) X(logic, 200) \
  X(integer_part, 900) X(negative_integer_part, 2000) X(fetch, 600) X(round, 900) X(series, 3000) \
  X(series_term, 3000) X(reduce_argument, 5000) X(sin, 2000) X(cos, 3000) X(tan, 700) X(asn, 3000) X(acs, 700) \
  X(atn, 4000) X(ln, 8000) X(exp, 4000) X(sqr, 1500) X(power, 1500) \
  /* numbers to and from text */ \
  X(literal, 3000) X(literal_digit, 4000) X(fraction_digit, 3000) X(literal_exponent, 4000) X(print_zero, 1500) \
  X(print_number, 9000) X(whole_bit, 400) X(below_one, 9000) X(print_digit, 100) \
  /* commands */ \
  X(let, 400) X(let_string, 600) X(let_slice, 1800) X(byte_padded, 50) X(new_variable, 400) X(if_true, 300) X(if_false, 300) X(upward_loop, 300) \
  X(for_loop, 4000) X(next, 3500) X(go_to, 200) X(go_sub, 500) X(go_back, 200) X(read, 600) X(poke, 300) \
  X(beep, 40000) X(colour_command, 600) X(dim, 1000) X(dim_size, 1500) X(byte_cleared, 21) X(tape, 8000) \
  X(copy, 20000) X(other_command, 300) X(move, 1900) X(byte_moved, 21) \
  /* output */ \
  X(open_print, 900) X(open_input, 1000) X(print_item, 300) X(print_byte, 60) X(comma, 500) \
  X(stream, 700) X(input, 5000) X(character, 1700) X(block, 2000) X(new_line, 700) X(colour, 900) X(position, 1400) \
  X(keyword_passed, 130) X(scroll, 190000) X(lower_scroll, 30000) X(clear, 170000) X(lower_clear, 17000) \
  X(printer_line, 9000) X(echo, 3000) X(listed, 400) \
  /* graphics */ \
  X(plot, 900) X(draw, 500) X(pixel, 850) X(circle, 5000) X(arc, 20000) X(curve, 500000) X(arc_curve, 400000) \
  X(chord, 70000)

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
