#include "listing/source.hpp"

#include <algorithm>

#include "language/utf8.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t most_on_a_line = 20;
constexpr char end_of_text = '\x1A';

uint32_t count_characters(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

}  // namespace

Source::Source(std::string_view text) : text_(text) {
  text = text.substr(0, text.find(end_of_text));
  for (size_t at = 0; at < text.size();) {
    if (text.substr(at).starts_with(language::byte_order_mark)) at += language::byte_order_mark.size();
    size_t end = at;
    while (end < text.size() && text[end] != '\n' && text[end] != '\r') ++end;
    lines_.push_back({static_cast<uint32_t>(at), static_cast<uint32_t>(end)});
    // A file with CRLF that is converted once more has CR CR LF.
    const std::string_view ending = text.substr(end, 3);
    at = end + (ending == "\r\r\n" ? 3 : ending.starts_with("\r\n") ? 2 : 1);
  }
  if (lines_.empty()) lines_.emplace_back();
}

Span Source::span_of(std::string_view part) const {
  const auto begin = static_cast<uint32_t>(part.data() - text_.data());
  return {begin, static_cast<uint32_t>(begin + part.size())};
}

uint32_t Source::line_number(Span span) const {
  const auto is_before = [](uint32_t offset, Span line) { return offset < line.begin; };
  return std::max<uint32_t>(std::upper_bound(lines_.begin(), lines_.end(), span.begin, is_before) - lines_.begin(), 1);
}

language::Place Source::place_of(Span span) const {
  const uint32_t number = line_number(span);
  const Span line = lines_[number - 1];
  const uint32_t begin = std::clamp(span.begin, line.begin, line.end);
  const uint32_t end = std::clamp(span.end, begin, line.end);
  return {number, count_characters(text({line.begin, begin})) + 1, count_characters(text({begin, end}))};
}

void Source::report(Code code, Span span, std::string message, std::optional<Mend> mend) {
  if (diagnostics_.size() == most_diagnostics) report(Code::over_limit, "too many faults to report them all");
  if (has_too_many_diagnostics()) return;
  const uint32_t number = line_number(span);
  if (++counts_[{number, severity_of(code)}] > most_on_a_line) return;
  language::Diagnostic& diagnostic = diagnostics_.emplace_back(code, std::move(message), place_of(span));
  diagnostic.excerpt = language::make_excerpt(language::decode_utf8(line(number - 1)), diagnostic.place);
  if (mend) diagnostic.fix = {std::move(mend->title), place_of(mend->span), std::move(mend->replacement)};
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
