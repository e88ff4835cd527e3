#include "cli/kept_outputs.hpp"

#include <fmt/format.h>

#include "spectrum/run_text.hpp"

namespace fivebyte::cli {
namespace {

// A program can save or print for ever. These keep a run's memory bounded.
constexpr size_t most_saved = 2 << 20, most_printed_text = 2 << 20, most_printed_dots = size_t{20'000} * 32;

}  // namespace

void KeptOutputs::add(const machine::Outputs& outputs, const Warn& warn) {
  if (!outputs.printer_text.empty() || !outputs.printer_dots.empty()) add_printing(outputs, warn);
  for (const Bytes& block : outputs.saved_blocks) add_block(block, warn);
  if (!recorder) return;
  for (const machine::Sound& sound : outputs.sounds) recorder->play(sound);
}

void KeptOutputs::add_printing(const machine::Outputs& outputs, const Warn& warn) {
  const Bytes& dots = outputs.printer_dots;
  if (!keeps_printed) {
    if (!dots.empty()) warn("the program uses the printer; give --printer FILE to keep what it prints");
    return;
  }
  is_text_cut |= printed_text.size() > most_printed_text && !outputs.printer_text.empty();
  if (!is_text_cut) spectrum::append_utf8(printed_text, outputs.printer_text);
  const size_t room = most_printed_dots - printed_dots.size();
  are_dots_cut |= dots.size() > room;
  printed_dots.insert(printed_dots.end(), dots.begin(), dots.begin() + std::min(room, dots.size()));
}

void KeptOutputs::add_block(const Bytes& block, const Warn& warn) {
  if (!keeps_saved) return warn("the program saves to tape; give --save-to FILE.tap to keep what it saves");
  if (block.size() > 0xFFFF) return warn("a block of over 65,533 bytes does not fit a .tap file, and is left out");
  saved_size_ += block.size() + sizeof(Bytes);
  if (saved_size_ > most_saved)
    return warn(fmt::format("only the first {} KiB of what is saved are kept", most_saved >> 10));
  saved.push_back(block);
}

}  // namespace fivebyte::cli
