// Framed messages on standard input and output, for the commands that serve an editor.
#pragma once

#include "protocol/frames.hpp"

namespace fivebyte::cli {

class MessageStreams {
 public:
  /// Waits for the next frame. Gives nothing at the end of the input.
  std::optional<protocol::Frame> read();
  /// Sends it at once. Throws `UserError` if the editor has gone.
  static void write(std::string_view body);

 private:
  protocol::FrameReader frames_;
};

}  // namespace fivebyte::cli
