// Signals, and waiting on a descriptor.
#pragma once

#include <chrono>
#include <csignal>
#include <initializer_list>
#include <utility>
#include <vector>

namespace fivebyte::platform {

/// Handles some signals while it lives. A system call that one interrupts gives EINTR.
class SignalHandlers {
 public:
  /// With no handler a signal is only noted, for `take_signal`. One that is being ignored stays so.
  explicit SignalHandlers(std::initializer_list<int> signals, void (*handler)(int) = nullptr);
  SignalHandlers(const SignalHandlers&) = delete;
  ~SignalHandlers();

 private:
  std::vector<std::pair<int, struct sigaction>> before_;
};

/// Whether the signal has come since this was last asked.
bool take_signal(int signal);

/// Whether a read would come back at once. A signal cuts the wait short.
bool wait_until_readable(int descriptor, std::chrono::duration<double> longest);

}  // namespace fivebyte::platform
