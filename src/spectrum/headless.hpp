// A host for runs that never wait: keys come from a script, INPUT from lines of text, and blocks from a list.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "machine/host.hpp"

namespace fivebyte::spectrum {

/// Each key is up for three looks at the keyboard, then down for three.
class KeyScript {
 public:
  KeyScript() = default;
  /// A newline is ENTER.
  explicit KeyScript(ByteView keys);

  uint8_t look();
  /// Lets go of a key that is down and presses the next. Gives 0 if there is none.
  uint8_t press();

 private:
  static constexpr int looks_up = 3, looks_down = 3;
  void advance();

  Bytes keys_;
  size_t next_ = 0;
  int looks_ = 0;
};

class HeadlessHost : public machine::Host {
 public:
  KeyScript keys;
  std::deque<Bytes> tape;  // the blocks still to be read

  uint8_t key_down() override { return keys.look(); }
  std::optional<uint8_t> wait_for_key(machine::Prompt prompt) override;
  bool drops_refused_input() override { return true; }
  std::optional<machine::Paused> pause(uint16_t frames, bool key_waiting) override;
  machine::PortReading read_port(uint16_t port, bool from_basic) override;
  std::optional<Bytes> load_block() override;

 protected:
  /// The next answer to INPUT, in Spectrum characters and without ENTER.
  virtual std::optional<Bytes> next_answer(machine::Prompt /*prompt*/) { return std::nullopt; }

 private:
  std::deque<uint8_t> typing_;
};

}  // namespace fivebyte::spectrum
