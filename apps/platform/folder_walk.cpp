#include "platform/folder_walk.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>

#include "formats/names.hpp"
#include "platform/files.hpp"
#include "platform/paths.hpp"
#include "platform/system/file_system.hpp"

namespace fivebyte::platform {
namespace {

constexpr std::array<std::string_view, 16> program_extensions = {".bas", ".zxb", ".tap", ".tzx", ".pzx", ".csw",
                                                                 ".wav", ".sna", ".z80", ".szx", ".zip", ".gz",
                                                                 ".bz2", ".xz",  ".7z",  ".tar"};

bool is_program_file(const std::string& path) {
  const std::string extension = formats::extension(path);
  return std::count(program_extensions.begin(), program_extensions.end(), extension) != 0 && is_regular_file(path);
}

/// Returns whether the visitor heard of anything.
bool walk_folder(const std::string& folder, const FolderVisitor& visitor) {
  std::optional<std::vector<std::string>> names = names_in(folder);
  if (!names) {
    const std::string cause = std::strerror(errno);
    visitor.fault(folder, UserError(folder, "cannot read the folder: " + cause));
    return true;
  }
  std::sort(names->begin(), names->end());
  bool has_visited = false;
  for (const std::string& name : *names) {
    if (name.starts_with('.')) continue;
    const std::string path = joined(folder, name);
    if (const auto status = link_status_of(path); status && status->kind == FileStatus::Kind::folder) {
      has_visited |= walk_folder(path, visitor);
    } else if (is_program_file(path)) {
      visitor.file(path);
      has_visited = true;
    }
  }
  return has_visited;
}

}  // namespace

void visit_program_files(const std::vector<std::string>& paths, const FolderVisitor& visitor) {
  for (const std::string& path : paths) {
    if (path == "-" || !is_folder(path)) {
      visitor.file(path);
    } else if (!walk_folder(path, visitor)) {
      visitor.fault(path, UserError(path, "there are no listings, tapes or snapshots in this folder"));
    }
  }
}

}  // namespace fivebyte::platform
