#pragma once

#include <csignal>
#include <utility>
#include <vector>

namespace fivebyte::platform {

/// Handles some signals while it lives. One that is being ignored stays so. A system call that one interrupts gives
/// EINTR.
class PosixHandlers {
 public:
  PosixHandlers(const std::vector<int>& signals, void (*handler)(int));
  PosixHandlers(const PosixHandlers&) = delete;
  ~PosixHandlers();

 private:
  std::vector<std::pair<int, struct sigaction>> before_;
};

}  // namespace fivebyte::platform
