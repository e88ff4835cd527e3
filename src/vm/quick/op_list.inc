// Every quick op, once. Whoever includes this defines FIVEBYTE_OP(name, function), where `function` runs it
// on a QuickState of the type `State`. There is no include guard, since the names and the dispatch loop are both made
// from it.
//
// In the comments, `a` is the instruction's left operand and `b` its right; an op with one operand calls it `x`.
// "Holds" means that the result stays in registers for the next op. "Ends" means that the op ends its statement, and
// counts it. An op that meets anything unusual changes nothing, and goes to the instruction's `fallback`.

// No operand.
#define FIVEBYTE_PLAIN(op) FIVEBYTE_OP(op, op)
// `x` is held.
#define FIVEBYTE_OF_HELD(op) FIVEBYTE_OP(op, with<ops::op<State>, Source::held>)
// `a` is a constant or a temporary, and `b` is held.
#define FIVEBYTE_OF_VALUE_AND_HELD(op) FIVEBYTE_OP(op, with<ops::op<State>, Source::value, Source::held>)
// A variant for every Source of each operand, in the order that `variant` counts on.
#define FIVEBYTE_OF_ANY(op) \
  FIVEBYTE_OP(op, with<ops::op<State>, Source::cell>) \
  FIVEBYTE_OP(op##_v, with<ops::op<State>, Source::value>) \
  FIVEBYTE_OP(op##_h, with<ops::op<State>, Source::held>)
#define FIVEBYTE_OF_ANY_TWO(op) \
  FIVEBYTE_OP(op, with<ops::op<State>, Source::cell, Source::cell>) \
  FIVEBYTE_OP(op##_cv, with<ops::op<State>, Source::cell, Source::value>) \
  FIVEBYTE_OP(op##_ch, with<ops::op<State>, Source::cell, Source::held>) \
  FIVEBYTE_OP(op##_vc, with<ops::op<State>, Source::value, Source::cell>) \
  FIVEBYTE_OP(op##_vv, with<ops::op<State>, Source::value, Source::value>) \
  FIVEBYTE_OP(op##_vh, with<ops::op<State>, Source::value, Source::held>) \
  FIVEBYTE_OP(op##_hc, with<ops::op<State>, Source::held, Source::cell>) \
  FIVEBYTE_OP(op##_hv, with<ops::op<State>, Source::held, Source::value>)

// The common ops, which take their operands from anywhere.

FIVEBYTE_OF_ANY_TWO(add)       // Holds a + b.
FIVEBYTE_OF_ANY_TWO(subtract)  // Holds a - b.
FIVEBYTE_OF_ANY_TWO(multiply)  // Holds a * b.
FIVEBYTE_OF_ANY_TWO(divide)    // Holds a / b.
FIVEBYTE_OF_ANY_TWO(both)      // Holds a AND b.
FIVEBYTE_OF_ANY_TWO(either)    // Holds a OR b.

FIVEBYTE_OF_ANY_TWO(element_2d)  // Holds element (a, b) of the number array `subject`.
FIVEBYTE_OF_ANY_TWO(target_2d)   // Points QuickRegisters::target at that element, for a `let` to come.

FIVEBYTE_OF_ANY_TWO(compare)     // Holds 1 if the sign of a - b is among the Signs in `symbol`, or else 0.
FIVEBYTE_OF_ANY_TWO(if_compare)  // A `compare` and an `if_true` in one. It must follow `compare` in this list.

FIVEBYTE_OF_ANY(load)         // Holds x.
FIVEBYTE_OF_ANY(spill)        // Copies x to `temporary`, and leaves what is held as it was.
FIVEBYTE_OF_ANY(element)      // Holds element x of the number array `subject`.
FIVEBYTE_OF_ANY(target)       // Points QuickRegisters::target at that element, for a `let` to come.
FIVEBYTE_OF_ANY(string_item)  // Holds row x of the string array `subject`, or character x of a string.
FIVEBYTE_OF_ANY(argument)     // Writes x to `subject`, which is a parameter's five bytes in a DEF FN.

FIVEBYTE_OF_ANY(let)      // Writes x to the number `subject`. Ends.
FIVEBYTE_OF_ANY(if_true)  // Goes on if x is not zero, or else to the next line. Ends.
FIVEBYTE_OF_ANY(go_to)    // Goes to line x. Ends.
FIVEBYTE_OF_ANY(go_sub)   // Puts the next statement on the GO SUB stack, and goes to line x. Ends.

// PRINT's items. Once their operands have passed, these do as general instructions do, and may give a report. Like
// `push`, they first take `length` bytes of work space.
FIVEBYTE_OF_ANY_TWO(print_at)  // AT a, b.
FIVEBYTE_OF_ANY(print_colour)  // The colour whose keyword is `symbol`, with the value x.
FIVEBYTE_OF_ANY(print_number)  // Prints x.
FIVEBYTE_OF_ANY(print_string)  // Prints x.

// The others, of which `power` must come first.

FIVEBYTE_OF_VALUE_AND_HELD(power)             // Holds a ^ b.
FIVEBYTE_OF_VALUE_AND_HELD(point)             // Holds POINT (a, b).
FIVEBYTE_OF_VALUE_AND_HELD(attribute)         // Holds ATTR (a, b).
FIVEBYTE_OF_VALUE_AND_HELD(string_slice)      // Holds characters a TO b of the string `subject`.
FIVEBYTE_OF_VALUE_AND_HELD(string_character)  // Holds character b in row a of the string array `subject`.
FIVEBYTE_OF_VALUE_AND_HELD(compare_strings)   // As `compare`, for two strings.
FIVEBYTE_OF_VALUE_AND_HELD(if_compare_strings)  // As `if_compare`, for two strings.
FIVEBYTE_OF_VALUE_AND_HELD(join)              // Holds the string a + b, which it makes in the work space.
FIVEBYTE_OF_VALUE_AND_HELD(string_and)        // Holds the string a AND b.
FIVEBYTE_OF_VALUE_AND_HELD(poke)              // POKE a, b, at an address on which no cache rests. Ends.
FIVEBYTE_OF_VALUE_AND_HELD(plot)              // PLOT a, b. Ends.
// Holds SCREEN$ (a, b), with `symbol` as its first byte. It leaves the ROM's spare copy on the calculator stack.
FIVEBYTE_OF_VALUE_AND_HELD(screen_string)
// Starts a loop from a with step b on `subject`, which has to be a FOR variable already. The limit is in the temporary
// after a's. Ends.
FIVEBYTE_OF_VALUE_AND_HELD(for_loop)

FIVEBYTE_OF_HELD(negate)        // Holds -x.
FIVEBYTE_OF_HELD(absolute)      // Holds ABS x.
FIVEBYTE_OF_HELD(logical_not)   // Holds NOT x.
FIVEBYTE_OF_HELD(integer_part)  // Holds INT x.
FIVEBYTE_OF_HELD(function)      // Holds what the instruction's `function` gives for x: SIN, LN, SGN and the like.
FIVEBYTE_OF_HELD(peek)          // Holds PEEK x, unless that is a byte which quick code lets fall behind.
FIVEBYTE_OF_HELD(string_rest)   // Holds the string `subject` from character x on.
FIVEBYTE_OF_HELD(length)        // Holds LEN x.
FIVEBYTE_OF_HELD(code)          // Holds CODE x.
FIVEBYTE_OF_HELD(character)     // Holds CHR$ x, which it makes in the work space.
FIVEBYTE_OF_HELD(port)          // Holds IN x, if the keyboard is deserted.
// Makes x the whole of the string `variable`, after taking work space as `push` does. It first empties the work space,
// unless `symbol` says that the statement has done so. Ends.
FIVEBYTE_OF_HELD(let_string)
// Each of these puts x on the calculator stack, for general code. It first takes `length` bytes of work space, as the
// ROM would have for each VAL that was worked out in advance.
FIVEBYTE_OF_HELD(push)
FIVEBYTE_OF_HELD(push_string)

FIVEBYTE_PLAIN(string)     // Holds the whole of the string `subject`.
FIVEBYTE_PLAIN(keep_counts)       // Keeps what the fallback may have to put back: see undo.hpp.
FIVEBYTE_PLAIN(keep_work_space)   // Likewise.
FIVEBYTE_PLAIN(clear_work_space)  // The same at the start of a statement, for which it first empties the work space.
FIVEBYTE_PLAIN(key)        // Holds INKEY$, if the keyboard is deserted.
FIVEBYTE_PLAIN(random)     // Holds RND, and moves SEED on.
FIVEBYTE_PLAIN(next)       // NEXT `subject`: goes back to the loop's start, or on if it is over. Ends.
FIVEBYTE_PLAIN(go_back)    // RETURN. Ends.
FIVEBYTE_PLAIN(pass)       // REM, DATA or DEF FN: does nothing. Ends.
FIVEBYTE_PLAIN(begin)      // Counts a statement of general instructions, and sets the system variables that it needs.
FIVEBYTE_PLAIN(open_print)  // Does what its `routine` would for the start of a PRINT.
FIVEBYTE_PLAIN(end_statement)  // Calls its `routine`, unless that would only go on to the next statement.
FIVEBYTE_PLAIN(next_line)  // Goes to the line at `next_line`.
FIVEBYTE_PLAIN(rejoin)     // The last of a fallback: goes back to the usual path, which is its own `fallback`.

// Only in timed code. There, the ops above also bill for their arithmetic.

// Comes before each statement. It moves the clock on for what has been billed, and bills the statement's `fare`, or
// falls back if it is time to pause.
FIVEBYTE_PLAIN(start)
// Bills the `fare` of the quick ops that follow, or of an expression. It first keeps a copy of the bill, so
// that the fallback can undo what it and they have added.
FIVEBYTE_PLAIN(charge)
FIVEBYTE_PLAIN(arrive)  // The target of a jump: bills the `fare` of the search, and goes on to its own `fallback`.

#undef FIVEBYTE_PLAIN
#undef FIVEBYTE_OF_HELD
#undef FIVEBYTE_OF_VALUE_AND_HELD
#undef FIVEBYTE_OF_ANY
#undef FIVEBYTE_OF_ANY_TWO
#undef FIVEBYTE_OP
