// Chooses a player's moves.
#pragma once

#include <optional>
#include <vector>

#include "spectrum/exploring/dice.hpp"
#include "spectrum/exploring/hints.hpp"
#include "spectrum/exploring/reasonable.hpp"
#include "spectrum/exploring/vocabulary.hpp"

namespace fivebyte::spectrum::exploring {

/// A way of playing. Keys chosen evenly would cancel each other out, so each job keeps to a few, at one pace.
struct Style {
  uint32_t tempo = 10;    // about how many frames a move takes
  int rests = 0;          // the chance in a hundred of a rest after a key
  int whims = 100;        // and that of a key or an answer which is not a favourite
  size_t favourites = 1;  // how many it has, once it has chosen them
  Moves favourite_moves;
  int second_thoughts = 0;  // how often it may take a move back, to try what the program compared it with
  bool is_unreasonable = false;
  size_t moves_before_habit = 0;
  Moves habit;  // if there are any, these moves are made over and over
};

Style any_style(Dice& dice, bool may_be_unreasonable);

class Chooser {
 public:
  Chooser(const Vocabulary& vocabulary, const Hints& hints, Dice& dice, Style style)
      : vocabulary_(vocabulary), hints_(hints), dice_(dice), style_(std::move(style)) {}

  const Style& style() const { return style_; }

  /// An answer if the program waits for one, and otherwise keys or a rest. `quiet_frames` have passed since the program
  /// last looked at the keyboard.
  Move next(const Spectrum& spectrum, uint64_t quiet_frames);

  /// What to do in place of `made`, now that the program has compared it with something.
  std::optional<Move> instead_of(const Move& made);

  /// Any key at all.
  uint8_t any_key();

 private:
  std::optional<Move> from_habit(const Spectrum& spectrum);
  uint32_t some_frames();
  Move rest(uint64_t quiet_frames);
  Move key_move();
  uint8_t fresh_key();
  Move answer_move(const Spectrum& spectrum);
  std::optional<Answer> hinted_answer(Question question);
  Answer fresh_answer(Question question);
  std::string some_number();
  std::string some_text();
  std::string some_word();
  std::string unreasonable_text(Question question);
  const Move* favourite(const std::optional<Question>& question);

  const Vocabulary& vocabulary_;
  const Hints& hints_;
  Dice& dice_;
  Style style_;
  size_t place_in_habit_ = 0;
  bool has_just_pressed_ = false;
  std::vector<std::pair<Question, std::optional<Range>>> ranges_;  // since reading the screen is slow
  std::optional<Range> range_;                                     // of the last question
};

}  // namespace fivebyte::spectrum::exploring
