#include <array>

#include "platform/posix/posix_handlers.hpp"
#include "platform/system/signals.hpp"

namespace fivebyte::platform {
namespace {

std::array<volatile std::sig_atomic_t, NSIG> signals_noted{};
volatile std::sig_atomic_t is_run_interrupted = 0;
void (*closed_pipe_handler_before)(int) = nullptr;

void note_signal(int signal) { signals_noted[signal] = 1; }

void interrupt_run(int /*signal*/) { is_run_interrupted = 1; }

int number_of(Signal signal) {
  constexpr std::array numbers = {SIGINT, SIGTERM, SIGHUP, SIGWINCH, SIGTSTP, SIGCONT};
  return numbers[static_cast<size_t>(signal)];
}

}  // namespace

PosixHandlers::PosixHandlers(const std::vector<int>& signals, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  for (const int signal : signals) {
    struct sigaction before {};
    sigaction(signal, nullptr, &before);
    if (before.sa_handler != SIG_IGN) sigaction(signal, &action, nullptr);
    before_.emplace_back(signal, before);
  }
}

PosixHandlers::~PosixHandlers() {
  for (const auto& [signal, before] : before_) sigaction(signal, &before, nullptr);
}

struct SignalHandlers::Installed : PosixHandlers {
  using PosixHandlers::PosixHandlers;
};

SignalHandlers::SignalHandlers(std::initializer_list<Signal> signals) {
  std::vector<int> numbers;
  for (const Signal signal : signals) numbers.push_back(number_of(signal));
  installed_ = std::make_unique<Installed>(numbers, note_signal);
}

SignalHandlers::~SignalHandlers() = default;

bool take_signal(Signal signal) {
  if (signals_noted[number_of(signal)] == 0) return false;
  signals_noted[number_of(signal)] = 0;
  return true;
}

RunSignals::RunSignals() {
  closed_pipe_handler_before = std::signal(SIGPIPE, SIG_IGN);
  is_run_interrupted = 0;
  std::signal(SIGINT, interrupt_run);
}

RunSignals::~RunSignals() {
  std::signal(SIGINT, SIG_DFL);
  std::signal(SIGPIPE, closed_pipe_handler_before);
}

bool RunSignals::has_been_interrupted() const { return is_run_interrupted != 0; }

bool RunSignals::is_closed_pipe_fatal() const { return closed_pipe_handler_before == SIG_DFL; }

void RunSignals::end_for_closed_pipe() const {
  std::signal(SIGPIPE, SIG_DFL);
  std::raise(SIGPIPE);
}

}  // namespace fivebyte::platform
