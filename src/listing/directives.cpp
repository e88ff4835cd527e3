#include "listing/directives.hpp"

#include "language/byte_strings.hpp"
#include "language/tap.hpp"
#include "listing/text.hpp"
#include "listing/variable_lines.hpp"

namespace fivebyte::listing {
namespace {

/// Two spaces, which BASin leaves in a header that has no start line.
constexpr std::string_view basin_no_start = "8224";

constexpr std::array<std::pair<std::string_view, Directive::Kind>, 16> directive_words = {{
    {"#fivebyte", Directive::format},
    {"#program", Directive::name},
    {"#autostart", Directive::start},
    {"#autoline", Directive::numbering},
    {"#numbers", Directive::numbers},
    {"#var", Directive::variable},
    {"#length", Directive::length},
    {"#bytes", Directive::bytes},
    {"#var-bytes", Directive::variable_bytes},
    {"#include", Directive::include},
    {"#screen", Directive::screen},
    {"#code", Directive::code},
    {"#loader", Directive::no_loader},
    {"Auto", Directive::basin_start},
    {"Var", Directive::variable},
    {"Check", Directive::check},
}};

/// Some of the words could as well begin a comment or a title.
bool is_meant(const Directive& directive) {
  switch (directive.kind) {
    case Directive::format: return directive.argument.starts_with("exact");
    case Directive::no_loader: return directive.argument == "none";
    case Directive::screen:
    case Directive::code:
    case Directive::include: return quoted_path(directive.argument).has_value();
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

std::optional<std::string_view> quoted_path(std::string_view argument) {
  const size_t close = argument.find('"', 1);
  if (!argument.starts_with('"') || close == std::string_view::npos) return std::nullopt;
  return argument.substr(1, close - 1);
}

std::optional<FileAnswer> fetch_file(FileRequest::Kind kind, std::string_view path, const ListingOptions& options,
                                     Listing& listing) {
  Source& source = listing.source;
  const auto refuse = [&](const std::string& cause) {
    source.report(Code::cannot_include, path, "cannot use \"" + std::string(path) + "\": " + cause);
    return std::nullopt;
  };
  if (!options.read_file) return refuse("there are no other files here");
  if (++listing.files_asked_for > most_named_files) return refuse("a listing may name at most 200 files");
  if (listing.bytes_fetched > most_named_bytes) return refuse("the files before it come to more than 32 MiB");
  const std::string& asker = source.file_of(source.span_of(path)).name;
  FileAnswer answer = options.read_file({kind, std::string(path), asker.empty() ? options.name : asker, options.name});
  if (!answer.refusal.empty()) return refuse(answer.refusal);
  listing.bytes_fetched += answer.content.size();
  const auto is_same = [&](const SourceFile& file) { return file.name == answer.name; };
  const bool is_read =
      answer.name == options.name || std::any_of(source.files().begin(), source.files().end(), is_same);
  if (kind == FileRequest::Kind::text && is_read) return refuse("it is already a part of the program");
  if (!answer.doubt.empty()) source.report(Code::altered_picture, path, answer.doubt);
  listing.named_files.push_back({kind, source.span_of(path), answer.name});
  return answer;
}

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
