#include "platform/file_watch.hpp"

#include <sys/stat.h>

#include <utility>

namespace fivebyte::platform {

FileWatch::FileWatch(std::string path) : path_(std::move(path)), told_(stamp()), seen_(told_) {}

bool FileWatch::is_saved() {
  if (std::chrono::steady_clock::now() < next_look_) return false;
  next_look_ = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
  const Stamp before = std::exchange(seen_, stamp());
  if (!seen_ || seen_ != before || seen_ == told_) return false;
  told_ = seen_;
  return true;
}

FileWatch::Stamp FileWatch::stamp() const {
  struct stat status {};
  if (stat(path_.c_str(), &status) != 0) return std::nullopt;
#ifdef __APPLE__
  const timespec changed = status.st_ctimespec;
#else
  const timespec changed = status.st_ctim;
#endif
  return {{status.st_ino, status.st_size, changed.tv_sec, changed.tv_nsec}};
}

}  // namespace fivebyte::platform
