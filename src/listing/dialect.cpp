#include "listing/dialect.hpp"

#include "listing/directives.hpp"
#include "listing/escapes.hpp"
#include "listing/rows.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

/// The escapes of one dialect that have been seen.
struct Sightings {
  size_t count = 0;
  std::string_view first;

  /// Returns the escape's length.
  size_t add(std::string_view escape) {
    if (count++ == 0) first = escape;
    return escape.size();
  }
};

struct Evidence {
  Sightings backslashes;
  Sightings bas2tap;
  Sightings skoolkit;
  bool is_basin = false;
  bool has_skoolkit_udg = false;  // which nobody writes by chance
};

/// SkoolKit's `1{20}` is a hidden number. bas2tap's is a space, and its `1{10}{02}` a colour.
size_t hidden_number_length(std::string_view before, std::string_view rest) {
  const auto number = is_digit(char_at(before, before.size() - 1)) ? skoolkit_number(rest) : std::nullopt;
  if (!number || char_at(rest, number->length) == '{' || (rest[1] == '0' && is_digit(rest[2]))) return 0;
  return number->length;
}

/// Returns how much of `rest`, which begins with a brace or a backslash, has been weighed.
size_t weigh_escape(std::string_view rest, Evidence& evidence) {
  if (const auto escape = backslash_escape(rest)) {
    evidence.is_basin |= is_basin_escape(rest);
    return evidence.backslashes.add(rest.substr(0, escape->length));
  }
  if (const auto escape = skoolkit_escape(rest)) {
    evidence.has_skoolkit_udg |= rest[1] == 'U';
    return evidence.skoolkit.add(rest.substr(0, escape->length));
  }
  const auto escape = brace_escape(rest);
  return escape ? evidence.bas2tap.add(rest.substr(0, escape->length)) : 1;
}

void weigh_line(std::string_view line, Evidence& evidence) {
  evidence.is_basin |= is_basin_header(line);
  if (line.starts_with('#')) return;
  LineZone zone;
  size_t scanned = 0;
  for (size_t at = 0; (at = skip(line, at, [](char c) { return c != '\\' && c != '{'; })) < line.size();) {
    zone.pass(line.substr(scanned, at - scanned));
    scanned = at;
    const std::string_view rest = line.substr(at);
    const size_t number = zone.is_code() ? hidden_number_length(line.substr(0, at), rest) : 0;
    at += number > 0 ? evidence.skoolkit.add(rest.substr(0, number)) : weigh_escape(rest, evidence);
  }
}

bool is_skoolkit(const Evidence& evidence) {
  return evidence.has_skoolkit_udg ||
         (evidence.skoolkit.count > evidence.backslashes.count && evidence.skoolkit.count >= evidence.bas2tap.count);
}

}  // namespace

std::optional<Dialect> dialect_named(std::string_view name) {
  for (size_t i = 0; i < dialect_names.size(); ++i) {
    if (equal_any_case(dialect_names[i], name)) return static_cast<Dialect>(i);
  }
  return std::nullopt;
}

Dialect detect_dialect(const std::vector<std::string_view>& rows, Source& source) {
  Evidence evidence;
  for (const std::string_view row : rows) weigh_line(trimmed(row), evidence);
  if (evidence.is_basin && !evidence.has_skoolkit_udg) return Dialect::basin;
  if (is_skoolkit(evidence)) {
    source.report(Code::guessed_dialect, evidence.skoolkit.first,
                  "braces are read as SkoolKit's escapes; --dialect zmakebas keeps them as text");
    return Dialect::skoolkit;
  }
  if (evidence.bas2tap.count == 0) return Dialect::common;
  const bool is_bas2tap = evidence.bas2tap.count > evidence.backslashes.count;
  source.report(Code::guessed_dialect, evidence.bas2tap.first,
                is_bas2tap
                    ? "braces are read as bas2tap's escapes; --dialect zmakebas keeps them as text"
                    : "braces are read as text, and backslashes as escapes; --dialect bas2tap does the opposite");
  return is_bas2tap ? Dialect::bas2tap : Dialect::common;
}

}  // namespace fivebyte::listing
