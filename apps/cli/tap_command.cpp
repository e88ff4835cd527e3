#include <fmt/core.h>

#include <algorithm>

#include "cli/inputs.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "formats/screen_file.hpp"
#include "formats/tape_writing.hpp"
#include "language/characters.hpp"
#include "language/utf8.hpp"
#include "listing/directives.hpp"
#include "listing/loader.hpp"
#include "listing/text.hpp"
#include "platform/files.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::cli {
namespace {

using language::Blocks;

struct CodeFile {
  std::string path;
  uint16_t address = listing::screen_start;
  bool is_screen = true;
};

struct TapRequest {
  std::optional<std::string> input;
  std::string output;
  std::string format;
  std::optional<std::string> name;
  std::optional<LineNumber> start;
  bool has_no_start = false;
  std::vector<CodeFile> code_files;
  formats::LoadOptions options;

  bool changes_header() const { return name || start || has_no_start; }
};

std::string tape_name(const std::string& text) {
  for (const char32_t character : language::decode_utf8(text)) {
    if (!language::spectrum_character(character)) {
      throw std::invalid_argument("the Spectrum has no character " + language::encode_utf8(character));
    }
  }
  std::string name = language::spectrum_text(text);
  if (name.size() > language::name_length) throw std::invalid_argument("a tape's name has at most ten characters");
  return name;
}

CodeFile code_file(const std::string& text) {
  const size_t at = text.rfind('@');
  const std::string_view digits = at == std::string::npos ? "" : std::string_view(text).substr(at + 1);
  const bool is_hexadecimal = listing::starts_with_any_case(digits, "0x");
  const auto address = listing::read_unsigned(digits.substr(is_hexadecimal ? 2 : 0), 0xFFFF, is_hexadecimal ? 16 : 10);
  if (!address) throw std::invalid_argument("expected a file and an address up to 65535, as in game.bin@32768");
  return {text.substr(0, at), static_cast<uint16_t>(*address), false};
}

void declare_tap(Command& command, TapRequest& request) {
  const auto set_name = [&request](const std::string& text) { request.name = tape_name(text); };
  const auto add_code = [&request](const std::string& text) { request.code_files.push_back(code_file(text)); };
  const auto add_screen = [&request](const std::string& path) { request.code_files.push_back({path}); };
  command.positional("FILE", request.input, "A listing, a snapshot, or a tape to convert; - is standard input");
  command.option("-o,--output", "OUT", request.output, "The .tap, .tzx or .wav file to write; - is standard output");
  command.choice("--format", "KIND", request.format, {"tap", "tzx", "wav"}, "What to write, whatever OUT is called");
  command.option("--name", "NAME", set_name, "The program's name on the tape");
  command.integer("--start", "LINE", request.start, 0, listing::last_line_number,
                  "The line at which the program starts when it is loaded");
  command.flag("--no-start", request.has_no_start, "Do not start, whatever FILE says");
  command.option("--code", "FILE@ADDRESS", add_code, "Add a CODE block; may be repeated");
  command.option("--screen", "FILE", add_screen, "Add a SCREEN$ block from a .scr or a PNG; may be repeated");
  add_listing_options(command, request.options);
  command.example("game.bas -o game.tap --start 10", "A tape that starts by itself");
  command.example("loader.bas -o game.tzx --screen title.scr --code game.bin@32768", "Blocks follow in this order");
  command.example("game.tap -o game.wav", "Sound for a real Spectrum to load");
}

std::string output_format(const Command& command, const TapRequest& request) {
  if (request.output.empty()) throw command.usage_error("name the file to write with -o");
  if (!request.format.empty()) return request.format;
  const std::string suffix = formats::extension(request.output);
  if (suffix.empty()) return "tap";
  if (suffix == ".tap" || suffix == ".tzx" || suffix == ".wav") return suffix.substr(1);
  throw command.usage_error("'" + request.output + "' does not end in .tap, .tzx or .wav; say which with --format");
}

Blocks blocks_of(Program program, const TapRequest& request, const Blocks& following = {}) {
  program.name = request.name.value_or(program.name);
  if (request.start || request.has_no_start) program.start = request.start;
  return formats::tape_of_program(program, following, formats::input_name(*request.input));
}

/// Everything on the tape is kept, and the first program takes any new name or start line.
Blocks copy_tape(const formats::Input& input, const formats::Tape& tape, const TapRequest& request) {
  print_warnings(formats::warnings_or_throw(input.diagnostics, input.name));
  Blocks blocks = whole_blocks(tape);
  if (blocks.empty()) throw UserError(input.name, "there is no whole block on the tape");
  warn_of_lost_timings(input);
  if (!request.changes_header()) return blocks;
  const auto programs = programs_on(tape);
  if (programs.empty() || programs[0].missing > 0)
    throw UserError(input.name, "there is no whole BASIC program on the tape");
  blocks[programs[0].next_block - 2] = blocks_of(programs[0].program, request)[0];
  return blocks;
}

Blocks first_blocks(const TapRequest& request) {
  if (!request.input) return {};
  refuse_to_overwrite(*request.input, request.output);
  const formats::Input input = platform::open_file(*request.input, request.options);
  if (const auto* tape = std::get_if<formats::Tape>(&input.content)) return copy_tape(input, *tape, request);
  if (!std::holds_alternative<formats::DecodedText>(input.content))
    return blocks_of(program_of(input, request.options), request);
  formats::Loaded loaded = load(input, request.options);
  print_warnings(loaded.warnings);
  return blocks_of(std::move(loaded.program), request, loaded.following_blocks);
}

Bytes screen_in(const std::string& path) {
  const formats::ScreenFile picture = formats::read_screen(platform::read_file(path), path);
  if (picture.clashes > 0) print_message(path, language::Severity::warning, clash_warning(picture));
  return picture.screen;
}

Blocks code_blocks(const CodeFile& file) {
  const Bytes code = file.is_screen ? screen_in(file.path) : platform::read_file(file.path);
  if (code.empty()) throw UserError(file.path, "the file is empty");
  if (code.size() > std::min<size_t>(0x10000 - file.address, language::max_block_data)) {
    throw UserError(file.path, fmt::format("{} bytes do not fit at address {}", code.size(), file.address));
  }
  return language::code_blocks(language::spectrum_text(formats::stem(file.path)), file.address, code);
}

}  // namespace

int tap_command(Command& command) {
  TapRequest request;
  declare_tap(command, request);
  command.parse();
  const std::string format = output_format(command, request);
  if (request.start && request.has_no_start) throw command.usage_error("--start and --no-start cannot both be given");
  if (!request.input && request.code_files.empty()) throw command.usage_error("give a FILE, --code or --screen");
  if (!request.input && request.changes_header())
    throw command.usage_error("--name, --start and --no-start are for a program, and there is no FILE");
  Blocks blocks = first_blocks(request);
  for (const CodeFile& file : request.code_files) {
    refuse_to_overwrite(file.path, request.output);
    for (Bytes& block : code_blocks(file)) blocks.push_back(std::move(block));
  }
  platform::write_file(request.output, formats::write_tape(blocks, format, request.output));
  return success;
}

}  // namespace fivebyte::cli
