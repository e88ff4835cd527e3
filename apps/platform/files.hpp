// Reading and writing whole files. Failures throw `UserError`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "language/byte_strings.hpp"

namespace fivebyte::platform {

/// A file that is read a piece at a time. The path `-` is standard input.
class InputFile {
 public:
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  ~InputFile();

  /// Fills some of the room and says how much, which is 0 only at the end.
  size_t read(std::span<uint8_t> room);
  /// Gives false for a pipe, which cannot go back.
  bool rewind();
  int descriptor() const { return descriptor_; }

 private:
  std::string name_;
  bool is_standard_input_;
  int descriptor_;
};

/// The path `-` is standard input. More than `max_input_size` bytes are refused.
Bytes read_file(const std::string& path);

/// Writes a regular file whole or not at all. A device or a pipe is written in place, and `-` is standard output.
void write_file(const std::string& path, ByteView content);

/// A regular file that is written a piece at a time. It takes the place of any old one only when it is finished.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  ~OutputFile();

  void write(ByteView content);
  void finish();

 private:
  std::string path_;
  std::string target_;  // behind any links
  std::string temporary_;
  int descriptor_;
};

/// Throws now what `write_file` would throw for a missing folder or a lack of permission, so that no work is wasted.
void require_writable(const std::string& path);

/// The same, for one of a command's several outputs. It also throws if one that came before is the same file.
void reserve_output(const std::string& path);

/// From now on, writing to this file is refused. For an input that the user did not name, and so may not have in mind.
void keep_from_overwriting(const std::string& path);
/// The paths that have been given to `keep_from_overwriting`.
std::vector<std::string> kept_paths();

/// Whether both paths lead to one regular file.
bool is_same_file(const std::string& first, const std::string& second);

/// These three follow links.
bool is_regular_file(const std::string& path);
bool is_folder(const std::string& path);
bool exists(const std::string& path);
/// By anything, even a link that leads nowhere yet.
bool is_name_taken(const std::string& path);

/// Makes the folder and those above it, where they are missing.
void make_folders(const std::string& path);

}  // namespace fivebyte::platform
