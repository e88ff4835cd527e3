// Makes the play that leads to a fault as short and as plain as it can.
#pragma once

#include "spectrum/exploring/faults_met.hpp"
#include "spectrum/exploring/game.hpp"

namespace fivebyte::spectrum::exploring {

/// Gives a play with the same symptom that costs no more. It stops trying once it has spent about `effort`.
FaultMet shorten(const Game& game, const FaultMet& fault, uint64_t effort);

}  // namespace fivebyte::spectrum::exploring
