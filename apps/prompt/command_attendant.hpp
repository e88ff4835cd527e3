// Sees a command of the prompt through: printing is running text, INPUT reads a line, and tapes are files.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "prompt/file_tape.hpp"
#include "prompt/line_reader.hpp"
#include "spectrum/debugging/debugger.hpp"
#include "terminal/terminal.hpp"

namespace fivebyte::prompt {

/// On a terminal, BEEP and PAUSE take their time and INKEY$ sees keys. In a pipe nothing waits.
class CommandAttendant {
 public:
  CommandAttendant(LineReader& reader, spectrum::Spectrum& spectrum, spectrum::debugging::Debugger& debugger);

  /// For a Spectrum that is to be attended like this.
  static spectrum::Settings settings_for(const LineReader& reader, spectrum::Settings settings);

  void note_load(const language::Blocks& tape) { tape_.note_load(tape); }

  /// Sets the debugger off on a direct command.
  void enter(ByteView typed);

  /// Sees the debugger's move through. Gives the error with a file that stopped it, if one did. If it `hands_over`, it
  /// comes back as soon as the program is running freely.
  std::optional<std::string> attend(bool hands_over);

 private:
  /// The wall clock, in T-states.
  uint64_t now() const;

  bool advance(bool hands_over);
  void take_outputs();
  void print(ByteView text);
  void play(machine::Tone tone);
  void respond(spectrum::Wait wait);
  void press_break();
  void listen_for_keys(player::Seconds longest);
  void wait_out_note();
  void answer(spectrum::Wait wait);
  void serve_tape(spectrum::Wait wait);
  void finish_command();

  LineReader& reader_;
  spectrum::Spectrum& spectrum_;
  spectrum::debugging::Debugger& debugger_;
  machine::Manners usual_manners_;
  FileTape tape_;
  player::WallClock::time_point start_ = player::WallClock::now();

  std::string open_line_;       // printed since the last newline
  bool is_line_ended_ = false;  // by an answer's ENTER or a command's end, before the Spectrum ends it

  uint64_t looks_seen_ = 0;
  std::optional<platform::TerminalMode> key_mode_;
  terminal::KeyDecoder decoder_;

  uint64_t note_end_ = 0;
  std::optional<std::unique_ptr<window::WindowLink>> loudspeaker_;  // started by the first BEEP
};

}  // namespace fivebyte::prompt
