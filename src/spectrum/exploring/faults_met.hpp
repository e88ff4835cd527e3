// Plays that end with an error.
#pragma once

#include <optional>

#include "spectrum/exploring/moves.hpp"

namespace fivebyte::spectrum::exploring {

/// What tells one fault from another.
struct Symptom {
  Stop stop = Stop::report;
  Report report = Report::ok;
  StatementPlace place;

  auto operator<=>(const Symptom&) const = default;
};

/// Nothing unless the run has ended with an error. When GO SUBs have filled the memory, any statement may be the one
/// that finds no room, so that symptom has no place. Nor has an INPUT that is stuck for want of room.
std::optional<Symptom> symptom_of(const Spectrum& spectrum);

/// Whether the run has ended because VAL was given an answer that is no number.
bool has_failed_on_text_for_number(const Spectrum& spectrum, const Answer& last_answer);

/// Less is better, in this order.
struct Cost {
  bool is_unreasonable = false;
  uint64_t length = 0;  // in frames, with some more for each move

  auto operator<=>(const Cost&) const = default;
};

constexpr uint64_t length_of_play(uint64_t frames, uint64_t moves) { return frames + 25 * moves; }

struct FaultMet {
  Symptom symptom;
  Cost cost;
  uint16_t first_frame = 0;
  std::shared_ptr<const Trail> trail;
};

}  // namespace fivebyte::spectrum::exploring
