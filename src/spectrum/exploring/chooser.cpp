#include "spectrum/exploring/chooser.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "language/tokens.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

constexpr uint32_t shortest_press = 3, frames_to_answer = 50;

/// After this long without a look at the keyboard, the program is taken to be busy.
constexpr uint64_t frames_until_busy = 150;

Move move_of(Answer answer) {
  return {.frames = frames_to_answer, .answer = std::make_shared<const Answer>(std::move(answer))};
}

}  // namespace

Style any_style(Dice& dice, bool may_be_unreasonable) {
  Style style;
  style.tempo = dice.pick({4, 6, 6, 10, 10, 16, 25, 40, 80, 200});
  style.rests = dice.pick({0, 0, 30, 100, 100});
  style.whims = dice.pick({3, 15, 50, 100, 100});
  style.favourites = dice.between(1, 4);
  style.second_thoughts = dice.pick({0, 0, 1, 1, 3});
  style.is_unreasonable = dice.chance(15) && may_be_unreasonable;
  return style;
}

Move Chooser::next(const Spectrum& spectrum, uint64_t quiet_frames) {
  if (std::optional<Move> move = from_habit(spectrum)) return std::move(*move);
  if (is_waiting_for_answer(spectrum)) return answer_move(spectrum);
  const bool is_listening = quiet_frames < frames_until_busy || spectrum.wait() == Wait::key ||
                            vocabulary_.reads_key_memory || dice_.chance(spectrum.machine().has_run_code ? 70 : 10);
  const bool wants_rest = std::exchange(has_just_pressed_, false) && dice_.chance(style_.rests);
  if (!is_listening || wants_rest || dice_.chance(3)) return rest(is_listening ? 0 : quiet_frames);
  has_just_pressed_ = true;
  return key_move();
}

/// The program may not keep in step with the habit, so moves that do not fit are passed over.
std::optional<Move> Chooser::from_habit(const Spectrum& spectrum) {
  constexpr size_t most_passed_over = 16;
  if (style_.moves_before_habit > 0) {
    --style_.moves_before_habit;
    return std::nullopt;
  }
  const Moves& habit = style_.habit;
  for (size_t passed = 0; passed < std::min(habit.size(), most_passed_over); ++passed) {
    const Move& move = habit[place_in_habit_++ % habit.size()];
    if (move.answer ? move.answer->question == question_of(spectrum) : !is_waiting_for_answer(spectrum)) return move;
  }
  return std::nullopt;
}

std::optional<Move> Chooser::instead_of(const Move& made) {
  if (made.answer) {
    std::optional<Answer> answer = hinted_answer(made.answer->question);
    return answer ? std::optional(move_of(std::move(*answer))) : std::nullopt;
  }
  if (made.key == 0 || hints_.keys.empty()) return std::nullopt;
  return Move{made.frames, dice_.pick(hints_.keys)};
}

uint32_t Chooser::some_frames() {
  const uint32_t frames = style_.tempo / 2 + dice_.below(style_.tempo * 3 / 2);
  return std::max(shortest_press, dice_.chance(5) ? frames * dice_.between(2, 12) : frames);
}

/// The longer a program has been busy, the longer it is left alone.
Move Chooser::rest(uint64_t quiet_frames) {
  constexpr uint64_t longest = 1500;
  return {std::max<uint32_t>(some_frames(), std::min(quiet_frames / 2, longest))};
}

/// Gives null if it is time for something else. Without a question, it is a key that is wanted.
const Move* Chooser::favourite(const std::optional<Question>& question) {
  std::vector<const Move*> fitting;
  for (const Move& move : style_.favourite_moves)
    if (move.answer ? move.answer->question == question : !question) fitting.push_back(&move);
  if (fitting.size() < style_.favourites || dice_.chance(style_.whims)) return nullptr;
  return fitting[std::min(dice_.below(style_.favourites), dice_.below(style_.favourites + 1))];
}

Move Chooser::key_move() {
  constexpr size_t most_remembered = 24;
  const Move* const liked = favourite(std::nullopt);
  Move move = liked != nullptr ? *liked : Move{.key = fresh_key()};
  if (liked == nullptr && vocabulary_.reads_ports && dice_.chance(20)) move.second_key = fresh_key();
  if (move.second_key == move.key) move.second_key = 0;
  if (liked == nullptr && vocabulary_.reads_joystick && dice_.chance(50)) {
    namespace stick = machine::kempston;
    const int across = dice_.pick({0, stick::left, stick::right}), along = dice_.pick({0, stick::up, stick::down});
    move = {.joystick = static_cast<uint8_t>(across | along | dice_.pick({0, stick::fire}))};
  }
  if (liked == nullptr && style_.favourite_moves.size() < most_remembered) style_.favourite_moves.push_back(move);
  move.frames = some_frames();
  return move;
}

