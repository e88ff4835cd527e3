#include "listing/dialect.hpp"

#include "listing/directives.hpp"
#include "listing/escapes.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

struct Evidence {
  size_t backslashes = 0;
  size_t braces = 0;
  std::string_view first_brace;
  bool is_basin = false;
};

void weigh_line(std::string_view line, Evidence& evidence) {
  evidence.is_basin |= is_basin_header(line);
  if (line.starts_with('#')) return;
  for (size_t at = 0; (at = line.find_first_of("\\{", at)) != std::string_view::npos;) {
    const std::string_view rest = line.substr(at);
    const auto escape = rest[0] == '{' ? brace_escape(rest) : backslash_escape(rest);
    at += escape ? escape->length : 1;
    if (escape && rest[0] == '{') {
      if (evidence.braces++ == 0) evidence.first_brace = rest.substr(0, escape->length);
    } else if (escape) {
      ++evidence.backslashes;
      evidence.is_basin |= is_basin_escape(rest);
    }
  }
}

}  // namespace

std::optional<Dialect> dialect_named(std::string_view name) {
  for (size_t i = 0; i < dialect_names.size(); ++i) {
    if (equal_any_case(dialect_names[i], name)) return static_cast<Dialect>(i);
  }
  return std::nullopt;
}

Dialect detect_dialect(Source& source) {
  Evidence evidence;
  for (size_t i = 0; i < source.line_count(); ++i) weigh_line(trimmed(source.line(i)), evidence);
  if (evidence.is_basin) return Dialect::basin;
  if (evidence.braces == 0) return Dialect::common;
  const bool is_bas2tap = evidence.braces > evidence.backslashes;
  source.report(Code::guessed_dialect, evidence.first_brace,
                is_bas2tap
                    ? "braces are read as bas2tap's escapes; --dialect zmakebas keeps them as text"
                    : "braces are read as text, and backslashes as escapes; --dialect bas2tap does the opposite");
  return is_bas2tap ? Dialect::bas2tap : Dialect::common;
}

}  // namespace fivebyte::listing
