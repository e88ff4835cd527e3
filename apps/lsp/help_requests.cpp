// What is shown while a program is read or typed.
#include "analysis/editing/completions.hpp"
#include "analysis/editing/descriptions.hpp"
#include "analysis/editing/highlighting.hpp"
#include "analysis/editing/signatures.hpp"
#include "listing/text.hpp"
#include "lsp/document_requests.hpp"

namespace fivebyte::lsp {
namespace {

namespace editing = analysis::editing;

constexpr std::array token_types = {"label",  "keyword", "function", "number",
                                    "string", "comment", "variable", "parameter"};
constexpr uint32_t default_library = 1;

/// Indexes in `token_types`, in the order of Mark::Kind.
constexpr std::array<uint32_t, 10> token_type_of = {0, 0, 1, 1, 3, 4, 5, 6, 7, 2};

/// A program's text must not become a link or an image, so the fence is longer than any within it.
std::string code_block(const std::string& text) {
  std::string fence = "```";
  while (text.find(fence) != std::string::npos) fence += '`';
  return fence + "zxbasic\n" + text + "\n" + fence;
}

std::string markdown_escaped(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (std::string_view("\\`*_[]<>&#!|~$").find(c) != std::string_view::npos) escaped += '\\';
    escaped += c;
  }
  return escaped;
}

/// `text` with its start spelled as it has been typed, if it begins so. Some editors match letter for letter, but
/// `goto` should find GO TO.
std::optional<std::string> as_typed(std::string_view text, std::string_view typed) {
  for (const char letter : typed) {
    if (letter != ' ' && text.starts_with(' ')) text.remove_prefix(1);
    if (listing::small(listing::char_at(text, 0)) != listing::small(letter) || text.empty()) return std::nullopt;
    text.remove_prefix(1);
  }
  return std::string(typed).append(text);
}

Json signature_json(const editing::Signature& signature, std::string_view meaning) {
  Json parameters = Json::array();
  for (const auto [begin, end] : signature.parameters) parameters.push_back({{"label", Json::array({begin, end})}});
  return {{"label", signature.form}, {"documentation", meaning}, {"parameters", std::move(parameters)}};
}

}  // namespace

Json completion(const Request& request) {
  constexpr std::array kinds = {14, 3, 6, 18};  // keyword, function, variable, reference
  const editing::Completions found = editing::complete(request.checked(), request.offset());
  const Json range = range_json(request.file, found.replaced);
  const std::string_view typed = request.checked().source().text(found.replaced);
  Json items = Json::array();
  for (const editing::Completion& one : found.items) {
    Json& item = items.emplace_back(Json::object());
    item["label"] = one.text;
    item["kind"] = kinds.at(one.kind);
    item["detail"] = one.detail;
    item["textEdit"]["range"] = range;
    item["textEdit"]["newText"] = one.text;
    if (const auto filter = as_typed(one.text, typed); filter && *filter != one.text) item["filterText"] = *filter;
    if (!one.meaning.empty()) item["documentation"] = one.meaning;
  }
  return items;
}

Json hover(const Request& request) {
  const auto found = editing::describe_at(request.checked(), request.offset());
  if (!found) return nullptr;
  const bool is_markdown = request.preferences.has_markdown;
  std::string text = is_markdown ? markdown_escaped(found->text) : found->text;
  if (!found->basic.empty()) text.insert(0, (is_markdown ? code_block(found->basic) : found->basic) + "\n\n");
  return {{"contents", {{"kind", is_markdown ? "markdown" : "plaintext"}, {"value", text}}},
          {"range", range_json(request.file, found->span)}};
}

Json signature_help(const Request& request) {
  const auto found = editing::signatures_at(request.checked(), request.offset());
  if (!found) return nullptr;
  Json signatures = Json::array();
  for (const editing::Signature& form : found->forms) signatures.push_back(signature_json(form, found->meaning));
  return {
      {"signatures", std::move(signatures)}, {"activeSignature", found->form}, {"activeParameter", found->parameter}};
}

Json inlay_hints(const Request& request) {
  const listing::Span wanted = request.span();
  Json hints = Json::array();
  if (!request.preferences.shows_line_sizes) return hints;
  for (const listing::ListedLine& line : request.checked().listing.lines) {
    const listing::Span extent = analysis::extent_of(line);
    if (extent.end < wanted.begin || extent.begin > wanted.end || line.checked.fault || line.is_bare) continue;
    Json& hint = hints.emplace_back(Json::object());
    hint["position"] = position_json(request.file.position_of(extent.end));
    hint["label"] = editing::size_text(line);
    hint["paddingLeft"] = true;
  }
  return hints;
}

Json semantic_tokens(const Request& request) {
  const listing::Span wanted = request.span();
  Json result{{"data", Json::array()}};
  Json& data = result["data"];
  Position last;
  for (const auto [kind, span] : editing::highlight(request.checked())) {
    if (span.end <= wanted.begin || span.begin >= wanted.end) continue;
    const Position begin = request.file.position_of(span.begin);
    const uint32_t length = request.file.position_of(span.end).character - begin.character;
    const uint32_t column = begin.character - (begin.line == last.line ? last.character : 0);
    const uint32_t modifiers = kind == editing::Mark::keyword ? default_library : 0;
    for (const uint32_t value : {begin.line - last.line, column, length, token_type_of.at(kind), modifiers})
      data.push_back(value);
    last = begin;
  }
  return result;
}

Json semantic_legend() { return {{"tokenTypes", token_types}, {"tokenModifiers", Json::array({"defaultLibrary"})}}; }

}  // namespace fivebyte::lsp
