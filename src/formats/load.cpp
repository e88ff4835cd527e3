#include "formats/load.hpp"

#include "formats/error.hpp"
#include "formats/limits.hpp"
#include "formats/names.hpp"
#include "formats/spectrum_library.hpp"
#include "formats/unpack.hpp"
#include "language/characters.hpp"

namespace fivebyte::formats {
namespace {

using language::Code;

void hold_tape(Input& input, const char* format, Tape tape) {
  for (const std::string& damage : tape.damage) input.diagnostics.emplace_back(Code::damaged_file, damage);
  input.format = format;
  input.content = std::move(tape);
}

void hold_text(Input& input, DecodedText text) {
  if (text.is_guess) input.diagnostics.emplace_back(Code::guessed_encoding, "not UTF-8, so read as Windows-1252");
  input.format = "listing";
  input.content = std::move(text);
}

UserError unknown_kind(ByteView content, const std::string& name, const std::string& inner_name) {
  const std::string suffix = extension(inner_name);
  if (suffix == ".sna" || suffix == ".z80") return {name, "a snapshot that is damaged or cut short"};
  const std::string kind = kind_of_file(content, inner_name);
  const std::string readable = "a listing, a .tap or .tzx tape, a +3DOS file, or a 48K .sna or .z80 snapshot";
  return {name, kind.empty() ? "not " + readable : "this seems to be " + kind + "; expected " + readable};
}

void identify(Input& input, ByteView content, const std::string& inner_name) {
  const std::string title = inner_name == input_name("-") ? "program" : stem(inner_name);
  input.title = language::spectrum_text(title).substr(0, language::name_length);
  if (is_tzx(content)) return hold_tape(input, "tzx", read_tzx_tape(content));
  if (is_plus3dos(content)) return hold_tape(input, "plus3dos", read_plus3dos_tape(content, title));
  if (is_whole_tap(content)) return hold_tape(input, "tap", read_tap_tape(content));
  if (const auto format = snapshot_format(content); format && !is_wholly_text(content)) {
    input.format = format_name(*format);
    input.content = read_snapshot(content, *format, input.name);
    return;
  }
  if (is_tap(content)) return hold_tape(input, "tap", read_tap_tape(content));
  if (auto text = decode_text(content)) return hold_text(input, std::move(*text));
  const bool is_damaged_tap = extension(inner_name) == ".tap" && kind_of_file(content, inner_name).empty();
  if (!is_damaged_tap) throw unknown_kind(content, input.name, inner_name);
  hold_tape(input, "tap", read_tap_tape(content));
}

UserError with_warnings(const Input& input, const std::string& cause) {
  language::Diagnostics diagnostics = input.diagnostics;
  diagnostics.emplace_back(Code::unusable_file, cause);
  std::string message;
  for (const auto& diagnostic : diagnostics)
    message += (message.empty() ? "" : "\n") + describe(diagnostic, input.name);
  return UserError::verbatim(message);
}

Loaded load_listing(const Input& input, const LoadOptions& options) {
  listing::Listing listing = listing_in(input, options);
  language::Diagnostics diagnostics = input.diagnostics;
  for (auto& diagnostic : listing.diagnostics()) diagnostics.push_back(std::move(diagnostic));
  Loaded loaded{
      std::move(listing.program), std::move(listing.following_blocks), {}, warnings_or_throw(diagnostics, input.name)};
  if (listing.lines.empty() && !listing.is_exact && loaded.program.variables.empty()) {
    throw UserError(input.name, "there is no program in this file");
  }
  if (!listing.has_name) loaded.program.name = input.title;
  return loaded;
}

Loaded load_tape(const Input& input, const Tape& tape, const LoadOptions& options) {
  std::vector<TapeProgram> programs = programs_on(tape);
  if (programs.empty()) throw with_warnings(input, "there is no BASIC program on the tape");
  if (options.program >= programs.size()) {
    throw with_warnings(input, "the last program on the tape is number " + std::to_string(programs.size()));
  }
  TapeProgram& chosen = programs[options.program];
  language::Diagnostics diagnostics = input.diagnostics;
  if (chosen.missing > 0) {
    const std::string lack = "the program lacks its last " + std::to_string(chosen.missing) + " bytes";
    if (!options.allows_partial) throw with_warnings(input, lack + "; 'fivebyte list' shows what is left");
    diagnostics.emplace_back(Code::damaged_file, lack);
  }
  language::Blocks blocks = whole_blocks(tape);
  blocks.erase(blocks.begin(), blocks.begin() + chosen.next_block);
  return {std::move(chosen.program), std::move(blocks), {}, warnings_or_throw(diagnostics, input.name)};
}

}  // namespace

Input open_bytes(ByteView content, const std::string& name) {
  if (content.size() > max_input_size) throw UserError(name, "larger than the limit of 16 MiB");
  Input input{name};
  const auto unpacked = is_tap(content) ? std::nullopt : unpack(content, name);
  if (unpacked && is_packed(unpacked->content)) throw UserError(name, "packed twice; unpack it first");
  if (unpacked && !unpacked->note.empty()) input.diagnostics.emplace_back(Code::archive_member, unpacked->note);
  identify(input, unpacked ? unpacked->content : content, unpacked ? unpacked->name : name);
  return input;
}

listing::Listing listing_in(const Input& input, listing::ListingOptions options) {
  options.name = input.name;
  return read_listing(std::get<DecodedText>(input.content).utf8, options);
}

Loaded load(const Input& input, const LoadOptions& options) {
  if (const auto* tape = std::get_if<Tape>(&input.content)) return load_tape(input, *tape, options);
  if (options.program > 0) throw UserError(input.name, "only a tape has more than one program");
  if (std::holds_alternative<DecodedText>(input.content)) return load_listing(input, options);
  const auto& snapshot = std::get<Snapshot>(input.content);
  if (!snapshot.other_model.empty() && !options.allows_any_model) {
    const std::string advice =
        program_in(snapshot) ? "; 'fivebyte list' and 'fivebyte tap' can take out its BASIC" : "";
    throw UserError(input.name, "a snapshot of a " + snapshot.other_model + ", not of a 48K Spectrum" + advice);
  }
  Loaded loaded{
      program_in(snapshot).value_or(Program()), {}, snapshot, warnings_or_throw(input.diagnostics, input.name)};
  loaded.program.name = input.title;
  return loaded;
}

Loaded load_bytes(ByteView content, const std::string& name, const LoadOptions& options) {
  return load(open_bytes(content, name), options);
}

std::vector<std::string> warnings_or_throw(const language::Diagnostics& diagnostics, const std::string& name) {
  std::vector<std::string> messages;
  for (const auto& diagnostic : diagnostics) messages.push_back(describe(diagnostic, name));
  if (!has_errors(diagnostics)) return messages;
  std::string all;
  for (const std::string& message : messages) all += (all.empty() ? "" : "\n") + message;
  throw UserError::verbatim(all);
}

}  // namespace fivebyte::formats
