#include "cli/file_places.hpp"

#include "platform/files.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::cli {

FilePlaces::FilePlaces(const std::string& path, const formats::LoadOptions& options) {
  if (path == "-" || !platform::is_regular_file(path)) return;
  const formats::Input input = platform::open_file(path, options);
  if (input.format != "listing" || !input.member.empty()) return;
  const listing::Listing listing = formats::listing_in(input, options);
  for (const listing::ListedLine& line : listing.lines) {
    if (line.is_replaced || line.is_bare || line.spans.empty()) continue;
    const listing::Span start = line.number_span.end > line.number_span.begin ? line.number_span : line.spans.front();
    const std::string& file = listing.source.file_of(start).name;
    places_[line.number] = {file.empty() ? path : file, listing.source.line_number(start)};
  }
}

std::optional<FilePlace> FilePlaces::of(LineNumber line) const {
  const auto found = places_.find(line);
  return found != places_.end() ? std::optional(found->second) : std::nullopt;
}

std::map<LineNumber, uint32_t> FilePlaces::lines_in(const std::string& file) const {
  std::map<LineNumber, uint32_t> lines;
  for (const auto& [number, place] : places_)
    if (place.file == file) lines[number] = place.line;
  return lines;
}

Json with_file_place(Json object, const std::optional<FilePlace>& place) {
  return object.set("file", place ? Json(place->file) : Json()).set("file_line", place ? Json(place->line) : Json());
}

}  // namespace fivebyte::cli
