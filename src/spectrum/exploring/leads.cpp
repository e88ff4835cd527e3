#include "spectrum/exploring/leads.hpp"

#include <algorithm>

namespace fivebyte::spectrum::exploring {
namespace {

struct PoolRule {
  uint32_t share;  // of the picks, in a hundred
  size_t most;     // each lead keeps up to a few copies of the 48K
};

/// In the order of `Novelty`.
constexpr std::array<PoolRule, novelties> pool_rules = {
    {{14, 160}, {9, 96}, {2, 8}, {19, 192}, {12, 64}, {5, 48}, {12, 96}, {9, 96}, {8, 96}, {5, 64}, {5, 96}}};

/// A lead that needed an unreasonable answer starts as if it had been tried so often.
constexpr uint32_t unreasonable_handicap = 12;

Novelty any_kind(Dice& dice) {
  uint32_t left = dice.below(100);
  size_t kind = 0;
  while (left >= pool_rules[kind].share) left -= pool_rules[kind++].share;
  return static_cast<Novelty>(kind);
}

}  // namespace

void Leads::offer(const std::shared_ptr<const Lead>& lead, const std::vector<Claim>& claims) {
  const uint32_t id = ++last_id_;
  std::array<uint32_t, novelties> broken{};
  for (const Claim& claim : claims) {
    RecordTable& table = records_.of(claim.kind);
    if (!table.is_beaten_by(claim.key, claim.score)) continue;
    RecordTable::Record& record = table[claim.key];
    take_record_from(claim.kind, record.holder);
    record = {claim.key, claim.score, id};
    ++broken[static_cast<size_t>(claim.kind)];
    if (claim.kind == Novelty::value) ++records_.values_taken[claim.variable].score;
  }
  // Of the things that have happened for the first time, only the most telling files the lead.
  bool is_filed = false;
  for (size_t index = 0; index < novelties; ++index) {
    const auto kind = static_cast<Novelty>(index);
    if (broken[index] == 0 || (is_filed && !has_score(kind))) continue;
    is_filed |= !has_score(kind);
    add(kind, {id, lead, broken[index], lead->position->course.is_reasonable ? 0 : unreasonable_handicap});
  }
}

void Leads::add(Novelty kind, Entry entry) {
  Pool& entries = pool(kind);
  const auto is_less_tried = [](const Entry& a, const Entry& b) { return a.tries < b.tries; };
  if (entries.size() == pool_rules[static_cast<size_t>(kind)].most)
    entries.erase(std::max_element(entries.begin(), entries.end(), is_less_tried));
  entries.push_back(std::move(entry));
  if (is_combination(kind)) rounds_without_combination_ = 0;
}

void Leads::take_record_from(Novelty kind, uint32_t id) {
  Pool& entries = pool(kind);
  const auto found =
      std::partition_point(entries.begin(), entries.end(), [id](const Entry& entry) { return entry.id < id; });
  if (found != entries.end() && found->id == id && --found->records == 0) entries.erase(found);
}

Leads::Entry* Leads::least_tried_of_a_few(Dice& dice, Novelty kind) {
  constexpr int few = 4;
  Pool& entries = pool(kind);
  Entry* best = nullptr;
  for (int i = 0; i < few && !entries.empty(); ++i) {
    Entry& entry = entries[dice.below(entries.size())];
    if (best == nullptr || entry.tries < best->tries) best = &entry;
  }
  return best;
}

std::shared_ptr<const Lead> Leads::pick(Dice& dice) {
  constexpr int most_draws = 12;
  constexpr uint32_t half_life = 16;  // a lead that has been tried so often is taken at half of its draws
  for (int draw = 0; draw < most_draws; ++draw) {
    Entry* const entry = least_tried_of_a_few(dice, any_kind(dice));
    if (entry == nullptr || (dice.below(half_life + entry->tries) >= half_life && draw < most_draws / 2)) continue;
    ++entry->tries;
    return entry->lead;
  }
  return nullptr;
}

std::shared_ptr<const Lead> Leads::pick(Dice& dice, Novelty kind, uint32_t most_tries) {
  Entry* const entry = least_tried_of_a_few(dice, kind);
  if (entry == nullptr || entry->tries >= most_tries) return nullptr;
  ++entry->tries;
  return entry->lead;
}

/// Leads are dropped when there are too many. Forgetting the combinations lets theirs be found again.
void Leads::end_round() {
  constexpr size_t most_combinations = 500'000;
  constexpr int most_idle_rounds = 20;
  if (records_.passing.size() < most_combinations && ++rounds_without_combination_ < most_idle_rounds) return;
  records_.passing = {};
  rounds_without_combination_ = 0;
}

}  // namespace fivebyte::spectrum::exploring
