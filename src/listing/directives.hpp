// The lines of a listing that are not BASIC: `#autostart 10`, BASin's `Auto 10`, and their like.
#pragma once

#include <optional>
#include <string_view>

#include "listing/listing.hpp"

namespace fivebyte::listing {

inline constexpr LineNumber last_line_number = 9999;
/// The ROM takes a line with a higher number for the end of the program.
inline constexpr LineNumber last_possible_line = 0x3FFF;

struct Directive {
  enum Kind : uint8_t {
    format,
    name,
    start,
    basin_start,
    numbering,
    numbers,
    variable,
    check,
    length,
    bytes,
    variable_bytes,
    include,
    screen,
    code,
    no_loader
  };

  Kind kind;
  std::string_view argument;
};

/// `line` is trimmed. Anything else that begins with # is a comment.
std::optional<Directive> find_directive(std::string_view line);

/// Those that came after version 1 of the exact format are comments there.
constexpr bool is_comment_when_exact(Directive::Kind kind) { return kind >= Directive::include; }

bool is_basin_header(std::string_view line);

/// The file's name in `"name" rest`, without its quotes.
std::optional<std::string_view> quoted_path(std::string_view argument);

/// Asks the front end for the file that `path`, a part of the source, names. Nothing, and an error, if it is refused.
std::optional<FileAnswer> fetch_file(FileRequest::Kind kind, std::string_view path, const ListingOptions& options,
                                     Listing& listing);

/// Obeys those that are about the whole program: its name, start line, variables and rule for numbers. Returns false
/// for any other.
bool apply_directive(const Directive& directive, Dialect dialect, Listing& listing);

}  // namespace fivebyte::listing
