#include "cli/console_host.hpp"

#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/running.hpp"
#include "machine/screen.hpp"
#include "spectrum/host_text.hpp"

namespace fivebyte::cli {
namespace {

// A program can save or print for ever. These keep a run's memory bounded.
constexpr size_t most_saved = 2 << 20, most_printed_text = 2 << 20, most_printed_dots = size_t{20'000} * 32;

}  // namespace

void ConsoleHost::warn_once(const std::string& message) {
  if (!warned_.insert(message).second) return;
  console.flush();
  print_message(file_, language::Severity::warning, message);
}

bool ConsoleHost::has_room(size_t used, size_t most, const char* what) {
  if (used > most) warn_once(fmt::format("only the first {} KiB of {} are kept", most >> 10, what));
  return used <= most;
}

uint64_t ConsoleHost::frames() { return console.elapsed() / std::chrono::milliseconds(20); }

std::optional<Bytes> ConsoleHost::next_answer(machine::Prompt prompt) {
  const std::optional<std::string> line = console.read_line();
  ++answers_;
  return line ? std::optional(spectrum::typed_answer(*line, prompt)) : std::nullopt;
}

bool ConsoleHost::drops_refused_input() {
  console.flush();
  print_message(fmt::format("<stdin>:{}", answers_), language::Severity::warning,
                "a Spectrum would refuse this answer to INPUT, so the next line is taken");
  return true;
}

void ConsoleHost::print(machine::Device device, ByteView text) {
  if (device == machine::Device::printer) {
    if (keeps_printed && has_room(printed_text.size(), most_printed_text, "the printer's text"))
      spectrum::append_utf8(printed_text, text);
  } else if (shows_output) {
    utf8_.clear();
    spectrum::append_utf8(utf8_, text);
    console.write(utf8_);
  }
}

void ConsoleHost::print_dots(ByteView rows, bool is_copy) {
  if (!keeps_printed) return warn_once("the program uses the printer; give --printer FILE to keep what it prints");
  if (is_copy) copy_screen_text();
  if (printed_dots.size() < most_printed_dots) printed_dots.insert(printed_dots.end(), rows.begin(), rows.end());
}

void ConsoleHost::copy_screen_text() {
  for (int row = 0; row < machine::rows - 2; ++row) {
    Bytes text;
    for (int column = 0; column < machine::columns; ++column)
      text.push_back(machine::character_at(machine->memory, row, column).value_or('?'));
    while (!text.empty() && text.back() == ' ') text.pop_back();
    text.push_back(code::enter);
    print(machine::Device::printer, text);
  }
}

void ConsoleHost::beep(machine::Tone tone) {
  if (recorder) recorder->play(tone, machine->elapsed_tstates());
}

void ConsoleHost::write_port(uint16_t port, uint8_t value) {
  if (recorder) recorder->write_port(port, value, machine->elapsed_tstates());
}

void ConsoleHost::save_block(ByteView block) {
  if (!keeps_saved) return warn_once("the program saves to tape; give --save-to FILE.tap to keep what it saves");
  if (block.size() > 0xFFFF) return warn_once("a block of over 65,533 bytes does not fit a .tap file, and is left out");
  if (has_room(saved_size_ += block.size() + sizeof(Bytes), most_saved, "what is saved"))
    saved.emplace_back(block.begin(), block.end());
}

void ConsoleHost::uses_substitute_rom() { warn_once(substitute_rom_note); }

}  // namespace fivebyte::cli
