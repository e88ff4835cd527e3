#include "wasm/subject.hpp"

#include "explain/json_text.hpp"
#include "wasm/page.hpp"

namespace fivebyte::wasm {
namespace {

/// Pairs of a line's number and its row in the listing.
std::string rows_json(const listing::Listing& listing) {
  std::vector<const listing::ListedLine*> lines;
  for (const listing::ListedLine& line : listing.lines)
    if (!line.is_replaced && !line.spans.empty()) lines.push_back(&line);
  return explain::json_array(lines, [&](const listing::ListedLine* line) {
    return '[' + std::to_string(line->number) + ',' + std::to_string(listing.source.line_number(line->spans[0])) + ']';
  });
}

}  // namespace

void examine_subject(int fixes, const std::function<std::string(const Subject&)>& work) try {
  const listing::Listing listing = listing::read_listing(argument(0), {language::fixes_at(fixes)});
  Subject subject{{listing.program}, rom_argument(3), language::fixes_at(fixes)};
  if (const std::string snapshot = argument(2); !snapshot.empty())
    subject.loaded = formats::load_bytes(as_bytes(snapshot), "snapshot");
  subject.loaded.following_blocks = language::read_tap(as_bytes(argument(1))).blocks;
  reply(explain::json_object({{"rows", rows_json(listing)}, {"result", work(subject)}}));
} catch (const UserError& error) {
  reply(explain::json_object({{"refusal", explain::json_string(error.cause())}}));
}

}  // namespace fivebyte::wasm
