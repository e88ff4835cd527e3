// The routines of entry_table.cpp, which says what each does. They are named after the ROM's.
#pragma once

#include <fivebyte/rst28/instruction.hpp>

#include "z80/entries/convention.hpp"

namespace fivebyte::z80::entries {

using Routine = void(Machine&);
using Condition = bool(const Machine&);

/// The ROM's addresses at which one of these goes on in another.
namespace onward {
constexpr Address key_next = 0x110D, after_look = 0x15E1;
}

/// In a table of messages it marks the last character of each, and the byte before the first.
constexpr uint8_t message_end_mark = 0x80;

// control_entries.cpp
Routine error_1, error_3, lone_return, call_jump, syntax_z, unstack_z, check_end, stmt_r_1, line_new;
Condition is_running, is_between_statements;

template <Report report>
void give_report(Machine& /*m*/) {
  machine::raise(report);
}

// text_entries.cpp
Routine get_char, next_char, ch_add_1, temp_ptr1, temp_ptr2, numeric, alpha, alphanum, pr_st_end, indexer, skip_number,
    int_to_fp, dec_to_fp, scanning, expt_1num, next_1num, expt_2num, next_2num, expt_exp, fetch_num;

// program_entries.cpp
Routine line_addr, cp_lines, line_no, next_one, each_stmt, look_vars, let, restore, rest_run, go_to, go_to_2;
Condition is_running_outside_function;

// room_entries.cpp
Routine bc_spaces, one_space, make_room_at_hl, differ, reclaim_1, reclaim_2, test_room_for_bc, test_5_sp, free_mem,
    set_min, set_work, set_stk;
Condition is_hl_below_stack_end;

// stack_entries.cpp
Routine stk_st_0, stk_sto, stk_store, stk_fetch, stack_a, stack_bc, stk_digit, stack_num, move_fp, fp_to_bc, fp_to_a,
    find_int1, find_int2, two_param, stk_to_a, stk_to_bc, int_fetch, p_int_sto, int_store, hl_times_de, get_hl_times_de,
    test_zero, loc_mem;

// calculator_entries.cpp
Routine calculate, re_entry, exchange_numbers, re_st_two, e_to_fp;
void calculate_in_place(Machine& m, rst28::Literal literal);
void calculate_on_stack(Machine& m, rst28::Literal literal);

/// A literal's routine that works on the numbers at HL and DE, wherever they are.
template <rst28::Literal literal>
void in_place(Machine& m) {
  calculate_in_place(m, literal);
}

/// One that works on the calculator's stack.
template <rst28::Literal literal>
void on_stack(Machine& m) {
  calculate_on_stack(m, literal);
}

// printing_entries.cpp
Routine print_a, after_channel, out_code, print_cr, print_out_a, po_tv_2, po_tv_1, po_change, po_cont, add_char, po_msg,
    po_tokens, po_search, pr_string, out_sp_no, out_num_1, out_num_2, out_num_3, print_fp, chan_open, chan_flag,
    open_channel, close_channel, copy, copy_buff;
/// Calls the routine whose address is at `pointer`. CALL-SUB, 15F7h.
void call_channel_routine(Machine& m, Address pointer);

// screen_entries.cpp
Routine po_store, po_fetch, po_gr_1, po_attr, temps, perms, border, border_a, border_unchecked, cls, cls_lower, cl_chan,
    cl_all, cl_set, cl_sc_all, cl_scroll, cl_line, cl_addr, cl_addr_of_row, po_scr_3;

// graphics_entries.cpp
Routine pixel_add, pixel_add_from_top, point_sub, point_at_bc, plot_from_stack, plot_at_bc, plot_sub, line_draw,
    draw_line_from_stack, draw_line_by_bc, arc, circle, s_scrn_s, scrn_at_bc, s_attr_s, attr_at_bc;
Condition has_unit_steps;

// keyboard_entries.cpp
Routine mask_int, key_scan, keyboard, k_test, k_decode, break_key, key_input, take_last_key, key_next, key_chan,
    input_ad, wait_key, wait_key_1, after_look, pause_from_stack, pause_1;

// tape_entries.cpp
Routine play_tone, beep_from_stack, sa_bytes, sa_bytes_unguarded, sa_ld_ret, ld_bytes, ld_bytes_unguarded, ld_block;

}  // namespace fivebyte::z80::entries
