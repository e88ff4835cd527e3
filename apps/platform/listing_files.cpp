#include "platform/listing_files.hpp"

#include <algorithm>
#include <filesystem>

#include "formats/encodings.hpp"
#include "formats/error.hpp"
#include "formats/names.hpp"
#include "formats/screen_file.hpp"
#include "platform/files.hpp"

namespace fivebyte::platform {
namespace {

using listing::FileAnswer;
using listing::FileRequest;
using std::filesystem::path;

path folder_holding(const path& file) { return file.has_parent_path() ? file.parent_path() : "."; }

/// With links followed, as far as the path exists. Empty if that cannot be done.
path real_location(const path& file) {
  std::error_code problem;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(file, problem), problem);
}

bool lies_within(const path& real_file, const path& folder) {
  const path real_folder = real_location(folder);
  if (real_file.empty() || real_folder.empty()) return false;
  const path way = real_file.lexically_relative(real_folder);
  return !way.empty() && *way.begin() != "..";
}

/// As short as it can be and still lead to the file, which `a/../b` need not if `a` is a link.
std::string name_for(const path& written, const path& real, const std::string& listing) {
  if (real == real_location(listing)) return listing;
  const path plain = written.lexically_normal();
  return (real_location(plain) == real ? plain : written).generic_string();
}

void decode_content(FileRequest::Kind kind, FileAnswer& answer) {
  if (kind == FileRequest::Kind::screen) {
    const formats::ScreenFile picture = formats::read_screen(answer.content, answer.name);
    answer.content = picture.screen;
    answer.doubt = formats::clash_warning(picture);
  } else if (kind == FileRequest::Kind::text) {
    const auto text = formats::decode_text(answer.content);
    if (!text) throw UserError("it is not text");
    answer.content.assign(text->utf8.begin(), text->utf8.end());
  }
}

FileAnswer read_named_file(const FileRequest& request, const std::vector<std::string>& allowed_folders) {
  std::string spelled = request.path;
  std::replace(spelled.begin(), spelled.end(), '\\', '/');  // so that a listing from Windows works anywhere
  if (spelled.empty() || spelled.find('\0') != std::string::npos) throw UserError("this is not the name of a file");
  const path written = path(request.asker).parent_path() / spelled;
  const path real = real_location(written);
  const auto holds_it = [&real](const path& folder) { return lies_within(real, folder); };
  if (real.empty()) throw UserError("the path cannot be followed");
  if (!holds_it(folder_holding(request.listing)) &&
      std::none_of(allowed_folders.begin(), allowed_folders.end(), holds_it)) {
    throw UserError("it lies outside the listing's folder; --allow-folder lets a listing use another");
  }
  // Only a whole path is sure to have had all its links followed.
  std::error_code problem;
  const bool is_whole = std::filesystem::canonical(written, problem) == real;
  if (!is_whole) throw UserError("there is no such file");
  if (!std::filesystem::is_regular_file(real, problem)) throw UserError("it is not an ordinary file");
  FileAnswer answer{name_for(written, real, request.listing), read_file(real.string())};
  if (answer.name != request.listing) keep_from_overwriting(real.string());
  decode_content(request.kind, answer);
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
  std::error_code problem;
  for (std::filesystem::directory_iterator entry(folder, problem), end; !problem && entry != end;
       entry.increment(problem)) {
    const std::string name = entry->path().generic_string();
    if (formats::extension(name) == ".bas") paths.push_back(name);
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace fivebyte::platform
