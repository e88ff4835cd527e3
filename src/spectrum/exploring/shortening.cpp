#include "spectrum/exploring/shortening.hpp"

#include <algorithm>

namespace fivebyte::spectrum::exploring {
namespace {

/// Plays moves that may no longer fit the program, and keeps those that were made.
class Rehearsal {
 public:
  Rehearsal(Spectrum& spectrum, uint64_t longest, uint64_t& effort_left)
      : spectrum_(spectrum), longest_(longest), effort_left_(effort_left) {}

  void play(const Moves& moves) {
    for (const Move& move : moves) {
      if (move.answer) rest_until_asked();
      if (!can_go_on()) return;
      if (move.answer ? move.answer->question == question_of(spectrum_) : !is_waiting_for_answer(spectrum_)) make(move);
    }
    rest_until_asked();
  }

  /// If the run has ended with a fault. The last move is cut to the time that it needed.
  std::optional<FaultMet> result(uint16_t first_frame) {
    const std::optional<Symptom> symptom = symptom_of(spectrum_);
    if (!symptom || has_strayed_) return std::nullopt;
    const uint64_t spare =
        frames_ - std::min(frames_, spectrum_.machine().elapsed_tstates() / machine::tstates_a_frame + 1);
    const uint32_t cut = std::min<uint64_t>(spare, made_.back().frames - 1);
    made_.back().frames -= cut;
    is_reasonable_ &= last_answer_ == nullptr || !has_failed_on_text_for_number(spectrum_, *last_answer_);
    const Cost cost{!is_reasonable_, length_of_play(frames_ - cut, made_.size())};
    return FaultMet{*symptom, cost, first_frame, std::make_shared<const Trail>(nullptr, std::move(made_))};
  }

 private:
  bool can_go_on() const {
    return !has_strayed_ && spectrum_.spot() != Spot::end && length_of_play(frames_, made_.size()) <= longest_;
  }

  void rest_until_asked() {
    constexpr uint32_t first_rest = 50, longest_rest = 3200;
    for (uint32_t frames = first_rest;
         can_go_on() && !is_waiting_for_answer(spectrum_) && spectrum_.wait() != Wait::key;) {
      make({frames});
      frames = std::min(2 * frames, longest_rest);
    }
  }

  void make(Move move) {
    const EffortMeter meter(spectrum_.machine());
    has_strayed_ = !perform(spectrum_, move, frames_);
    effort_left_ -= std::min(effort_left_, meter.statements(spectrum_) / quick_advantage + meter.overhead(spectrum_));
    frames_ += move.frames;
    if (move.answer) last_answer_ = move.answer.get();
    is_reasonable_ &= !move.answer || move.answer->is_reasonable;
    const bool goes_on_resting = move.is_rest() && !made_.empty() && !made_.back().holds_anything();
    if (goes_on_resting && made_.back().frames < most_frames_a_move) {
      made_.back().frames += move.frames;
    } else {
      made_.push_back(std::move(move));
    }
  }

  Spectrum& spectrum_;
  uint64_t longest_;
  uint64_t& effort_left_;
  Moves made_;
  uint64_t frames_ = 0;
  const Answer* last_answer_ = nullptr;
  bool has_strayed_ = false, is_reasonable_ = true;
};

class Shortener {
 public:
  Shortener(const Game& game, const FaultMet& fault, uint64_t effort)
      : game_(game),
        spectrum_(game.rom, game.settings),
        best_(fault),
        moves_(fault.trail->all()),
        effort_left_(effort) {}

  FaultMet shorten() {
    attempt(moves_, best_.first_frame);
    attempt({}, best_.first_frame);
    for (Cost before{true, UINT64_MAX}; best_.cost < before && effort_left_ > 0;) {
      before = best_.cost;
      try_one_move_throughout();
      try_last_moves_over_and_over();
      for (size_t size = (moves_.size() + 1) / 2; size > 0; size /= 2) try_without_moves(size);
      try_joining_moves();
      try_quicker_moves();
    }
    if (best_.first_frame != 0) attempt(moves_, 0);
    return best_;
  }

