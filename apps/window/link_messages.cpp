#include "window/link_messages.hpp"

#include <sys/socket.h>

#include <array>
#include <cerrno>

namespace fivebyte::window {
namespace {

using MessageHeader = std::array<uint32_t, 2>;  // the kind, and the body's size

template <class Transfer>
bool transfer_all(size_t size, Transfer transfer) {
  for (size_t done = 0; done < size;) {
    const ssize_t count = transfer(done);
    if (count == 0 || (count < 0 && errno != EINTR)) return false;
    if (count > 0) done += count;
  }
  return true;
}

bool send_all(int socket, ByteView bytes) {
  return transfer_all(bytes.size(),
                      [&](size_t done) { return send(socket, &bytes[done], bytes.size() - done, MSG_NOSIGNAL); });
}

bool receive_all(int socket, void* target, size_t size) {
  return transfer_all(size,
                      [&](size_t done) { return recv(socket, static_cast<char*>(target) + done, size - done, 0); });
}

}  // namespace

void send_message(int socket, Message::Kind kind, ByteView body) {
  const MessageHeader header = {static_cast<uint32_t>(kind), static_cast<uint32_t>(body.size())};
  if (send_all(socket, bytes_of(&header))) send_all(socket, body);
}

std::optional<Message> receive_message(int socket) {
  MessageHeader header{};
  if (!receive_all(socket, header.data(), sizeof header)) return std::nullopt;
  Message message{static_cast<Message::Kind>(header[0]), Bytes(header[1])};
  if (!receive_all(socket, message.body.data(), message.body.size())) return std::nullopt;
  return message;
}

}  // namespace fivebyte::window
