// Decides what each job of a round is to try.
#pragma once

#include "spectrum/exploring/outing.hpp"

namespace fivebyte::spectrum::exploring {

struct RoundPlan {
  size_t number = 0;  // from 0
  uint64_t effort_left = 0;
  bool may_be_unreasonable = true;
};

/// The longest outings come first, so that threads finish at about the same time.
std::vector<Outing> plan_round(Leads& leads, Dice& dice, const RoundPlan& plan);

}  // namespace fivebyte::spectrum::exploring
