#include "analysis/rewriting/passes.hpp"

#include "analysis/rewriting/draft_reader.hpp"

namespace fivebyte::analysis::rewriting {
namespace pass {
namespace {

// clang-format off
constexpr Pass
    spaces{"spaces", "Spaces and needless brackets out", change::text, [](Draft&, const Goal&) {}},
    remarks{"remarks", "REMs out", change::remarks, remove_remarks},
    unreached{"unreached", "Statements that cannot run out", change::lines, remove_unreached},
    saved{"saved", "Saved variables that are never used out", change::variables, trim_saved_variables},
    jumps{"jumps", "Jumps sent straight to where they lead", change::lines, shorten_jumps},
    known{"known", "Variables with one value put in as numbers", change::lines | change::variables, put_in_known_values},
    fold{"fold", "Constants worked out as the ROM does", change::text, fold_constants},
    conditions{"conditions", "Comparisons with 0 and \"\" out", change::text, simplify_conditions},
    short_cuts{"short-cuts", "IF a AND b made IF a THEN IF b", change::lines, split_conditions},
    subroutines{"subroutines", "Short busy subroutines copied in", change::lines, copy_in_subroutines},
    loops{"loops", "The turns of busy loops written out", change::lines | change::variables, unroll_loops},
    controls{"controls", "AT, TAB and colours put in strings", change::text, put_controls_in_strings},
    graphics{"graphics", "USR \"a\" made 65368", change::graphics, put_in_graphics_addresses},
    names{"names", "Short names", change::names, shorten_names},
    renumber{"renumber", "Lines numbered from 1", change::lines, renumber_lines},
    variables{"variables", "Busy variables made first", change::lines | change::variables, make_busy_variables_first},
    definitions{"definitions", "DEF FN and DATA moved up", change::lines, move_definitions_up},
    join{"join", "Lines joined", change::lines, join_lines},
    move{"move", "Busy lines moved up", change::lines, move_busy_lines_up},
    constants{"constants", "Variables for common numbers", change::lines | change::variables, name_constants},
    numbers{"numbers", "Numbers spelled shortest, as in NOT PI", change::text, spell_numbers},
    val{"val", "Other numbers in quotes, as in VAL \"300\"", change::text, quote_numbers};
// clang-format on

}  // namespace
}  // namespace pass

std::vector<Pass> passes_for(Aim aim) {
  using namespace pass;
  if (aim == Aim::speed) {
    return {spaces, remarks, known,    graphics, fold,     unreached, saved,       subroutines, conditions, short_cuts,
            jumps,  names,   renumber, loops,    controls, variables, definitions, join,        move};
  }
  // Line numbers are spelled as other numbers are, so for size the lines are settled first. For a contest they are
  // filled last, when the statements are as short as they will be.
  if (aim == Aim::contest)
    return {spaces, remarks, unreached, saved, jumps, fold, conditions, names, numbers, renumber, join};
  return {spaces,   remarks, unreached, saved,    jumps,     fold,    conditions,
          controls, names,   join,      renumber, constants, numbers, val};
}

size_t width_of(LineNumber number, ByteView stored) {
  return std::to_string(number).size() + without_hidden_numbers(stored).size();
}

}  // namespace fivebyte::analysis::rewriting
