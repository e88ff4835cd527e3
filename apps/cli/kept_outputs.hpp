// What a headless run saves, prints on the printer and plays. It is kept to be written whole when the run has ended.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "machine/outputs.hpp"
#include "player/sound_recorder.hpp"

namespace fivebyte::cli {

class KeptOutputs {
 public:
  using Warn = std::function<void(const std::string&)>;

  /// Warns of what is not being kept, and of saved blocks that there is no more room for.
  void add(const machine::Outputs& outputs, const Warn& warn);

  bool keeps_saved = false, keeps_printed = false;
  std::optional<player::Recorder> recorder;

  std::vector<Bytes> saved;
  std::string printed_text;
  Bytes printed_dots;
  bool is_text_cut = false;
  bool are_dots_cut = false;

 private:
  void add_printing(const machine::Outputs& outputs, const Warn& warn);
  void add_block(const Bytes& block, const Warn& warn);

  size_t saved_size_ = 0;
};

}  // namespace fivebyte::cli
