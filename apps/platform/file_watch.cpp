#include "platform/file_watch.hpp"

#include <utility>

#include "platform/files.hpp"

namespace fivebyte::platform {

FileWatch::FileWatch(const std::string& path) { watch(path); }

void FileWatch::watch(const std::string& path) {
  if (files_.count(path) != 0) return;
  const Stamp now = status_of(path);
  files_[path] = {now, now};
}

bool FileWatch::is_saved() {
  if (std::chrono::steady_clock::now() < next_look_) return false;
  next_look_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
  for (const std::string& path : kept_paths()) watch(path);
  bool is_any_saved = false;
  for (auto& [path, file] : files_) {
    const Stamp before = std::exchange(file.seen, status_of(path));
    if (!file.seen || file.seen != before || file.seen == file.told) continue;
    file.told = file.seen;
    is_any_saved = true;
  }
  return is_any_saved;
}

}  // namespace fivebyte::platform
