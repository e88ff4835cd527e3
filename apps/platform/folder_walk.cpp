#include "platform/folder_walk.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>

#include "formats/names.hpp"
#include "language/utf8.hpp"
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

/// `*` stands for any characters and `?` for any one. Capitals do not count.
bool matches(std::u32string_view name, std::u32string_view pattern) {
  const auto small = [](char32_t c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  std::vector<bool> is_matched(name.size() + 1);  // for each length of the name's start, by the pattern so far
  is_matched[0] = true;
  for (const char32_t sign : pattern) {
    std::vector<bool> next(is_matched.size());
    next[0] = is_matched[0] && sign == '*';
    for (size_t i = 0; i < name.size(); ++i) {
      const bool is_like = sign == '?' || small(sign) == small(name[i]);
      next[i + 1] = sign == '*' ? is_matched[i + 1] || next[i] : is_matched[i] && is_like;
    }
    is_matched = std::move(next);
  }
  return is_matched.back();
}

/// Windows leaves `*.bas` for each program to expand. A pattern that matches nothing is left as it is.
std::vector<std::string> expanded(const std::vector<std::string>& paths) {
  std::vector<std::string> all;
  for (const std::string& path : paths) {
    const std::string pattern = name_of(path);
    const bool is_pattern = has_windows_paths() && pattern.find_first_of("*?") != std::string::npos;
    auto names = (is_pattern ? names_in(folder_of(path) + ".") : std::nullopt).value_or(std::vector<std::string>());
    std::erase_if(names, [&](const std::string& name) {
      return name.starts_with('.') || !matches(language::decode_utf8(name), language::decode_utf8(pattern));
    });
    std::sort(names.begin(), names.end());
    for (const std::string& name : names) all.push_back(folder_of(path) + name);
    if (names.empty()) all.push_back(path);
  }
  return all;
}

}  // namespace

void visit_program_files(const std::vector<std::string>& paths, const FolderVisitor& visitor) {
  for (const std::string& path : expanded(paths)) {
    if (path == "-" || !is_folder(path)) {
      visitor.file(path);
    } else if (!walk_folder(path, visitor)) {
      visitor.fault(path, UserError(path, "there are no listings, tapes or snapshots in this folder"));
    }
  }
}

}  // namespace fivebyte::platform
