// A listing's text, and what has been found wrong in it.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "language/diagnostic.hpp"

namespace fivebyte::listing {

/// Offsets into the text, in bytes.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;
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

  void report(language::Severity severity, Span span, std::string message);
  void report(language::Severity severity, std::string_view part, std::string message);
  /// About the whole file.
  void report(language::Severity severity, std::string message);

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
