#include "listing/cut_lines.hpp"

#include <bitset>

#include "language/utf8.hpp"
#include "listing/directives.hpp"
#include "listing/escapes.hpp"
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

/// Besides a command, that is: nothing, an empty statement, or the escape for a colour.
bool could_follow_line_number(std::string_view rest) {
  return rest.empty() || rest[0] == ':' || rest[0] == '\\' || rest[0] == '{';
}

/// As at the start of a line whose command is misspelt. After a number within a line, only a keyword can be a word.
bool is_unknown_word(std::string_view text) {
  constexpr size_t longest_keyword = 9;
  const std::vector<Keyword> found = find_keywords(text.substr(0, longest_keyword));
  return is_letter(char_at(text, 0)) && (found.empty() || found[0].start > 0);
}

/// Whether a row is the rest of the line above it.
enum class Verdict : uint8_t {
  no,
  if_cut,  // it could as well stand alone, so it is no proof of cutting
  yes,
};

/// A row that begins with digits, as it would stand if they were its line number.
struct NumberedRow {
  RowHead head;
  size_t indent = 0;
  bool is_command = false;    // what follows the digits
  bool is_spaced = false;     // from what follows them
  bool is_aligned = false;    // with the line numbers above it, if they are padded
  bool is_later = false;      // aligned, and above the last line's number
  bool is_next = false;       // and also below the next line's
  bool could_delete = false;  // aligned, alone, and the number of an earlier line
};

