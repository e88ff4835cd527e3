// Noticing that a file has been saved.
#pragma once

#include <chrono>
#include <map>
#include <optional>
#include <string>

#include "platform/system/file_system.hpp"

namespace fivebyte::platform {

/// Goes by the path, since many editors save by putting a new file in the old one's place. The files that a
/// listing has named are watched with it, from when they are first read.
class FileWatch {
 public:
  explicit FileWatch(const std::string& path);

  /// True once for each save, when the file has stopped changing. Cheap enough to ask every frame.
  bool is_saved();

 private:
  using Stamp = std::optional<FileStatus>;
  struct Watched {
    Stamp told, seen;
  };

  void watch(const std::string& path);

  std::map<std::string, Watched> files_;
  std::chrono::steady_clock::time_point next_look_;
};

}  // namespace fivebyte::platform
