#include "prompt/listing_backup.hpp"

#include "formats/encodings.hpp"
#include "listing/listing.hpp"
#include "listing/text.hpp"
#include "platform/files.hpp"
#include "prompt/telling.hpp"

namespace fivebyte::prompt {
namespace {

bool would_lose_text(const std::string& old_text, std::string_view new_text) {
  const listing::Listing old = listing::read_listing(old_text);
  for (size_t row = 0; row < old.source.line_count(); ++row) {
    const std::string_view line = listing::trimmed(old.source.line(row));
    if (line.starts_with('#') && new_text.find(line) == std::string_view::npos) return true;
  }
  return !old.labels.empty();
}

std::string unused_backup_path(const std::string& path) {
  std::string backup = path + ".bak";
  for (int number = 2; platform::is_name_taken(backup); ++number) backup = path + ".bak" + std::to_string(number);
  return backup;
}

}  // namespace

void back_up_listing(const std::string& path, std::string_view new_text) {
  if (!platform::is_regular_file(path)) return;
  platform::require_writable(path);
  const Bytes old_file = platform::read_file(path);
  const std::optional<formats::DecodedText> old = formats::decode_text(old_file);
  if (!old || !would_lose_text(old->utf8, new_text)) return;
  const std::string backup = unused_backup_path(path);
  platform::write_file(backup, old_file);
  complain(language::describe(language::Severity::note,
                              "SAVE cannot write its # lines or labels, so the old file is kept as " + backup, path));
}

}  // namespace fivebyte::prompt
