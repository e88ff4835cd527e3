// A second program of ours, such as the window's, and the bytes that pass to and from it.
#pragma once

#include <chrono>
#include <memory>
#include <string>

#include "language/bytes.hpp"

namespace fivebyte::platform {

/// One thread may send while another receives.
class Channel {
 public:
  virtual ~Channel() = default;

  /// These two wait until all the bytes have passed. They give false if the other end has gone.
  virtual bool send(ByteView bytes) = 0;
  virtual bool receive(std::span<uint8_t> room) = 0;
  /// Whether some bytes have come, or the other end has gone. A signal may cut the wait short.
  virtual bool wait(std::chrono::duration<double> longest) = 0;
  /// Tells the other end that this one has gone.
  virtual void hang_up() = 0;
};

/// Starts a program that lies beside this one or is installed with it. Ctrl-C does not reach it. Destroying the channel
/// hangs up and waits for the program to end. Throws `UserError` if it cannot be started.
std::unique_ptr<Channel> start_companion(const std::string& name, const std::string& argument);

/// The companion's end. Null if the program was started in some other way.
std::unique_ptr<Channel> channel_to_starter();

/// Whether there is a display on which a companion could open a window.
bool has_display();

}  // namespace fivebyte::platform
