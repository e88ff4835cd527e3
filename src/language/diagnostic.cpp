#include "language/diagnostic.hpp"

#include <algorithm>
#include <tuple>

#include "language/utf8.hpp"

namespace fivebyte::language {

std::string_view severity_name(Severity severity) {
  if (severity == Severity::note) return "note";
  return severity == Severity::warning ? "warning" : "error";
}

bool has_errors(const Diagnostics& diagnostics) {
  return std::any_of(diagnostics.begin(), diagnostics.end(),
                     [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::error; });
}

void sort_by_place(Diagnostics& diagnostics) {
  std::stable_sort(diagnostics.begin(), diagnostics.end(), [](const Diagnostic& one, const Diagnostic& other) {
    return std::tie(one.place.file, one.place.line, one.place.column) <
           std::tie(other.place.file, other.place.line, other.place.column);
  });
}

std::string make_excerpt(std::u32string_view line, const Place& place) {
  constexpr size_t width = 110;
  constexpr size_t lead_in = 70;
  constexpr std::string_view cut = "...";
  const size_t caret = std::min<size_t>(std::max(place.column, 1U) - 1, line.size());
  const size_t first = line.size() > width && caret > lead_in ? caret - lead_in : 0;
  std::u32string shown(line.substr(first, width));
  std::replace(shown.begin(), shown.end(), U'\t', U' ');

  std::string text = "  ";
  if (first > 0) text += cut;
  const size_t indent = text.size() + caret - first;
  text += harmless(encode_utf8(shown));
  if (first + width < line.size()) text += cut;
  const size_t marked = std::max<size_t>(std::min<size_t>(place.length, first + shown.size() - caret), 1);
  return text + "\n" + std::string(indent, ' ') + "^" + std::string(marked - 1, '~');
}

std::string describe(const Diagnostic& diagnostic, std::string_view file) {
  const Place& place = diagnostic.place;
  std::string where(place.file.empty() ? file : place.file);
  if (place.column != 0) where += ":" + std::to_string(place.line) + ":" + std::to_string(place.column);
  const std::string excerpt = diagnostic.excerpt.empty() ? "" : "\n" + diagnostic.excerpt;
  return describe(diagnostic.severity, diagnostic.message + excerpt, where);
}

std::string describe(Severity severity, std::string_view message, std::string_view file) {
  return harmless(std::string(file).append(": ").append(severity_name(severity)).append(": ").append(message));
}

}  // namespace fivebyte::language
