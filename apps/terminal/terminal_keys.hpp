// What a terminal sends for its keys, as events.
#pragma once

#include <string>
#include <string_view>

#include "player/front.hpp"

namespace fivebyte::terminal {

/// Reads xterm's sequences, and those of the kitty keyboard protocol, which alone tells when a key is let go.
class KeyDecoder {
 public:
  /// A sequence that is cut short is kept for the next call.
  player::Events decode(std::string_view bytes, player::WallClock::time_point when);

  bool is_in_sequence() const { return !unread_.empty(); }
  /// No more of the sequence is coming, so its ESC was the key.
  player::Events give_up_sequence();

 private:
  /// Each gives how many bytes it used, or 0 if it needs more.
  size_t decode_one(std::string_view bytes, player::Events& events);
  size_t decode_escape(std::string_view bytes, player::Events& events);
  void decode_sequence(std::string_view parameters, char final, player::Events& events);
  void mark_repeat(player::Events& events, player::WallClock::time_point when);

  std::string unread_;
  bool tells_of_releases_ = false;
  uint8_t last_character_ = 0;
  player::WallClock::time_point last_time_;
};

}  // namespace fivebyte::terminal
