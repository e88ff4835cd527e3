#include "cli/playground_play.hpp"

#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "formats/names.hpp"
#include "formats/tape_writing.hpp"
#include "platform/paths.hpp"
#include "platform/program_files.hpp"
#include "platform/system/playground.hpp"
#include "platform/system/process.hpp"
#include "platform/system/signals.hpp"

namespace fivebyte::cli {
namespace {

struct PlaygroundFile {
  std::string extension;
  Bytes content;
};

/// The playground is given one file and no options. So a listing that needs more goes as the tape that it makes.
PlaygroundFile playground_file(const formats::Input& input, const formats::LoadOptions& options) {
  const formats::Loaded loaded = load(input, options);
  print_warnings(loaded.warnings);
  if (loaded.snapshot) return {".z80", write_z80(*loaded.snapshot)};
  const auto* const text = std::get_if<formats::DecodedText>(&input.content);
  if (text != nullptr && !options.dialect && listing_in(input, options).named_files.empty())
    return {".bas", {text->utf8.begin(), text->utf8.end()}};
  const language::Blocks blocks = formats::tape_of_program(loaded.program, loaded.following_blocks, input.name);
  return {".tap", formats::write_tape(blocks, "tap", input.name)};
}

std::string playground_settings(Fixes fixes, bool is_at_full_speed) {
  std::string names = fixes.division ? "division" : "";
  if (fixes.minus_65536) names += names.empty() ? "minus-65536" : ",minus-65536";
  return (names.empty() ? "" : "&fix=" + names) + (is_at_full_speed ? "&speed=full" : "");
}

}  // namespace

void play_in_playground(const std::string& file, const formats::LoadOptions& options, bool is_at_full_speed) {
  using enum platform::Signal;
  const PlaygroundFile opened = playground_file(platform::open_file(file, options), options);
  const std::string name = (file == "-" ? "program" : formats::stem(platform::name_of(file))) + opened.extension;
  const platform::SignalHandlers signals{interrupt, terminate};
  const std::string address =
      platform::open_playground(name, opened.content, playground_settings(options.fixes, is_at_full_speed));
  fmt::print("The playground is at {}\nCtrl-C stops serving it. --terminal plays here instead.\n", address);
  std::fflush(stdout);
  while (!platform::take_signal(interrupt) && !platform::take_signal(terminate))
    platform::sleep_for(std::chrono::seconds(1));
}

}  // namespace fivebyte::cli
