#include "formats/load.hpp"

#include <algorithm>

#include "formats/csw.hpp"
#include "formats/error.hpp"
#include "formats/limits.hpp"
#include "formats/names.hpp"
#include "formats/other_kinds.hpp"
#include "formats/pzx.hpp"
#include "formats/recording.hpp"
#include "formats/tzx.hpp"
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

UnknownKind unknown_kind(ByteView content, const std::string& name, const std::string& inner_name) {
  const std::string kind = other_kind(content, inner_name);
  const std::string readable =
      "a listing, a tape (.tap, .tzx, .pzx, .csw, .wav), a +3DOS file or a snapshot (.sna, .z80, .szx)";
  return {name, kind.empty() ? "not " + readable : "this seems to be " + kind + "; expected " + readable};
}

std::string title_of(const std::string& inner_name) {
  return inner_name == input_name("-") ? "program" : stem(inner_name);
}

Input named_input(const std::string& name, const std::string& inner_name) {
  return {name, language::spectrum_text(title_of(inner_name)).substr(0, language::name_length)};
}

/// Signatures come first, then the kinds whose structure runs through the whole file, and only then the guesses.
void identify(Input& input, ByteView content, const std::string& inner_name) {
  if (content.size() > max_input_size) throw UserError(input.name, "larger than the limit of 16 MiB");
  if (is_pzx(content)) return hold_tape(input, "pzx", read_pzx_tape(content));
  if (is_csw(content)) return hold_tape(input, "csw", read_csw_tape(content));
  if (is_tzx(content)) return hold_tape(input, "tzx", read_tzx_tape(content));
  if (is_plus3dos(content)) return hold_tape(input, "plus3dos", read_plus3dos_tape(content, title_of(inner_name)));
  if (is_whole_tap(content)) return hold_tape(input, "tap", read_tap_tape(content));
  if (const auto format = snapshot_format(content); format && !is_wholly_text(content)) {
    input.format = format_name(*format);
    input.content = read_snapshot(content, *format, input.name);
    return;
  }
  if (is_tap(content)) return hold_tape(input, "tap", read_tap_tape(content));
  if (auto text = decode_text(content)) return hold_text(input, std::move(*text));
  const std::string suffix = extension(inner_name);
  if (suffix == ".sna" || suffix == ".z80") throw UserError(input.name, "a snapshot that is damaged or cut short");
  if (suffix != ".tap" || !other_kind(content, inner_name).empty()) throw unknown_kind(content, input.name, inner_name);
  hold_tape(input, "tap", read_tap_tape(content));
}

UserError error_of(const language::Diagnostics& diagnostics, const std::string& name) {
  std::string message;
  for (const auto& diagnostic : diagnostics) message += (message.empty() ? "" : "\n") + describe(diagnostic, name);
  return UserError::verbatim(message);
}

UserError with_warnings(const Input& input, const std::string& cause) {
  language::Diagnostics diagnostics = input.diagnostics;
  diagnostics.emplace_back(Code::unusable_file, cause);
  return error_of(diagnostics, input.name);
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

/// A manual may quote a few lines of BASIC, or number its paragraphs.
Promise promise_of_text(const Input& input, const DecodedText& text, const LoadOptions& options) {
  listing::Listing listing = listing_in(input, options);
  const size_t lines = listing.lines.size();
  const bool is_named_so = extension(input.member) == ".bas";
  const size_t text_lines = std::count(text.utf8.begin(), text.utf8.end(), '\n');
  if (!is_named_so && !listing.is_exact && 8 * lines < text_lines) return Promise::none;
  if (!has_errors(listing.diagnostics())) return lines > 0 || listing.is_exact ? Promise::program : Promise::none;
  if (is_named_so) return Promise::faulty_listing;
  return text.utf8.find_first_of("0123456789") == 0 && lines > 0 ? Promise::faulty_text : Promise::none;
}

}  // namespace

Input open_bytes(ByteView content, const std::string& name) {
  ByteStream file(content);
  return open_stream(file, name, name);
}

Input open_stream(ByteStream& file, const std::string& name, const std::string& inner_name) {
  Input input = named_input(name, inner_name);
  if (is_wav(file.peek(wav_signature_size))) {
    hold_tape(input, "wav", read_wav_tape(file, name));
  } else {
    identify(input, file.peek(max_input_size + 1), inner_name);
  }
  return input;
}

Promise promise_of(const Input& input, const LoadOptions& options) {
  if (const auto* text = std::get_if<DecodedText>(&input.content)) return promise_of_text(input, *text, options);
  if (const auto* tape = std::get_if<Tape>(&input.content))
    return programs_on(*tape).empty() ? Promise::no_program : Promise::program;
  const auto& snapshot = std::get<Snapshot>(input.content);
  const bool is_usable = snapshot.other_model.empty() || !program_in(snapshot).value_or(Program()).lines.empty();
  return is_usable ? Promise::program : Promise::no_program;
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
  if (has_errors(diagnostics)) throw error_of(diagnostics, name);
  std::vector<std::string> messages;
  for (const auto& diagnostic : diagnostics) messages.push_back(describe(diagnostic, name));
  return messages;
}

}  // namespace fivebyte::formats
