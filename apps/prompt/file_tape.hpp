// A tape recorder whose tapes are files.
#pragma once

#include <deque>
#include <set>

#include "formats/load.hpp"
#include "prompt/typed_names.hpp"

namespace fivebyte::prompt {

/// A name that is typed is a path. A SAVE inside a program can only create a new file in this folder, and a LOAD inside
/// one can only read from this folder.
class FileTape {
 public:
  explicit FileTape(Fixes fixes) : fixes_(fixes) {}

  /// For a program that has been put in memory by other means, with the blocks that followed it.
  void note_load(const language::Blocks& tape) {
    typed_names_.note_load();
    unread_.assign(tape.begin(), tape.end());
  }

  /// Gives the command to enter in its place; see `TypedNames`.
  Bytes begin_command(ByteView typed);

  /// These throw `UserError`.
  void use(const machine::TapeRequest& request, uint64_t statements_run);
  void save_block(ByteView block);

  std::optional<Bytes> load_block();

 private:
  void begin_saving(const std::string& name, bool is_typed);
  void begin_loading(ByteView name, bool is_typed);
  bool has_header_named(ByteView name) const;
  language::Blocks blocks_of_file(const std::string& path) const;
  Bytes file_of_blocks() const;

  Fixes fixes_;
  TypedNames typed_names_;

  std::deque<Bytes> unread_;
  std::optional<std::string> wanted_name_;  // if LOAD named a file, its headers are given that name, so that they match

  std::string saved_path_;
  language::Blocks saved_;
  std::set<std::string> paths_made_by_programs_;
};

}  // namespace fivebyte::prompt
