// A checked listing and the files that it includes, with the way between its offsets and an editor's positions.
#pragma once

#include <functional>

#include "analysis/checked_listing.hpp"
#include "lsp/text_index.hpp"

namespace fivebyte::lsp {

class OpenProgram {
 public:
  struct File {
    std::string path;
    std::string uri;
    uint32_t begin;  // its first offset in the listing's source
    TextIndex index;

    listing::Span span() const { return {begin, begin + index.size()}; }
    bool has(uint32_t offset) const { return offset >= begin && offset <= span().end; }
    uint32_t offset_of(Position position) const { return begin + index.offset_of(position); }
    Position position_of(uint32_t offset) const { return index.position_of(std::max(offset, begin) - begin); }
  };

  /// `options.name` is the listing's path.
  OpenProgram(std::string_view text, const listing::ListingOptions& options,
              const std::function<std::string(const std::string& path)>& uri_of);

  const analysis::CheckedListing& checked() const { return checked_; }
  const std::vector<File>& files() const { return files_; }
  const File& file_at(uint32_t offset) const;
  /// Null if it is not one of this program's.
  const File* file_named(const std::string& path) const;

  /// One about the whole program is put at its start.
  listing::Span span_of(const language::Diagnostic& diagnostic) const;
  std::vector<const language::Diagnostic*> diagnostics_in(const File& file) const;
  /// The start of the file whose name in an #include is at the offset.
  std::optional<listing::Span> included_at(uint32_t offset) const;

 private:
  analysis::CheckedListing checked_;
  std::vector<File> files_;
};

}  // namespace fivebyte::lsp
