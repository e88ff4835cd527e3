#include "lsp/includers.hpp"

#include "language/byte_strings.hpp"
#include "language/utf8.hpp"
#include "listing/text.hpp"
#include "lsp/uris.hpp"

namespace fivebyte::lsp {
namespace {

constexpr int folders_searched = 4;
constexpr size_t most_listings_searched = 500;
constexpr size_t most_includers = 8;

std::string file_name(const std::string& path) { return path.substr(folder_of(path).size()); }

/// The rows that have #include in them, joined.
std::string include_rows(std::string_view text) {
  std::string rows;
  for (size_t at = text.find('#'); at != std::string_view::npos; at = text.find('#', at + 1)) {
    if (!listing::starts_with_any_case(text.substr(at), "#include")) continue;
    const std::string_view row = text.substr(at, text.find_first_of("\r\n", at) - at);
    rows += row;
    at += row.size() - 1;
  }
  return rows;
}

std::vector<std::string> listings_around(const Disk& disk, const std::string& path) {
  std::vector<std::string> listings;
  std::string folder = folder_of(path);
  for (int level = 0; level < folders_searched && !folder.empty(); ++level) {
    for (std::string& listing : disk.listings_in(folder)) {
      if (listing != path && listings.size() < most_listings_searched) listings.push_back(std::move(listing));
    }
    folder = folder_of(folder.substr(0, folder.size() - 1));
  }
  return listings;
}

}  // namespace

std::vector<std::string> likely_includers(const Disk& disk, const std::string& path) {
  if (!disk.listings_in) return {};
  std::vector<std::pair<std::string, std::string>> candidates;
  for (const std::string& listing : listings_around(disk, path))
    candidates.emplace_back(listing, include_rows(read_from_disk(disk, listing).value_or("")));
  std::vector<std::string> found = {path};
  for (size_t i = 0; i < found.size(); ++i) {
    for (auto& [listing, rows] : candidates) {
      if (rows.empty() || found.size() > most_includers || rows.find(file_name(found[i])) == std::string::npos)
        continue;
      found.push_back(listing);
      rows.clear();
    }
  }
  return {found.begin() + 1, found.end()};
}

Bytes without_byte_order_mark(Bytes text) {
  if (as_text(text).starts_with(language::byte_order_mark))
    text.erase(text.begin(), text.begin() + language::byte_order_mark.size());
  return text;
}

std::optional<std::string> read_from_disk(const Disk& disk, const std::string& path) {
  if (!disk.read) return std::nullopt;
  const listing::FileAnswer answer = disk.read({listing::FileRequest::Kind::text, file_name(path), path, path});
  if (!answer.refusal.empty()) return std::nullopt;
  return std::string(as_text(without_byte_order_mark(answer.content)));
}

}  // namespace fivebyte::lsp
