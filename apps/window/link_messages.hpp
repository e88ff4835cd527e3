// What passes between the command and the window's program. Both are of one build.
#pragma once

#include <cstring>
#include <optional>

#include "language/bytes.hpp"
#include "platform/system/companion.hpp"

namespace fivebyte::window {

struct Message {
  enum class Kind : uint8_t {
    view,     // a View
    title,    // UTF-8
    sound,    // samples
    hush,     // nothing
    opened,   // from the window: nothing
    failure,  // from the window: why it did not open
    event,    // from the window: an Event
  };

  Kind kind = Kind::hush;
  Bytes body;

  template <class Plain>
  Plain as() const {
    Plain value;
    if (body.size() == sizeof value) std::memcpy(&value, body.data(), sizeof value);
    return value;
  }
};

template <class Plain>
ByteView bytes_of(const Plain* values, size_t count = 1) {
  return {reinterpret_cast<const uint8_t*>(values), count * sizeof(Plain)};
}

/// Does nothing if the other end has gone.
void send_message(platform::Channel& channel, Message::Kind kind, ByteView body = {});

/// Waits for one. Gives nothing if the other end has gone.
std::optional<Message> receive_message(platform::Channel& channel);

}  // namespace fivebyte::window
