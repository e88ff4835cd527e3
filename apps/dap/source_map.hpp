// Where a program's statements lie in the text that an editor shows.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "listing/listing.hpp"
#include "spectrum/spectrum.hpp"

namespace fivebyte::dap {

/// Rows and UTF-16 units, from zero.
struct TextPlace {
  int64_t row = 0, column = 0;

  auto operator<=>(const TextPlace&) const = default;
};

struct MappedStatement {
  spectrum::StatementPlace place;
  size_t file = 0;
  TextPlace begin, end;
};

class SourceMap {
 public:
  /// `paths` has one for each of the listing's files.
  SourceMap(const listing::Listing& listing, std::vector<std::string> paths);
  /// For a program with no text of its own. It is given a listing, which the adapter serves.
  SourceMap(const Program& program, Fixes fixes, const std::string& name);

  bool is_served() const { return served_text_.has_value(); }
  std::string served_text() const { return served_text_.value_or(""); }
  /// A served listing has a name here instead.
  const std::vector<std::string>& paths() const { return paths_; }
  const Program& program() const { return program_; }

  /// In the order of the text. Empty statements are left out, since nothing can stop at them.
  const std::vector<MappedStatement>& statements() const { return statements_; }

  /// Whether this is the text of the line as `running` has it.
  bool shows(const Program& running, LineNumber line) const;
  /// The statement, or else the nearest before it in its line.
  const MappedStatement* find(spectrum::StatementPlace place) const;
  /// The statement that holds that place, or else the first that follows it.
  const MappedStatement* find(size_t file, TextPlace place) const;

 private:
  void add_lines(const listing::Listing& listing);

  Program program_;
  std::vector<std::string> paths_;
  std::optional<std::string> served_text_;
  std::vector<MappedStatement> statements_;
};

}  // namespace fivebyte::dap
