// What the grammar makes of a line: the things that the ROM would do for it, in the ROM's order, which is postfix.
#pragma once

#include <cstdint>
#include <fivebyte/number.hpp>

namespace fivebyte::language {

enum class Type : uint8_t { number, string };

/// "Name" means that the step's own text is a variable's name, without any `$`.
enum class Action : uint8_t {
  // These leave a value on the calculator stack.
  number,           // `value`; a number that the ROM supplies, such as a missing STEP, has no text
  string,           // the text between the quotes, doubled quotes and all; `symbol` is '"' if there are any
  variable,         // name
  string_variable,  // name; `symbol` is '(' if subscripts follow
  element,          // the array element that the subscripts have just located
  constant,         // `symbol` is RND, PI or INKEY$
  function,         // `symbol` is its token, or '-', or INKEY$ for INKEY$#; `type` is the operand's
  binary,           // `symbol` is the operator; `type` is the left operand's
  screen_function,  // `symbol` is ATTR, POINT or SCREEN$

  // Brackets after a name or a string. Whether a$(1) is a slice or a row shows only when it runs.
  open_array,  // name
  open_slice,
  subscript,  // `symbol` is the character that follows it
  omitted,    // the same, for a bound that is left out

  // FN. `type` is the function's, or the argument's.
  open_call,  // name; `symbol` is the first character within the brackets
  argument,   // `symbol` is the character that follows it
  call,

  // These choose what LET, FOR, NEXT, READ or INPUT will assign to.
  variable_target,  // name
  string_target,    // name
  element_target,
  slice_target,

  statement,  // `symbol` is its first character, which is ':' or ENTER for an empty one
  command,    // `symbol` is its token; its arguments are on the stack. For an assignment, `type` is the target's
  arc,        // DRAW with an angle
  dim_name,   // name; `symbol` is '(' unless a line that is run lacks it
  dim_size,
  define,     // the name in DEF FN, when a line is checked
  parameter,  // each of its parameters, likewise

  // PRINT, INPUT, LIST and the graphics commands.
  open_output,  // `symbol` is the command
  print,        // a value of `type`; `symbol` is the command
  print_code,   // `symbol` is code::comma or code::enter
  position,     // `symbol` is AT or TAB
  colour,       // `symbol` is INK to OVER
  stream,
  input,  // `symbol` is LINE or 0

  // SAVE, LOAD, VERIFY and MERGE.
  tape_name,  // `symbol` is the command
  tape,       // `symbol` is DATA (then also a name), SCREEN$, CODE, LINE, or 0 for a plain program

  end_statement,
  end_line,
  fault,  // `symbol` is the Report
};

struct Step {
  Action action;
  uint8_t symbol = 0;
  Type type = Type::number;
  uint32_t start = 0;   // where the step's own text begins
  uint32_t length = 0;  // and how long it is
  uint32_t at = 0;      // how far the ROM has read by now: CH_ADD
  uint32_t depth = 0;   // the bytes that the ROM has on the Z80's stack as it calls the routine for this step
  Number value;
};

}  // namespace fivebyte::language
