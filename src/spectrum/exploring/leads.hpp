// The places from which it is worth playing on.
#pragma once

#include <array>
#include <memory>
#include <vector>

#include "spectrum/exploring/chooser.hpp"
#include "spectrum/exploring/records.hpp"

namespace fivebyte::spectrum::exploring {

/// What is known of a play so far, beside its moves and the machine.
struct Course {
  uint16_t first_frame = 0;
  uint64_t frames = 0, moves = 0;
  uint64_t last_look = 0;  // at the keyboard, in frames
  Footprints footprints;
  bool is_reasonable = true;
};

struct Position {
  Checkpoint checkpoint;
  Course course;
  std::shared_ptr<const Trail> trail;
  Hints hints;
};

/// A position at which a play broke a record.
struct Lead {
  std::shared_ptr<const Position> position;
  /// Where its last moves began. The position itself may be past saving, as when the last life is about to be lost.
  std::shared_ptr<const Position> earlier;
  Style style;             // that led here
  bool has_ended = false;  // so it can only be taken up from earlier
  int streak = 0;          // of long plays that have led here, one after another
};

class Leads {
 public:
  const Records& records() const { return records_; }

  /// Enters the claims that still break a record, and keeps the lead if there are any.
  void offer(const std::shared_ptr<const Lead>& lead, const std::vector<Claim>& claims);

  /// A lead that has been tried less is likelier. Gives null if those that it comes upon are all stale.
  std::shared_ptr<const Lead> pick(Dice& dice);

  /// The same among the leads of one kind, if one has been tried less often than `most_tries`.
  std::shared_ptr<const Lead> pick(Dice& dice, Novelty kind, uint32_t most_tries);

  void end_round();

 private:
  struct Entry {
    uint32_t id = 0;
    std::shared_ptr<const Lead> lead;
    uint32_t records = 0;  // that it holds
    uint32_t tries = 0;
  };
  using Pool = std::vector<Entry>;  // in order of id

  Pool& pool(Novelty kind) { return pools_[static_cast<size_t>(kind)]; }
  Entry* least_tried_of_a_few(Dice& dice, Novelty kind);
  void add(Novelty kind, Entry entry);
  void take_record_from(Novelty kind, uint32_t id);

  Records records_;
  std::array<Pool, novelties> pools_;
  uint32_t last_id_ = 0;
  int rounds_without_combination_ = 0;
};

}  // namespace fivebyte::spectrum::exploring