 private:
  /// Gives whether the play is no worse than the best, which it then becomes.
  bool attempt(const Moves& moves, uint16_t first_frame) {
    constexpr uint64_t effort_of_starting = 200;
    if (effort_left_ == 0) return false;
    effort_left_ -= std::min(effort_left_, effort_of_starting);
    start_again(spectrum_, game_, first_frame);
    Rehearsal rehearsal(spectrum_, best_.cost.length, effort_left_);
    rehearsal.play(moves);
    std::optional<FaultMet> met = rehearsal.result(first_frame);
    if (!met || met->symptom != best_.symptom || met->cost > best_.cost) return false;
    best_ = std::move(*met);
    moves_ = best_.trail->moves;
    return true;
  }

  bool improves(const Moves& moves) {
    const Cost before = best_.cost;
    return attempt(moves, best_.first_frame) && best_.cost < before;
  }

  /// Perhaps all that it takes is to hold one of the last keys, after the first few moves have got past the title.
  void try_one_move_throughout() {
    constexpr size_t most_tried = 4;
    Moves tried;
    for (auto move = moves_.rbegin(); move != moves_.rend() && tried.size() < most_tried; ++move) {
      const auto is_same = [&](const Move& other) { return other.holds_same(*move); };
      if (move->holds_anything() && std::none_of(tried.begin(), tried.end(), is_same)) tried.push_back(*move);
    }
    for (Move held : tried) {
      for (size_t kept = 0; kept < std::min<size_t>(moves_.size(), 9); kept = std::max<size_t>(2 * kept, 1)) {
        held.frames = std::min<uint64_t>(best_.cost.length, most_frames_a_move);
        Moves moves(moves_.begin(), moves_.begin() + kept);
        moves.push_back(held);
        if (improves(moves)) break;
      }
    }
  }

  void try_last_moves_over_and_over() {
    constexpr size_t longest_habit = 4, fewest_moves = 32;
    for (size_t count = 1; count <= longest_habit && moves_.size() >= fewest_moves; ++count) {
      Moves moves;
      // The very last move has been cut short.
      while (moves.size() < moves_.size()) moves.insert(moves.end(), moves_.end() - 1 - count, moves_.end() - 1);
      improves(moves);
    }
  }

  /// A game that goes on by itself may need the time of the moves, and none of their keys.
  void try_without_moves(size_t size) {
    for (size_t end = moves_.size(); end > 0 && effort_left_ > 0;
         end = std::min(end - std::min(end, size), moves_.size())) {
      const size_t first = end - std::min(end, size);
      Moves fewer = moves_;
      fewer.erase(fewer.begin() + first, fewer.begin() + end);
      if (improves(fewer) || end > moves_.size()) continue;
      Moves idle = moves_;
      const auto holds_anything = [](const Move& move) { return move.holds_anything(); };
      if (std::none_of(idle.begin() + first, idle.begin() + end, holds_anything)) continue;
      for (size_t i = first; i < end; ++i) idle[i] = {.frames = idle[i].frames, .answer = idle[i].answer};
      attempt(idle, best_.first_frame);
    }
  }

  /// One key is held in place of two.
  void try_joining_moves() {
    for (size_t i = 0; i + 1 < moves_.size() && effort_left_ > 0; ++i) {
      if (!moves_[i].holds_anything() || moves_[i + 1].answer) continue;
      Moves moves = moves_;
      moves[i].frames += moves[i + 1].frames;
      moves.erase(moves.begin() + i + 1);
      if (improves(moves)) --i;
    }
  }

  /// An answer keeps its second, so that a person can follow the replay.
  void try_quicker_moves() {
    for (size_t i = 0; i < moves_.size() && effort_left_ > 0; ++i) {
      for (uint32_t cut = moves_[i].frames; cut > 1 && i < moves_.size(); cut /= 2) {
        const uint32_t least = moves_[i].answer ? 50 : 5;
        if (moves_[i].frames <= least) break;
        Moves moves = moves_;
        moves[i].frames -= std::min(cut, moves[i].frames - least);
        improves(moves);
      }
    }
  }

  const Game& game_;
  Spectrum spectrum_;
  FaultMet best_;
  Moves moves_;  // of the best
  uint64_t effort_left_;
};

}  // namespace

FaultMet shorten(const Game& game, const FaultMet& fault, uint64_t effort) {
  return Shortener(game, fault, effort).shorten();
}

}  // namespace fivebyte::spectrum::exploring
