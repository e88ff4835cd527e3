// How many bytes the ROM has on the Z80's stack as it reads each part of a line. TEST-ROOM compares the stack pointer
// with the end of the calculator stack, so these decide the very byte at which a program runs out of memory.
#pragma once

#include <cstdint>

namespace fivebyte::language::detail {

constexpr uint32_t call = 2;  // a return address
constexpr uint32_t pair = 2;  // a register pair that is pushed

/// Depths counted from the statement loop.
namespace within {
constexpr uint32_t command = call;                           // STMT-L-1, 1B29h, pushes the address of STMT-RET
constexpr uint32_t command_class = command + call;           // GET-PARAM, 1B55h, pushes that of SCAN-LOOP
constexpr uint32_t print_items = command + call;             // PRINT, 1FCDh, calls PRINT-2
constexpr uint32_t input_items = command + call;             // INPUT, 2089h, calls IN-ITEM-1
constexpr uint32_t input_item = input_items + call;          // which calls PRINT-2, CLASS-01 or PR-ITEM-1
constexpr uint32_t graphics_colours = command_class + call;  // CLASS-09, 1CBEh, calls CO-TEMP-2
constexpr uint32_t dim_making_room = command + 3 * pair;     // DIM, at 2C57h, saves DE, BC and HL
}  // namespace within

/// What a routine adds to its caller's depth.
namespace adds {
// Expressions: SCANNING, 24FBh.
constexpr uint32_t typed_expression = 2 * call;    // EXPT-1NUM, 1C82h, or its like, and its call of SCANNING
constexpr uint32_t first_of_two = call;            // EXPT-2NUM, 1C7Ah, calls EXPT-1NUM, and then runs on into it
constexpr uint32_t start_marker = pair;            // the priority of zero that SCANNING pushes
constexpr uint32_t waiting_operator = pair;        // S-PUSH-PO, 270Dh, and S-NEXT, 2790h
constexpr uint32_t bracket = call + start_marker;  // S-BRACKET, 24E8h, calls SCANNING anew
constexpr uint32_t operation = pair;               // S-LOOP, at 274Ch, saves the operator while it is applied
constexpr uint32_t coordinates = call;             // S-2-COORD, 2522h
constexpr uint32_t fn_argument = 3 * pair + call;  // SF-ARG-VL, 2852h, saves three pointers and calls SCANNING
constexpr uint32_t fn_body = 2 * pair + call;      // SF-VALUE, 288Dh, saves DEFADD and CH_ADD and calls SCANNING

// Subscripts.
constexpr uint32_t index = call + 3 * pair;                 // INT-EXP1, 2ACCh, saves DE, HL and AF
constexpr uint32_t stk_var = call;                          // STK-VAR, 2996h
constexpr uint32_t subscript = stk_var + 2 * pair + index;  // SV-LOOP, at 29FBh, saves BC and HL
constexpr uint32_t slice_bound = call + pair + index;       // SLICING, 2A52h, saves the string's address
constexpr uint32_t dim_size = pair + index;                 // D-SIZE, 2C1Fh, saves the array's letter
constexpr uint32_t waiting_dim_size = pair;                 // D-NO-LOOP, at 2C38h, keeps each size there

// Numbers that the ROM supplies.
constexpr uint32_t fetch_num = call;                                   // FETCH-NUM, 1CDEh
constexpr uint32_t use_zero = call;                                    // USE-ZERO, 1CE6h
constexpr uint32_t first_constant = 2 * call;                          // the calculator's stk-const, 341Bh, for zero
constexpr uint32_t later_constant = first_constant + 2 * pair + call;  // SKIP-CONS, 33F7h, passes those before it

// Items of PRINT.
constexpr uint32_t print_item = call;          // PR-ITEM-1, 1FFCh
constexpr uint32_t printed_expression = call;  // PR-ITEM-3, 2024h, calls SCANNING itself
constexpr uint32_t colour_item = call + pair;  // CO-TEMP-3, 21F2h, and CO-TEMP-4, which saves the control code
constexpr uint32_t stream_item = call;         // STR-ALTER, 2070h
}  // namespace adds

}  // namespace fivebyte::language::detail
