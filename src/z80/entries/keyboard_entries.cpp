// Scanning the keyboard, and waiting for it.
#include "machine/editor.hpp"
#include "machine/key_legends.hpp"
#include "machine/ports.hpp"
#include "machine/screen.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

constexpr uint8_t keyboard_port_byte = 0xFE, five_keys = 0x1F;
constexpr ByteVariable k_data{23565};

uint16_t half_row_port(int half_row) { return pair_of(~(1 << half_row), keyboard_port_byte); }

/// A bit for each key that is down.
uint8_t keys_in_half_row(Machine& m, int half_row) { return ~read_port(m, half_row_port(half_row), false) & five_keys; }

/// MODE's values.
enum TypingMode : uint8_t { ordinary, extended, graphic };

uint8_t decode_letter(const Memory& memory, uint8_t letter, uint8_t shift, uint8_t mode, bool types_letters) {
  const LetterKey& key = letter_keys[(letter - 'A') % letter_keys.size()];
  if (mode == extended) return shift == no_key ? key.extended : key.extended_shifted;
  if (mode != ordinary) return code::first_udg + letter - 'A';
  if (shift == symbol_shift_key) return key.symbol;
  if (!types_letters) return token::new_ + letter - 'A';
  return memory[flag::caps_lock] || shift != no_key ? letter : letter + ('a' - 'A');
}

/// In extended mode, 0 to 7 choose a paper, or an ink with CAPS SHIFT; 8 and 9 choose BRIGHT, or FLASH.
uint8_t decode_colour(int digit, bool is_shifted) {
  if (digit < 8) return 0x10 + digit + (is_shifted ? 8 : 0);
  return digit - 8 + (is_shifted ? 0 : 2);
}

uint8_t decode_digit(int digit, uint8_t shift, uint8_t mode) {
  const DigitKey& key = digit_keys[digit];
  if (mode == extended) return shift == symbol_shift_key ? key.extended_symbol : decode_colour(digit, shift != no_key);
  if (mode == ordinary && shift == no_key) return '0' + digit;
  if (mode == ordinary) return shift == symbol_shift_key ? key.symbol : key.caps;
  if (digit == 0 || digit == 9) return key.caps;
  return (code::first_block + digit % 8) ^ (shift == no_key ? 0 : 0x0F);
}

/// KSTATE has two of these, so that a key can be pressed before the last is let go.
class HeldKey {
 public:
  HeldKey(Memory& memory, ByteVariable first) : memory_(memory), at_(first.address) {}

  bool is_free() const { return memory_[at_] >= 0x80; }
  bool is(uint8_t main) const { return memory_[at_] == main; }

  void age() {
    if (!is_free() && count_down(frames_to_forget)) memory_.set(at_, no_key);
  }

  void press(uint8_t main, uint8_t character) {
    memory_.write(at_, std::array{main, patience, memory_[sysvar::repdel], character});
    press_key(memory_, character);
  }

  void hold() {
    memory_.set(at_ + frames_to_forget, patience);
    if (!count_down(frames_to_repeat)) return;
    memory_.set(at_ + frames_to_repeat, memory_[sysvar::repper]);
    press_key(memory_, memory_[at_ + decoded]);
  }

 private:
  enum Field : uint8_t { frames_to_forget = 1, frames_to_repeat, decoded };
  static constexpr uint8_t patience = 5;

  bool count_down(Field field) {
    memory_.set(at_ + field, memory_[at_ + field] - 1);
    return memory_[at_ + field] == 0;
  }

  Memory& memory_;
  Address at_;
};

void give_no_key(Machine& m) {
  set_carry(m, false);
  set_zero(m, true);
}

/// A colour's control code comes first, and its operand at the next call.
void give_colour_key(Machine& m, uint8_t control, uint8_t operand) {
  m.memory.set(k_data, operand);
  set_accumulator(m, control);
  m.cpu.de = onward::key_next;
  key_chan(m);
}

void change_typing_mode(Machine& m, uint8_t key) {
  const uint8_t mode = key == key::extend ? extended : graphic;
  if (key == key::caps_lock) {
    m.memory.set(flag::caps_lock, !m.memory[flag::caps_lock]);
    set_accumulator(m, m.memory[sysvar::flags2]);
  } else {
    m.memory.set(sysvar::mode, m.memory[sysvar::mode] == mode ? uint8_t{ordinary} : mode);
    set_accumulator(m, mode);
  }
  m.memory.set(flag::echo_due, true);
  give_no_key(m);
}

}  // namespace

/// E is the key, and D the shift or a second key. Zero is set unless too many are down.
void key_scan(Machine& m) {
  constexpr int tstates_a_key = 120;
  uint8_t shift = no_key, key = no_key;
  for (int half_row = 0; half_row < 8; ++half_row) {
    for (unsigned down = keys_in_half_row(m, half_row); down != 0; down &= down - 1) {
      spend(m, tstates_a_key);
      if (shift != no_key) {
        m.cpu.de = pair_of(shift + 1, key);
        m.cpu.bc = half_row_port(half_row);
        return set_zero(m, false);
      }
      shift = std::exchange(key, caps_shift_key - half_row - 8 * std::countr_zero(down));
    }
  }
  const bool is_in_order = shift == no_key || shift == caps_shift_key || shift == symbol_shift_key;
  m.cpu.de = is_in_order ? pair_of(shift, key) : pair_of(key, shift);
  m.cpu.bc = half_row_port(0);
  set_zero(m, is_in_order || key == symbol_shift_key);
}

