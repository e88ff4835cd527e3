#include "platform/paths.hpp"

#include <algorithm>
#include <vector>

#include "language/tokens.hpp"
#include "platform/system/file_system.hpp"

namespace fivebyte::platform {
namespace {

std::string_view slashes() { return has_windows_paths() ? "/\\" : "/"; }

bool is_slash_at(std::string_view path, size_t at) { return at < path.size() && slashes().find(path[at]) != path.npos; }

/// Where the part after the one at `start` begins.
size_t after_part(std::string_view path, size_t start) {
  const size_t slash = path.find_first_of(slashes(), start);
  return slash == path.npos ? path.size() : slash + 1;
}

std::vector<std::string_view> plain_parts(std::string_view path) {
  const bool is_from_top = root_of(path).find_first_of(slashes()) != path.npos;
  std::vector<std::string_view> parts;
  for (size_t at = root_of(path).size(); at < path.size(); at = after_part(path, at)) {
    const std::string_view part = path.substr(at, path.find_first_of(slashes(), at) - at);
    if (part.empty() || part == ".") continue;
    if (part == ".." && !parts.empty() && parts.back() != "..") {
      parts.pop_back();
    } else if (part != ".." || !is_from_top) {
      parts.push_back(part);
    }
  }
  return parts;
}

}  // namespace

std::string_view root_of(std::string_view path) {
  if (has_windows_paths()) {
    if (path.size() >= 2 && is_letter(path[0]) && path[1] == ':') return path.substr(0, is_slash_at(path, 2) ? 3 : 2);
    if (is_slash_at(path, 0) && is_slash_at(path, 1)) return path.substr(0, after_part(path, after_part(path, 2)));
  }
  return path.substr(0, is_slash_at(path, 0) ? 1 : 0);
}

std::string folder_of(std::string_view path) {
  return std::string(path.substr(0, std::max(path.find_last_of(slashes()) + 1, root_of(path).size())));
}

std::string name_of(std::string_view path) { return std::string(path.substr(folder_of(path).size())); }

std::string joined(std::string_view folder, std::string_view path) {
  if (folder.empty() || !root_of(path).empty()) return std::string(path);
  const bool is_bare_drive = folder.ends_with(':') && folder == root_of(folder);
  const bool needs_slash = !is_slash_at(folder, folder.size() - 1) && !is_bare_drive;
  return std::string(folder).append(needs_slash ? "/" : "").append(path);
}

std::string plain_path(std::string_view path) {
  std::string plain(root_of(path));
  std::replace(plain.begin(), plain.end(), '\\', '/');
  for (const std::string_view part : plain_parts(path)) plain.append(part).append("/");
  if (plain.size() > root_of(path).size()) plain.pop_back();
  return plain.empty() && !path.empty() ? "." : plain;
}

bool lies_within(std::string_view file, std::string_view folder) {
  return !folder.empty() && (file == folder || file.starts_with(joined(folder, "")));
}

}  // namespace fivebyte::platform
