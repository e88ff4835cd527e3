// The host of a headless run from the command line. What is saved or sent to the printer is kept, to be written whole.
#pragma once

#include <set>

#include "cli/standard_streams.hpp"
#include "machine/machine.hpp"
#include "player/sound_recorder.hpp"
#include "spectrum/headless.hpp"

namespace fivebyte::cli {

class ConsoleHost : public spectrum::HeadlessHost {
 public:
  /// `file` is for messages.
  ConsoleHost(std::string file, std::optional<double> timeout_seconds)
      : console(timeout_seconds), file_(std::move(file)) {}

  Console console;
  const machine::Machine* machine = nullptr;  // whose screen COPY reads
  bool shows_output = true, keeps_saved = false, keeps_printed = false;

  std::vector<Bytes> saved;
  std::string printed_text;
  Bytes printed_dots;
  std::optional<player::Recorder> recorder;

  machine::Attention poll() override { return {console.poll()}; }
  uint64_t frames() override;
  bool drops_refused_input() override;
  void print(machine::Device device, ByteView text) override;
  void print_dots(ByteView rows, bool is_copy) override;
  void beep(machine::Tone tone) override;
  void write_port(uint16_t port, uint8_t value) override;
  void save_block(ByteView block) override;
  void uses_substitute_rom() override;

 protected:
  std::optional<Bytes> next_answer(machine::Prompt prompt) override;

 private:
  void warn_once(const std::string& message);
  bool has_room(size_t used, size_t most, const char* what);
  void copy_screen_text();

  std::string file_;
  std::set<std::string> warned_;
  std::string utf8_;
  size_t saved_size_ = 0, answers_ = 0;
};

}  // namespace fivebyte::cli
