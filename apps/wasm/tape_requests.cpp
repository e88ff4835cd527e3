// The requests that make, open and list tapes.
#include <algorithm>
#include <array>

#include "explain/json_text.hpp"
#include "formats/load.hpp"
#include "formats/tape_files.hpp"
#include "language/characters.hpp"
#include "listing/lister.hpp"
#include "wasm/page.hpp"

namespace fivebyte::wasm {
namespace {

using explain::json_array;
using explain::json_object;
using explain::json_string;

Bytes tape_of(std::string_view text, std::string_view name, Fixes fixes) {
  listing::Listing listing = listing::read_listing(text, {fixes});
  Program& program = listing.program;
  if (program.lines.size() + program.variables.size() > language::max_block_data) return {};
  if (!listing.has_name) program.name = language::spectrum_text(name);
  return language::write_tap(language::program_blocks(program));
}

std::optional<formats::Tape> tape_in(ByteView file) try {
  formats::Input input = formats::open_bytes(file, "program");
  auto* const tape = std::get_if<formats::Tape>(&input.content);
  return tape != nullptr ? std::optional(std::move(*tape)) : std::nullopt;
} catch (const UserError&) {
  return std::nullopt;
}

void reply_with_program(const formats::Tape& tape, size_t place, Fixes fixes) {
  const std::vector<formats::TapeProgram> programs = programs_on(tape);
  const formats::TapeProgram* const chosen = place < programs.size() ? &programs[place] : nullptr;
  reply(json_object(
      {{"listing", chosen != nullptr ? json_string(listing::readable_listing(chosen->program, fixes)) : "null"},
       {"name", json_string(chosen != nullptr ? language::display_text(as_bytes(chosen->program.name)) : "")},
       {"damage", json_array(tape.damage, json_string)}}));

  // A program that is cut short has only its header among the whole blocks.
  const language::Blocks blocks = whole_blocks(tape);
  const size_t end = chosen != nullptr ? std::min(chosen->next_block, blocks.size()) : 0;
  const size_t own = chosen != nullptr && chosen->missing > 0 ? 1 : 2;
  reply(language::write_tap({blocks.begin(), blocks.begin() + (end - std::min(end, own))}));
  reply(language::write_tap({blocks.begin() + end, blocks.end()}));
}

/// As LOAD announces it.
std::string title_of(const language::Header& header) {
  constexpr std::array<std::string_view, 4> kinds = {"Program", "Number array", "Character array", "Bytes"};
  const std::string name = language::display_text(as_bytes(header.name));
  return std::string(kinds[static_cast<size_t>(header.type) % kinds.size()]).append(": ").append(name);
}

std::string entries_of(const formats::Tape& tape) {
  size_t programs = 0;
  return json_array(saved_files(tape), [&](const formats::SavedFile& file) {
    const bool is_program = file.blocks.size() == 2 && language::program_at(file.blocks, 0);
    return json_object({{"title", json_string(file.header ? title_of(*file.header) : "A block with no header")},
                        {"size", std::to_string(file.data().size())},
                        {"program", is_program ? std::to_string(programs++) : "null"}});
  });
}

}  // namespace
}  // namespace fivebyte::wasm

namespace wasm = fivebyte::wasm;

void make_tape(int fixes) { wasm::reply(wasm::tape_of(wasm::argument(0), wasm::argument(1), wasm::fixes_of(fixes))); }

void open_tape(int fixes, int place) {
  if (const auto tape = wasm::tape_in(fivebyte::as_bytes(wasm::argument(0))))
    wasm::reply_with_program(*tape, place, wasm::fixes_of(fixes));
}

void list_tape() {
  wasm::reply(wasm::entries_of(fivebyte::formats::read_tap_tape(fivebyte::as_bytes(wasm::argument(0)))));
}
