// The requests that open files, and make and list tapes.
#include <algorithm>
#include <array>

#include "explain/json_text.hpp"
#include "formats/load.hpp"
#include "formats/other_kinds.hpp"
#include "formats/tape_files.hpp"
#include "language/characters.hpp"
#include "listing/lister.hpp"
#include "wasm/page.hpp"

namespace fivebyte::wasm {
namespace {

using explain::json_array;
using explain::json_bool;
using explain::json_object;
using explain::json_string;

Bytes tape_of(std::string_view text, std::string_view name, Fixes fixes) {
  listing::Listing listing = listing::read_listing(text, {fixes});
  Program& program = listing.program;
  if (program.lines.size() + program.variables.size() > language::max_block_data) return {};
  if (!listing.has_name) program.name = language::spectrum_text(name);
  return language::write_tap(language::program_blocks(program));
}

/// `OpenedFile`, of web/src/engine/tools.ts.
struct OpenedFile {
  std::string_view kind;
  std::string cause = {};
  formats::Promise promise = formats::Promise::none;
  std::optional<std::string> listing = {};
  std::string name = {};
  std::vector<std::string> remarks = {};
  language::Blocks before = {}, after = {};
};

OpenedFile opened_text(const formats::DecodedText& text) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  return {.kind = "listing", .listing = text.utf8.substr(text.utf8.starts_with(byte_order_mark) ? 3 : 0)};
}

OpenedFile opened_tape(const formats::Tape& tape, size_t place) {
  OpenedFile opened{.kind = "tape", .after = whole_blocks(tape)};
  if (!tape.damage.empty()) opened.remarks.push_back("The tape is damaged: " + tape.damage.front() + '.');
  const std::vector<formats::TapeProgram> programs = programs_on(tape);
  if (place >= programs.size()) return opened;
  const formats::TapeProgram& chosen = programs[place];
  opened.listing = listing::readable_listing(chosen.program);
  opened.name = language::display_text(as_bytes(chosen.program.name));

  // A program that is cut short has only its header among the whole blocks.
  const size_t end = std::min(chosen.next_block, opened.after.size());
  const size_t own = chosen.missing > 0 ? 1 : 2;
  opened.before.assign(opened.after.begin(), opened.after.begin() + (end - std::min(end, own)));
  opened.after.erase(opened.after.begin(), opened.after.begin() + end);
  return opened;
}

/// One of another model cannot be run, so it is only the listing of its BASIC.
OpenedFile opened_snapshot(const formats::Snapshot& snapshot) {
  const Program program = program_in(snapshot).value_or(Program());
  const std::string text = program.lines.empty() ? "" : listing::readable_listing(program);
  if (snapshot.other_model.empty()) return {.kind = "snapshot", .listing = text};
  const std::string what = "a snapshot of a " + snapshot.other_model + ", not of a 48K Spectrum";
  if (text.empty()) return {.kind = "unusable", .cause = what};
  return {.kind = "listing", .listing = text, .remarks = {"This is " + what + ", so only its BASIC is taken."}};
}

/// The page keeps a tape as a .tap file, which cannot hold the longest blocks of the other formats.
OpenedFile without_long_blocks(OpenedFile opened) {
  const auto is_long = [](const Bytes& block) { return block.size() > UINT16_MAX; };
  if (std::erase_if(opened.before, is_long) + std::erase_if(opened.after, is_long) > 0)
    opened.remarks.emplace_back("A block is too long for a .tap file, and is left out.");
  return opened;
}

OpenedFile opened_input(const formats::Input& input, size_t place) {
  if (const auto* const tape = std::get_if<formats::Tape>(&input.content)) return opened_tape(*tape, place);
  if (const auto* const text = std::get_if<formats::DecodedText>(&input.content)) return opened_text(*text);
  return opened_snapshot(std::get<formats::Snapshot>(input.content));
}

OpenedFile opened_file(const std::string& name, ByteView content, size_t place) try {
  if (formats::is_truly_container(content)) return {.kind = "archive"};
  formats::Input input = formats::open_bytes(content, name);
  input.member = name;
  OpenedFile opened = without_long_blocks(opened_input(input, place));
  opened.promise = promise_of(input, {});
  return opened;
} catch (const formats::UnknownKind& error) {
  return {.kind = "unknown", .cause = error.cause()};
} catch (const UserError& error) {
  return {.kind = "unusable", .cause = error.cause()};
}

void reply_with(const OpenedFile& opened) {
  reply(json_object({{"kind", json_string(opened.kind)},
                     {"cause", json_string(opened.cause)},
                     {"promise", std::to_string(static_cast<int>(opened.promise))},
                     {"hasProgram", json_bool(opened.promise == formats::Promise::program)},
                     {"listing", opened.listing ? json_string(*opened.listing) : "null"},
                     {"name", json_string(opened.name)},
                     {"remarks", json_array(opened.remarks, json_string)}}));
  reply(language::write_tap(opened.before));
  reply(language::write_tap(opened.after));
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
using fivebyte::language::fixes_at;

void make_tape(int fixes) { wasm::reply(wasm::tape_of(wasm::argument(0), wasm::argument(1), fixes_at(fixes))); }

void open_file(int place) {
  wasm::reply_with(wasm::opened_file(wasm::argument(0), fivebyte::as_bytes(wasm::argument(1)), place));
}

void list_tape() {
  wasm::reply(wasm::entries_of(fivebyte::formats::read_tap_tape(fivebyte::as_bytes(wasm::argument(0)))));
}
