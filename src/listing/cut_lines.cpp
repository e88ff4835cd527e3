#include "listing/cut_lines.hpp"

#include "language/utf8.hpp"
#include "listing/escapes.hpp"
#include "listing/row_judge.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr std::array<size_t, 3> usual_widths = {32, 64, 80};
constexpr size_t widest_page = 255;
/// Several times what a Spectrum's largest program takes at 32 columns.
constexpr size_t most_cut_rows = 20'000;
/// A width that is not a usual one needs this many full rows to be believed.
constexpr size_t full_rows_for_odd_width = 3;

/// What the cutter took for a column.
enum class Measure : uint8_t { characters, bytes, screen_cells };

struct Page {
  size_t margin = 0;  // of spaces, added to every row after it was cut
  size_t width = 0;
  Measure measure = Measure::characters;
  size_t full_rows_needed = 0;
};

/// An escape fills one cell, and a control code none.
size_t screen_cells(std::string_view text, Dialect dialect) {
  size_t cells = 0;
  while (!text.empty()) {
    const auto escape = escape_in(dialect, text);
    cells += escape && escape->bytes[0] < ' ' ? 0 : 1;
    if (escape) text.remove_prefix(escape->length);
    if (!escape) language::take_character(text);
  }
  return cells;
}

/// One attempt to join the rows, as if they were cut to fit a page.
class Joiner {
 public:
  Joiner(const std::vector<std::string_view>& rows, const Page& page, Dialect dialect)
      : rows_(rows), page_(page), dialect_(dialect), judge_(rows, dialect) {}

  /// Returns whether the rows bear the page out.
  bool join() {
    while (next_ < rows_.size()) {
      const std::string_view row = rows_[next_++];
      lines_.push_back({{{row}}});
      const std::string_view digits = split_head(row).digits;
      const bool is_program = has_begun_ ? !digits.empty() : looks_like_program_line(row);
      if (is_program && !join_line(digits)) return false;
    }
    return first_proof_ && full_rows_ >= page_.full_rows_needed && short_rows_ <= full_rows_;
  }

  size_t full_rows() const { return full_rows_; }
  std::string_view first_proof() const { return *first_proof_; }
  std::vector<JoinedLine> take_lines() { return std::move(lines_); }

 private:
  std::string_view without_margin(std::string_view row) const {
    return row.substr(std::min(page_.margin, skip(row, 0, is_blank)));
  }

  size_t columns(std::string_view text) const {
    if (page_.measure == Measure::bytes) return text.size();
    return page_.measure == Measure::characters ? count_characters(text) : screen_cells(text, dialect_);
  }

  /// Adds to the last line the rows that belong to it. Returns false if one does not fit the page.
  bool join_line(std::string_view digits) {
    JoinedLine& line = lines_.back();
    std::string_view row = without_margin(line.rows[0].text);
    has_begun_ = true;
    judge_.begin_line(row, digits);
    for (;;) {
      if (columns(row.substr(0, row.find_last_not_of(" \t") + 1)) > page_.width) return false;
      if (next_ == rows_.size()) return true;
      const size_t lack = page_.width - std::min(columns(row), page_.width);
      const bool is_marked = !uses_braces(dialect_) && continuation_mark(row);
      const std::string_view following = without_margin(rows_[next_]);
      if (is_marked && lack > 2 && !looks_like_program_line(following)) return false;
      const size_t excess = columns(row) + lack - page_.width;  // of blanks that were added after the cut
      judge_.pass(row.substr(0, row.size() - excess));
      const Verdict verdict = judge_.judge(next_, following, lack);
      if (verdict == Verdict::no) return true;
      if (verdict == Verdict::yes && !is_marked && !first_proof_) first_proof_ = following;
      full_rows_ += lack == 0 ? 1 : 0;
      short_rows_ += lack > 1 ? 1 : 0;
      line.is_cut = true;
      judge_.pass(std::string(lack, ' '));
      line.rows.back().text.remove_suffix(excess);
      line.rows.back().lost_spaces = lack;
      line.rows.push_back({following});
      row = following;
      ++next_;
    }
  }

