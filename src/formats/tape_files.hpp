// A tape as the things that were saved on it: each block of data, with its header if it has one.
#pragma once

#include "formats/tape.hpp"

namespace fivebyte::formats {

struct SavedFile {
  size_t number = 0;         // of the data's block on the tape, from 1
  size_t header_number = 0;  // or 0
  std::optional<language::Header> header;
  language::Blocks blocks;  // the header, if any, and the data

  /// Without the flag, the checksum and any bytes beyond the header's length.
  ByteView data() const;
  bool is_of_type(language::FileType type) const { return header && header->type == type; }
  /// Whether it is code, or has no header, and is just as long as a screen.
  bool is_screen() const;
  /// Whether it is a screen or, as in many games, begins with one.
  bool holds_screen() const;
};

/// Blocks that are cut short are left out.
std::vector<SavedFile> saved_files(const Tape& tape);

}  // namespace fivebyte::formats
