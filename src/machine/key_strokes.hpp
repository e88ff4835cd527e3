// A PC's keys as the Spectrum's forty. There is no I/O here: times are the machine's, in T-states.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "machine/key_codes.hpp"

namespace fivebyte::machine {

/// A BASIC program may look at the keyboard only a few times a second, a terminal tells of no releases, and pasted text
/// comes all at once. So a stroke waits a little to be seen, stays down for a moment once it is, and takes its turn.
class KeyStrokes {
 public:
  /// `id` is any number but 0 that tells the PC's keys apart. `character` is the Spectrum's, as the key types it.
  /// These three give the character that the keyboard interrupt would find, or 0.
  uint8_t press(uint16_t id, uint8_t character, uint64_t now);
  /// A press whose release will never be told.
  uint8_t tap(uint8_t character, uint64_t now);
  /// The PC is repeating a key that is held down.
  uint8_t repeat(uint16_t id, uint8_t character, uint64_t now);
  void release(uint16_t id);
  bool is_held(uint16_t id) const;
  bool has_unseen() const;

  void set_shifts(bool caps, bool symbol);
  bool is_caps_shifted() const { return caps_; }

  /// What INKEY$ finds: as on the ROM, 0 if no key is down or several are.
  uint8_t key_down(uint64_t now);
  /// What IN finds on an even port.
  uint8_t read_port(uint16_t port, uint64_t now);
  /// A press that nothing has seen yet, or 0. It stays down, for the INKEY$ that follows a PAUSE.
  uint8_t take_press(uint64_t now);
  /// The same for an editor, which uses the stroke up.
  uint8_t take_typed(uint64_t now);

 private:
  struct Stroke {
    uint16_t id = 0;     // 0 once the key is up
    uint8_t letter = 0;  // of a letter key, which follows the shifts while it is down
    uint8_t typed = 0;   // with the shifts as they were when it was struck
    uint8_t character = 0;
    bool is_seen = false;
    uint64_t until = 0;  // it lasts so long, even if the key is up
  };

  void forget_past(uint64_t now);
  /// How many strokes, from the first, are down.
  size_t count_down(uint64_t now);
  static void see(Stroke& stroke, uint64_t now);

  std::vector<Stroke> strokes_;
  uint64_t last_press_ = 0;
  uint64_t quiet_until_ = 0;
  bool caps_ = false, symbol_ = false;
};

}  // namespace fivebyte::machine