/// One attempt to join the rows, as if they were cut to fit a page.
class Joiner {
 public:
  Joiner(const std::vector<std::string_view>& rows, const Page& page, Dialect dialect)
      : rows_(rows), page_(page), dialect_(dialect) {}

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
    begin_line(row, digits);
    for (;;) {
      if (columns(row.substr(0, row.find_last_not_of(" \t") + 1)) > page_.width) return false;
      if (next_ == rows_.size()) return true;
      const size_t lack = page_.width - std::min(columns(row), page_.width);
      const bool is_marked = !uses_braces(dialect_) && continuation_mark(row);
      const std::string_view following = without_margin(rows_[next_]);
      if (is_marked && lack > 2 && !looks_like_program_line(following)) return false;
      const size_t excess = columns(row) + lack - page_.width;  // of blanks that were added after the cut
      pass(row.substr(0, row.size() - excess));
      const Verdict verdict = lack > 1 ? judge_after_short_row(following, lack) : judge(following, lack);
      if (verdict == Verdict::no) return true;
      if (verdict == Verdict::yes && !is_marked && !first_proof_) first_proof_ = following;
      full_rows_ += lack == 0 ? 1 : 0;
      short_rows_ += lack > 1 ? 1 : 0;
      line.is_cut = true;
      pass(std::string(lack, ' '));
      line.rows.back().text.remove_suffix(excess);
      line.rows.back().lost_spaces = lack;
      line.rows.push_back({following});
      row = following;
      ++next_;
    }
  }

  void begin_line(std::string_view row, std::string_view digits) {
    has_begun_ = true;
    zone_ = {};
    statement_.clear();
    number_ = read_unsigned(digits, last_line_number).value_or(0);
    seen_.set(number_);
    const size_t column = digits.data() + digits.size() - row.data();
    is_number_spaced_ = is_blank(char_at(row, column));
    if (row.starts_with(' ')) number_column_ = column;
  }

  /// Trailing spaces are often trimmed. Only in a string or a REM can there have been many.
  Verdict judge_after_short_row(std::string_view row, size_t lack) const {
    const bool is_line = looks_like_program_line(row);
    if (zone_.is_in_string()) {
      const bool is_later = is_line && read_unsigned(split_head(row).digits, last_line_number) > number_;
      return is_later ? Verdict::no : Verdict::if_cut;
    }
    if (is_line) return Verdict::no;
    const bool may_go_on = lack == 2 || (zone_.is_in_comment() && row.starts_with(' '));
    return may_go_on && judge(row, lack) == Verdict::yes ? Verdict::if_cut : Verdict::no;
  }

  Verdict judge(std::string_view row, size_t lack) const {
    if (zone_.is_in_string() || zone_.is_in_escape()) return Verdict::yes;
    if (is_screen_message(row)) return Verdict::no;
    const RowHead head = split_head(row);
    if (!head.digits.empty()) return judge_numbered(row, head, lack);
    if (head.rest.empty() || find_directive(trimmed(row))) return Verdict::no;
    if (head.rest.starts_with('#')) return Verdict::if_cut;
    return starts_with_any_case(head.rest, "REM ") && !zone_.is_at_statement_start() ? Verdict::no : Verdict::yes;
  }

  NumberedRow examine(std::string_view row, const RowHead& head, uint64_t number) const {
    const size_t column = head.digits.data() + head.digits.size() - row.data();
    NumberedRow seen{head, column - head.digits.size()};
    seen.is_command = begins_with_command(head.rest);
    seen.is_aligned = number_column_ == 0 || column == number_column_;
    seen.is_later = seen.is_aligned && number > number_;
    seen.is_next = seen.is_later && number < next_line_number();
    seen.could_delete = seen.is_aligned && head.rest.empty() && seen_[number];
    seen.is_spaced = is_blank(char_at(row, column));
    return seen;
  }

  Verdict judge_numbered(std::string_view text, const RowHead& head, size_t lack) const {
    if (zone_.is_at_statement_start() || (zone_.is_code() && begins_with_command(head.rest))) return Verdict::no;
    const auto number = read_unsigned(head.digits, last_line_number);
    if (!number) return Verdict::yes;
    const NumberedRow row = examine(text, head, *number);
    if (row.is_command || could_follow_line_number(head.rest)) {
      return zone_.is_in_comment() ? judge_after_comment(row) : judge_after_code(row, lack);
    }
    const bool is_misspelt_line = zone_.is_code() && row.is_next && row.is_spaced && is_unknown_word(head.rest);
    return is_misspelt_line ? Verdict::no : Verdict::yes;
  }

  static Verdict judge_after_comment(const NumberedRow& row) {
    if (row.is_next || (row.is_later && row.is_command)) return Verdict::no;
    return row.could_delete || (row.is_aligned && row.is_command) ? Verdict::if_cut : Verdict::yes;
  }

  /// The row's digits are the end of a number, or the target of a GO TO, only if the grammar would have them.
  Verdict judge_after_code(const NumberedRow& row, size_t lack) const {
    if (!is_whole("")) return Verdict::yes;
    const std::string gap(lack + row.indent, ' ');
    if (gap.size() > 1 || !is_whole(gap + std::string(row.head.digits))) return Verdict::no;
    const bool is_set_out_as_a_line = row.head.rest.empty() ? !gap.empty() : row.is_spaced || !is_number_spaced_;
    return row.could_delete || (row.is_next && is_set_out_as_a_line) ? Verdict::if_cut : Verdict::yes;
  }

  /// Whether the grammar takes the line's last statement so far, with `more` after it.
  bool is_whole(const std::string& more) const {
    Source scratch(statement_ + more);
    Cells cells;
    append_cells(cells, scratch.text(), scratch, dialect_);
    mark_zones(cells);
    const Habits none;
    return !tokenise(cells, scratch.text().size(), {none, {}, true}).checked.fault;
  }

  void pass(std::string_view row) {
    constexpr size_t longest_statement_kept = 500;
    for (size_t at = 0; at < row.size(); ++at) {
      zone_.pass(row.substr(at, 1));
      if (zone_.is_at_statement_start()) {
        statement_.clear();
      } else if (statement_.size() < longest_statement_kept) {
        statement_ += row[at];
      }
    }
  }

  /// Of the first row, after the one being judged, that is plainly a line.
  uint64_t next_line_number() const {
    constexpr size_t rows_to_search = 100;
    for (size_t i = next_ + 1; i < std::min(rows_.size(), next_ + rows_to_search); ++i) {
      if (looks_like_program_line(rows_[i])) return read_unsigned(split_head(rows_[i]).digits, UINT32_MAX).value_or(0);
    }
    return last_line_number + 1;
  }

  const std::vector<std::string_view>& rows_;
  Page page_;
  Dialect dialect_;
  size_t next_ = 0;
  std::vector<JoinedLine> lines_;

  bool has_begun_ = false;
  LineZone zone_;
  std::string statement_;
  uint64_t number_ = 0;
  size_t number_column_ = 0;  // where line numbers end, if they are padded as LIST pads them
  bool is_number_spaced_ = true;
  std::bitset<last_line_number + 1> seen_;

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
