// A tape recorder whose tapes are files.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "formats/load.hpp"
#include "machine/host.hpp"

namespace fivebyte::prompt {

/// A name that is typed is a path. One in a program line may be anyone's, so it can only make a new tape in this
/// folder.
class FileTape {
 public:
  explicit FileTape(Fixes fixes) : fixes_(fixes) {}

  /// The ROM refuses to SAVE a name of more than ten characters, so each longer one is swapped for a short stand-in.
  Bytes with_short_names(ByteView command);

  /// These throw `UserError`.
  void use(machine::TapeUse use, ByteView name, bool is_typed);
  void save_block(ByteView block);

  std::optional<Bytes> load_block();

 private:
  void begin_saving(const std::string& name, bool is_typed);
  void begin_loading(ByteView name, bool is_typed);
  bool has_header_named(ByteView name) const;
  language::Blocks blocks_of_file(const std::string& path) const;
  Bytes file_of_blocks() const;

  Fixes fixes_;
  std::map<std::string, std::string> long_names_;

  std::deque<Bytes> unread_;
  std::optional<std::string> wanted_name_;  // which every header is given, when the name was the file's

  std::string saved_path_;
  language::Blocks saved_;
  std::set<std::string> paths_made_by_programs_;
};

}  // namespace fivebyte::prompt
