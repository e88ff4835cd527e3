#include "analysis/editing/formatting.hpp"

#include "analysis/pieces.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

bool is_word(const Piece& piece) { return is_token(piece.first) && is_letter(spelling(piece.first)[0]); }

bool wants_space(const Piece& left, const Piece& right) {
  if (right.first == ':') return false;
  if (left.first == ':') return true;
  if (is_token(left.first) && has_trailing_space(left.first)) return true;
  if (is_token(right.first) && has_leading_space(right.first)) return true;
  return is_word(right) && left.kind != Piece::sign && left.kind != Piece::keyword;
}

class LineFormatter {
 public:
  LineFormatter(const listing::ListedLine& line, const listing::Source& source) : line_(line), source_(source) {}

  Edits edits() {
    const std::vector<Piece> pieces = pieces_of(line_);
    for (size_t i = 0; i < pieces.size(); ++i) {
      const listing::Span first = line_.spans[pieces[i].start];
      if (i > 0) {
        const uint32_t end = line_.span_of(pieces[i - 1].start, pieces[i - 1].length).end;
        set_gap({end, first.begin}, wants_space(pieces[i - 1], pieces[i]) ? " " : "");
      } else if (line_.number_span.begin < first.begin && line_.number_span.end == first.begin) {
        set_gap({first.begin, first.begin}, " ");
      }
      if (is_word(pieces[i]) && is_letter(source_.text(first)[0])) replace(first, spelling(pieces[i].first));
    }
    return std::move(edits_);
  }

 private:
  /// A gap that holds an escape or a continuation is the author's own.
  void set_gap(listing::Span gap, std::string_view text) {
    if (gap.begin <= gap.end && listing::trimmed(source_.text(gap)).empty()) replace(gap, text);
  }

  void replace(listing::Span span, std::string_view text) {
    if (source_.text(span) == text) return;
    if (!edits_.empty() && edits_.back().span.end == span.begin) {
      edits_.back().span.end = span.end;
      edits_.back().text += text;
    } else {
      edits_.push_back({span, std::string(text)});
    }
  }

  const listing::ListedLine& line_;
  const listing::Source& source_;
  Edits edits_;
};

Edits joined(const std::vector<Edits>& by_line) {
  Edits all;
  for (const Edits& edits : by_line) all.insert(all.end(), edits.begin(), edits.end());
  return all;
}

/// Drops the edits of each line that would be stored differently. Returns whether there was none.
bool keeps_bytes(const CheckedListing& checked, std::vector<Edits>& by_line) {
  const std::vector<listing::ListedLine>& before = checked.listing.lines;
  const listing::Listing edited = checked.read_edited(joined(by_line));
  if (edited.lines.size() != before.size()) return false;
  bool is_same = true;
  for (size_t i = 0; i < before.size(); ++i) {
    if (before[i].checked.fault || edited.lines[i].checked.stored == before[i].checked.stored) continue;
    by_line[i].clear();
    is_same = false;
  }
  return is_same;
}

}  // namespace

// Case and spaces are what tell a keyword from a name, so the new text is read again to be sure of it.
Edits format(const CheckedListing& checked, listing::Span part) {
  if (checked.listing.is_exact || checked.listing.is_cut) return {};
  std::vector<Edits> by_line;
  for (const listing::ListedLine& line : checked.listing.lines) {
    const bool is_chosen = extent_of(line).begin < part.end && extent_of(line).end >= part.begin;
    by_line.push_back(is_chosen && !line.checked.fault ? LineFormatter(line, checked.source()).edits() : Edits());
  }
  if (joined(by_line).empty()) return {};
  for (int attempt = 0; attempt < 2; ++attempt) {
    if (keeps_bytes(checked, by_line)) return joined(by_line);
  }
  return {};
}

}  // namespace fivebyte::analysis::editing
