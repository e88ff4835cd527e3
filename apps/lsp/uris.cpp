#include "lsp/uris.hpp"

#include "listing/text.hpp"

namespace fivebyte::lsp {
namespace {

constexpr std::string_view file_scheme = "file:";

std::string unescaped(std::string_view text) {
  std::string plain;
  for (size_t at = 0; at < text.size(); ++at) {
    const bool may_be_escape = text[at] == '%' && at + 2 < text.size();
    const auto byte = may_be_escape ? listing::read_unsigned(text.substr(at + 1, 2), 0xFF, 16) : std::nullopt;
    const bool is_escape = byte && *byte != 0;
    plain += is_escape ? static_cast<char>(*byte) : text[at];
    if (is_escape) at += 2;
  }
  return plain;
}

bool starts_with_drive(std::string_view path) {
  return path.size() > 2 && is_letter(path[0]) && path.substr(1, 2) == ":/";
}

}  // namespace

bool is_file_uri(std::string_view uri) { return listing::starts_with_any_case(uri, file_scheme); }

std::string path_of(std::string_view uri) {
  if (!is_file_uri(uri)) return unescaped(uri);
  uri.remove_prefix(file_scheme.size());
  if (uri.starts_with("///")) uri.remove_prefix(2);
  std::string path = unescaped(uri);
  if (!path.starts_with('/') || !starts_with_drive(path.substr(1))) return path;
  return listing::small(path[1]) + path.substr(2);
}

std::string file_uri(std::string_view path) {
  std::string uri(file_scheme);
  if (!path.starts_with("//")) uri += path.starts_with('/') ? "//" : "///";
  for (const uint8_t byte : path) {
    const bool is_plain = is_alphanumeric(byte) || std::string_view("/-._~:").find(byte) != std::string_view::npos;
    uri += is_plain ? std::string(1, byte) : "%" + listing::hexadecimal({&byte, 1});
  }
  return uri;
}

std::string folder_of(std::string_view path) { return std::string(path.substr(0, path.rfind('/') + 1)); }

std::string joined_path(std::string folder, std::string_view relative) {
  for (size_t slash = 0; (slash = relative.find_first_of("/\\")) != std::string_view::npos;
       relative.remove_prefix(slash + 1)) {
    const std::string_view part = relative.substr(0, slash);
    if (part == "..") {
      folder = folder_of(folder.substr(0, folder.size() - 1));
    } else if (part != ".") {
      folder.append(part).append("/");
    }
  }
  return folder.append(relative);
}

}  // namespace fivebyte::lsp
