// What reaches the process from outside, such as Ctrl-C.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>

namespace fivebyte::platform {

/// One that a system lacks never comes.
enum class Signal : uint8_t {
  interrupt,  // Ctrl-C
  terminate,
  hang_up,  // the terminal has been closed
  resize,   // the terminal has a new size
  suspend,  // Ctrl-Z
  resume,
};

/// While it lives, these signals do nothing but be noted for `take_signal`. One that is being ignored stays so.
class SignalHandlers {
 public:
  explicit SignalHandlers(std::initializer_list<Signal> signals);
  ~SignalHandlers();

 private:
  struct Installed;
  std::unique_ptr<Installed> installed_;
};

/// Whether the signal has come since this was last asked.
bool take_signal(Signal signal);

/// While it lives, Ctrl-C is noted even if it was being ignored, and writing to a closed pipe only fails with EPIPE.
/// There can be only one at a time.
class RunSignals {
 public:
  RunSignals();
  RunSignals(const RunSignals&) = delete;
  ~RunSignals();

  bool has_been_interrupted() const;
  /// Whether a closed pipe would have ended the process, without a message, but for this.
  bool is_closed_pipe_fatal() const;
  /// Ends the process in that way.
  void end_for_closed_pipe() const;
};

}  // namespace fivebyte::platform
