// The text of a listing and of the files that it includes, and what has been found wrong in it.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/diagnostic.hpp"

namespace fivebyte::listing {

using language::Code;

/// Offsets in bytes. The listing's own text begins at zero, and each included file has a range of its own after it.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;
};

/// Text to put in the place of a span, offered with a diagnostic.
struct Mend {
  std::string title;
  Span span;
  std::string replacement;
};

struct SourceFile {
  std::string name;  // as the front end gave it; empty for the listing itself
  std::string text;
  uint32_t begin = 0;       // the offset of its first byte
  std::vector<Span> lines;  // at least one

  Span span() const { return {begin, static_cast<uint32_t>(begin + text.size())}; }
};

class Source {
 public:
  /// No listing has more lines than this, so a file with more faults is not one.
  static constexpr size_t most_diagnostics = 30000;

  Source() : Source("") {}
  /// Lines end with LF, CR or both. Ctrl-Z ends the text.
  explicit Source(std::string_view text) { add_file("", text); }

  const SourceFile& add_file(std::string name, std::string_view text);
  /// The listing itself is the first.
  const std::deque<SourceFile>& files() const { return files_; }
  const SourceFile& file_of(Span span) const;

  std::string_view text(Span span) const;
  /// From the end of the span to the end of its file.
  std::string_view text_after(Span span) const;
  /// `part` is a view of one of the files.
  Span span_of(std::string_view part) const;
  /// Within its file, from 1.
  uint32_t line_number(Span span) const;
  Span line_of(Span span) const { return file_of(span).lines[line_number(span) - 1]; }

  // These three are of the listing itself.
  const std::string& text() const { return files_[0].text; }
  size_t line_count() const { return files_[0].lines.size(); }
  std::string_view line(size_t index) const { return text(files_[0].lines[index]); }

  /// A span that runs past the end of its first line is cut there.
  language::Place place_of(Span span) const;

  void report(Code code, Span span, std::string message, std::optional<Mend> mend = {});
  void report(Code code, std::string_view part, std::string message);
  /// About the whole file.
  void report(Code code, std::string message);

  bool has_too_many_diagnostics() const { return diagnostics_.size() > most_diagnostics; }
  /// In the order of the file.
  language::Diagnostics diagnostics() const;

 private:
  std::deque<SourceFile> files_;  // views of one stay good when another is added
  language::Diagnostics diagnostics_;
  std::map<std::pair<uint32_t, language::Severity>, size_t> counts_;  // by where the line begins
};

}  // namespace fivebyte::listing