  const std::vector<std::string_view>& rows_;
  Page page_;
  Dialect dialect_;
  RowJudge judge_;
  size_t next_ = 0;
  std::vector<JoinedLine> lines_;

  bool has_begun_ = false;

  size_t full_rows_ = 0;
  size_t short_rows_ = 0;
  std::optional<std::string_view> first_proof_;
};

std::vector<Measure> distinct_measures(const std::vector<std::string_view>& rows) {
  const auto has_wide_character = [](std::string_view row) { return count_characters(row) != row.size(); };
  const auto has_escape = [](std::string_view row) { return row.find_first_of("\\{") != std::string_view::npos; };
  std::vector<Measure> measures = {Measure::characters};
  if (std::any_of(rows.begin(), rows.end(), has_wide_character)) measures.push_back(Measure::bytes);
  if (std::any_of(rows.begin(), rows.end(), has_escape)) measures.push_back(Measure::screen_cells);
  return measures;
}

/// The pages that the rows could have been cut to fit.
std::vector<Page> likely_pages(const std::vector<std::string_view>& rows) {
  size_t margin = widest_page;
  size_t widest = 0;
  const auto first = std::find_if(rows.begin(), rows.end(), looks_like_program_line);
  for (auto row = first; row != rows.end(); ++row) {
    if (!trimmed(*row).empty()) margin = std::min(margin, skip(*row, 0, is_blank));
    if (looks_like_program_line(*row)) widest = std::max(widest, count_characters(*row));
  }
  std::vector<Page> pages;
  for (const Measure measure : distinct_measures(rows)) {
    for (const size_t width : usual_widths) {
      pages.push_back({0, width, measure});
      if (margin > 0) pages.push_back({margin, width, measure});
    }
  }
  if (widest > margin + usual_widths[0] && widest <= widest_page) {
    pages.push_back({margin, widest - margin, Measure::characters, full_rows_for_odd_width});
  }
  return pages;
}

/// A row that begins within a string may look like a label by chance, but it then has the closing quote.
bool numbers_its_own_lines(const std::vector<std::string_view>& rows) {
  return std::any_of(rows.begin(), rows.end(), [](std::string_view row) {
    return asks_for_numbering(row) && row.substr(0, row.find(':')).find('"') == std::string_view::npos;
  });
}

}  // namespace

std::optional<std::vector<JoinedLine>> join_cut_rows(const std::vector<std::string_view>& rows, Dialect dialect,
                                                     Source& source) {
  const auto is_plain = [](std::string_view row) {
    return trimmed(row).empty() || (looks_like_program_line(row) && std::count(row.begin(), row.end(), '"') % 2 == 0);
  };
  if (rows.size() > most_cut_rows || std::all_of(rows.begin(), rows.end(), is_plain) || numbers_its_own_lines(rows))
    return std::nullopt;
  // Where trailing spaces are trimmed, a row that is short by one may be full in another measure by chance.
  const bool keeps_spaces =
      std::any_of(rows.begin(), rows.end(), [](std::string_view row) { return row.ends_with(' '); });
  const size_t lead_needed = keeps_spaces ? 0 : 2;
  std::optional<Joiner> best;
  size_t width = 0;
  for (const Page& page : likely_pages(rows)) {
    Joiner joiner(rows, page, dialect);
    if (!joiner.join() || (best && joiner.full_rows() <= best->full_rows() + lead_needed)) continue;
    best.emplace(std::move(joiner));
    width = page.width;
  }
  if (!best) return std::nullopt;
  source.report(
      Code::joined_lines, best->first_proof().substr(0, 0),
      "the listing is cut at " + std::to_string(width) + " columns; rows like this are joined to the one above");
  return best->take_lines();
}

}  // namespace fivebyte::listing
