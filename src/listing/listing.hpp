// Reading a listing, whichever tool wrote it. docs/listings.md describes the spellings.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "language/program.hpp"
#include "language/saved_variables.hpp"
#include "language/tap.hpp"
#include "listing/named_files.hpp"
#include "listing/tokeniser.hpp"

namespace fivebyte::listing {

struct ListingOptions {
  Fixes fixes;
  std::optional<Dialect> dialect;  // told from the text unless it is given
  std::string name = {};           // of the listing, for `read_file`
  FileReader read_file = {};       // without it, a directive that names a file is an error
};

struct ListedLine : TokenisedLine {
  LineNumber number = 0;
  Span number_span;          // empty if the line was numbered automatically
  bool is_replaced = false;  // by a later one with the same number
  bool is_bare = false;      // a number alone, which deletes its line and is not stored
};

/// The spans take in the `@`.
struct ListedLabel {
  Span definition;
  uint32_t number = 0;  // of the line that it stands before
  std::vector<Span> uses;
};

/// The name in a `#var` line, without any `$`.
struct SavedName {
  Span span;
  language::SavedVariable::Kind kind;
};

/// A file that a directive has brought in.
struct NamedFile {
  FileRequest::Kind kind;
  Span path;  // within the quotes
  std::string name;
};

struct Listing {
  Program program;                    // of use only if there are no errors
  language::Blocks following_blocks;  // which the program is to load for itself
  bool has_name = false;
  bool is_exact = false;
  bool is_cut = false;  // at a fixed column, so that an edit which changes the width of a row may spoil it
  NumberRule numbers;

  Source source;
  std::vector<ListedLine> lines;       // in the program's order
  std::optional<Span> start_span;      // the digits of the start line
  std::vector<Span> saved_loop_lines;  // the digits of the line in each saved FOR variable
  std::vector<SavedName> saved_names;
  std::vector<ListedLabel> labels;
  std::vector<NamedFile> named_files;
  size_t files_asked_for = 0;  // these two are held to the limits of named_files.hpp
  size_t bytes_fetched = 0;

  language::Diagnostics diagnostics() const { return source.diagnostics(); }
};

/// `text` is UTF-8. A line that the ROM's editor would refuse is an error, unless the listing is an exact one.
Listing read_listing(std::string_view text, const ListingOptions& options = {});

/// What the ROM's editor makes of one line of text.
struct TypedText {
  std::optional<LineNumber> number;
  Bytes typed;                                   // the tokens, without the line number
  Bytes stored;                                  // the same with hidden numbers and DEF FN slots, and no closing ENTER
  language::Type type = language::Type::number;  // of an expression
  language::Diagnostics diagnostics;
};

/// A direct command, or a program line with its number. `names` are the variables that exist, so that one called `pi`
/// or `cost` is not taken for keywords.
TypedText type_line(std::string_view text, Fixes fixes = {}, const Names& names = {});

/// An expression alone, as for INPUT.
TypedText type_expression(std::string_view text, Fixes fixes = {}, const Names& names = {});

}  // namespace fivebyte::listing
