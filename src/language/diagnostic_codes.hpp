// Every kind of diagnostic. Tools and listings name them by their codes, so a code is never changed or reused.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace fivebyte::language {

enum class Severity : uint8_t { note, warning, error };

// docs/diagnostics.md has the same table, and a test compares the two.
#define FIVEBYTE_DIAGNOSTICS(X)                                                                             \
  /* A line that the ROM's editor refuses. */                                                               \
  X(syntax, "syntax", error, "A symbol, keyword or value is missing or out of place")                       \
  X(unknown_command, "unknown-command", error, "A statement does not begin with a command")                 \
  X(unknown_keyword, "unknown-keyword", error, "A word within a statement is nearly a keyword")             \
  X(missing_let, "missing-let", error, "An assignment has no LET")                                          \
  X(missing_go_to, "missing-go-to", error, "A line number stands where GO TO should")                       \
  X(other_basic, "other-basic", error, "A statement or function belongs to another BASIC")                  \
  X(wrong_type, "wrong-type", error, "A string stands where a number should, or the reverse")               \
  X(bad_name, "bad-name", error, "A name is too long for an array, a loop or a function")                   \
  X(unclosed_string, "unclosed-string", error, "A string has no closing quote")                             \
  X(bad_number, "bad-number", error, "A number is malformed or out of range")                               \
  X(over_limit, "over-limit", error, "A line, a program or a list is larger than can be held")              \
  /* The text of a listing. */                                                                              \
  X(bad_line_number, "bad-line-number", error, "A line's number is missing or out of range")                \
  X(unknown_label, "unknown-label", error, "No line has the label")                                         \
  X(repeated_label, "repeated-label", error, "A label is defined twice")                                    \
  X(bad_directive, "bad-directive", error, "A directive is malformed or out of place")                      \
  X(cannot_include, "cannot-include", error, "A file that a directive names cannot be read or used")        \
  X(misplaced_code, "misplaced-code", error, "A block of code does not fit where it is put")                \
  X(bad_variable, "bad-variable", error, "A saved variable is malformed")                                   \
  X(unknown_version, "unknown-version", error, "An exact listing is of a later version")                    \
  X(foreign_character, "foreign-character", error, "The Spectrum lacks a character")                        \
  X(unknown_escape, "unknown-escape", error, "A backslash and a brace begin no escape")                     \
  X(extra_line, "extra-line", error, "There is a second line where only one is taken")                      \
  X(replaced_character, "replaced-character", warning, "The Spectrum lacks a character in a REM")           \
  X(stray_backslash, "stray-backslash", warning, "A backslash begins no escape")                            \
  X(dropped_tab, "dropped-tab", warning, "A tab in a string is dropped")                                    \
  X(repeated_line, "repeated-line", warning, "A line replaces an earlier one with its number")              \
  X(long_tape_name, "long-tape-name", warning, "A name is cut to ten characters")                           \
  X(altered_picture, "altered-picture", warning, "A picture has colours that the screen cannot show")       \
  X(overlapping_code, "overlapping-code", warning, "A block of code is loaded over another")                \
  X(guessed_dialect, "guessed-dialect", note, "The text could be read in another dialect")                  \
  X(joined_lines, "joined-lines", note, "Lines that were cut at a fixed column are joined")                 \
  X(skipped_text, "skipped-text", note, "A title, a fence, an unnumbered REM or LIST's cursor is left out") \
  X(deleted_line, "deleted-line", note, "A line number alone deletes its line")                             \
  X(split_word, "split-word", note, "Letters that could be a name were read as holding a keyword")          \
  /* What will go wrong when the program runs. */                                                           \
  X(unset_variable, "unset-variable", warning, "Nothing sets a variable")                                   \
  X(missing_dim, "missing-dim", warning, "An array has no DIM")                                             \
  X(missing_for, "missing-for", warning, "A NEXT has no FOR")                                               \
  X(missing_def_fn, "missing-def-fn", warning, "An FN has no DEF FN")                                       \
  X(array_too_big, "array-too-big", warning, "A DIM cannot fit beside the program")                         \
  X(program_too_big, "program-too-big", warning, "The program cannot be loaded into 48K")                   \
  X(screen_bug, "screen-bug", warning, "A ROM bug makes SCREEN$ lose the value before it")                  \
  X(str_bug, "str-bug", warning, "A ROM bug makes STR$ lose the value before it")                           \
  X(bad_ignore, "bad-ignore", warning, "A comment names something that it cannot silence")                  \
  X(line_zero, "line-zero", note, "Line 0 cannot be typed or edited")                                       \
  X(line_overrun, "line-overrun", warning, "A stored line's length runs past the end of the program")       \
  /* Renumbering and explaining. */                                                                         \
  X(cannot_renumber, "cannot-renumber", error, "The lines cannot be given the numbers asked for")           \
  X(not_renumbered, "not-renumbered", warning, "A jump is left as it is")                                   \
  X(cannot_explain, "cannot-explain", error, "An expression is not one that explain takes")                 \
  X(bad_assembly, "bad-assembly", error, "A calculator program is malformed")                               \
  /* A file as a whole. */                                                                                  \
  X(unusable_file, "unusable-file", error, "A file cannot be read, or holds no program")                    \
  X(damaged_file, "damaged-file", warning, "Part of a file is damaged or missing")                          \
  X(guessed_encoding, "guessed-encoding", note, "Text is not UTF-8")                                        \
  X(archive_member, "archive-member", note, "One of an archive's members was chosen")

enum class Code : uint8_t {
#define FIVEBYTE_CODE(code, name, severity, meaning) code,
  FIVEBYTE_DIAGNOSTICS(FIVEBYTE_CODE)
#undef FIVEBYTE_CODE
};

struct CodeEntry {
  Code code;
  std::string_view name;
  Severity severity;
  std::string_view meaning;
};

inline constexpr std::array code_table = {
#define FIVEBYTE_ENTRY(code, name, severity, meaning) CodeEntry{Code::code, name, Severity::severity, meaning},
    FIVEBYTE_DIAGNOSTICS(FIVEBYTE_ENTRY)
#undef FIVEBYTE_ENTRY
};

constexpr std::string_view code_name(Code code) { return code_table[static_cast<size_t>(code)].name; }
constexpr Severity severity_of(Code code) { return code_table[static_cast<size_t>(code)].severity; }

constexpr std::optional<Code> code_named(std::string_view name) {
  for (const CodeEntry& entry : code_table) {
    if (entry.name == name) return entry.code;
  }
  return std::nullopt;
}

}  // namespace fivebyte::language
