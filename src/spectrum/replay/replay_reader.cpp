#include <algorithm>
#include <charconv>

#include "formats/error.hpp"
#include "language/fix_names.hpp"
#include "language/tokens.hpp"
#include "language/utf8.hpp"
#include "listing/listing.hpp"
#include "listing/text.hpp"
#include "spectrum/replay/replay.hpp"
#include "spectrum/replay/replay_words.hpp"

namespace fivebyte::spectrum {
namespace {

namespace words = replay_words;

constexpr uint64_t largest_count = 1'000'000'000'000;
constexpr uint64_t longest_wait = uint64_t{machine::tstates_a_second} * 60 * 60 * 24 * 365;

/// After a key or an answer, an expectation gives the program this long to come to rest.
constexpr uint64_t time_to_settle = uint64_t{10} * machine::tstates_a_second;

class ReplayReader {
 public:
  explicit ReplayReader(const std::string& name) : name_(name) {}

  Replay read(std::string_view text) {
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    if (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
    for (line_ = 1; !text.empty(); ++line_) {
      const std::string_view line = text.substr(0, text.find('\n'));
      text.remove_prefix(std::min(line.size() + 1, text.size()));
      rest_ = listing::trimmed(line.ends_with('\r') ? line.substr(0, line.size() - 1) : line);
      if (!rest_.empty() && !rest_.starts_with('#')) read_line();
    }
    if (!has_version_) throw UserError(name_, "this is empty; a replay begins with 'fivebyte replay 1'");
    // A game may never end, so a replay that closes with expectations closes the run too.
    if (is_after_expectation_) add(Event(event::Halt{Stop::replay_ended}));
    return std::move(replay_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw UserError(name_ + ":" + std::to_string(line_), cause);
  }

  static std::string shown(std::string_view word) {
    return "'" + language::harmless(std::string(word.substr(0, 40))) + "'";
  }

  std::string_view take_word() {
    const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t"));
    rest_ = listing::trimmed(rest_.substr(word.size()));
    return word;
  }

  void read_line() {
    if (!has_version_) return read_version();
    std::string word(take_word());
    for (char& letter : word) letter = listing::small(letter);
    const size_t cues_before = replay_.cues.size();
    if (read_setting(word)) {
      if (cues_before != 0) fail(shown(word) + " is a setting, and must come before the first event");
    } else if (word == "expect") {
      read_expectation();
    } else if (!read_key_event(word) && !read_other_event(word)) {
      fail(shown(word) + " is not a word that a replay knows; try wait, press, hold, type, answer or expect");
    }
    if (!rest_.empty()) fail("expected the end of the line, not " + shown(rest_));
    is_after_expectation_ = word == "expect";
    is_time_settled_ = is_after_expectation_ || word == "wait" || word == "hold";
  }

  void read_version() {
    if (!rest_.starts_with(words::first_line)) fail("a replay begins with 'fivebyte replay 1'");
    rest_ = listing::trimmed(rest_.substr(words::first_line.size()));
    if (rest_ != std::to_string(replay_version))
      fail("this fivebyte reads version 1 of replays, not version " + shown(rest_));
    has_version_ = true;
  }

  bool read_setting(std::string_view word) {
    if (word == "program" || word == "rom") {
      (word == "rom" ? replay_.rom : replay_.program) = take_number(UINT32_MAX, 16);
    } else if (word == "clock") {
      replay_.clock = static_cast<machine::Clock>(take_choice(words::clocks));
    } else if (word == "frames") {
      replay_.first_frame = take_number(UINT16_MAX);
    } else if (word == "keyboard") {
      replay_.has_live_keyboard = take_choice(words::keyboards) == 1;
    } else if (word == "prompts") {
      replay_.waits_at_prompts = take_choice(words::prompts) == 1;
    } else if (word == "fix") {
      replay_.fixes = language::fixes_at(take_choice(language::fix_names));
    } else if (word == "limit") {
      replay_.statement_limit = take_number(INT64_MAX);
    } else {
      return false;
    }
    return true;
  }

  bool read_key_event(std::string_view word) {
    if (word == "press") {
      do add(Event(event::Tap{take_key()}));
      while (!rest_.empty());
    } else if (word == "type") {
      for (const uint8_t character : take_text()) add(Event(event::Tap{character}));
    } else if (word == "hold") {
      const uint8_t key = take_key();
      add(Event(event::KeyDown{key}));
      read_wait();
      add(Event(event::KeyUp{key}));
    } else if (word == "down") {
      add(Event(event::KeyDown{take_key()}));
    } else if (word == "up") {
      add(Event(event::KeyUp{take_key()}));
    } else if (word == "repeat") {
      add(Event(event::Repeat{take_key()}));
    } else if (word == "joystick") {
      uint8_t bits = 0;
      while (!rest_.empty()) bits |= 1 << take_choice(words::joystick);
      add(Event(event::Joystick{bits}));
    } else if (word == "shifts") {
      const size_t bits = take_choice(words::shifts);
      add(Event(event::Shifts{(bits & 1) != 0, (bits & 2) != 0}));
    } else {
      return false;
    }
    return true;
  }

  bool read_other_event(std::string_view word) {
    if (word == "wait") {
      read_wait();
    } else if (word == "answer") {
      Bytes line = take_text();
      line.push_back(code::enter);
      add(Event(event::Answers{std::move(line)}));
    } else if (word == "keys") {
      if (replay_.has_live_keyboard)
        fail("'keys' needs the setting 'keyboard scripted'; for a live keyboard use 'type'");
      add(Event(event::ScriptKeys{take_text()}));
    } else if (word == "tick") {
      add(Event(event::WorldTime{take_number(largest_count) * machine::tstates_a_frame}));
    } else if (word == "break") {
      add(Event(event::Break{}));
    } else if (word == "takeover") {
      add(Event(event::TakeOver{}));
    } else if (word == "continue") {
      add(cue::WaitForEnd{});
      add(Event(event::Continue{}));
    } else if (word == "stop" || word == "timeout") {
      add(Event(event::Halt{word == "stop" ? Stop::replay_ended : Stop::stopped}));
    } else {
      return false;
    }
    return true;
  }

  void read_wait() {
    if (rest_ == "for input") {
      rest_ = {};
      return add(cue::WaitForInput{});
    }
    const std::string_view amount = take_word();
    std::string_view unit = take_word();
    if (unit.ends_with('s')) unit.remove_suffix(1);
    if (unit == "statement") return add(cue::WaitStatements{number_in(amount, largest_count)});
    if (unit == "tstate") return add(cue::WaitTime{number_in(amount, longest_wait)});
    if (unit == "frame")
      return add(cue::WaitTime{number_in(amount, longest_wait / machine::tstates_a_frame) * machine::tstates_a_frame});
    if (unit != "second")
      fail("expected a length of time, such as '2 seconds', '10 frames', '500 statements' or 'for input'");
    add(cue::WaitTime{frames_in_seconds(amount) * machine::tstates_a_frame});
  }

  /// A second is fifty frames, as it is to PAUSE.
  uint64_t frames_in_seconds(std::string_view amount) const {
    const size_t point = std::min(amount.find('.'), amount.size());
    const std::string fraction = std::string(amount.substr(std::min(point + 1, amount.size()))) + "00";
    if (fraction.find_first_not_of("0123456789") != std::string::npos)
      fail(shown(amount) + " is not a number of seconds");
    const uint64_t whole = point == 0 && amount.size() > 1
                               ? 0
                               : number_in(amount.substr(0, point), longest_wait / machine::tstates_a_second);
    return whole * 50 + (number_in(fraction.substr(0, 2), 99) + 1) / 2;
  }

  void read_expectation() {
    const std::string_view condition = rest_, subject = take_word();
    if (subject == "report" && !rest_.empty() && is_alphanumeric(rest_.front())) {
      add(cue::WaitForEnd{});
      return add(cue::ExpectReport{std::string(std::exchange(rest_, {}))});
    }
    if (!is_time_settled_) add(cue::WaitForInput{time_to_settle});
    if (subject == "screen" && rest_.starts_with('"')) return add(cue::ExpectScreen{take_text()});
    const listing::TypedText typed = listing::type_expression(condition);
    if (language::has_errors(typed.diagnostics) || typed.type != language::Type::number)
      fail("expected screen \"TEXT\", report and its character, or a BASIC condition such as score=10, not " +
           shown(condition));
    rest_ = {};
    add(cue::ExpectTrue{std::string(condition)});
  }

  uint64_t number_in(std::string_view word, uint64_t most, int base = 10) const {
    uint64_t value = 0;
    const auto [end, problem] = std::from_chars(word.data(), word.data() + word.size(), value, base);
    if (problem != std::errc() || end != word.data() + word.size() || value > most)
      fail("expected " + (base == 10 ? "a whole number up to " + std::to_string(most) : "a fingerprint") + ", not " +
           shown(word));
    return value;
  }

  uint64_t take_number(uint64_t most, int base = 10) { return number_in(take_word(), most, base); }

  size_t take_choice(std::span<const std::string_view> choices) {
    const std::string_view word = take_word();
    const auto found = std::find(choices.begin(), choices.end(), word);
    if (found != choices.end()) return found - choices.begin();
    std::string list;
    for (const std::string_view choice : choices) list.append(list.empty() ? "" : ", ").append(choice);
    fail(shown(word) + " is not one of " + list);
  }

  uint8_t take_key() {
    const std::string_view word = take_word();
    if (const std::optional<uint8_t> key = words::key_named(word)) return *key;
    fail("expected a key, which is one character or space, enter, left, right, up, down, delete or edit, not " +
         shown(word));
  }

  Bytes take_text() {
    std::optional<Bytes> text = words::text_of(std::exchange(rest_, {}));
    if (!text) fail("this text has an open quote, an unknown escape, or a character that a Spectrum lacks");
    return std::move(*text);
  }

  void add(decltype(Cue::action) action) { replay_.cues.push_back({std::move(action), line_}); }

  const std::string& name_;
  Replay replay_;
  uint32_t line_ = 0;
  std::string_view rest_;  // of the line
  bool has_version_ = false, is_after_expectation_ = false;
  bool is_time_settled_ = false;  // the line before has said how long to wait
};

}  // namespace

Replay read_replay(std::string_view text, const std::string& name) { return ReplayReader(name).read(text); }

}  // namespace fivebyte::spectrum
