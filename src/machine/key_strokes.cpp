#include "machine/key_strokes.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "language/tokens.hpp"
#include "machine/clock.hpp"
#include "machine/key_legends.hpp"

namespace fivebyte::machine {
namespace {

constexpr uint64_t frame = tstates_a_frame;
constexpr uint64_t hold = 5 * frame;       // about a finger's tap, and longer than the gap between a PC's repeats
constexpr uint64_t gap = 2 * frame;        // with no key down, between strokes that had to queue
constexpr uint64_t patience = 15 * frame;  // of a stroke that nothing has seen
constexpr uint64_t typing_patience = 50 * frame;
constexpr size_t most_strokes = 65'536;

/// The forty keys, five to an address line, with 0 for the shifts.
using Layout = std::array<uint8_t, 40>;

constexpr Layout layout_with(bool has_symbol_shift) {
  Layout layout{};
  for (size_t place = 0; place < layout.size(); ++place) {
    const uint8_t main = half_rows[place / 5][place % 5];
    if (is_letter(main)) layout[place] = has_symbol_shift ? letter_keys[main - 'A'].symbol : main | 0x20;
    if (is_digit(main)) layout[place] = has_symbol_shift ? digit_keys[main - '0'].symbol : main;
    if (main == ' ' || main == code::enter) layout[place] = main;
  }
  return layout;
}

constexpr Layout plain_layout = layout_with(false), symbol_layout = layout_with(true);

/// A bit for each of the forty.
using Matrix = uint64_t;
constexpr Matrix caps_shift = 1, symbol_shift = Matrix{1} << 36;

size_t place_in(const Layout& layout, uint8_t character) {
  return std::find(layout.begin(), layout.end(), character) - layout.begin();
}

Matrix key_in(const Layout& layout, uint8_t character) {
  const size_t place = place_in(layout, character);
  return place < layout.size() ? Matrix{1} << place : 0;
}

/// The keys that type a character on a Spectrum.
Matrix chord_of(uint8_t character) {
  constexpr std::string_view editing_digits = "158670";
  if (const Matrix key = key_in(plain_layout, character)) return key;
  if (const Matrix key = key_in(symbol_layout, character)) return key | symbol_shift;
  if (is_letter(character)) return key_in(plain_layout, character | 0x20) | caps_shift;
  const size_t editing_key = character - key::edit;
  return editing_key < editing_digits.size() ? key_in(plain_layout, editing_digits[editing_key]) | caps_shift : 0;
}

uint8_t with_symbol_shift(uint8_t character) {
  return is_alphanumeric(character) ? symbol_layout[place_in(plain_layout, character | 0x20)] : character;
}

/// Each address line that is low selects five keys.
uint8_t selected_keys(Matrix matrix, uint16_t port) {
  uint8_t keys = 0;
  for (int line = 0; line < 8; ++line)
    if ((port >> (8 + line) & 1) == 0) keys |= matrix >> 5 * line & 0x1F;
  return keys;
}

}  // namespace

uint8_t KeyStrokes::press(uint16_t id, uint8_t character, uint64_t now) {
  forget_past(now);
  if (character == 0 || strokes_.size() == most_strokes) return 0;
  const bool is_in_burst = !strokes_.empty() && now < last_press_ + gap;
  const uint64_t until = std::max(now + patience, is_in_burst ? strokes_.back().until + hold + 2 * gap : 0);
  const uint8_t typed = symbol_ ? with_symbol_shift(character) : character;
  const uint8_t letter = is_letter(character) ? character | 0x20 : 0;
  strokes_.push_back({id, letter, typed, typed, false, until});
  last_press_ = now;
  return typed;
}

void KeyStrokes::release(uint16_t id) {
  for (Stroke& stroke : strokes_) {
    if (stroke.id != id) continue;
    stroke.id = 0;
    if (!stroke.is_seen) stroke.character = stroke.typed;
  }
}

bool KeyStrokes::is_held(uint16_t id) const {
  return std::any_of(strokes_.begin(), strokes_.end(), [id](const Stroke& stroke) { return stroke.id == id; });
}

bool KeyStrokes::has_unseen() const {
  return std::any_of(strokes_.begin(), strokes_.end(), [](const Stroke& stroke) { return !stroke.is_seen; });
}

uint8_t KeyStrokes::tap(uint8_t character, uint64_t now) { return press(0, character, now); }

uint8_t KeyStrokes::repeat(uint16_t id, uint8_t character, uint64_t now) {
  const auto is_it = [&](const Stroke& stroke) {
    return stroke.id == id && (id != 0 || stroke.character == character);
  };
  const auto found = std::find_if(strokes_.rbegin(), strokes_.rend(), is_it);
  if (found == strokes_.rend()) return press(id, character, now);
  found->is_seen = false;
  found->until = std::max(found->until, now + hold);
  found->typed = found->character;
  return found->typed;
}

void KeyStrokes::set_shifts(bool caps, bool symbol) {
  caps_ = caps;
  symbol_ = symbol;
  for (Stroke& stroke : strokes_) {
    if (stroke.id == 0 || stroke.letter == 0) continue;
    stroke.character = symbol ? with_symbol_shift(stroke.letter) : stroke.letter & ~(caps ? 0x20 : 0);
  }
}

uint8_t KeyStrokes::key_down(uint64_t now) {
  const size_t count = count_down(now);
  if (count != 1) return 0;
  see(strokes_.front(), now);
  return strokes_.front().character;
}

uint8_t KeyStrokes::read_port(uint16_t port, uint64_t now) {
  constexpr uint8_t idle = 0xBF;
  Matrix matrix = 0;
  for (size_t i = 0, count = count_down(now); i < count; ++i) {
    const Matrix chord = chord_of(strokes_[i].character);
    if (selected_keys(chord & ~(caps_shift | symbol_shift), port) != 0) see(strokes_[i], now);
    matrix |= chord;
  }
  // A PC needs Shift for symbols that a Spectrum types without CAPS SHIFT.
  if (caps_ && (matrix & symbol_shift) == 0) matrix |= caps_shift;
  if (symbol_) matrix |= symbol_shift;
  return idle & ~selected_keys(matrix, port);
}

uint8_t KeyStrokes::take_press(uint64_t now) {
  for (size_t i = 0, count = count_down(now); i < count; ++i) {
    if (strokes_[i].is_seen) continue;
    see(strokes_[i], now);
    return strokes_[i].character;
  }
  return 0;
}

uint8_t KeyStrokes::take_typed(uint64_t now) {
  forget_past(now);
  const auto found = std::find_if(strokes_.begin(), strokes_.end(), [](const Stroke& one) { return !one.is_seen; });
  if (found == strokes_.end()) return 0;
  const uint8_t character = found->typed;
  for (auto later = strokes_.erase(found); later != strokes_.end(); ++later)
    if (!later->is_seen) later->until = std::max(later->until, now + typing_patience);
  return character;
}

void KeyStrokes::forget_past(uint64_t now) {
  const auto is_past = [now](const Stroke& stroke) { return stroke.id == 0 && now >= stroke.until; };
  if (strokes_.size() > 1 && is_past(strokes_.front())) quiet_until_ = now + gap;
  strokes_.erase(std::remove_if(strokes_.begin(), strokes_.end(), is_past), strokes_.end());
}

size_t KeyStrokes::count_down(uint64_t now) {
  forget_past(now);
  const auto released = std::find_if(strokes_.begin(), strokes_.end(), [](const Stroke& one) { return one.id == 0; });
  const bool is_its_turn = released != strokes_.end() && (released->is_seen || now >= quiet_until_);
  return released - strokes_.begin() + (is_its_turn ? 1 : 0);
}

void KeyStrokes::see(Stroke& stroke, uint64_t now) {
  if (stroke.is_seen) return;
  stroke.is_seen = true;
  stroke.until = now + hold;
}

}  // namespace fivebyte::machine
