#include "platform/file_watch.hpp"

#include <sys/stat.h>

#include <utility>

#include "platform/files.hpp"

namespace fivebyte::platform {

FileWatch::FileWatch(const std::string& path) { watch(path); }

void FileWatch::watch(const std::string& path) {
  if (files_.count(path) != 0) return;
  const Stamp now = stamp(path);
  files_[path] = {now, now};
}

bool FileWatch::is_saved() {
  if (std::chrono::steady_clock::now() < next_look_) return false;
  next_look_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
  for (const std::string& path : kept_paths()) watch(path);
  bool is_any_saved = false;
  for (auto& [path, file] : files_) {
    const Stamp before = std::exchange(file.seen, stamp(path));
    if (!file.seen || file.seen != before || file.seen == file.told) continue;
    file.told = file.seen;
    is_any_saved = true;
  }
  return is_any_saved;
}

FileWatch::Stamp FileWatch::stamp(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return std::nullopt;
#ifdef __APPLE__
  const timespec changed = status.st_ctimespec;
#else
  const timespec changed = status.st_ctim;
#endif
  return {{status.st_ino, status.st_size, changed.tv_sec, changed.tv_nsec}};
}

}  // namespace fivebyte::platform
