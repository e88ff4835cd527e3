// Noticing that a file has been saved.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <tuple>

namespace fivebyte::platform {

/// Goes by the path, since many editors save by putting a new file in the old one's place.
class FileWatch {
 public:
  explicit FileWatch(std::string path);

  /// True once for each save, when the file has stopped changing. Cheap enough to ask every frame.
  bool is_saved();

 private:
  using Stamp = std::optional<std::tuple<uint64_t, int64_t, int64_t, int64_t>>;
  Stamp stamp() const;

  std::string path_;
  Stamp told_, seen_;
  std::chrono::steady_clock::time_point next_look_;
};

}  // namespace fivebyte::platform
