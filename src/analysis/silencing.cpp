#include "analysis/silencing.hpp"

#include <set>

#include "listing/directives.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

using listing::trimmed;

constexpr std::string_view silencing_mark = "fivebyte:";

class Silencer {
 public:
  Silencer(listing::Listing& listing, const LinePlaces& places) : source_(listing.source), places_(places) {
    read_comment_lines();
    for (const listing::ListedLine& line : listing.lines) read_rem(line);
  }

  bool silences(const language::Diagnostic& diagnostic) const {
    if (everywhere_.count(diagnostic.code) != 0) return true;
    if (diagnostic.place.column == 0 || by_row_.empty()) return false;
    const listing::Span span = span_of(source_, diagnostic.place);
    return by_row_.count({places_.first_row(span.begin).begin, diagnostic.code}) != 0;
  }

 private:
  /// A comment is about the next row that is neither blank nor another of these.
  void read_comment_lines() {
    std::vector<language::Code> waiting;
    for (const listing::Span row : places_.rows()) {
      const std::string_view text = trimmed(source_.text(row));
      if (text.empty() || (text.starts_with('#') && read_codes(trimmed(text.substr(1)), waiting))) continue;
      if (text.starts_with('#') && !listing::find_directive(text)) continue;
      if (text.starts_with('@') && !places_.line_at(row.end)) continue;
      for (const language::Code code : waiting) by_row_.insert({row.begin, code});
      waiting.clear();
    }
  }

  void read_rem(const listing::ListedLine& line) {
    const auto rem = rem_text(line, source_);
    std::vector<language::Code> codes;
    if (!rem || !read_codes(*rem, codes)) return;
    for (const language::Code code : codes) by_row_.insert({places_.first_row(line.number_span.begin).begin, code});
  }

  // "fivebyte:" ("ignore" | "ignore-all") code {"," code}
  bool read_codes(std::string_view text, std::vector<language::Code>& codes) {
    if (!text.starts_with(silencing_mark)) return false;
    text = trimmed(text.substr(silencing_mark.size()));
    const std::string_view verb = text.substr(0, text.find_first_of(" \t"));
    if (verb != "ignore" && verb != "ignore-all") return false;
    for (const std::string_view part : listing::split_at_commas(text.substr(verb.size()))) {
      const auto code = read_code(part.empty() ? verb : part.substr(0, part.find_first_of(" \t")));
      if (code && verb == "ignore") codes.push_back(*code);
      if (code && verb != "ignore") everywhere_.insert(*code);
    }
    return true;
  }

  std::optional<language::Code> read_code(std::string_view name) {
    const auto code = language::code_named(name);
    if (code && severity_of(*code) != language::Severity::error) return code;
    source_.report(language::Code::bad_ignore, name,
                   code ? "an error cannot be silenced" : "expected the code of a warning, such as unset-variable");
    return std::nullopt;
  }

  listing::Source& source_;
  const LinePlaces& places_;
  std::set<language::Code> everywhere_;
  std::set<std::pair<uint32_t, language::Code>> by_row_;  // where the row begins
};

}  // namespace

language::Diagnostics unsilenced_diagnostics(listing::Listing& listing, const LinePlaces& places) {
  const Silencer silencer(listing, places);
  language::Diagnostics diagnostics = listing.diagnostics();
  std::erase_if(diagnostics, [&](const language::Diagnostic& diagnostic) { return silencer.silences(diagnostic); });
  return diagnostics;
}

std::optional<Edit> silencing_edit(const listing::Source& source, const LinePlaces& places,
                                   const language::Diagnostic& diagnostic) {
  const bool can_be_silenced =
      diagnostic.severity != language::Severity::error && diagnostic.code != language::Code::bad_ignore;
  if (!can_be_silenced || diagnostic.place.column == 0) return std::nullopt;
  const uint32_t begin = places.first_row(span_of(source, diagnostic.place).begin).begin;
  return Edit{{begin, begin},
              "# " + std::string(silencing_mark) + " ignore " + std::string(code_name(diagnostic.code)) + "\n"};
}

}  // namespace fivebyte::analysis
