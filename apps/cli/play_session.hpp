// Running a program for a player, again and again, until they leave.
#pragma once

#include "cli/running.hpp"
#include "player/live_host.hpp"

namespace fivebyte::cli {

struct PlayOptions {
  std::string file;
  formats::LoadOptions loading;
  Bytes rom;
  player::Arrows arrows = player::cursor_keys;
  bool is_watched = false;
};

class PlaySession {
 public:
  /// Throws `UserError` if the file cannot be used, unless it is watched and saving it again could mend that.
  explicit PlaySession(PlayOptions options);

  /// If `owns_terminal`, messages are held back for `finish`.
  void play(player::Console& console, bool owns_terminal);

  /// Prints how the last run ended, and gives the exit status.
  int finish();

 private:
  void load();
  void play_once(player::Console& console);
  void show_error(player::Console& console);
  void fail(const UserError& error);
  void tell(const std::string& message);

  PlayOptions options_;
  std::optional<formats::Loaded> loaded_;
  std::string error_;  // why nothing is loaded
  bool owns_terminal_ = false;
  std::vector<std::string> held_back_;
  int status_ = success;
};

}  // namespace fivebyte::cli
