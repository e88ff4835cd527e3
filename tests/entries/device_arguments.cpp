// The arguments of the routines for the keyboard, the speaker and the tape.
#include "entries/arguments.hpp"
#include "machine/streams.hpp"

namespace fivebyte::testing {
namespace {

using namespace machine;
using S = Situation;

void keys_down(S& s) {
  for (int count = s.between(0, s.one_in(4) ? 3 : 1); count > 0; --count)
    s.hold_key(s.one_of<uint8_t>({'a', 'q', 'M', '1', '0', ' ', 13, '+', '$', 8, 'z', 'p'}));
}

void keys_and_their_state(S& s) {
  keys_down(s);
  s.m.memory.set(sysvar::mode, s.between(0, 2));
  s.m.memory.set(sysvar::frames, s.one_of({0xFFFF, 0x1234}));
  for (const ByteVariable set : {sysvar::kstate_0, sysvar::kstate_4}) {
    s.m.memory.set(set, s.one_of<uint8_t>({0xFF, 0xFF, 'A', 'Q', 'B'}));
    for (int field = 1; field < 4; ++field) s.m.memory.set(set.address + field, s.between(1, 2));
  }
}

void perhaps_break(S& s) {
  s.hold_key(' ');
  if (s.one_in(2)) s.hold_key('Z');
}

void scanned_key(S& s) {
  s.m.cpu.de = s.one_of({0xFF00, 0x2700, 0x1800});
  s.m.cpu.de |= s.one_in(8) ? 0xFF : s.between(0, 39);
}

void main_code_and_mode(S& s) {
  const int main = s.one_of({s.between('A', 'Z'), s.between('0', '9'), s.between('0', '9'), 13, 32});
  s.m.cpu.de = s.between(0, 255) << 8 | main;
  s.set_b_and_c({s.one_of({0xFF, 0x27, 0x18}), s.between(0, 2)});
  s.m.memory.set(flag::caps_lock, s.one_in(2));
}

void last_key(S& s) {
  select_stream(s.m, stream::keyboard);
  s.m.memory.set(sysvar::last_k, s.between(0, s.one_of({31, 255})));
  s.m.memory.set(flag::new_key, !s.one_in(4));
}

void letter_waiting(S& s) {
  last_key(s);
  s.m.memory.set(sysvar::last_k, s.between(' ', 255));
  s.m.memory.set(flag::new_key, true);
}

void short_tone(S& s) {
  s.m.cpu.de = s.between(0, 5);
  s.m.cpu.hl = s.between(0, 500);
}

void short_note(S& s) {
  s.stack(Number::from_bits(0x7A'00000000));
  s.stack(s.number_between(-10, 75));
  s.ignore_memories();
}

void short_block(S& s) {
  s.m.cpu.de = s.between(1, 20);
  s.set_a(0xFF);
}

}  // namespace

Givers device_givers() {
  return {
      {keys_and_their_state, {0x0038, 0x02BF}}, {keys_down, {0x028E}},     {scanned_key, {0x031E}},
      {main_code_and_mode, {0x0333}},           {perhaps_break, {0x1F54}}, {letter_waiting, {0x15D4, 0x15DE}},
      {last_key, {0x15E6, 0x10A8, 0x10B5}},     {short_tone, {0x03B5}},    {short_note, {0x03F8}},
      {short_block, {0x04C2, 0x04C6}},
  };
}

}  // namespace fivebyte::testing
