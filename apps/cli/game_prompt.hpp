// Playing under the debugger, with a prompt in the terminal whenever the program has stopped.
#pragma once

#include "cli/play_session.hpp"
#include "prompt/prompt.hpp"

namespace fivebyte::cli {

class GamePrompt {
 public:
  /// If `is_in_terminal`, its picture and keys stay after a report, as on a Spectrum, until the user types.
  GamePrompt(spectrum::Spectrum& spectrum, player::Player& player, player::Controls& controls, bool is_in_terminal);

  /// Comes back with the order to quit or to run again. `on_opening` is called just before the prompt is shown.
  void play(const PlaySession::WaitForEvents& wait, const std::function<void()>& on_opening);

  /// Whether the prompt has already told of the stop that the player has just shown.
  bool tells_of_stop() const { return is_open_; }

  /// The exit status for the game's last report, or success if it has been set going since.
  int status() const { return status_; }

 private:
  bool has_prompt_due() const;
  void hear(const player::Event& event);
  void print_log();
  void visit_prompt(const PlaySession::WaitForEvents& wait, const std::function<void()>& on_opening);

  const spectrum::Spectrum& spectrum_;
  player::Player& player_;
  player::Controls& controls_;
  bool is_in_terminal_;
  spectrum::debugging::Debugger debugger_;
  prompt::LineReader reader_;
  prompt::Prompt prompt_;

  bool is_open_ = false;
  std::string typed_ahead_;
  std::vector<std::string> log_;  // waiting for the terminal
  int status_ = success;
};

}  // namespace fivebyte::cli
