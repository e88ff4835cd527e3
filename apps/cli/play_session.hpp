// Running a program for a player, again and again, until they leave.
#pragma once

#include "cli/replay_files.hpp"
#include "cli/running.hpp"
#include "player/player.hpp"

namespace fivebyte::cli {

struct PlayOptions {
  std::string file;
  formats::LoadOptions loading;
  Bytes rom;
  player::Arrows arrows = player::cursor_keys;
  ReplayFiles replays;
  bool is_watched = false;
};

class PlaySession {
 public:
  /// Throws `UserError` if the file cannot be used, unless it is watched and saving it again could mend that.
  explicit PlaySession(PlayOptions options);

  /// Comes back as soon as anything happens.
  using WaitForEvents = std::function<player::Events(player::Seconds longest)>;

  /// If `owns_terminal`, messages are held back for `finish`.
  void play(player::Controls& controls, const WaitForEvents& wait, bool owns_terminal);

  /// Prints how the last run ended, and gives the exit status.
  int finish();

 private:
  void load();
  void play_once(player::Controls& controls, const WaitForEvents& wait);
  void show_error(player::Controls& controls, const WaitForEvents& wait);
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
