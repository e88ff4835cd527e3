// Taking over the terminal, and giving it back.
#pragma once

#include <optional>
#include <string_view>

#include "platform/system/signals.hpp"

namespace fivebyte::platform {

/// While it lives, keys come at once and are not echoed. The terminal is put back even if a signal kills the process.
/// There can be only one at a time.
class TerminalMode {
 public:
  enum class Kind : uint8_t {
    keys,         // Ctrl-C and Ctrl-Z are still signals
    full_screen,  // they are keys, and there is a screen of our own with no cursor
  };

  explicit TerminalMode(Kind kind);
  TerminalMode(const TerminalMode&) = delete;
  ~TerminalMode();

  /// Gives the terminal back, stops the process as Ctrl-Z would, and takes the terminal again when it is continued.
  void suspend();

 private:
  void take();

  Kind kind_;
  SignalHandlers fatal_signals_;
  std::optional<SignalHandlers> job_signals_;
};

/// All of it, to standard output, unbuffered. Safe in a signal handler.
void write_to_terminal(std::string_view text);

/// What standard input has waiting; nothing if it has ended.
std::string read_from_terminal();

}  // namespace fivebyte::platform
