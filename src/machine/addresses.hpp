// The places in a 48K Spectrum's memory that have names.
#pragma once

#include <cstdint>

namespace fivebyte::machine {

using Address = uint16_t;

namespace area {
constexpr Address font = 0x3D00, ram = 0x4000, pixels = 0x4000, attributes = 0x5800, printer_buffer = 0x5B00,
                  system = 0x5C00, channels = 0x5CB6;
constexpr uint32_t rom_size = 0x4000, ram_size = 0xC000, memory_size = 0x10000, screen_size = 0x1B00;
}  // namespace area

/// A system variable's type says how wide it is.
struct ByteVariable {
  Address address;
};
struct WordVariable {
  Address address;
};
struct Flag {
  Address address;
  uint8_t mask;
};

namespace sysvar {
constexpr ByteVariable kstate_0{23552}, kstate_4{23556}, last_k{23560}, repdel{23561}, repper{23562};
constexpr WordVariable defadd{23563};
constexpr ByteVariable defadd_page{23564}, tv_control{23566}, tv_operand{23567};
constexpr Address strms = 23568;
constexpr WordVariable chars{23606}, rasp_pip{23608};
constexpr ByteVariable err_nr{23610}, flags{23611}, tv_flag{23612};
constexpr WordVariable err_sp{23613};
constexpr ByteVariable mode{23617};
constexpr WordVariable newppc{23618};
constexpr ByteVariable nsppc{23620};
constexpr WordVariable ppc{23621};
constexpr ByteVariable subppc{23623}, bordcr{23624};
constexpr WordVariable e_ppc{23625}, vars{23627}, dest{23629}, chans{23631}, curchl{23633}, prog{23635}, nxtlin{23637},
    datadd{23639}, e_line{23641}, k_cur{23643}, ch_add{23645}, x_ptr{23647}, worksp{23649}, stkbot{23651},
    stkend{23653}, mem{23656};
constexpr ByteVariable k_cur_page{23644}, x_ptr_page{23648}, breg{23655}, flags2{23658}, df_sz{23659};
constexpr WordVariable oldppc{23662};
constexpr ByteVariable osppc{23664}, flagx{23665};
constexpr WordVariable strlen{23666}, t_addr{23668}, seed{23670}, frames{23672};
constexpr ByteVariable frames_top{23674};
constexpr WordVariable udg{23675};
constexpr ByteVariable coord_x{23677}, coord_y{23678}, p_posn{23679};
constexpr WordVariable pr_cc{23680}, echo_e{23682}, df_cc{23684}, dfccl{23686}, s_posn{23688}, sposnl{23690};
constexpr ByteVariable s_posn_line{23689}, scr_ct{23692}, attr_p{23693}, attr_t{23695}, mask_t{23696}, p_flag{23697};
constexpr WordVariable permanent_colours{23693}, temporary_colours{23695};
constexpr Address membot = 23698;
constexpr WordVariable ramtop{23730}, p_ramt{23732};
}  // namespace sysvar

namespace flag {
constexpr Flag no_leading_space{sysvar::flags.address, 0x01}, printer{sysvar::flags.address, 0x02},
    printing_letters{sysvar::flags.address, 0x04}, typing_letters{sysvar::flags.address, 0x08},
    new_key{sysvar::flags.address, 0x20}, numeric{sysvar::flags.address, 0x40}, running{sysvar::flags.address, 0x80};
constexpr Flag lower_screen{sysvar::tv_flag.address, 0x01}, echo_due{sysvar::tv_flag.address, 0x08},
    clear_lower_on_key{sysvar::tv_flag.address, 0x20};
constexpr Flag screen_dirty{sysvar::flags2.address, 0x01}, printer_buffer_used{sysvar::flags2.address, 0x02},
    in_quotes{sysvar::flags2.address, 0x04}, caps_lock{sysvar::flags2.address, 0x08},
    channel_k{sysvar::flags2.address, 0x10};
constexpr Flag whole_string{sysvar::flagx.address, 0x01}, new_variable{sysvar::flagx.address, 0x02},
    in_input{sysvar::flagx.address, 0x20}, numeric_input{sysvar::flagx.address, 0x40},
    input_line{sysvar::flagx.address, 0x80};
constexpr Flag over{sysvar::p_flag.address, 0x01}, inverse{sysvar::p_flag.address, 0x04},
    ink_9{sysvar::p_flag.address, 0x10}, paper_9{sysvar::p_flag.address, 0x40};
constexpr Flag no_jump{sysvar::nsppc.address, 0x80}, no_error{sysvar::err_nr.address, 0x80};
}  // namespace flag

/// The ROM's addresses that turn up in RAM, or at which machine code meets BASIC.
namespace rom {
constexpr Address start = 0x0000, interrupt = 0x0038, beeper = 0x03B5, sa_bytes = 0x04C2, ld_bytes = 0x0556,
                  start_tape_wait = 0x0981, print_out = 0x09F4, await_two_operands = 0x0A6D, await_operand = 0x0A87,
                  scroll_wait = 0x0CB3, editor_loop = 0x0F38, add_char = 0x0F81, key_input = 0x10A8, key_test = 0x10AF,
                  main_1 = 0x12A9, report = 0x1303, invalid_device = 0x15C4, wait_key = 0x15D4, statement_loop = 0x1B29,
                  statement_counted = 0x1B3D, statement_return = 0x1B76, free_memory = 0x1F1A, pause_loop = 0x1F3D,
                  pause_end = 0x1F4F, inkey_scan = 0x2646, inkey_pressed = 0x2657, inkey_none = 0x2660,
                  after_operator = 0x2758, stack_bc = 0x2D2B, calculator_loop = 0x3365, end_calc = 0x369B,
                  print_restart = 0x0010, print_a_2 = 0x15F2, after_channel_call = 0x15FE;
// Its tables, and the bytes that it does not use.
constexpr Address keyword_table = 0x0095, key_tables = 0x0205, tape_messages = 0x09A1, scroll_message = 0x0CF8,
                  report_table = 0x1391, spare = 0x386E;
}  // namespace rom

constexpr uint16_t direct_command = 0xFFFE;  // what PPC holds for the edit line
constexpr uint8_t end_marker = 0x80;         // closes the variables, the edit line and the channels
constexpr uint8_t go_sub_end_marker = 0x3E;

/// Lines and variables both begin with a byte that tells which they are.
constexpr bool begins_line(uint8_t first) { return first < 0x40; }

}  // namespace fivebyte::machine
