#include "platform/listing_files.hpp"

#include <algorithm>
#include <cerrno>

#include "formats/error.hpp"
#include "formats/named_content.hpp"
#include "formats/names.hpp"
#include "listing/text.hpp"
#include "platform/files.hpp"
#include "platform/paths.hpp"
#include "platform/system/file_system.hpp"

namespace fivebyte::platform {
namespace {

using listing::FileAnswer;
using listing::FileRequest;

/// With links followed, as far as the path exists. Empty if that cannot be done.
std::string real_location(const std::string& file) {
  std::string existing = file.empty() ? "" : absolute_path(file).value_or("");
  std::string rest;
  while (!existing.empty()) {
    if (const std::optional<std::string> real = real_path(existing)) return plain_path(joined(*real, "./" + rest));
    if ((errno != ENOENT && errno != ENOTDIR) || existing == root_of(existing)) break;
    rest.insert(0, name_of(existing) + "/");
    existing = folder_of(existing);
    if (existing != root_of(existing)) existing.pop_back();
  }
  return "";
}

/// As short as it can be and still lead to the file, which `a/../b` need not if `a` is a link.
std::string name_for(const std::string& written, const std::string& real, const std::string& listing) {
  if (real == real_location(listing)) return listing;
  const std::string plain = plain_path(written);
  return real_location(plain) == real ? plain : written;
}

/// Windows would send the user's name and password to another computer merely to follow such a path.
bool is_on_strange_share(const std::string& path, const std::string& listing, std::vector<std::string> folders) {
  const auto share_of = [](const std::string& file) { return plain_path(root_of(absolute_path(file).value_or(""))); };
  const std::string share = share_of(path);
  folders.push_back(listing);
  return share.starts_with("//") && std::none_of(folders.begin(), folders.end(), [&](const std::string& folder) {
           return listing::equal_any_case(share_of(folder), share);
         });
}

FileAnswer read_named_file(const FileRequest& request, const std::vector<std::string>& allowed_folders) {
  constexpr const char* outside = "it lies outside the listing's folder; --allow-folder lets a listing use another";
  std::string spelled = request.path;
  std::replace(spelled.begin(), spelled.end(), '\\', '/');  // so that a listing from Windows works anywhere
  if (spelled.empty() || spelled.find('\0') != std::string::npos) throw UserError("this is not the name of a file");
  const std::string written = joined(folder_of(request.asker), spelled);
  if (is_on_strange_share(written, request.listing, allowed_folders)) throw UserError(outside);
  const std::string real = real_location(written);
  const auto holds_it = [&real](const std::string& folder) { return lies_within(real, real_location(folder)); };
  if (real.empty()) throw UserError("the path cannot be followed");
  if (!holds_it(folder_of(request.listing) + ".") &&
      std::none_of(allowed_folders.begin(), allowed_folders.end(), holds_it)) {
    throw UserError(outside);
  }
  // Only a whole path is sure to have had all its links followed.
  if (real_path(written) != real) throw UserError("there is no such file");
  if (!is_regular_file(real)) throw UserError("it is not an ordinary file");
  FileAnswer answer{name_for(written, real, request.listing), read_file(real)};
  if (answer.name != request.listing) keep_from_overwriting(real);
  formats::decode_named_content(request.kind, answer);
  return answer;
}

}  // namespace

listing::FileReader listing_file_reader(std::vector<std::string> allowed_folders) {
  return [folders = std::move(allowed_folders)](const FileRequest& request) {
    try {
      return read_named_file(request, folders);
    } catch (const UserError& error) {
      return FileAnswer{.refusal = error.cause()};
    }
  };
}

std::vector<std::string> listings_in(const std::string& folder) {
  std::vector<std::string> paths;
  for (const std::string& name : names_in(folder).value_or(std::vector<std::string>())) {
    if (formats::extension(name) == ".bas") paths.push_back(joined(folder, name));
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace fivebyte::platform
