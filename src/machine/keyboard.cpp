#include "machine/keyboard.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "machine/task.hpp"
#include "machine/typing.hpp"

namespace fivebyte::machine {
namespace {

void note_key(Memory& memory, uint8_t key) {
  if (key != 0) memory.set(sysvar::last_k, key);
}

uint8_t type_then_enter(Keyboard& keyboard, Bytes keys) {
  keys.push_back(key::enter);
  keyboard.typing.append(keys);
  return keyboard.typing.take();
}

uint8_t begin_typing_line(Machine& m, Prompt prompt) {
  Keyboard& keyboard = m.keyboard;
  const ByteView waiting = keyboard.answers.waiting();
  const Bytes line(waiting.begin(), std::find(waiting.begin(), waiting.end(), key::enter));
  keyboard.answers.drop(std::min(line.size() + 1, waiting.size()));
  ++keyboard.answers_taken;
  keyboard.is_answer_a_line = true;
  return type_then_enter(keyboard, prompt == Prompt::number ? tokenise_answer(m, line) : line);
}

/// If the answer spells out keywords, it is cleared and typed again with their tokens.
uint8_t enter_typed_answer(Machine& m) {
  const Address start = m.memory[sysvar::worksp];
  const Bytes answer = m.memory.read(start, std::max(m.memory[sysvar::stkbot] - 1 - start, 0));
  Bytes tokens = tokenise_answer(m, answer);
  if (tokens == answer) return key::enter;
  tokens.insert(tokens.begin(), key::edit);
  return type_then_enter(m.keyboard, std::move(tokens));
}

std::optional<uint8_t> take_live_key(Machine& m, Prompt prompt) {
  Keyboard& keyboard = m.keyboard;
  // BREAK takes the ROM's own ways out, after which CONTINUE asks again.
  if (prompt != Prompt::start_tape && std::exchange(keyboard.is_break_pressed, false))
    return is_input(prompt) ? uint8_t{key::down} : uint8_t{' '};
  if (m.manners.answers_by_lines) return std::nullopt;
  uint8_t typed = keyboard.strokes.take_typed(time_now(m));
  while (is_input(prompt) && typed == key::down)
    typed = keyboard.strokes.take_typed(time_now(m));  // it would stop INPUT
  if (typed == 0) return std::nullopt;
  keyboard.is_answer_a_line = false;
  if (typed == key::enter && is_input(prompt) && prompt != Prompt::line) return enter_typed_answer(m);
  return with_caps_lock(m.memory, typed);
}

/// The part of PAUSE that waits for a key.
struct AwaitPress {
  uint64_t first_look, end;  // as `time_now` counts

  Progress step(Machine& m) const {
    const uint64_t now = time_now(m);
    const bool is_endless = end == UINT64_MAX;
    const uint8_t pressed = now >= first_look || !m.keyboard.is_live ? take_press(m) : 0;
    note_key(m.memory, pressed);
    if (pressed != 0 || now >= end) return Progress::finished();
    return idle(m, is_endless ? Wait::key : Wait::time);
  }

  static uint8_t take_press(Machine& m) {
    if (!m.keyboard.is_live) return m.keyboard.script.press();
    return with_caps_lock(m.memory, m.keyboard.strokes.take_press(time_now(m)));
  }
};

}  // namespace

void press_key(Memory& memory, uint8_t key) {
  memory.set(sysvar::last_k, key);
  memory.set(flag::new_key, true);
}

uint8_t with_caps_lock(const Memory& memory, uint8_t character) {
  return is_letter(character) && memory[flag::caps_lock] ? character & ~0x20 : character;
}

uint8_t key_down(Machine& m) {
  Keyboard& keyboard = m.keyboard;
  ++keyboard.looks;
  const uint8_t key =
      keyboard.is_live ? with_caps_lock(m.memory, keyboard.strokes.key_down(time_now(m))) : keyboard.script.look();
  note_key(m.memory, key);
  return key;
}

uint8_t port_with_key(uint16_t port, uint8_t character) {
  constexpr std::string_view matrix = "\1zxcvasdfgqwert1234509876poiuy\rlkjh \2mnb";
  constexpr uint8_t idle = 0xBF;
  const size_t at = matrix.find(static_cast<char>(character));
  if (at == std::string_view::npos || (port >> (8 + at / 5) & 1) != 0) return idle;
  return idle & ~(1 << at % 5);
}

uint8_t read_keyboard_port(Machine& m, uint16_t port, bool from_basic) {
  if (!m.keyboard.is_live) return port_with_key(port, from_basic ? key_down(m) : 0);
  ++m.keyboard.looks;
  return m.keyboard.strokes.read_port(port, time_now(m));
}

std::optional<uint8_t> take_typed_key(Machine& m, Prompt prompt) {
  Keyboard& keyboard = m.keyboard;
  if (!is_input(prompt) && !m.manners.waits_at_prompts) return key::enter;
  if (is_input(prompt) && !keyboard.typing.empty()) return keyboard.typing.take();
  if (is_input(prompt) && !keyboard.answers.empty()) return begin_typing_line(m, prompt);
  return keyboard.is_live ? take_live_key(m, prompt) : std::nullopt;
}

void pause(Machine& m, uint16_t frames) {
  // The first frame is only what is left of the current one.
  const auto end_from = [](uint64_t now, uint64_t count) { return next_frame(now) + (count - 1) * tstates_a_frame; };
  ++m.keyboard.looks;
  if (m.keyboard.is_live) {
    const uint64_t now = time_now(m);
    const uint64_t count = m.memory[flag::new_key] ? 1 : frames;  // a key from before the PAUSE ends it too
    carry_out(m, AwaitPress{next_frame(now), count == 0 ? UINT64_MAX : end_from(now, count)});
  } else if (frames == 0) {
    carry_out(m, AwaitPress{0, UINT64_MAX});
  } else {
    m.idle_tstates += end_from(m.elapsed_tstates(), frames) - m.elapsed_tstates();
  }
  m.memory.set(flag::new_key, false);
}

}  // namespace fivebyte::machine
