// How deep the ROM's own stack is, on which the verdict of TEST-ROOM depends.
//
// A `depth` is the bytes on the Z80's stack, beyond `Machine::sp`, just before the ROM calls the routine in question.
// Each routine adds what its own calls and pushes take, and hands the sum on.
#pragma once

#include "machine/memory.hpp"

namespace fivebyte::machine {

/// What each of the ROM's routines has on the stack as it calls the next.
namespace pushed {

constexpr int call = 2;  // a return address
constexpr int pair = 2;  // two registers

/// STMT-L-1, 1B29h, pushes the address of STMT-RET for a command's routine to return to.
constexpr int command = call;
/// CALCULATE, 335Bh, has its caller's HL' and the address of RE-ENTRY under each literal's routine.
constexpr int calculator = pair + call;

// Down to the inside of TEST-ROOM, 1F05h.
constexpr int test_room = call;
constexpr int make_room = call + pair + test_room;      // MAKE-ROOM, 1655h, keeps HL
constexpr int bc_spaces = call + 2 * pair + make_room;  // BC-SPACES, 0030h, keeps BC and WORKSP
constexpr int test_5_sp = call + 2 * pair + test_room;  // TEST-5-SP, 33A9h, keeps DE and HL
constexpr int stk_store = call + pair + test_5_sp;      // STK-STORE, 2AB6h, keeps BC
constexpr int free_mem = call + test_room;              // FREE-MEM, 1F1Ah

// Taking numbers from the calculator's stack.
constexpr int fp_to_bc = call;                // FP-TO-BC, 2DA2h, as it enters the calculator
constexpr int find_int2 = call;               // FIND-INT2, 1E99h
constexpr int stk_to_a = 2 * call;            // STK-TO-A, 2314h, and FP-TO-A within it
constexpr int stk_to_bc = call;               // STK-TO-BC, 2307h, which then keeps one pair for the second number
constexpr int two_param = call + pair;        // TWO-PARAM, 1E85h, keeps the byte
constexpr int go_to = call;                   // GO-TO, 1E67h, when GO SUB or RUN calls it
constexpr int screen_function = call;         // POINT-SUB, 22CBh; S-SCRN$-S, 2535h; S-ATTR-S, 2580h
constexpr int draw_line = call;               // DRAW-LINE, 24B7h
constexpr int str_data = call;                // STR-DATA, 171Eh
constexpr int circle_start = command + pair;  // C-ARC-GE1, 235Ah, keeps the count of chords

// Variables.
/// VAL-FET-2, 1C59h, jumps to LET, so the return address that LET counts is one that is on the stack already.
constexpr int val_fet_to_let = -call;
constexpr int let = call;                  // LET, 2AFFh
constexpr int l_string = call + 2 * pair;  // L-STRING, 2BC6h, keeps the letter and the length
constexpr int l_add = call + 2 * pair;     // L-ADD$, 2BAFh, keeps the old string's place and length
constexpr int l_delete = let + pair;       // L-DELETE$, 2B72h, keeps the old string's place
constexpr int stk_var = call;              // STK-VAR, 2996h
constexpr int stk_f_arg = 2 * pair;        // STK-F-ARG, 2951h, has two of LOOK-VARS' pointers
/// A subscript is fetched this much deeper, in INT-EXP, 2ACCh, than the string that it picks is stacked.
constexpr int subscript = 12;

// Strings.
constexpr int s_quote = pair;         // S-QUOTE, 25B3h, keeps the text's start
constexpr int s_inkey = pair;         // S-INKEY$, 2634h, keeps the key
constexpr int chr = pair;             // chr$, 35C9h, keeps the code
constexpr int strs_add = 4 * pair;    // strs-add, 359Ch, keeps both starts and lengths
constexpr int str = 2 * pair + call;  // str$, 361Fh, keeps the text's start and the channel, and calls PRINT-FP
constexpr int read_in = pair;         // read-in, 3645h, keeps the channel

// Text that is worked out as the program runs. The return address of SCANNING is counted.
constexpr int val_copying = 3 * pair;  // val, 35DEh, keeps CH_ADD, the type and the text's start
constexpr int val_checking = 3 * pair + call;
constexpr int val_running = pair + call;  // by now it keeps only CH_ADD
constexpr int val_fet = pair + call;      // VAL-FET-2, 1C59h, keeps FLAGS
constexpr int in_var = 3 * pair;          // IN-VAR-1, 213Ah, keeps CH_ADD, ERR_SP and its own address
constexpr int in_assign = 2 * call;       // IN-ASSIGN, 21B9h, and VAL-FET-2 as it goes on to LET
constexpr int in_running = in_assign + val_fet;
constexpr int in_checking = in_var + in_running;
constexpr int editor = call + 3 * pair;  // EDITOR, 0F2Ch, keeps ERR_SP, its handler and the address of ED-LOOP

// Whole lines and blocks.
constexpr int main_add = 3 * pair;                   // MAIN-ADD, 155Dh, keeps a length, an address and PROG
constexpr int ld_contrl = 2 * pair;                  // LD-DATA-1, 084Ch, and LD-PROG, 0873h
constexpr int me_contrl = pair;                      // ME-CONTRL, 08B6h, keeps the length
constexpr int me_enter = command + call + 2 * pair;  // ME-ENTER, 092Ch

/// At a channel's output routine, under PRINT.
constexpr int printing = 12;

}  // namespace pushed

/// The most that the calculator's workings for a routine ask of TEST-ROOM, beyond the routine's depth: the numbers that
/// they stack, and the Z80's stack within them.
namespace needed {

constexpr int one_number = number_size + pushed::stk_store;

constexpr int rounding_half = 27;    // FP-TO-BC, 2DA2h, as it stacks a half
constexpr int rounding = 33;         // and at the worst
constexpr int int_of_positive = 21;  // int, 36AFh
constexpr int int_of_negative_whole = 30;
constexpr int int_of_negative = 31;
constexpr int comparing_strings = 23;  // STR-TEST, 3588h
constexpr int pi = 27;                 // S-PI, 2627h
constexpr int rnd = 40;                // S-RND, 25F8h
constexpr int for_loop = 21;           // F-REORDER, 1D16h
constexpr int next = 26;               // NEXT, 1DABh
constexpr int next_loop = 33;          // NEXT-LOOP, 1DDAh

// With the three arguments still on the stack.
constexpr int half_angle = 46;  // DR-3-PRMS, 238Dh
constexpr int arc = 72;         // DR-PRMS, 23C1h
constexpr int circle = 67;      // C-R-GRE-1, 233Bh

}  // namespace needed

}  // namespace fivebyte::machine
