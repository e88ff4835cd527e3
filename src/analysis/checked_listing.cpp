#include "analysis/checked_listing.hpp"

#include "analysis/silencing.hpp"
#include "analysis/warnings.hpp"

namespace fivebyte::analysis {

CheckedListing::CheckedListing(std::string_view text, const listing::ListingOptions& given)
    : options(given),
      listing(read_listing(text, given)),
      is_runnable(!has_errors(listing.diagnostics())),
      symbols(listing),
      places(listing) {
  add_warnings(listing, symbols);
  diagnostics = unsilenced_diagnostics(listing, places);
}

listing::Listing CheckedListing::read_edited(const Edits& edits) const {
  listing::ListingOptions edited = options;
  if (options.read_file) {
    edited.read_file = [&](const listing::FileRequest& request) {
      listing::FileAnswer answer = options.read_file(request);
      for (const listing::SourceFile& file : source().files()) {
        if (file.name.empty() || file.name != answer.name || request.kind != listing::FileRequest::Kind::text) continue;
        const std::string text = apply_edits(file, edits);
        answer.content.assign(text.begin(), text.end());
      }
      return answer;
    };
  }
  return read_listing(apply_edits(source().files().front(), edits), edited);
}

const listing::ListedLine* CheckedListing::line_at(uint32_t offset) const {
  const auto line = places.line_at(offset);
  return line ? &listing.lines[*line] : nullptr;
}

}  // namespace fivebyte::analysis
