#include "listing/row_judge.hpp"

#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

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

}  // namespace

/// A row that begins with digits, as it would stand if they were its line number.
struct RowJudge::NumberedRow {
  RowHead head;
  size_t indent = 0;
  bool is_command = false;    // what follows the digits
  bool is_spaced = false;     // from what follows them
  bool is_aligned = false;    // with the line numbers above it, if they are padded
  bool is_later = false;      // aligned, and above the last line's number
  bool is_next = false;       // and also below the next line's
  bool could_delete = false;  // aligned, alone, and the number of an earlier line
};

Verdict RowJudge::judge(size_t index, std::string_view row, size_t lack) {
  judged_ = index;
  return lack > 1 ? judge_after_short_row(row, lack) : judge_after_full_row(row, lack);
}

void RowJudge::begin_line(std::string_view row, std::string_view digits) {
  zone_ = {};
  statement_.clear();
  number_ = read_unsigned(digits, last_line_number).value_or(0);
  seen_.set(number_);
  const size_t column = digits.data() + digits.size() - row.data();
  is_number_spaced_ = is_blank(char_at(row, column));
  if (row.starts_with(' ')) number_column_ = column;
}

/// Trailing spaces are often trimmed. Only in a string or a REM can there have been many.
Verdict RowJudge::judge_after_short_row(std::string_view row, size_t lack) const {
  const bool is_line = looks_like_program_line(row);
  if (zone_.is_in_string()) {
    const bool is_later = is_line && read_unsigned(split_head(row).digits, last_line_number) > number_;
    return is_later ? Verdict::no : Verdict::if_cut;
  }
  if (is_line) return Verdict::no;
  const bool may_go_on = lack == 2 || (zone_.is_in_comment() && row.starts_with(' '));
  return may_go_on && judge_after_full_row(row, lack) == Verdict::yes ? Verdict::if_cut : Verdict::no;
}

Verdict RowJudge::judge_after_full_row(std::string_view row, size_t lack) const {
  if (zone_.is_in_string() || zone_.is_in_escape()) return Verdict::yes;
  if (is_screen_message(row)) return Verdict::no;
  const RowHead head = split_head(row);
  if (!head.digits.empty()) return judge_numbered(row, head, lack);
  if (head.rest.empty() || find_directive(trimmed(row))) return Verdict::no;
  if (head.rest.starts_with('#')) return Verdict::if_cut;
  return starts_with_any_case(head.rest, "REM ") && !zone_.is_at_statement_start() ? Verdict::no : Verdict::yes;
}

RowJudge::NumberedRow RowJudge::examine(std::string_view row, const RowHead& head, uint64_t number) const {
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

Verdict RowJudge::judge_numbered(std::string_view text, const RowHead& head, size_t lack) const {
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

Verdict RowJudge::judge_after_comment(const NumberedRow& row) {
  if (row.is_next || (row.is_later && row.is_command)) return Verdict::no;
  return row.could_delete || (row.is_aligned && row.is_command) ? Verdict::if_cut : Verdict::yes;
}

/// The row's digits are the end of a number, or the target of a GO TO, only if the grammar would have them.
Verdict RowJudge::judge_after_code(const NumberedRow& row, size_t lack) const {
  if (!is_whole("")) return Verdict::yes;
  const std::string gap(lack + row.indent, ' ');
  if (gap.size() > 1 || !is_whole(gap + std::string(row.head.digits))) return Verdict::no;
  const bool is_set_out_as_a_line = row.head.rest.empty() ? !gap.empty() : row.is_spaced || !is_number_spaced_;
  return row.could_delete || (row.is_next && is_set_out_as_a_line) ? Verdict::if_cut : Verdict::yes;
}

/// Whether the grammar takes the line's last statement so far, with `more` after it.
bool RowJudge::is_whole(const std::string& more) const {
  Source scratch(statement_ + more);
  Cells cells;
  append_cells(cells, scratch.text(), scratch, dialect_);
  mark_zones(cells);
  const Habits none;
  return !tokenise(cells, scratch.text().size(), {none, {}, true}).checked.fault;
}

void RowJudge::pass(std::string_view row) {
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
uint64_t RowJudge::next_line_number() const {
  constexpr size_t rows_to_search = 100;
  for (size_t i = judged_ + 1; i < std::min(rows_.size(), judged_ + rows_to_search); ++i) {
    if (looks_like_program_line(rows_[i])) return read_unsigned(split_head(rows_[i]).digits, UINT32_MAX).value_or(0);
  }
  return last_line_number + 1;
}

}  // namespace fivebyte::listing
