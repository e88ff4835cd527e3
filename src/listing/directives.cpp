#include "listing/directives.hpp"

#include "language/byte_strings.hpp"
#include "language/tap.hpp"
#include "listing/text.hpp"
#include "listing/variable_lines.hpp"

namespace fivebyte::listing {
namespace {

/// Two spaces, which BASin leaves in a header that has no start line.
constexpr std::string_view basin_no_start = "8224";

constexpr std::array<std::pair<std::string_view, Directive::Kind>, 12> directive_words = {{
    {"#fivebyte", Directive::format},
    {"#program", Directive::name},
    {"#autostart", Directive::start},
    {"#autoline", Directive::numbering},
    {"#numbers", Directive::numbers},
    {"#var", Directive::variable},
    {"#length", Directive::length},
    {"#bytes", Directive::bytes},
    {"#var-bytes", Directive::variable_bytes},
    {"Auto", Directive::basin_start},
    {"Var", Directive::variable},
    {"Check", Directive::check},
}};

/// Some of the words could as well begin a comment or a title.
bool is_meant(const Directive& directive) {
  switch (directive.kind) {
    case Directive::format: return directive.argument.starts_with("exact");
    case Directive::numbers: return directive.argument == "nearest";
    case Directive::variable: return is_variable_text(directive.argument);
    case Directive::basin_start: return is_digit(char_at(directive.argument, 0));
    case Directive::check: return read_unsigned(directive.argument, 0xFFFF'FFFF, 16).has_value();
    default: return true;
  }
}

void set_name(std::string_view text, Dialect dialect, Listing& listing) {
  if (text.size() >= 2 && text.front() == '"' && text.back() == '"') text = text.substr(1, text.size() - 2);
  Bytes name = read_characters(text, listing.source, dialect);
  if (name.size() > language::name_length) {
    listing.source.report(Code::long_tape_name, text, "a tape's name has ten characters; the rest are dropped");
    name.resize(language::name_length);
  }
  listing.program.name = as_text(name);
  listing.has_name = true;
}

void set_start(const Directive& directive, Listing& listing) {
  const auto line = read_unsigned(directive.argument, 0xFFFF);
  const bool is_basin = directive.kind == Directive::basin_start;
  if (is_basin && line && (directive.argument == basin_no_start || *line > last_possible_line)) return;
  if (!line || *line > last_possible_line) {
    return listing.source.report(Code::bad_directive, directive.argument,
                                 "expected the number of the line to start at");
  }
  listing.program.start = *line;
  listing.start_span = listing.source.span_of(directive.argument);
}

void add_variable(std::string_view text, Dialect dialect, Listing& listing) {
  const auto variable = read_variable(text, listing.source, dialect);
  if (!variable) return;
  append(listing.program.variables, language::encode_variable(*variable));
  const std::string_view name = trimmed(text.substr(0, text.find_first_of("$:")));
  listing.saved_names.push_back({listing.source.span_of(name), variable->kind});
  if (variable->kind == language::SavedVariable::Kind::loop) {
    listing.saved_loop_lines.push_back(listing.source.span_of(split_at_commas(text)[3]));
  }
}

}  // namespace

std::optional<Directive> find_directive(std::string_view line) {
  if (line.empty() || is_digit(line[0])) return std::nullopt;
  const size_t end = skip(line, 0, [](char c) { return !is_blank(c); });
  for (const auto& [word, kind] : directive_words) {
    if (!equal_any_case(line.substr(0, end), word)) continue;
    const Directive directive{kind, trimmed(line.substr(end))};
    if (is_meant(directive)) return directive;
  }
  return std::nullopt;
}

bool is_basin_header(std::string_view line) { return !line.starts_with('#') && find_directive(line); }

bool apply_directive(const Directive& directive, Dialect dialect, Listing& listing) {
  switch (directive.kind) {
    case Directive::name: set_name(directive.argument, dialect, listing); return true;
    case Directive::start:
    case Directive::basin_start: set_start(directive, listing); return true;
    case Directive::numbers: listing.numbers.is_nearest = true; return true;
    case Directive::variable: add_variable(directive.argument, dialect, listing); return true;
    default: return false;
  }
}

}  // namespace fivebyte::listing
