// What a player does, as the explorer keeps it. A play is the clock at the start and a row of moves.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum::exploring {

/// The keyboard that a program is played at.
enum class Keys : uint8_t {
  live,      // keys are held for a time, as a person holds them
  scripted,  // they follow the program's looks at the keyboard, and the clock is frozen, as for `run --keys`
};

/// An INPUT that is waiting.
struct Question {
  StatementPlace place;
  Wait kind = Wait::none;

  bool operator==(const Question&) const = default;
};

struct Answer {
  Question question;
  std::string text;  // in Spectrum characters
  bool is_reasonable = true;
};

/// Keys are held or an answer is given, and time passes. A move with neither is a rest.
struct Move {
  uint32_t frames = 0;
  uint8_t key = 0, second_key = 0;
  uint8_t joystick = 0;
  std::shared_ptr<const Answer> answer = {};
  uint32_t strokes = 0;  // how often a scripted keyboard has struck `key`

  bool holds_anything() const { return key != 0 || joystick != 0; }
  bool is_rest() const { return !holds_anything() && !answer; }
  bool holds_same(const Move& other) const {
    return key == other.key && second_key == other.second_key && joystick == other.joystick;
  }
};

using Moves = std::vector<Move>;

/// The moves that have led somewhere. Plays that began alike share that part.
struct Trail {
  Trail(std::shared_ptr<const Trail> earlier, Moves latest) : before(std::move(earlier)), moves(std::move(latest)) {}
  Trail(const Trail&) = delete;
  ~Trail();

  /// From the start.
  Moves all() const;

  mutable std::shared_ptr<const Trail> before;  // which only the destructor changes
  Moves moves;
};

/// A play is given up at these lengths. They keep its replay within the size that can be read.
constexpr uint64_t most_moves = 300'000;
constexpr uint32_t most_frames_a_move = 50 * 60 * 60 * 24;

/// The explorer's answers are well formed, so INPUT refuses one only when it has no room for it. That ends the play.
bool has_refused_answer(const Outputs& outputs);

bool is_waiting_for_answer(const Spectrum& spectrum);
Question question_of(const Spectrum& spectrum);

/// Does what a replay of the move would do, if the moves before it have taken `frames_before`. Gives false if a key
/// has strayed into an INPUT, since no player meant that to be an answer.
[[nodiscard]] bool perform(Spectrum& spectrum, Move& move, uint64_t frames_before);

/// The moves as lines of a replay, for a live keyboard.
std::string replay_lines(const Moves& moves);

/// A run that is not watched at every step is about so many times as fast.
constexpr uint64_t quick_advantage = 4;

/// The work that a run has done, in statements. Machine code and the moves themselves count as the statements that
/// would take about as long here.
class EffortMeter {
 public:
  explicit EffortMeter(const machine::Machine& m) : statements_(m.statements), tstates_(m.tstates) {}

  uint64_t statements(const Spectrum& spectrum) const { return spectrum.machine().statements - statements_; }
  /// What a move has cost beside its statements.
  uint64_t overhead(const Spectrum& spectrum) const;

 private:
  uint64_t statements_, tstates_;
};

}  // namespace fivebyte::spectrum::exploring
