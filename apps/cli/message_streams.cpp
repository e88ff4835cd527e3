#include "cli/message_streams.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "formats/error.hpp"

namespace fivebyte::cli {

std::optional<protocol::Frame> MessageStreams::read() {
  std::array<char, 16384> bytes{};
  for (;;) {
    if (auto frame = frames_.next()) return frame;
    const size_t count = std::fread(bytes.data(), 1, std::min(bytes.size(), frames_.wanted()), stdin);
    if (count == 0) return std::nullopt;
    frames_.feed({bytes.data(), count});
  }
}

void MessageStreams::write(std::string_view body) {
  const std::string frame = protocol::framed(body);
  if (std::fwrite(frame.data(), 1, frame.size(), stdout) != frame.size() || std::fflush(stdout) != 0)
    throw UserError("cannot write to standard output");
}

}  // namespace fivebyte::cli
