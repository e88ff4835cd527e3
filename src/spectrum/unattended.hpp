// The loop for a run whose keys, answers and tape have all been given beforehand.
#pragma once

#include <functional>

#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum {

/// Is handed the outputs every few milliseconds and at the end, and gives whether the run may go on.
using Attendant = std::function<bool(const Outputs&)>;

/// A wait for anything that has not been given ends the run.
inline const Outcome& run_unattended(Spectrum& spectrum, const Attendant& attend) {
  for (;;) {
    const Pause pause = spectrum.advance();
    const bool may_go_on = attend(spectrum.take_outputs());
    if (pause.is_end()) return spectrum.outcome();
    if (pause.reason == Pause::Reason::wait) spectrum.give(event::GiveUp{});
    if (!may_go_on) spectrum.give(event::Halt{});
  }
}

}  // namespace fivebyte::spectrum