uint8_t Chooser::fresh_key() {
  if (!hints_.keys.empty() && dice_.chance(70)) {
    // A key that is compared with "1" and "5" may be meant to lie between them.
    const int key = dice_.pick(hints_.keys), near = key + dice_.between(-3, 3);
    return is_alphanumeric(key) && is_alphanumeric(near) && dice_.chance(10) ? near : key;
  }
  return !vocabulary_.keys.empty() && dice_.chance(65) ? dice_.pick(vocabulary_.keys) : any_key();
}

uint8_t Chooser::any_key() {
  if (dice_.chance(35)) return dice_.between('0', '9');
  if (dice_.chance(25)) return dice_.pick({' ', code::enter});
  if (dice_.chance(90)) return dice_.between('a', 'z');
  const int key = dice_.between(machine::key::edit, 'Z');
  return is_key(key) ? key : ' ';
}

Move Chooser::answer_move(const Spectrum& spectrum) {
  constexpr size_t most_remembered = 24;
  const Question question = question_of(spectrum);
  auto known = std::find_if(ranges_.begin(), ranges_.end(), [&](const auto& one) { return one.first == question; });
  if (known == ranges_.end()) known = ranges_.emplace(known, question, range_on_screen(spectrum.machine().memory));
  range_ = known->second;
  if (const Move* const liked = favourite(question)) return *liked;
  std::optional<Answer> hinted = dice_.chance(50) ? hinted_answer(question) : std::nullopt;
  Move move = move_of(hinted ? std::move(*hinted) : fresh_answer(question));
  if (style_.favourite_moves.size() < most_remembered) style_.favourite_moves.push_back(move);
  return move;
}

/// An answer that the program tests for is a reasonable one, whatever the screen says.
std::optional<Answer> Chooser::hinted_answer(Question question) {
  if (hints_.question != question) return std::nullopt;
  if (!hints_.wanted.empty() && dice_.chance(hints_.long_shots.empty() ? 100 : 85))
    return Answer{question, dice_.pick(hints_.wanted)};
  if (hints_.long_shots.empty()) return std::nullopt;
  const std::string& text = dice_.pick(hints_.long_shots);
  const Answer answer{question, text, is_reasonable(text, range_)};
  return answer.is_reasonable || style_.is_unreasonable ? std::optional(answer) : std::nullopt;
}

Answer Chooser::fresh_answer(Question question) {
  const bool is_odd = style_.is_unreasonable && dice_.chance(25);
  for (;;) {
    const bool wants_number = question.kind == Wait::number || dice_.chance(range_ ? 60 : 15);
    std::string text = is_odd ? unreasonable_text(question) : (wants_number ? some_number() : some_text());
    const bool is_fair = is_reasonable(text, range_);
    if (is_fair || is_odd) return {question, std::move(text), is_fair};
  }
}

std::string Chooser::some_number() {
  if (!vocabulary_.numbers.empty() && dice_.chance(15))
    return std::to_string(dice_.pick(vocabulary_.numbers) + dice_.pick({-1, 0, 0, 0, 1}));
  if (!range_) return std::to_string(dice_.between(1, dice_.pick({3, 5, 10, 10, 30, 100, 1000})));
  const auto [least, most] = *range_;
  return std::to_string(dice_.chance(15) ? dice_.pick({least, most}) : dice_.between(least, most));
}

std::string Chooser::some_text() {
  std::string text = some_word();
  if (dice_.chance(25)) text += ' ' + some_word();
  return text;
}

std::string Chooser::some_word() {
  static constexpr std::array names = {"y", "n", "a1", "Jo", "Ann", "help", "Robin", "spectrum", "Christopher Robin"};
  if (!vocabulary_.words.empty() && dice_.chance(65)) return dice_.pick(vocabulary_.words);
  if (dice_.chance(50)) return dice_.pick(names);
  std::string word(dice_.mostly_small(8), ' ');
  for (char& letter : word) letter = static_cast<char>(dice_.between('a', 'z'));
  if (dice_.chance(20)) word.back() = static_cast<char>(dice_.between('0', '9'));
  return word;
}

std::string Chooser::unreasonable_text(Question question) {
  static constexpr std::array numbers = {"0", "0", "-1", "-1", "-100", "0.4", "1.5", "5000", "70000", "99999999"};
  if (question.kind != Wait::number && dice_.chance(75)) return std::string(dice_.pick({0, 0, 0, 40, 100}), 'a');
  if (range_ && dice_.chance(50))
    return std::to_string(dice_.pick({range_->least - 1, range_->most + 1, range_->most * 2, range_->most * 10}));
  return dice_.pick(numbers);
}

}  // namespace fivebyte::spectrum::exploring
