#include <poll.h>

#include <algorithm>
#include <array>

#include "platform/system/signals.hpp"

namespace fivebyte::platform {
namespace {

std::array<volatile std::sig_atomic_t, NSIG> signals_noted{};

void note_signal(int signal) { signals_noted[signal] = 1; }

}  // namespace

SignalHandlers::SignalHandlers(std::initializer_list<int> signals, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler != nullptr ? handler : note_signal;
  for (const int signal : signals) {
    struct sigaction before {};
    sigaction(signal, nullptr, &before);
    if (before.sa_handler != SIG_IGN) sigaction(signal, &action, nullptr);
    before_.emplace_back(signal, before);
  }
}

SignalHandlers::~SignalHandlers() {
  for (const auto& [signal, before] : before_) sigaction(signal, &before, nullptr);
}

bool take_signal(int signal) {
  if (signals_noted[signal] == 0) return false;
  signals_noted[signal] = 0;
  return true;
}

bool wait_until_readable(int descriptor, std::chrono::duration<double> longest) {
  pollfd watched{descriptor, POLLIN, 0};
  const auto milliseconds = std::chrono::ceil<std::chrono::milliseconds>(std::max(longest, longest.zero()));
  return poll(&watched, 1, static_cast<int>(milliseconds.count())) > 0;
}

}  // namespace fivebyte::platform
