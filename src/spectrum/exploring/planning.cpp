#include "spectrum/exploring/planning.hpp"

#include <algorithm>

namespace fivebyte::spectrum::exploring {
namespace {

// Early rounds are small, since each has much to tell the next.
constexpr size_t jobs_at_first = 8, most_jobs = 48;

// Efforts, in statements.
constexpr uint64_t stroll_effort = 4'000, sprint_effort = 8'000;
constexpr int most_doublings = 6;

class Planner {
 public:
  Planner(Leads& leads, Dice& dice, const RoundPlan& plan) : leads_(leads), dice_(dice), plan_(plan) {}

  /// A short play, watched at every step.
  Outing stroll() {
    Outing outing = from(dice_.chance(10) ? nullptr : leads_.pick(dice_));
    outing.effort = stroll_effort * dice_.pick({1, 1, 1, 1, 2, 4});
    if (!outing.lead) return outing;
    if (dice_.chance(25)) keep_style(outing);
    if (dice_.chance(10)) take_up_habit(outing);
    if (dice_.chance(30) || outing.lead->has_ended) take_moves_back(outing);
    return outing;
  }

  /// A longer play at full speed, for faults that come of doing one thing many times.
  Outing sprint(std::shared_ptr<const Lead> lead) {
    Outing outing = from(std::move(lead));
    outing.is_quick = true;
    outing.effort = sprint_effort;
    if (dice_.chance(50)) outing.style.tempo *= dice_.between(2, 8);
    if (!outing.lead) return outing;
    if (dice_.chance(40)) keep_style(outing);
    if (dice_.chance(30)) take_up_habit(outing);
    if (outing.lead->has_ended) take_moves_back(outing);
    return outing;
  }

  /// More of whatever led here, for twice as long as the last time. It takes 14,000 GO SUBs to fill the memory.
  Outing marathon(std::shared_ptr<const Lead> lead) {
    Outing outing = sprint(std::move(lead));
    outing.streak = outing.lead->streak + 1;
    outing.effort = sprint_effort << std::min(outing.streak, most_doublings);
    if (dice_.chance(60)) keep_style(outing);
    return outing;
  }

 private:
  Outing from(std::shared_ptr<const Lead> lead) {
    Outing outing{dice_.roll(), std::move(lead)};
    outing.first_frame = plan_.number == 0 && dice_.chance(50) ? 0 : dice_.below(0x10000);
    outing.style = any_style(dice_, plan_.may_be_unreasonable);
    return outing;
  }

  static void keep_style(Outing& outing) { outing.style = outing.lead->style; }

  /// The last few moves made something new, so they may again.
  void take_up_habit(Outing& outing) {
    constexpr size_t longest_habit = 256;
    const Moves& moves = outing.lead->position->trail->moves;
    outing.style.habit.assign(moves.end() - dice_.mostly_small(std::min(moves.size(), longest_habit)), moves.end());
  }

  /// Half the time, just one of the moves is changed, and the rest are made again.
  void take_moves_back(Outing& outing) {
    constexpr size_t most_played_again = 100;
    const Moves& moves = outing.lead->position->trail->moves;
    size_t count = dice_.mostly_small(moves.size());
    if (moves.size() - count > most_played_again) count = outing.lead->has_ended ? moves.size() : 0;
    outing.moves_taken_back = count;
    if (count < 2 || dice_.chance(50)) return;
    outing.style.habit.assign(moves.end() - count + 1, moves.end());
    outing.style.moves_before_habit = 1;
  }

  Leads& leads_;
  Dice& dice_;
  const RoundPlan& plan_;
};

}  // namespace

std::vector<Outing> plan_round(Leads& leads, Dice& dice, const RoundPlan& plan) {
  constexpr uint32_t tries_for_a_leak = 6;
  constexpr size_t rounds_between_marathons = 8;
  Planner planner(leads, dice, plan);
  std::vector<Outing> outings;
  for (int i = 0; i < 2; ++i)
    if (auto lead = leads.pick(dice, Novelty::memory, tries_for_a_leak)) outings.push_back(planner.marathon(lead));
  if (plan.number % rounds_between_marathons == rounds_between_marathons - 1)
    if (auto lead = leads.pick(dice, Novelty::extreme, UINT32_MAX)) outings.push_back(planner.marathon(lead));
  const size_t jobs = std::min(jobs_at_first + 2 * plan.number, most_jobs);
  while (outings.size() < jobs / 10 + 1) outings.push_back(planner.sprint(leads.pick(dice)));
  while (outings.size() < jobs) outings.push_back(planner.stroll());
  for (Outing& outing : outings) outing.effort = std::min(outing.effort, plan.effort_left / 4 + stroll_effort);
  return outings;
}

}  // namespace fivebyte::spectrum::exploring
