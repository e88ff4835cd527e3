// Other people's test files are never committed. They are read from clones, at $MIRRORS/owner+name.
#pragma once

#include <array>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <optional>
#include <string>

namespace fivebyte::testing {

/// A file as the clone's HEAD has it, or nothing if there is no clone. MIRRORS defaults to ../.mirror.
inline std::optional<std::string> file_in_clone(const std::string& clone, const std::string& path) {
  const char* mirrors = std::getenv("MIRRORS");
  const auto root = std::filesystem::path(mirrors != nullptr ? mirrors : FIVEBYTE_SOURCE_DIR "/../.mirror") / clone;
  for (const auto& folder : {root / "repo/.git", root / "repo", root / ".git", root}) {
    if (!std::filesystem::is_directory(folder / "objects")) continue;
    FILE* git = popen(("git --git-dir='" + folder.string() + "' show HEAD:" + path).c_str(), "r");
    if (git == nullptr) return std::nullopt;
    std::string contents;
    std::array<char, 4096> piece{};
    while (const size_t size = std::fread(piece.data(), 1, piece.size(), git)) contents.append(piece.data(), size);
    if (pclose(git) == 0) return contents;
  }
  return std::nullopt;
}

}  // namespace fivebyte::testing
