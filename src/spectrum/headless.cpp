#include "spectrum/headless.hpp"

#include <algorithm>

#include "language/tokens.hpp"

namespace fivebyte::spectrum {

using machine::Prompt;

KeyScript::KeyScript(ByteView keys) : keys_(keys.begin(), keys.end()) {
  std::replace(keys_.begin(), keys_.end(), uint8_t{'\n'}, uint8_t{code::enter});
}

uint8_t KeyScript::look() {
  if (next_ == keys_.size()) return 0;
  const uint8_t key = looks_ < looks_up ? 0 : keys_[next_];
  if (++looks_ == looks_up + looks_down) advance();
  return key;
}

uint8_t KeyScript::press() {
  if (looks_ >= looks_up) advance();
  if (next_ == keys_.size()) return 0;
  looks_ = looks_up;
  return keys_[next_];
}

void KeyScript::advance() {
  ++next_;
  looks_ = 0;
}

std::optional<uint8_t> HeadlessHost::wait_for_key(Prompt prompt) {
  if (prompt == Prompt::scroll || prompt == Prompt::start_tape) return code::enter;
  if (typing_.empty()) {
    const std::optional<Bytes> answer = next_answer(prompt);
    if (!answer) return std::nullopt;
    typing_.assign(answer->begin(), answer->end());
    typing_.push_back(code::enter);
  }
  const uint8_t key = typing_.front();
  typing_.pop_front();
  return key;
}

std::optional<machine::Paused> HeadlessHost::pause(uint16_t frames, bool /*key_waiting*/) {
  if (frames != 0) return machine::Paused{frames};
  const uint8_t key = keys.press();
  return key != 0 ? std::optional(machine::Paused{0, key}) : std::nullopt;
}

machine::PortReading HeadlessHost::read_port(uint16_t port, bool from_basic) {
  if ((port & 1) != 0) return {};
  const uint8_t key = from_basic ? keys.look() : 0;
  return {machine::keyboard_port(port, key), key};
}

std::optional<Bytes> HeadlessHost::load_block() {
  if (tape.empty()) return std::nullopt;
  Bytes block = std::move(tape.front());
  tape.pop_front();
  return block;
}

}  // namespace fivebyte::spectrum
