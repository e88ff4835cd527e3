// One job of exploring: take up a lead, play on for a while, and bring back what was new.
#pragma once

#include "spectrum/exploring/faults_met.hpp"
#include "spectrum/exploring/game.hpp"

namespace fivebyte::spectrum::exploring {

struct Outing {
  uint64_t seed = 0;
  std::shared_ptr<const Lead> lead;  // null to play from the start
  uint16_t first_frame = 0;          // for a play from the start
  Style style;
  size_t moves_taken_back = 0;  // of the lead's own
  bool is_quick = false;        // comparisons and operands are not watched
  int streak = 0;               // for the leads that it finds
  uint64_t effort = 0;          // after which it stops, in watched statements
};

/// A play as far as a statement or a branch that none had reached.
struct Discovery {
  std::vector<Claim> claims;
  uint16_t first_frame = 0;
  uint64_t statements = 0;
  std::shared_ptr<const Trail> trail;
};

struct Haul {
  struct Offer {
    std::shared_ptr<const Lead> lead;
    std::vector<Claim> claims;
  };

  std::vector<Offer> offers;
  std::vector<FaultMet> faults;
  std::vector<Discovery> discoveries;  // only at a scripted keyboard
  std::optional<Coverage> coverage;
  uint64_t effort = 0, frames = 0;
  bool has_reached_an_end = false;
};

/// The result depends on nothing but the game, the records and the outing.
Haul go_out(Worker& worker, const Game& game, const Records& records, const Outing& outing);

}  // namespace fivebyte::spectrum::exploring
