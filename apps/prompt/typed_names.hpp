// Which tape commands are the typist's own, and so may name any file.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "machine/tape_deck.hpp"

namespace fivebyte::prompt {

/// A program can write anywhere in the Spectrum's memory, even to the line that was typed and to the variable that says
/// which line is running. So this goes only by the text of the command and by the engine's count of statements.
class TypedNames {
 public:
  /// Notes the names in quotes after SAVE, LOAD, VERIFY and MERGE. The ROM refuses to SAVE a name of more than ten
  /// characters, so the command is given back with a short stand-in for each of those.
  Bytes begin_command(ByteView typed);

  /// The name as it was typed, if the request is the typist's.
  std::optional<std::string> claim(const machine::TapeRequest& request, uint64_t statements_run);

  /// After a load, a name in a variable may be the loaded program's, and so is no longer trusted.
  void note_load() { has_loaded_ = true; }

 private:
  struct Name {
    machine::TapeUse use;
    Bytes in_command;
    std::string typed;
    bool is_used = false;
  };

  std::vector<Name> names_;
  bool has_loaded_ = false;
};

}  // namespace fivebyte::prompt
