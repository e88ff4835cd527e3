// All that a Spectrum needs from the world outside it.
#pragma once

#include <cstdint>
#include <optional>

#include "language/bytes.hpp"

namespace fivebyte::machine {

constexpr uint32_t tstates_a_second = 3'500'000;
constexpr uint32_t tstates_a_frame = 69'888;

/// What a key is wanted for. The last three are INPUT, whose editor takes one key at a time.
enum class Prompt : uint8_t { scroll, start_tape, number, string, line };

/// Beside characters and tokens, INPUT's editor understands these.
namespace key {
enum : uint8_t { edit = 7, left, right, down, up, erase, enter };
}

enum class Request : uint8_t { carry_on, break_key, stop };

struct Attention {
  Request request = Request::carry_on;
  uint8_t key = 0;  // newly pressed, as the keyboard interrupt would put it in LAST_K
};

struct PortReading {
  uint8_t value = 0xFF;
  uint8_t key = 0;  // to go into LAST_K
};

struct Paused {
  uint32_t frames = 0;  // how many passed
  uint8_t key = 0;      // that ended the wait
};

/// A square wave, as BEEPER makes it.
struct Tone {
  uint32_t cycles;
  uint32_t tstates_a_cycle;
};

enum class Device : uint8_t { screen, printer };
enum class TapeUse : uint8_t { save, load, verify, merge };

/// The defaults are a machine with nothing attached.
class Host {
 public:
  virtual ~Host() = default;

  /// Called every few microseconds of a run, and after any wait that came back with nothing.
  virtual Attention poll() { return {}; }
  /// Fiftieths of a second since some start, for Clock::real.
  virtual uint64_t frames() { return 0; }

  /// The character that INKEY$ finds, or 0.
  virtual uint8_t key_down() { return 0; }
  virtual std::optional<uint8_t> wait_for_key(Prompt /*prompt*/) { return std::nullopt; }
  /// INPUT's line has a syntax error. True drops the line; false leaves it to be edited, as the ROM does.
  virtual bool drops_refused_input() { return false; }
  /// PAUSE, for which 0 frames is for ever. `key_waiting` is a key pressed before it began, which ends it on the ROM.
  virtual std::optional<Paused> pause(uint16_t frames, bool /*key_waiting*/) {
    return frames != 0 ? std::optional(Paused{frames}) : std::nullopt;
  }

  virtual PortReading read_port(uint16_t /*port*/, bool /*from_basic*/) { return {}; }
  virtual void write_port(uint16_t /*port*/, uint8_t /*value*/) {}
  virtual void beep(Tone /*tone*/) {}

  /// What was printed, in Spectrum characters below the tokens, with ENTER for a new line.
  virtual void print(Device /*device*/, ByteView /*text*/) {}
  /// Rows of dots for the ZX Printer, 32 bytes each. `is_copy` if they come from COPY and so have no text.
  virtual void print_dots(ByteView /*rows*/, bool /*is_copy*/) {}

  /// A tape command begins. Blocks come and go with their flag and checksum.
  virtual void use_tape(TapeUse /*use*/, ByteView /*name*/) {}
  virtual std::optional<Bytes> load_block() { return std::nullopt; }
  virtual void save_block(ByteView /*block*/) {}

  /// The program runs or reads the ROM's code, and the image is not the original. Called once.
  virtual void uses_substitute_rom() {}
};

/// What an even port shows while the key that gives `character` without a shift is down; 0 is no key.
uint8_t keyboard_port(uint16_t port, uint8_t character);

}  // namespace fivebyte::machine
