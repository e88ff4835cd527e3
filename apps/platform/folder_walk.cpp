#include "platform/folder_walk.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "formats/names.hpp"

namespace fivebyte::platform {
namespace {

constexpr std::array<std::string_view, 16> program_extensions = {".bas", ".zxb", ".tap", ".tzx", ".pzx", ".csw",
                                                                 ".wav", ".sna", ".z80", ".szx", ".zip", ".gz",
                                                                 ".bz2", ".xz",  ".7z",  ".tar"};

bool is_program_file(const std::filesystem::directory_entry& entry) {
  std::error_code problem;
  const std::string extension = formats::extension(entry.path().generic_string());
  return std::count(program_extensions.begin(), program_extensions.end(), extension) != 0 &&
         entry.is_regular_file(problem);
}

/// Returns whether the visitor heard of anything.
bool walk_folder(const std::filesystem::path& folder, const FolderVisitor& visitor) {
  std::vector<std::filesystem::directory_entry> entries;
  std::error_code problem;
  for (std::filesystem::directory_iterator entry(folder, problem), end; !problem && entry != end;
       entry.increment(problem)) {
    if (!entry->path().filename().generic_string().starts_with('.')) entries.push_back(*entry);
  }
  bool has_visited = static_cast<bool>(problem);
  const std::string name = folder.generic_string();
  if (problem) visitor.fault(name, UserError(name, "cannot read the folder: " + problem.message()));
  std::sort(entries.begin(), entries.end());
  for (const auto& entry : entries) {
    if (entry.is_directory(problem) && !entry.is_symlink(problem)) {
      has_visited |= walk_folder(entry.path(), visitor);
    } else if (is_program_file(entry)) {
      visitor.file(entry.path().generic_string());
      has_visited = true;
    }
  }
  return has_visited;
}

}  // namespace

void visit_program_files(const std::vector<std::string>& paths, const FolderVisitor& visitor) {
  for (const std::string& path : paths) {
    std::error_code problem;
    if (path == "-" || !std::filesystem::is_directory(path, problem)) {
      visitor.file(path);
    } else if (!walk_folder(path, visitor)) {
      visitor.fault(path, UserError(path, "there are no listings, tapes or snapshots in this folder"));
    }
  }
}

std::string plain_path(const std::string& path) {
  return std::filesystem::path(path).lexically_normal().generic_string();
}

}  // namespace fivebyte::platform
