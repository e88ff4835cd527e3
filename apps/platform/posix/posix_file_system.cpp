#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <memory>

#include "platform/paths.hpp"
#include "platform/system/file_system.hpp"

namespace fivebyte::platform {
namespace {

using PathBuffer = std::array<char, PATH_MAX>;

FileStatus::Kind kind_of(mode_t mode) {
  if (S_ISREG(mode)) return FileStatus::Kind::regular;
  if (S_ISDIR(mode)) return FileStatus::Kind::folder;
  return S_ISLNK(mode) ? FileStatus::Kind::link : FileStatus::Kind::other;
}

template <class Ask, class File>
std::optional<FileStatus> status_from(Ask ask, File file) {
  struct stat status {};
  if (ask(file, &status) != 0) return std::nullopt;
#ifdef __APPLE__
  const timespec changed = status.st_ctimespec;
#else
  const timespec changed = status.st_ctim;
#endif
  const uint64_t nanoseconds = static_cast<uint64_t>(changed.tv_sec) * 1'000'000'000 + changed.tv_nsec;
  return FileStatus{kind_of(status.st_mode), static_cast<uint64_t>(status.st_dev), status.st_ino, status.st_size,
                    static_cast<int64_t>(nanoseconds)};
}

}  // namespace

bool has_windows_paths() { return false; }

std::optional<FileStatus> status_of(const std::string& path) { return status_from(::stat, path.c_str()); }

std::optional<FileStatus> link_status_of(const std::string& path) { return status_from(::lstat, path.c_str()); }

std::optional<FileStatus> status_of_descriptor(int descriptor) { return status_from(::fstat, descriptor); }

std::optional<std::string> link_target(const std::string& path) {
  PathBuffer target{};
  const ssize_t size = ::readlink(path.c_str(), target.data(), target.size());
  if (size <= 0) return std::nullopt;
  return std::string(target.data(), size);
}

std::optional<std::string> real_path(const std::string& path) {
  PathBuffer real{};
  if (::realpath(path.c_str(), real.data()) == nullptr) return std::nullopt;
  return real.data();
}

std::optional<std::string> absolute_path(const std::string& path) {
  if (path.starts_with('/')) return path;
  PathBuffer folder{};
  if (::getcwd(folder.data(), folder.size()) == nullptr) return std::nullopt;
  return joined(folder.data(), path);
}

std::optional<std::vector<std::string>> names_in(const std::string& folder) {
  const std::unique_ptr<DIR, int (*)(DIR*)> entries(::opendir(folder.c_str()), ::closedir);
  if (!entries) return std::nullopt;
  std::vector<std::string> names;
  for (;;) {
    errno = 0;
    const dirent* const entry = ::readdir(entries.get());
    if (entry == nullptr) return errno == 0 ? std::optional(std::move(names)) : std::nullopt;
    const std::string_view name = entry->d_name;
    if (name != "." && name != "..") names.emplace_back(name);
  }
}

bool make_folder(const std::string& path) { return ::mkdir(path.c_str(), 0777) == 0; }

bool may_write(const std::string& path) { return ::access(path.c_str(), W_OK) == 0; }

int open_to_read(const std::string& path) { return ::open(path.c_str(), O_RDONLY | O_CLOEXEC); }

int open_device_to_write(const std::string& path) { return ::open(path.c_str(), O_WRONLY | O_CLOEXEC); }

int create_file(const std::string& path, const std::string& model) {
  const int descriptor = ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  struct stat old {};
  if (descriptor >= 0 && ::stat(model.c_str(), &old) == 0) ::fchmod(descriptor, old.st_mode & 0777);
  return descriptor;
}

bool replace_file(const std::string& from, const std::string& to) { return ::rename(from.c_str(), to.c_str()) == 0; }

void remove_file(const std::string& path) { ::unlink(path.c_str()); }

}  // namespace fivebyte::platform
