#include "listing/source.hpp"

#include <algorithm>

#include "language/utf8.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t most_on_a_line = 20;
constexpr char end_of_text = '\x1A';

std::vector<Span> split_text(std::string_view text, uint32_t begin) {
  std::vector<Span> lines;
  text = text.substr(0, text.find(end_of_text));
  for (size_t at = 0; at < text.size();) {
    if (text.substr(at).starts_with(language::byte_order_mark)) at += language::byte_order_mark.size();
    size_t end = at;
    while (end < text.size() && text[end] != '\n' && text[end] != '\r') ++end;
    lines.push_back({static_cast<uint32_t>(begin + at), static_cast<uint32_t>(begin + end)});
    // A file with CRLF that is converted once more has CR CR LF.
    const std::string_view ending = text.substr(end, 3);
    at = end + (ending == "\r\r\n" ? 3 : ending.starts_with("\r\n") ? 2 : 1);
  }
  if (lines.empty()) lines.push_back({begin, begin});
  return lines;
}

}  // namespace

const SourceFile& Source::add_file(std::string name, std::string_view text) {
  const uint32_t begin = files_.empty() ? 0 : files_.back().span().end + 1;
  return files_.emplace_back(SourceFile{std::move(name), std::string(text), begin, split_text(text, begin)});
}

const SourceFile& Source::file_of(Span span) const {
  const auto is_before = [](uint32_t offset, const SourceFile& file) { return offset < file.begin; };
  return *std::prev(std::upper_bound(files_.begin(), files_.end(), span.begin, is_before));
}

std::string_view Source::text(Span span) const {
  const SourceFile& file = file_of(span);
  return std::string_view(file.text).substr(span.begin - file.begin, span.end - span.begin);
}

std::string_view Source::text_after(Span span) const { return text({span.end, file_of(span).span().end}); }

Span Source::span_of(std::string_view part) const {
  for (const SourceFile& file : files_) {
    const uintptr_t offset = reinterpret_cast<uintptr_t>(part.data()) - reinterpret_cast<uintptr_t>(file.text.data());
    if (offset > file.text.size()) continue;
    const auto begin = static_cast<uint32_t>(file.begin + offset);
    return {begin, static_cast<uint32_t>(begin + part.size())};
  }
  return {};
}

uint32_t Source::line_number(Span span) const {
  const std::vector<Span>& lines = file_of(span).lines;
  const auto is_before = [](uint32_t offset, Span line) { return offset < line.begin; };
  return std::max<uint32_t>(std::upper_bound(lines.begin(), lines.end(), span.begin, is_before) - lines.begin(), 1);
}

language::Place Source::place_of(Span span) const {
  const Span line = line_of(span);
  const uint32_t begin = std::clamp(span.begin, line.begin, line.end);
  const uint32_t end = std::clamp(span.end, begin, line.end);
  return {line_number(span), static_cast<uint32_t>(count_characters(text({line.begin, begin})) + 1),
          static_cast<uint32_t>(count_characters(text({begin, end}))), file_of(span).name};
}

void Source::report(Code code, Span span, std::string message, std::optional<Mend> mend) {
  if (diagnostics_.size() == most_diagnostics) report(Code::over_limit, "too many faults to report them all");
  if (has_too_many_diagnostics()) return;
  const Span line = line_of(span);
  if (++counts_[{line.begin, severity_of(code)}] > most_on_a_line) return;
  language::Diagnostic& diagnostic = diagnostics_.emplace_back(code, std::move(message), place_of(span));
  diagnostic.excerpt = language::make_excerpt(language::decode_utf8(text(line)), diagnostic.place);
  // A place cannot hold a word that is cut across two lines.
  if (mend && mend->span.end <= line_of(mend->span).end) {
    diagnostic.fix = {std::move(mend->title), place_of(mend->span), std::move(mend->replacement)};
  }
}

void Source::report(Code code, std::string_view part, std::string message) {
  report(code, span_of(part), std::move(message));
}

void Source::report(Code code, std::string message) { diagnostics_.emplace_back(code, std::move(message)); }

language::Diagnostics Source::diagnostics() const {
  language::Diagnostics sorted = diagnostics_;
  language::sort_by_place(sorted);
  return sorted;
}

}  // namespace fivebyte::listing
