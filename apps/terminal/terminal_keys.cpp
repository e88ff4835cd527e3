#include "terminal/terminal_keys.hpp"

#include <bit>
#include <optional>

#include "language/characters.hpp"
#include "language/utf8.hpp"
#include "listing/text.hpp"

namespace fivebyte::terminal {
namespace {

constexpr char escape = '\x1B';
/// On the Linux console, F1 to F5 are this and a letter from A to E.
constexpr std::string_view console_function_key = "\x1B[[";
constexpr char32_t control(char letter) { return letter & 0x1F; }

std::optional<player::Event> event_of_character(char32_t character) {
  using enum player::Event::Kind;
  switch (character) {
    case escape: return player::Event{break_key};
    case control('c'): return player::Event{interrupt};
    case control('q'):
    case control('\\'): return player::Event{quit};
    case control('r'): return player::Event{run_again};
    case control('z'): return player::Event{suspend};
    case '\t': return player::Event{flat_out};
    case '\r':
    case '\n': return player::Event{press, machine::key::enter};
    case '\b':
    case 0x7F: return player::Event{press, machine::key::erase};
    default:
      const std::optional<uint8_t> typed = language::spectrum_character(character);
      return typed ? std::optional(player::Event{press, *typed}) : std::nullopt;
  }
}

std::optional<player::Event> event_of_function_key(uint32_t number, char final) {
  using enum player::Event::Kind;
  switch (final) {
    case 'A': return player::Event{press, machine::key::up};
    case 'B': return player::Event{press, machine::key::down};
    case 'C': return player::Event{press, machine::key::right};
    case 'D': return player::Event{press, machine::key::left};
    case '~': break;
    default: return std::nullopt;
  }
  switch (number) {
    case 3: return player::Event{press, machine::key::erase};  // Delete
    case 5: return player::Event{faster};                      // Page Up
    case 6: return player::Event{slower};                      // Page Down
    case 15: return player::Event{run_again};                  // F5
    case 17: return player::Event{carry_on};                   // F6
    case 21: return player::Event{quit};                       // F10
    default: return std::nullopt;
  }
}

std::string_view nth_part(std::string_view text, char separator, size_t index) {
  for (; index > 0; --index) {
    const size_t at = text.find(separator);
    text = at == std::string_view::npos ? "" : text.substr(at + 1);
  }
  return text.substr(0, text.find(separator));
}

/// CSI key ; modifiers : action ; text
struct KeyReport {
  enum Action : uint8_t { pressed = 1, repeated, released };
  uint32_t key, modifiers, action, text;

  explicit KeyReport(std::string_view parameters) {
    const auto number = [parameters](size_t field, size_t part, uint32_t otherwise) -> uint32_t {
      return listing::read_unsigned(nth_part(nth_part(parameters, ';', field), ':', part), 0x10FFFF)
          .value_or(otherwise);
    };
    key = number(0, 0, 1);
    modifiers = number(1, 0, 1) - 1;
    action = number(1, 1, pressed);
    text = number(2, 0, 0);
  }

  char32_t character() const {
    constexpr uint32_t control_bit = 4, keypad_enter = 57414;
    if (key == keypad_enter) return '\r';
    if (text != 0) return text;
    if ((modifiers & control_bit) == 0 || key < ' ' || key >= 0x7F) return key;
    // Digits and most signs have no control code. Their low bits would be a letter's, and Ctrl+1 would be Ctrl+Q.
    return key >= '@' ? control(static_cast<char>(key)) : 0;
  }

  bool is_shift() const {
    constexpr uint32_t left_shift = 57441, right_shift = 57447;
    return key == left_shift || key == right_shift;
  }
};

}  // namespace

player::Events KeyDecoder::decode(std::string_view bytes, player::WallClock::time_point when) {
  unread_ += bytes;
  player::Events events;
  std::string_view rest = unread_;
  while (!rest.empty()) {
    const size_t used = decode_one(rest, events);
    if (used == 0) break;
    rest.remove_prefix(used);
  }
  unread_ = std::string(rest);
  mark_repeat(events, when);
  return events;
}

player::Events KeyDecoder::give_up_sequence() {
  const bool is_escape_key = unread_.size() == 1 && unread_.front() == escape;
  unread_.clear();
  return is_escape_key ? player::Events{{player::Event::Kind::break_key}} : player::Events{};
}

size_t KeyDecoder::decode_one(std::string_view bytes, player::Events& events) {
  if (bytes.front() == escape) return decode_escape(bytes, events);
  if (bytes.size() < static_cast<size_t>(std::countl_one(static_cast<uint8_t>(bytes.front())))) return 0;
  std::string_view rest = bytes;
  if (const auto event = event_of_character(language::take_character(rest))) events.push_back(*event);
  return bytes.starts_with("\r\n") ? 2 : bytes.size() - rest.size();
}

size_t KeyDecoder::decode_escape(std::string_view bytes, player::Events& events) {
  if (bytes.size() == 1) return 0;
  if (bytes[1] != '[' && bytes[1] != 'O') {
    events.push_back({player::Event::Kind::break_key});
    return 1;
  }
  if (bytes.starts_with(console_function_key)) {
    if (bytes.size() == console_function_key.size()) return 0;
    if (bytes[console_function_key.size()] == 'E') events.push_back({player::Event::Kind::run_again});
    return console_function_key.size() + 1;
  }
  const size_t end = listing::skip(bytes, 2, [](char c) { return c >= ' ' && c <= '?'; });
  if (end == bytes.size()) return 0;
  decode_sequence(bytes.substr(2, end - 2), bytes[end], events);
  return end + 1;
}

void KeyDecoder::decode_sequence(std::string_view parameters, char final, player::Events& events) {
  const KeyReport report(parameters);
  const auto id = static_cast<uint16_t>(final == 'u' ? report.key : report.key << 8 | final);
  const bool is_release = report.action == KeyReport::released;
  // A key is not held until this terminal has shown that it will say when to let go.
  tells_of_releases_ |= is_release;
  if (report.is_shift())
    return events.push_back({player::Event::Kind::shifts, is_release ? uint8_t{0} : player::Event::caps_shift});
  if (is_release) return events.push_back({player::Event::Kind::release, 0, id});
  std::optional<player::Event> event =
      final == 'u' ? event_of_character(report.character()) : event_of_function_key(report.key, final);
  if (!event || (event->kind != player::Event::Kind::press && report.action == KeyReport::repeated)) return;
  if (event->kind == player::Event::Kind::press && tells_of_releases_) event->id = id;
  if (report.action == KeyReport::repeated) event->kind = player::Event::Kind::repeat;
  events.push_back(*event);
}

/// The same key again, sooner than a finger could strike it, is being held. Characters that come together were pasted.
void KeyDecoder::mark_repeat(player::Events& events, player::WallClock::time_point when) {
  constexpr player::Seconds slowest_repeat(0.095);
  if (events.size() != 1 || events[0].kind != player::Event::Kind::press || events[0].id != 0)
    return void(last_character_ = 0);
  if (events[0].character == last_character_ && when - last_time_ < slowest_repeat)
    events[0].kind = player::Event::Kind::repeat;
  last_character_ = events[0].character;
  last_time_ = when;
}

}  // namespace fivebyte::terminal
