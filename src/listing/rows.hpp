// What can be told of a row of a file by its look alone. A line of BASIC may take several rows.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace fivebyte::listing {

struct Row {
  std::string_view text;
  size_t lost_spaces = 0;  // which were trimmed from its end after it was cut
};

/// A line of BASIC, a comment, a directive or a blank.
struct JoinedLine {
  std::vector<Row> rows;  // at least one; without the backslashes that joined them
  bool is_cut = false;    // and not continued with backslashes
};

inline constexpr size_t longest_label = 100;

/// Web pages indent with no-break spaces, and printouts have form feeds.
std::string_view unindented(std::string_view text);

/// The length of the `@name` that `text` defines with `@name:`, or zero.
size_t label_length(std::string_view text);

struct RowHead {
  std::string_view digits;  // of the line number, if there is one
  std::string_view step;    // the digits after the + of `9000+2`
  std::string_view rest;    // unindented, and after any > with which LIST marks the current line
  std::string_view cursor;  // that >
};

RowHead split_head(std::string_view row);

/// Whether it begins with a number and a command.
bool looks_like_program_line(std::string_view row);

/// `scroll?` or `0 OK, 0:1`, which come along when a listing is copied from the screen.
bool is_screen_message(std::string_view row);

/// Whether it has a label or is `#autoline`, either of which lets the lines of its file go without numbers.
bool asks_for_numbering(std::string_view row);

/// Where the backslash that would continue the line is, if it has one.
std::optional<size_t> continuation_mark(std::string_view row);

/// Follows the text of a line, from before its number, to tell whether a string or a REM is open.
class LineZone {
 public:
  void pass(std::string_view text);

  bool is_in_string() const { return is_in_string_; }
  bool is_in_comment() const { return is_in_comment_; }
  bool is_in_escape() const { return is_in_braces_; }
  bool is_code() const { return !is_in_string_ && !is_in_comment_; }
  bool is_at_statement_start() const { return is_code() && statement_size_ == 0; }

 private:
  bool ends_with(std::string_view word) const;

  unsigned recent_ = 0;  // four characters of code, in small letters
  size_t statement_size_ = 0;
  bool is_in_braces_ = false;  // of an escape before a statement
  bool is_in_string_ = false;
  bool is_in_comment_ = false;
};

}  // namespace fivebyte::listing
