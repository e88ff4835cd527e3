// Walking through a container's members, with libarchive. Failures throw `UserError`.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "language/bytes.hpp"

struct archive;

namespace fivebyte::platform {

class ArchiveReader {
 public:
  /// `content` must outlive the reader. `name` is for messages.
  ArchiveReader(ByteView content, std::string name);
  /// From where a file that can seek stands now.
  ArchiveReader(int descriptor, std::string name);

  /// Moves to the next file and gives its path, or nothing at the end.
  std::optional<std::string> next();

  /// Reads on in that file, as a `ByteStream::Source` does.
  size_t read(std::span<uint8_t> room);

  /// Whether it is one packed file, such as a .gz, which has no name of its own. `next` must have been called.
  bool is_single() const;

 private:
  explicit ArchiveReader(std::string name);
  void require(bool is_well) const;

  std::string name_;
  std::unique_ptr<archive, int (*)(archive*)> archive_;
};

}  // namespace fivebyte::platform
