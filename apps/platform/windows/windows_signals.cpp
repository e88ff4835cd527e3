#include "platform/windows/windows_signals.hpp"

#include <array>
#include <atomic>
#include <cstdlib>
#include <vector>

#include "platform/windows/windows_calls.hpp"
#include "platform/windows/windows_console.hpp"

namespace fivebyte::platform {
namespace {

struct SignalState {
  std::atomic<int> listeners;
  std::atomic<bool> has_come;
};

SignalState& state_of(Signal signal) {
  static std::array<SignalState, static_cast<size_t>(Signal::resume) + 1> states;
  return states[static_cast<size_t>(signal)];
}

/// Windows calls this on a thread of its own. It ends the process if this gives false, and for a console that is being
/// closed, whenever this comes back. So the main thread is given the few seconds that Windows allows.
BOOL WINAPI hear_console_event(DWORD event) {
  constexpr DWORD milliseconds_to_finish = 4500;
  if (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT) {
    if (deliver(Signal::interrupt)) return TRUE;
  } else if (deliver(Signal::hang_up) || deliver(Signal::terminate)) {
    Sleep(milliseconds_to_finish);
  }
  restore_console();
  return FALSE;
}

}  // namespace

void listen_to_console_events() { SetConsoleCtrlHandler(hear_console_event, TRUE); }

bool deliver(Signal signal) {
  if (state_of(signal).listeners == 0) return false;
  state_of(signal).has_come = true;
  end_waits();
  return true;
}

struct SignalHandlers::Installed {
  std::vector<Signal> signals;
};

SignalHandlers::SignalHandlers(std::initializer_list<Signal> signals) : installed_(new Installed{signals}) {
  for (const Signal signal : signals) ++state_of(signal).listeners;
}

SignalHandlers::~SignalHandlers() {
  for (const Signal signal : installed_->signals) --state_of(signal).listeners;
}

bool take_signal(Signal signal) { return state_of(signal).has_come.exchange(false); }

RunSignals::RunSignals() {
  take_signal(Signal::interrupt);
  ++state_of(Signal::interrupt).listeners;
}

RunSignals::~RunSignals() {
  --state_of(Signal::interrupt).listeners;
  take_signal(Signal::interrupt);
}

bool RunSignals::has_been_interrupted() const { return state_of(Signal::interrupt).has_come; }

bool RunSignals::is_closed_pipe_fatal() const { return true; }

void RunSignals::end_for_closed_pipe() const {
  constexpr int as_a_shell_shows_sigpipe = 141;
  std::exit(as_a_shell_shows_sigpipe);
}

}  // namespace fivebyte::platform
