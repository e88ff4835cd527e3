#include "machine/beeper.hpp"

#include <algorithm>
#include <array>

#include "machine/stack.hpp"
#include "machine/task.hpp"

namespace fivebyte::machine {
namespace {

/// The frequencies of the octave from middle C.
constexpr std::array<uint64_t, 12> semitones = {0x89'02D01286, 0x89'0A976075, 0x89'12D5171F, 0x89'1B904102,
                                                0x89'24D053CA, 0x89'2E9D36B1, 0x89'38FF493E, 0x89'43FF6A73,
                                                0x89'4FA70054, 0x89'5C000000, 0x89'6914F624, 0x89'76F11005};

Number frequency_of(Number pitch, Fixes fixes) {
  constexpr int lowest = -60, highest = 127;
  const Number whole = value_of(integer_part(pitch, fixes));
  const Number fraction = value_of(subtract(pitch, whole, fixes));
  const Number scale = value_of(add(value_of(multiply(fraction, semitone_slope)), Number::from_integer(1), fixes));
  const auto [sign, low, high] = std::array{whole.bytes()[1], whole.bytes()[2], whole.bytes()[3]};
  const int note = low - (low > highest ? 0x100 : 0);
  const uint8_t extension = note < 0 ? 0xFF : 0;
  if (!whole.is_small() || sign != extension || high != extension || note < lowest) raise(Report::integer_out_of_range);
  const Number in_octave = value_of(multiply(scale, Number::from_bits(semitones[(note - lowest) % 12])));
  return in_octave.with_exponent(in_octave.exponent() + (note - lowest) / 12 + lowest / 12);
}

NoteCounts work_out_note(Machine& m) {
  constexpr int depth = pushed::command, longest = 10;
  constexpr Number eighth_of_clock = Number::from_bits(0x93'559F8000), overhead = Number::from_bits(0x85'71000000);
  test_room(m, depth + number_size + integer_part_need(top(m), m.fixes));
  const Number frequency = frequency_of(pop(m), m.fixes);
  put_back(m, top(m));
  if (pop_byte(m, depth) > longest) raise(Report::integer_out_of_range);
  put_back(m, value_of(multiply(pop(m), frequency)));
  put_back(m, value_of(subtract(value_of(divide(eighth_of_clock, frequency, m.fixes)), overhead, m.fixes)));
  const uint16_t delay = pop_word(m, depth), cycles = pop_word(m, depth + pushed::pair);
  return {cycles, delay};
}

/// A note that was played before can fail only for lack of room.
NoteCounts pop_note(Machine& m) {
  constexpr int more_than_is_needed = 200;
  const Address operands = m.memory[sysvar::stkend] - 2 * number_size;
  const Number length = m.memory.number(operands), pitch = top(m);
  if (const auto known = m.notes.find(length, pitch); known && free_room(m) >= more_than_is_needed) {
    m.memory.set(sysvar::stkend, operands);
    return *known;
  }
  const NoteCounts counts = work_out_note(m);
  m.notes.keep(length, pitch, counts);
  return counts;
}

/// Lets a note last for someone who is listening. BREAK cuts it short, and is then heard at the end of the statement.
struct HoldNote {
  uint64_t end;  // as `time_now` counts

  Progress step(Machine& m) const {
    const uint64_t now = time_now(m);
    if (now >= end || m.keyboard.is_break_pressed) return Progress::finished();
    if (m.clock == Clock::real) return Progress::blocked(Wait::note);
    const uint64_t until = std::min(end, next_frame(now));
    m.idle_tstates += until - now;
    return until == end ? Progress::finished() : Progress::unfinished(Wait::note);
  }
};

}  // namespace

void beeper(Machine& m, uint16_t cycles, uint16_t delay) {
  const Tone tone{cycles + 1U, 8U * delay + 236};
  m.outputs.sounds.push_back({.when = m.elapsed_tstates(), .tone = tone});
  if (m.keyboard.is_live) {
    carry_out(m, HoldNote{time_now(m) + tone.tstates()});
  } else {
    m.idle_tstates += tone.tstates();
  }
  enable_interrupts(m);
}

void beep(Machine& m) {
  const NoteCounts counts = pop_note(m);
  if (counts.cycles != 0) beeper(m, counts.cycles - 1, counts.delay);
}

}  // namespace fivebyte::machine
