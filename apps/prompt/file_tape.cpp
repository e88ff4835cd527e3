#include "prompt/file_tape.hpp"

#include <algorithm>
#include <utility>

#include "formats/error.hpp"
#include "formats/names.hpp"
#include "formats/tape_writing.hpp"
#include "language/characters.hpp"
#include "listing/lister.hpp"
#include "machine/addresses.hpp"
#include "platform/files.hpp"
#include "platform/listing_files.hpp"
#include "platform/program_files.hpp"
#include "platform/system/file_system.hpp"
#include "platform/system/process.hpp"
#include "prompt/listing_backup.hpp"
#include "prompt/telling.hpp"

namespace fivebyte::prompt {
namespace {

using language::Blocks;

bool is_listing_path(const std::string& path) {
  return formats::extension(path) == ".bas" || formats::extension(path) == ".txt";
}

bool is_raw_path(const std::string& path) {
  return formats::extension(path) == ".scr" || formats::extension(path) == ".bin";
}

std::string with_home(const std::string& path) {
  const std::string home = platform::home_folder();
  return path.starts_with("~/") && !home.empty() ? home + path.substr(1) : path;
}

std::optional<std::string> find_file(const std::string& name) {
  for (const char* suffix : {"", ".tap", ".bas", ".tzx"})
    if (platform::is_regular_file(name + suffix)) return name + suffix;
  return std::nullopt;
}

std::string tape_format_of(const std::string& path) {
  const std::string suffix = formats::extension(path);
  return suffix == ".tzx" || suffix == ".wav" ? suffix.substr(1) : "tap";
}

std::string path_to_save(const std::string& name) {
  const bool is_tape = formats::extension(name) == "." + tape_format_of(name);
  return is_tape || is_listing_path(name) || is_raw_path(name) ? name : name + ".tap";
}

/// On Windows a colon would name a drive or a hidden part of a file, and the other signs cannot be in a name at all.
std::string in_this_folder(std::string name) {
  const std::string_view forbidden = platform::has_windows_paths() ? "/\\:*?\"<>|" : "/";
  std::replace_if(
      name.begin(), name.end(), [=](char c) { return forbidden.find(c) != forbidden.npos; }, '_');
  return name;
}

/// As a header holds it.
std::string header_name(std::string_view name) {
  name = name.substr(0, language::name_length);
  return std::string(name.substr(0, name.find_last_not_of(' ') + 1));
}

Bytes renamed(const Bytes& block, const std::string& name) {
  std::optional<language::Header> header = language::read_header(block);
  if (!header || !language::has_good_checksum(block)) return block;
  header->name = header_name(name);
  return header_block(*header);
}

Blocks raw_blocks(const std::string& path) {
  const Bytes code = platform::read_file(path);
  if (code.size() > machine::area::ram_size) throw UserError(path, "the file is larger than the Spectrum's memory");
  return language::code_blocks("", machine::area::pixels, code);
}

void warn(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) complain(warning);
}

}  // namespace

Bytes FileTape::begin_command(ByteView typed) {
  saved_path_.clear();  // a SAVE that failed half way must not leave its file open to the next program
  return typed_names_.begin_command(typed);
}

void FileTape::use(const machine::TapeRequest& request, uint64_t statements_run) {
  const std::optional<std::string> typed = typed_names_.claim(request, statements_run);
  wanted_name_.reset();
  saved_path_.clear();
  if (request.use == machine::TapeUse::save)
    return begin_saving(typed.value_or(language::display_text(request.name)), typed.has_value());
  typed_names_.note_load();
  if (!request.name.empty()) begin_loading(request.name, typed.has_value());
}

void FileTape::begin_saving(const std::string& name, bool is_typed) {
  const std::string path = is_typed ? path_to_save(with_home(name)) : in_this_folder(name) + ".tap";
  if (!is_typed && platform::is_name_taken(path) && !paths_made_by_programs_.contains(path))
    throw UserError(path,
                    "a SAVE in a program line does not overwrite a file; type it as a command, with the name in "
                    "quotes, to do that");
  if (is_typed) {
    paths_made_by_programs_.erase(path);
  } else {
    paths_made_by_programs_.insert(path);
  }
  saved_path_ = path;
  saved_.clear();
}

void FileTape::begin_loading(ByteView name, bool is_typed) {
  const std::string text = language::display_text(name);
  const std::optional<std::string> path = find_file(is_typed ? with_home(text) : in_this_folder(text));
  if (has_header_named(name) && !(is_typed && path)) return;
  if (!path) throw UserError(text, "there is no such file, nor one with .tap, .bas or .tzx added");
  const Blocks blocks = blocks_of_file(*path);
  unread_.assign(blocks.begin(), blocks.end());
  if (!has_header_named(name)) wanted_name_ = as_text(name);
}

bool FileTape::has_header_named(ByteView name) const {
  return std::any_of(unread_.begin(), unread_.end(), [name](const Bytes& block) {
    const std::optional<language::Header> header = language::read_header(block);
    return header && header->name == header_name(as_text(name));
  });
}

Blocks FileTape::blocks_of_file(const std::string& path) const {
  if (is_raw_path(path)) return raw_blocks(path);
  const formats::Input input = platform::open_file(path == "-" ? "./-" : path);
  if (const auto* tape = std::get_if<formats::Tape>(&input.content)) {
    warn(formats::warnings_or_throw(input.diagnostics, input.name));
    return whole_blocks(*tape);
  }
  const formats::Loaded loaded = load(input, {{.fixes = fixes_, .read_file = platform::listing_file_reader()}});
  warn(loaded.warnings);
  if (loaded.program.lines.size() + loaded.program.variables.size() > machine::area::ram_size)
    throw UserError(path, "the program is larger than the Spectrum's memory");
  return formats::tape_of_program(loaded.program, loaded.following_blocks, path);
}

std::optional<Bytes> FileTape::load_block() {
  if (unread_.empty()) return std::nullopt;
  const Bytes block = std::move(unread_.front());
  unread_.pop_front();
  return wanted_name_ ? renamed(block, *wanted_name_) : block;
}

/// A SAVE is a header and its data. What machine code saves has no name, and goes nowhere.
void FileTape::save_block(ByteView block) {
  if (saved_path_.empty()) return;
  saved_.emplace_back(block.begin(), block.end());
  if (saved_.size() < 2) return;
  saved_[0] = renamed(saved_[0], language::spectrum_text(formats::stem(saved_path_)));
  const Bytes file = file_of_blocks();
  const std::string path = std::exchange(saved_path_, "");
  if (is_listing_path(path)) back_up_listing(path, as_text(file));
  platform::write_file(path, file);
}

Bytes FileTape::file_of_blocks() const {
  if (is_raw_path(saved_path_)) return {saved_[1].begin() + 1, saved_[1].end() - 1};
  if (!is_listing_path(saved_path_)) return formats::write_tape(saved_, tape_format_of(saved_path_), saved_path_);
  std::optional<Program> program = language::program_at(saved_, 0);
  if (!program) throw UserError(saved_path_, "only a program can be saved as a listing");
  program->variables.clear();
  const std::string listing = listing::readable_listing(*program, fixes_);
  return {listing.begin(), listing.end()};
}

}  // namespace fivebyte::prompt
