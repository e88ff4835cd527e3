#include "listing/framing.hpp"

#include <utility>

#include "listing/cut_lines.hpp"
#include "listing/directives.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t most_lines_in_a_file = 100'000;

using Rows = std::vector<std::string_view>;

/// The language that a Markdown fence names, which may be empty, if the row is one.
std::optional<std::string_view> fence_language(std::string_view row) {
  row = trimmed(row);
  if (!row.starts_with("```") && !row.starts_with("~~~")) return std::nullopt;
  const std::string_view name = trimmed(row.substr(skip(row, 0, [mark = row[0]](char c) { return c == mark; })));
  const bool is_name = skip(name, 0, [](char c) { return is_alphanumeric(c) || c == '-' || c == '+'; }) == name.size();
  return is_name ? std::optional(name) : std::nullopt;
}

/// The rows between two fences, or between a fence and an end of the file.
struct Passage {
  std::string_view fence;  // the row before it
  Rows rows;

  bool has_program_lines() const { return std::any_of(rows.begin(), rows.end(), looks_like_program_line); }
  bool is_named_basic() const { return name_key(fence).find("bas") != std::string::npos; }
  bool is_unnamed() const { return name_key(fence).empty(); }
};

std::vector<Passage> split_at_fences(const SourceFile& file, const Source& source) {
  std::vector<Passage> passages(1);
  for (const Span span : file.lines) {
    const std::string_view row = source.text(span);
    Rows& rows = passages.back().rows;
    if (fence_language(row) && (rows.empty() || !continuation_mark(rows.back()))) {
      passages.push_back({row, {}});
    } else {
      rows.push_back(row);
    }
  }
  return passages;
}

/// Of a file with fences, only the passages that hold BASIC. Those within fences are at the odd places.
Rows unfenced_rows(const SourceFile& file, Source& source) {
  std::vector<Passage> passages = split_at_fences(file, source);
  if (passages.size() == 1) return std::move(passages[0].rows);
  Rows rows;
  const auto take = [&](size_t first, auto is_wanted) {
    for (size_t i = first; i < passages.size(); i += 2) {
      if (is_wanted(passages[i])) rows.insert(rows.end(), passages[i].rows.begin(), passages[i].rows.end());
    }
  };
  take(1, [](const Passage& passage) { return passage.has_program_lines() || passage.is_named_basic(); });
  // A fence with no partner, such as a closing one copied by itself, puts the program on the wrong side.
  if (rows.empty() || passages.size() % 2 == 0) take(0, [](const Passage& p) { return p.has_program_lines(); });
  if (rows.empty()) take(1, [](const Passage& passage) { return passage.is_unnamed(); });
  source.report(Code::skipped_text, trimmed(passages[1].fence), "this is a Markdown fence; only the BASIC is read");
  return rows;
}

bool is_comment_or_directive(std::string_view row) {
  row = trimmed(unindented(row));
  return row.starts_with('#') || find_directive(row);
}

bool is_blank_or_comment(std::string_view row) {
  row = trimmed(unindented(row));
  return row.empty() || (row.starts_with('#') && !find_directive(row));
}

/// zmakebas joins whatever line follows a backslash, and BASin none that begins with a digit.
bool continues(std::string_view mark, std::string_view next, Dialect dialect, Source& source) {
  if (uses_braces(dialect) || dialect == Dialect::listbasic) return false;
  if (dialect == Dialect::basin) return !is_digit(char_at(trimmed(next), 0));
  if (dialect == Dialect::zmakebas || !looks_like_program_line(next)) return true;
  source.report(Code::guessed_dialect, mark, "the next line is read as a new one; --dialect zmakebas joins it to this");
  return false;
}

std::vector<JoinedLine> join_continued_rows(const Rows& rows, Dialect dialect, Source& source) {
  std::vector<JoinedLine> lines;
  for (size_t i = 0; i < rows.size(); ++i) {
    std::string_view row = rows[i];
    if (is_blank_or_comment(row)) continue;
    if (lines.size() == most_lines_in_a_file) {
      source.report(Code::over_limit, row, "more than 100,000 lines, and a Spectrum holds fewer than 10,000");
      break;
    }
    JoinedLine& line = lines.emplace_back();
    for (auto mark = continuation_mark(row); mark; mark = continuation_mark(row)) {
      const std::string_view next = i + 1 < rows.size() ? rows[i + 1] : row.substr(row.size());
      if (line.rows.empty() && is_comment_or_directive(row)) break;
      if (!continues(row.substr(*mark, 1), next, dialect, source)) break;
      line.rows.push_back({row.substr(0, *mark)});
      row = dialect == Dialect::basin ? unindented(next) : next;
      ++i;
    }
    line.rows.push_back({row});
  }
  return lines;
}

