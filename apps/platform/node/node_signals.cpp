#include <array>

#include "platform/node/node_host.hpp"
#include "platform/system/signals.hpp"

namespace fivebyte::platform {
namespace {

bool is_run_interrupted = false;

std::string_view name_of(Signal signal) {
  constexpr std::array names = {"SIGINT", "SIGTERM", "SIGHUP", "SIGWINCH", "SIGTSTP", "SIGCONT"};
  return names[static_cast<size_t>(signal)];
}

}  // namespace

struct SignalHandlers::Installed {
  std::vector<Signal> signals;
};

SignalHandlers::SignalHandlers(std::initializer_list<Signal> signals)
    : installed_(std::make_unique<Installed>(Installed{signals})) {
  for (const Signal signal : signals) node::call("catchSignal", name_of(signal));
}

SignalHandlers::~SignalHandlers() {
  for (const Signal signal : installed_->signals) node::call("releaseSignal", name_of(signal));
}

bool take_signal(Signal signal) { return node::is_true(node::call("takeSignal", name_of(signal))); }

RunSignals::RunSignals() {
  is_run_interrupted = false;
  node::call("catchSignal", name_of(Signal::interrupt));
  node::call("survivePipeClosing", true);
}

RunSignals::~RunSignals() {
  node::call("survivePipeClosing", false);
  node::call("releaseSignal", name_of(Signal::interrupt));
}

bool RunSignals::has_been_interrupted() const { return is_run_interrupted |= take_signal(Signal::interrupt); }

bool RunSignals::is_closed_pipe_fatal() const { return true; }

void RunSignals::end_for_closed_pipe() const { node::call("endForClosedPipe"); }

}  // namespace fivebyte::platform
