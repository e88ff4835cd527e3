#include "window/link_messages.hpp"

#include <array>

namespace fivebyte::window {

using MessageHeader = std::array<uint32_t, 2>;  // the kind, and the body's size

void send_message(platform::Channel& channel, Message::Kind kind, ByteView body) {
  const MessageHeader header = {static_cast<uint32_t>(kind), static_cast<uint32_t>(body.size())};
  if (channel.send(bytes_of(&header))) channel.send(body);
}

std::optional<Message> receive_message(platform::Channel& channel) {
  MessageHeader header{};
  if (!channel.receive({reinterpret_cast<uint8_t*>(header.data()), sizeof header})) return std::nullopt;
  Message message{static_cast<Message::Kind>(header[0]), Bytes(header[1])};
  if (!channel.receive(message.body)) return std::nullopt;
  return message;
}

}  // namespace fivebyte::window
