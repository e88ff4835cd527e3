#include "spectrum/event.hpp"

#include <algorithm>

namespace fivebyte::spectrum {
namespace {

using machine::Machine;

/// A held key is known to the strokes by its character.
struct Devices {
  Machine& m;

  void operator()(event::KeyDown key) const { strike(strokes().press(key.character, key.character, time_now(m))); }
  void operator()(event::KeyUp key) const { strokes().release(key.character); }
  void operator()(event::Tap key) const { strike(strokes().tap(key.character, time_now(m))); }

  void operator()(event::Repeat key) const {
    const uint8_t id = strokes().is_held(key.character) ? key.character : 0;
    strike(strokes().repeat(id, key.character, time_now(m)));
  }

  void operator()(event::Shifts shifts) const { strokes().set_shifts(shifts.caps, shifts.symbol); }

  void operator()(event::Joystick stick) const {
    m.keyboard.joystick = stick.bits;
    m.keyboard.is_live = true;
  }

  void operator()(event::TakeOver /*person*/) const {
    update_frames(m);
    m.keyboard.is_live = true;
    m.clock = machine::Clock::spectrum;
    m.frames.counted = m.elapsed_tstates() / machine::tstates_a_frame;
  }

  void operator()(event::Break /*key*/) const {
    if (!m.keyboard.is_break_pressed) m.keyboard.break_time = m.elapsed_tstates();
    m.keyboard.is_break_pressed = true;
  }

  void operator()(const event::ScriptKeys& script) const { m.keyboard.script.add(script.keys); }
  void operator()(const event::Answers& answers) const { m.keyboard.answers.append(answers.lines); }

  void operator()(const event::TapeBlocks& tape) const {
    m.tape.insert(tape.blocks);
    m.tape.request.reset();
  }

  void operator()(event::WorldTime time) const {
    m.frames.world_tstates = std::max(m.frames.world_tstates, time.tstates);
  }

  template <class ForTheRun>
  void operator()(const ForTheRun& /*event*/) const {}

  machine::KeyStrokes& strokes() const { return m.keyboard.strokes; }

  /// The keyboard interrupt finds the key at once.
  void strike(uint8_t character) const {
    m.keyboard.is_live = true;
    if (character != 0) press_key(m.memory, with_caps_lock(m.memory, character));
  }
};

}  // namespace

void give_to_device(Machine& m, const Event& event) { std::visit(Devices{m}, event); }

}  // namespace fivebyte::spectrum
