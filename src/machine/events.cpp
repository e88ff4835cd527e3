#include "machine/events.hpp"

#include "machine/stack.hpp"

namespace fivebyte::machine {
namespace {

/// The frequencies of the octave from middle C.
constexpr std::array<uint64_t, 12> semitones = {0x89'02D01286, 0x89'0A976075, 0x89'12D5171F, 0x89'1B904102,
                                                0x89'24D053CA, 0x89'2E9D36B1, 0x89'38FF493E, 0x89'43FF6A73,
                                                0x89'4FA70054, 0x89'5C000000, 0x89'6914F624, 0x89'76F11005};

void flush_text(Machine& m) {
  m.screen_text.flush();
  m.printer_text.flush();
}

void note_key(Memory& memory, uint8_t key) {
  if (key != 0) memory.set(sysvar::last_k, key);
}

/// Between semitones the ROM goes in a straight line.
Number frequency_of(Number pitch, Fixes fixes) {
  constexpr Number slope = Number::from_bits(0x7C'6C981FF5);
  constexpr int lowest = -60, highest = 127;
  const Number whole = value_of(integer_part(pitch, fixes));
  const Number fraction = value_of(subtract(pitch, whole, fixes));
  const Number scale = value_of(add(value_of(multiply(fraction, slope)), Number::from_integer(1), fixes));
  const auto [sign, low, high] = std::array{whole.bytes()[1], whole.bytes()[2], whole.bytes()[3]};
  const int note = low - (low > highest ? 0x100 : 0);
  const uint8_t extension = note < 0 ? 0xFF : 0;
  if (!whole.is_small() || sign != extension || high != extension || note < lowest) raise(Report::integer_out_of_range);
  const Number in_octave = value_of(multiply(scale, Number::from_bits(semitones[(note - lowest) % 12])));
  return in_octave.with_exponent(in_octave.exponent() + (note - lowest) / 12 + lowest / 12);
}

}  // namespace

uint8_t keyboard_port(uint16_t port, uint8_t character) {
  constexpr std::string_view matrix = "\1zxcvasdfgqwert1234509876poiuy\rlkjh \2mnb";
  constexpr uint8_t idle = 0xBF;
  const size_t at = matrix.find(static_cast<char>(character));
  if (at == std::string_view::npos || (port >> (8 + at / 5) & 1) != 0) return idle;
  return idle & ~(1 << at % 5);
}

uint64_t take_frames(Machine& m) {
  if (m.clock == Clock::frozen) return 0;
  const uint64_t now = m.clock == Clock::real ? m.host.frames() : m.elapsed_tstates() / tstates_a_frame;
  const uint64_t due = now - std::min(now, m.frames_counted);
  m.frames_counted += due;
  return due;
}

void update_frames(Machine& m) {
  const uint64_t frames = (m.memory[sysvar::frames_top] << 16 | m.memory[sysvar::frames]) + take_frames(m);
  m.memory.set(sysvar::frames, frames);
  m.memory.set(sysvar::frames_top, frames >> 16);
}

void attend(Machine& m) {
  flush_text(m);
  const Attention attention = m.host.poll();
  if (attention.key != 0) press_key(m.memory, attention.key);
  if (attention.request == Request::break_key) throw Halted{Stop::report};
  if (attention.request == Request::stop) throw Halted{Stop::stopped};
}

void give_up_waiting(Machine& m, Stop stop) {
  attend(m);
  throw Halted{stop};
}

void press_key(Memory& memory, uint8_t key) {
  memory.set(sysvar::last_k, key);
  memory.set(flag::new_key, true);
}

uint8_t key_down(Machine& m) {
  const uint8_t key = m.host.key_down();
  note_key(m.memory, key);
  return key;
}

uint8_t read_port(Machine& m, uint16_t port, bool from_basic) {
  const PortReading reading = m.host.read_port(port, from_basic);
  note_key(m.memory, reading.key);
  return reading.value;
}

void write_port(Machine& m, uint16_t port, uint8_t value) {
  if ((port & 1) == 0) m.border = value & 7;
  m.host.write_port(port, value);
}

void pause(Machine& m, uint16_t frames) {
  flush_text(m);
  const std::optional<Paused> paused = m.host.pause(frames, m.memory[flag::new_key]);
  if (!paused) give_up_waiting(m, Stop::input);
  note_key(m.memory, paused->key);
  m.memory.set(flag::new_key, false);
  // The first frame is only what is left of the current one.
  const uint64_t begun = m.elapsed_tstates() % tstates_a_frame;
  if (paused->frames != 0) m.idle_tstates += uint64_t{paused->frames} * tstates_a_frame - begun;
}

void beeper(Machine& m, uint16_t cycles, uint16_t delay) {
  const Tone tone{cycles + 1U, 8U * delay + 236};
  flush_text(m);
  m.host.beep(tone);
  m.idle_tstates += uint64_t{tone.cycles} * tone.tstates_a_cycle;
}

void beep(Machine& m) {
  constexpr int depth = 2, longest = 10;
  constexpr Number eighth_of_clock = Number::from_bits(0x93'559F8000), overhead = Number::from_bits(0x85'71000000);
  test_room(m, depth + number_size + integer_part_need(top(m), m.fixes));
  const Number frequency = frequency_of(pop(m), m.fixes);
  put_back(m, top(m));
  if (pop_byte(m, depth) > longest) raise(Report::integer_out_of_range);
  put_back(m, value_of(multiply(pop(m), frequency)));
  put_back(m, value_of(subtract(value_of(divide(eighth_of_clock, frequency, m.fixes)), overhead, m.fixes)));
  const uint16_t delay = pop_word(m, depth), cycles = pop_word(m, depth + 2);
  if (cycles != 0) beeper(m, cycles - 1, delay);
}

}  // namespace fivebyte::machine
