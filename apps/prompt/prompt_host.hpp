// The host behind the prompt: printing is running text, INPUT reads a line, and tapes are files.
#pragma once

#include <deque>

#include "machine/machine.hpp"
#include "machine/key_strokes.hpp"
#include "prompt/file_tape.hpp"
#include "prompt/line_reader.hpp"
#include "terminal/terminal.hpp"

namespace fivebyte::prompt {

/// On a terminal, BEEP and PAUSE take their time and INKEY$ sees keys. In a pipe nothing waits.
class PromptHost : public machine::Host {
 public:
  PromptHost(LineReader& reader, Fixes fixes) : reader_(reader), tape_(fixes) {}

  void attach(const machine::Machine& m) { m_ = &m; }
  FileTape& tape() { return tape_; }

  /// Comes after each command. Ends its last line, and gives the error with a file that stopped it, if one did.
  std::optional<std::string> finish_command();

  machine::Attention poll() override;
  uint64_t frames() override { return now() / machine::tstates_a_frame; }
  uint8_t key_down() override;
  std::optional<uint8_t> wait_for_key(machine::Prompt prompt) override;
  bool drops_refused_input() override;
  std::optional<machine::Paused> pause(uint16_t frames, bool key_waiting) override;
  machine::PortReading read_port(uint16_t port, bool from_basic) override;
  void beep(machine::Tone tone) override;
  void print(machine::Device device, ByteView text) override;
  void use_tape(machine::TapeUse use, ByteView name) override;
  std::optional<Bytes> load_block() override { return tape_.load_block(); }
  void save_block(ByteView block) override;

 private:
  /// The wall clock, in T-states.
  uint64_t now() const;
  bool is_interrupted();
  void listen_for_keys(player::Seconds longest);
  void give_keys_back();
  Bytes keys_of_answer(machine::Prompt prompt);
  template <class Work>
  void catching_file_errors(Work work);

  LineReader& reader_;
  const machine::Machine* m_ = nullptr;
  FileTape tape_;
  std::optional<std::string> file_error_;
  bool is_break_due_ = false;
  player::WallClock::time_point start_ = player::WallClock::now();

  std::string open_line_;       // printed since the last newline
  bool is_line_ended_ = false;  // by an answer's ENTER or a command's end, before the Spectrum ends it
  std::deque<uint8_t> answer_;

  std::optional<platform::TerminalMode> key_mode_;
  terminal::KeyDecoder decoder_;
  machine::KeyStrokes keyboard_;
  std::optional<std::unique_ptr<window::WindowLink>> loudspeaker_;  // started by the first BEEP
};

}  // namespace fivebyte::prompt
