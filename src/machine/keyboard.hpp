// The keyboard: what INKEY$, IN, PAUSE and the ROM's prompts find.
#pragma once

#include <optional>

#include "machine/key_script.hpp"
#include "machine/key_strokes.hpp"
#include "machine/memory.hpp"

namespace fivebyte::machine {

struct Machine;

/// What a key is wanted for. The last three are INPUT, whose editor takes one key at a time.
enum class Prompt : uint8_t { scroll, start_tape, number, string, line };

constexpr bool is_input(Prompt prompt) { return prompt >= Prompt::number; }

/// The bits that a Kempston joystick sets in port 31.
namespace kempston {
enum : uint8_t { right = 1, left = 2, down = 4, up = 8, fire = 16 };
}

struct Keyboard {
  /// A live keyboard follows `strokes`, and time passes while the program waits for it. Any other follows `script`.
  bool is_live = false;
  KeyScript script;
  KeyStrokes strokes;
  std::optional<uint8_t> joystick;  // if there is one
  bool is_break_pressed = false;
  uint64_t break_time = 0;  // when it was pressed, in elapsed T-states
  uint64_t looks = 0;       // by INKEY$, IN and PAUSE

  SharedQueue<uint8_t> answers;  // whole lines for INPUT, each ended by ENTER
  uint64_t answers_taken = 0;
  SharedQueue<uint8_t> typing;    // the keys of an answer that the editor has yet to take
  bool is_answer_a_line = false;  // the answer being edited came from `answers`

  /// Whether a look can only find no key, and changes nothing but `looks`.
  bool is_deserted() const { return !is_live && script.is_finished(); }
};

/// Records a key as the keyboard interrupt would.
void press_key(Memory& memory, uint8_t key);

/// Programs turn CAPS LOCK on with POKE 23658,8.
uint8_t with_caps_lock(const Memory& memory, uint8_t character);

/// INKEY$'s character, or 0.
uint8_t key_down(Machine& m);

/// What an even port shows while the key that gives `character` without a shift is down; 0 is no key.
uint8_t port_with_key(uint16_t port, uint8_t character);

/// What an even port shows. Only BASIC's IN counts as a look at a script's keys.
uint8_t read_keyboard_port(Machine& m, uint16_t port, bool from_basic);

/// The next key for a prompt, if there is one yet.
std::optional<uint8_t> take_typed_key(Machine& m, Prompt prompt);

/// PAUSE, for which 0 frames is for ever. PAUSE-1, 1F3Dh.
void pause(Machine& m, uint16_t frames);

}  // namespace fivebyte::machine