bool needs_numbers(const std::vector<JoinedLine>& lines) {
  const auto has_number = [](const JoinedLine& line) { return !split_head(line.rows[0].text).digits.empty(); };
  const auto asks = [](const JoinedLine& line) { return asks_for_numbering(line.rows[0].text); };
  return std::any_of(lines.begin(), lines.end(), has_number) && std::none_of(lines.begin(), lines.end(), asks);
}

/// For a row above line `first_number`. DRAW POKER and 3D MAZE are titles; `BORDER 0` and `5 pirnt "a"` are slips.
bool is_title(std::string_view row, uint64_t first_number) {
  const RowHead head = split_head(row);
  const bool has_signs = row.find_first_of("\"=") != std::string_view::npos;
  if (!head.digits.empty()) {
    const bool is_in_order = read_unsigned(head.digits, last_line_number).value_or(first_number) < first_number;
    const bool is_one_word = is_letter(char_at(unindented(row), head.digits.size()));
    if (head.rest.empty() || has_signs || (is_in_order && !is_one_word)) return false;
  } else if (!begins_with_command(head.rest)) {
    return true;
  }
  const std::string_view text = trimmed(head.rest);
  const bool is_words = skip(text, 0, [](char c) { return is_letter(c) || c == ' '; }) == text.size();
  if (head.digits.empty() && is_words && text.find(' ') != std::string_view::npos) return true;
  const TypedText typed = type_line(text.substr(0, 256));
  // LETTERS=5 and its like aside, a word that only begins with a command is no statement.
  const bool is_longer_word = head.digits.empty() && is_words && typed.typed.size() > 1;
  return is_longer_word || (language::has_errors(typed.diagnostics) && (!head.digits.empty() || !has_signs));
}

/// Among numbered lines these would be errors.
void skip_titles_and_remarks(std::vector<JoinedLine>& lines, Source& source) {
  const auto is_program = [](const JoinedLine& line) { return looks_like_program_line(line.rows[0].text); };
  const auto first = std::find_if(lines.begin(), lines.end(), is_program);
  if (first == lines.end()) return;
  const uint64_t first_number = read_unsigned(split_head(first->rows[0].text).digits, last_line_number).value_or(0);
  std::array<bool, 3> has_noted{};
  for (auto line = lines.begin(); line != lines.end(); ++line) {
    const std::string_view row = trimmed(unindented(line->rows[0].text));
    if (row.empty() || is_comment_or_directive(row)) continue;
    const auto skip_line = [&](size_t kind, const char* note) {
      if (!std::exchange(has_noted[kind], true)) source.report(Code::skipped_text, row, note);
      line->rows = {{row.substr(0, 0)}};
    };
    if (starts_with_any_case(row, "REM") && !is_letter(char_at(row, 3))) {
      skip_line(0, "a REM with no line number is left out");
    } else if (is_screen_message(row)) {
      skip_line(1, "this is a message from the screen, and is left out");
    } else if (line < first && is_title(row, first_number)) {
      skip_line(2, "the text above the first line is taken for a title, and left out");
    }
  }
}

}  // namespace

FramedFile frame_file(const SourceFile& file, std::optional<Dialect> dialect, Source& source) {
  const Rows rows = unfenced_rows(file, source);
  FramedFile framed;
  framed.dialect = dialect ? *dialect : detect_dialect(rows, source);
  auto cut = join_cut_rows(rows, framed.dialect, source);
  framed.lines = cut ? std::move(*cut) : join_continued_rows(rows, framed.dialect, source);
  framed.needs_numbers = needs_numbers(framed.lines);
  if (framed.needs_numbers) skip_titles_and_remarks(framed.lines, source);
  return framed;
}

}  // namespace fivebyte::listing