void k_test(Machine& m) {
  const uint8_t shift = high(m.cpu.de), key = low(m.cpu.de);
  set_high(m.cpu.bc, shift);
  m.cpu.de = key;
  const bool is_more_than_a_shift = key < caps_shift_key && (key != symbol_shift_key || shift < 0x80);
  set_accumulator(m, is_more_than_a_shift ? main_code(key) : key);
  set_carry(m, is_more_than_a_shift);
  if (is_more_than_a_shift) m.cpu.hl = rom::key_tables + key;
}

/// E is the main code, B the shift, C the mode and D a copy of FLAGS.
void k_decode(Machine& m) {
  const uint8_t main = low(m.cpu.de), shift = high(m.cpu.bc), mode = low(m.cpu.bc);
  const bool types_letters = (high(m.cpu.de) & flag::typing_letters.mask) != 0;
  if (main < '0') return set_accumulator(m, main);
  set_accumulator(m, is_digit(main) ? decode_digit(main - '0', shift, mode)
                                    : decode_letter(m.memory, main, shift, mode, types_letters));
}

void keyboard(Machine& m) {
  key_scan(m);
  if (!has_zero(m)) return;
  HeldKey first(m.memory, sysvar::kstate_0), second(m.memory, sysvar::kstate_4);
  first.age();
  second.age();
  k_test(m);
  if (!has_carry(m)) return;
  const uint8_t main = accumulator(m);
  if (first.is(main)) return first.hold();
  if (second.is(main)) return second.hold();
  if (!first.is_free() && !second.is_free()) return;
  set_low(m.cpu.bc, m.memory[sysvar::mode]);
  m.cpu.de = pair_of(m.memory[sysvar::flags], main);
  k_decode(m);
  (second.is_free() ? second : first).press(main, accumulator(m));
}

void mask_int(Machine& m) {
  m.memory.set(sysvar::frames, m.memory[sysvar::frames] + 1);
  if (m.memory[sysvar::frames] == 0) m.memory.set(sysvar::frames_top, m.memory[sysvar::frames_top] + 1);
  keeping_registers(m, [&] { keyboard(m); });
  enable_interrupts(m);
}

/// Carry is clear if SPACE and CAPS SHIFT are both down.
void break_key(Machine& m) {
  constexpr int space_row = 7, caps_shift_row = 0;
  set_carry(m, (keys_in_half_row(m, space_row) & 1) == 0 || (keys_in_half_row(m, caps_shift_row) & 1) == 0);
}

void key_chan(Machine& m) {
  constexpr int input_offset = 2;
  m.cpu.hl = m.memory[sysvar::chans] + input_offset + 1;
  poke(m, m.cpu.hl - 1, low(m.cpu.de));
  poke(m, m.cpu.hl, high(m.cpu.de));
  set_carry(m, true);
}

void key_next(Machine& m) {
  set_accumulator(m, m.memory[k_data]);
  m.cpu.de = rom::key_input;
  key_chan(m);
}

void take_last_key(Machine& m) {
  const uint8_t key = m.memory[sysvar::last_k];
  m.memory.set(flag::new_key, false);
  if (m.memory[flag::clear_lower_on_key]) clear_lower_screen(m);
  set_accumulator(m, key);
  set_carry(m, true);
  set_zero(m, key == ' ');
  if (key < key::caps_lock) return give_colour_key(m, code::flash + key / 2, key % 2);
  if (key == key::caps_lock || key == key::extend || key == key::graphics) return change_typing_mode(m, key);
  if (key >= 0x10 && key < ' ') give_colour_key(m, key >= 0x18 ? code::ink : code::paper, key % 8);
}

void key_input(Machine& m) {
  if (m.memory[flag::echo_due]) keeping_registers(m, [&] { echo_edited_line(m); });
  if (m.memory[flag::new_key]) return take_last_key(m);
  give_no_key(m);
}

void input_ad(Machine& m) { call_channel_routine(m, m.memory[sysvar::curchl] + 2); }

/// Each look goes by way of the Z80, so that time passes and interrupts come.
void wait_key_1(Machine& m) {
  continue_at(m, onward::after_look);
  input_ad(m);
}

void after_look(Machine& m) {
  if (has_carry(m)) return;
  if (!has_zero(m)) raise(Report::end_of_file);
  wait_key_1(m);
}

void wait_key(Machine& m) {
  begin_wait_for_key(m.memory);
  wait_key_1(m);
}

void pause_1(Machine& m) { pause(m, m.cpu.bc); }

void pause_from_stack(Machine& m) {
  find_int2(m);
  pause_1(m);
}

}  // namespace fivebyte::z80::entries
