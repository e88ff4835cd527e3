#pragma once

#include "platform/system/signals.hpp"

namespace fivebyte::platform {

/// From now on, Ctrl-C and the closing of the console become signals.
void listen_to_console_events();

/// Notes the signal if anything is listening for it, and gives whether it was. May be called on any thread.
bool deliver(Signal signal);

}  // namespace fivebyte::platform
