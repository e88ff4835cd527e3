// A listing's text, and what has been found wrong in it.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/diagnostic.hpp"

namespace fivebyte::listing {

using language::Code;

/// Offsets into the text, in bytes.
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

class Source {
 public:
  /// No listing has more lines than this, so a file with more faults is not one.
  static constexpr size_t most_diagnostics = 30000;

  Source() = default;
  /// Lines end with LF, CR or both. Ctrl-Z ends the text.
  explicit Source(std::string_view text);

  const std::string& text() const { return text_; }
  std::string_view text(Span span) const { return std::string_view(text_).substr(span.begin, span.end - span.begin); }
  /// `part` is a view of this text.
  Span span_of(std::string_view part) const;

  size_t line_count() const { return lines_.size(); }
  std::string_view line(size_t index) const { return text(lines_[index]); }
  /// From 1.
  uint32_t line_number(Span span) const;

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
  std::string text_;
  std::vector<Span> lines_;
  language::Diagnostics diagnostics_;
  std::map<std::pair<uint32_t, language::Severity>, size_t> counts_;  // by line
};

}  // namespace fivebyte::listing
