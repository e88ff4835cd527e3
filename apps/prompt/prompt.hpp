// The BASIC prompt.
#pragma once

#include <functional>
#include <string>

#include "prompt/command_attendant.hpp"
#include "prompt/dot_commands.hpp"

namespace fivebyte::prompt {

class Prompt {
 public:
  /// `debugger` drives `spectrum`.
  Prompt(LineReader& reader, spectrum::Spectrum& spectrum, debugging::Debugger& debugger);

  /// For a program that came from a file, with the blocks that followed it.
  void note_load(const language::Blocks& tape) { attendant_.note_load(tape); }

  /// Obeys lines until standard input ends. Gives false if they came from a pipe or a file and one of them failed.
  bool run();

  /// A game that has stopped, and is shown somewhere else.
  struct Game {
    /// Is called many times a second while a line is awaited. Gives false if the prompt is to be left.
    std::function<bool()> attend;
    std::function<void()> show_change;
  };

  /// Obeys lines until one sets the program running, which is left to the game, or until `Game::attend` says so. Gives
  /// false if the user has quit. It begins with `typed_ahead` as if that had been typed.
  bool visit(const Game& game, const std::string& typed_ahead);

 private:
  /// Gives whether all went well.
  bool obey(std::string text);
  bool obey_dot_command(const std::string& text);
  bool obey_basic(const std::string& text);
  bool see_move_through();
  bool edit(LineNumber number);
  void tell(language::Diagnostic diagnostic) const;
  bool tell_of_rest() const;

  LineReader& reader_;
  const spectrum::Spectrum& spectrum_;
  debugging::Debugger& debugger_;
  CommandAttendant attendant_;
  DotCommands dot_commands_;
  std::string last_step_;  // which an empty line does again
  bool is_for_game_ = false, has_been_used_ = false;
};

}  // namespace fivebyte::prompt
