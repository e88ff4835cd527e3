// The files of an archive that could hold a program, within the limits that docs/tapes.md states.
// Failures throw `UserError`.
#pragma once

#include "formats/byte_stream.hpp"
#include "platform/archive_reader.hpp"

namespace fivebyte::platform {

class ArchiveMembers {
 public:
  /// `packed` is the archive, if it is in memory. `name` is for messages. All three must outlive this.
  ArchiveMembers(ArchiveReader& reader, ByteView packed, const std::string& name)
      : reader_(reader), packed_(packed), name_(name) {}

  /// Moves to the next file and gives its path, or nothing at the end. One packed file is named after its container.
  std::optional<std::string> next();

  /// That file. Unless it is a recording, it has all been read and checked.
  formats::ByteStream open();

  bool is_single() const { return reader_.is_single(); }

 private:
  ArchiveReader& reader_;
  ByteView packed_;
  const std::string& name_;
  size_t count_ = 0;
  uint64_t bytes_read_ = 0;
};

}  // namespace fivebyte::platform
