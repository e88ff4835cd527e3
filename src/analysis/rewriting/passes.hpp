// The passes. Each leaves a program that gives the same results, unless a danger forbids what it changes.
#pragma once

#include <string_view>

#include "analysis/rewriting/dangers.hpp"

namespace fivebyte::analysis::rewriting {

enum class Aim : uint8_t {
  size,
  speed,
  contest,  // few lines, each of few characters
};

struct Goal {
  Aim aim = Aim::size;
  size_t width = SIZE_MAX;              // of a line, for a contest
  uint8_t forbidden = change::nothing;  // by the dangers
  size_t room_to_grow = 0;

  Numbers counted_form() const { return aim == Aim::contest ? Numbers::typed : Numbers::stored; }
};

struct Pass {
  std::string_view name, summary;
  uint8_t changes;
  void (*apply)(Draft& draft, const Goal& goal);
};

/// In the order in which they are to be applied. The first only has the draft written out, so all others rest on it.
std::vector<Pass> passes_for(Aim aim);

/// As contests count it: its number, and its text with one character for a keyword and no hidden numbers.
size_t width_of(LineNumber number, ByteView stored);

// trimming.cpp
void remove_remarks(Draft& draft, const Goal& goal);
void remove_unreached(Draft& draft, const Goal& goal);
void trim_saved_variables(Draft& draft, const Goal& goal);
void shorten_jumps(Draft& draft, const Goal& goal);

// folding.cpp
void fold_constants(Draft& draft, const Goal& goal);
void put_in_known_values(Draft& draft, const Goal& goal);
void put_in_graphics_addresses(Draft& draft, const Goal& goal);

// conditions.cpp
void simplify_conditions(Draft& draft, const Goal& goal);
void split_conditions(Draft& draft, const Goal& goal);
/// An expression that is zero just when the condition is not. Its value may be used only as a test.
Expression opposite_of(Expression condition);

// number_spellings.cpp, constant_names.cpp
void spell_numbers(Draft& draft, const Goal& goal);
void quote_numbers(Draft& draft, const Goal& goal);
void name_constants(Draft& draft, const Goal& goal);

// variable_names.cpp, variable_order.cpp
void shorten_names(Draft& draft, const Goal& goal);
void make_busy_variables_first(Draft& draft, const Goal& goal);

// print_items.cpp
void put_controls_in_strings(Draft& draft, const Goal& goal);

// inlining.cpp, unrolling.cpp
void copy_in_subroutines(Draft& draft, const Goal& goal);
void unroll_loops(Draft& draft, const Goal& goal);

// line_joining.cpp, definitions.cpp, line_moving.cpp
void renumber_lines(Draft& draft, const Goal& goal);
void join_lines(Draft& draft, const Goal& goal);
/// For speed, once the lines are in the order in which they will stay.
void join_settled_lines(Draft& draft, const Goal& goal);
void move_definitions_up(Draft& draft, const Goal& goal);
void move_busy_lines_up(Draft& draft, const Goal& goal);

}  // namespace fivebyte::analysis::rewriting
