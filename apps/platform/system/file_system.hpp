// The system's files and folders. Paths are UTF-8. A call that fails sets errno.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace fivebyte::platform {

/// Whether a path may begin with a drive, and have backslashes between its parts.
bool has_windows_paths();

struct FileStatus {
  enum class Kind : uint8_t { regular, folder, link, other };

  Kind kind = Kind::other;
  uint64_t device = 0;
  uint64_t index = 0;  // with the device, it tells one file from another
  int64_t size = 0;
  int64_t changed_at = 0;  // in the system's own unit

  bool is_same_file(const FileStatus& other) const { return device == other.device && index == other.index; }
  bool operator==(const FileStatus&) const = default;
};

/// Of what the path leads to, behind any links.
std::optional<FileStatus> status_of(const std::string& path);
/// Of the link itself, if the path names one.
std::optional<FileStatus> link_status_of(const std::string& path);
std::optional<FileStatus> status_of_descriptor(int descriptor);

/// Nothing if the path is not a link.
std::optional<std::string> link_target(const std::string& path);
/// The whole path of something that exists, with every link followed, and forward slashes.
std::optional<std::string> real_path(const std::string& path);
/// The whole path, with forward slashes. Links are not followed, and the file need not exist.
std::optional<std::string> absolute_path(const std::string& path);

/// In no order, and without `.` and `..`.
std::optional<std::vector<std::string>> names_in(const std::string& folder);
bool make_folder(const std::string& path);
bool may_write(const std::string& path);

/// These three give a descriptor, or -1.
int open_to_read(const std::string& path);
int open_device_to_write(const std::string& path);
/// Fails with EEXIST if the name is taken. On POSIX, the new file gets the permissions of any file at `model`.
int create_file(const std::string& path, const std::string& model);

/// Renames a file in one step, so that `to` is at all times either the old file or the new.
bool replace_file(const std::string& from, const std::string& to);
void remove_file(const std::string& path);

}  // namespace fivebyte::platform
