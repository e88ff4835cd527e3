#include <fmt/core.h>

#include <algorithm>

#include "cli/inputs.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "formats/picture.hpp"
#include "formats/tape_files.hpp"
#include "formats/tape_writing.hpp"
#include "listing/lister.hpp"
#include "listing/loader.hpp"
#include "platform/files.hpp"
#include "platform/paths.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::cli {
namespace {

using formats::SavedFile;

struct ExtractRequest {
  std::string input;
  std::optional<std::string> output;
  std::optional<std::string> folder;
  std::optional<size_t> block;
  formats::LoadOptions options;
};

void declare_extract(Command& command, ExtractRequest& request) {
  command.positional("FILE", request.input, "A tape; - is standard input");
  command.option("-o,--output", "OUT", request.output, "One file: .scr, .png, .bas, .tap, or any other for the bytes");
  command.integer("--block", "N", request.block, 1, 1'000'000, "The block to take, as 'fivebyte info' numbers them");
  command.option("--into", "FOLDER", request.folder, "Write a new file for everything on the tape");
  add_member_option(command, request.options);
  command.example("game.tap -o title.png", "The loading screen");
  command.example("game.tap --block 6 -o game.bin", "The bytes of one block");
  command.example("game.tzx --into parts", "Programs as .bas, screens as .scr, and the rest as .bin");
}

/// What an output's extension asks for.
enum class Wanted : uint8_t { screen, picture, program, tape, bytes };

Wanted wanted_by(const std::string& output) {
  const std::string suffix = formats::extension(output);
  if (suffix == ".scr") return Wanted::screen;
  if (suffix == ".png") return Wanted::picture;
  if (suffix == ".bas") return Wanted::program;
  return suffix == ".tap" ? Wanted::tape : Wanted::bytes;
}

bool can_give(const SavedFile& file, Wanted wanted) {
  if (wanted == Wanted::screen || wanted == Wanted::picture) return file.holds_screen();
  return wanted != Wanted::program || file.is_of_type(language::FileType::program);
}

Bytes content_for(const std::string& output, const SavedFile& file) {
  const Wanted wanted = wanted_by(output);
  if (wanted == Wanted::tape) return formats::write_tape(file.blocks, "tap", output);
  if (wanted == Wanted::program) {
    const Program program = language::make_program(*file.header, file.data());
    // Only the exact format has the variables of a program that does not start by itself.
    const bool would_lose_variables = !program.start && !program.variables.empty();
    const std::string text =
        would_lose_variables ? listing::exact_listing(program) : listing::readable_listing(program, {});
    return {text.begin(), text.end()};
  }
  const ByteView data = wanted == Wanted::bytes ? file.data() : file.data().first(listing::screen_length);
  return wanted == Wanted::picture ? formats::screen_png(data) : Bytes(data.begin(), data.end());
}

const SavedFile& numbered_file(const std::vector<SavedFile>& files, size_t block, Wanted wanted,
                               const std::string& name) {
  const auto has_block = [block](const SavedFile& file) { return file.header_number == block || file.number == block; };
  const auto file = std::find_if(files.begin(), files.end(), has_block);
  if (file == files.end())
    throw UserError(name, fmt::format("there is no whole block {} with data on the tape", block));
  if (can_give(*file, wanted)) return *file;
  throw UserError(name, fmt::format("block {} is not a {}", block, wanted == Wanted::program ? "program" : "screen"));
}

/// The first screen or program; or the one block of code, since a wrong guess among several would not show.
const SavedFile& likely_file(const std::vector<SavedFile>& files, Wanted wanted, const std::string& name) {
  if (wanted != Wanted::bytes && wanted != Wanted::tape) {
    const auto file =
        std::find_if(files.begin(), files.end(), [&](const SavedFile& one) { return can_give(one, wanted); });
    if (file != files.end()) return *file;
    throw UserError(name, fmt::format("there is no {} on the tape", wanted == Wanted::program ? "program" : "screen"));
  }
  const auto is_code = [](const SavedFile& file) {
    return file.is_of_type(language::FileType::code) && !file.is_screen();
  };
  if (std::count_if(files.begin(), files.end(), is_code) == 1)
    return *std::find_if(files.begin(), files.end(), is_code);
  throw UserError(name, "say which block to take with --block; 'fivebyte info' lists them");
}

/// A tape's names may hold anything, so only letters and digits are kept.
std::string file_name_for(const SavedFile& file) {
  std::string name = fmt::format("{:02}-", file.number);
  for (const char c : file.header ? file.header->name : "data") {
    if (is_alphanumeric(c) || !name.ends_with('-')) name += is_alphanumeric(c) ? c : '-';
  }
  if (name.ends_with('-')) name.pop_back();
  return name + (file.is_of_type(language::FileType::program) ? ".bas" : file.is_screen() ? ".scr" : ".bin");
}

void extract_all(const std::vector<SavedFile>& files, const std::string& folder) {
  const auto path_of = [&folder](const SavedFile& file) { return platform::joined(folder, file_name_for(file)); };
  for (const SavedFile& file : files) {
    if (platform::is_name_taken(path_of(file))) {
      throw UserError(path_of(file), "this is there already, so nothing is written");
    }
  }
  platform::make_folders(folder);
  for (const SavedFile& file : files) {
    platform::write_file(path_of(file), content_for(path_of(file), file));
    const bool has_address = file.is_of_type(language::FileType::code) && !file.is_screen();
    fmt::print("{}{}\n", path_of(file), has_address ? fmt::format("@{}", file.header->first_parameter) : "");
  }
}

}  // namespace

int extract_command(Command& command) {
  ExtractRequest request;
  declare_extract(command, request);
  command.parse();
  if (request.output.has_value() == request.folder.has_value()) throw command.usage_error("give either -o or --into");
  if (request.output) refuse_to_overwrite(request.input, *request.output);
  const formats::Input input = platform::open_file(request.input, request.options);
  const auto* tape = std::get_if<formats::Tape>(&input.content);
  if (tape == nullptr) throw UserError(input.name, "this is not a tape");
  print_warnings(formats::warnings_or_throw(input.diagnostics, input.name));
  std::vector<SavedFile> files = saved_files(*tape);
  if (files.empty()) throw UserError(input.name, "there is no whole block on the tape");
  const Wanted wanted = request.output ? wanted_by(*request.output) : Wanted::bytes;
  if (request.block) files = {numbered_file(files, *request.block, wanted, input.name)};
  if (request.folder) {
    extract_all(files, *request.folder);
  } else {
    const SavedFile& file = request.block ? files[0] : likely_file(files, wanted, input.name);
    platform::write_file(*request.output, content_for(*request.output, file));
  }
  return success;
}

}  // namespace fivebyte::cli
