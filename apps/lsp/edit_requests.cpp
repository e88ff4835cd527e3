// The requests that are answered with changes to the text.
#include "analysis/editing/actions.hpp"
#include "analysis/editing/formatting.hpp"
#include "analysis/editing/next_line.hpp"
#include "analysis/editing/renaming.hpp"
#include "lsp/document_requests.hpp"

namespace fivebyte::lsp {
namespace {

/// Whether the client has not asked for other kinds only. "refactor" takes in "refactor.rewrite".
bool wants_kind(const Request& request, std::string_view kind) {
  const Json& only = find(request.params, {"context", "only"});
  return !only.is_array() || holds(only, kind) || holds(only, kind.substr(0, kind.find('.')));
}

Json action_json(const Request& request, const analysis::editing::Action& action, const char* kind) {
  Json json{{"title", action.title}, {"kind", kind}};
  json["edit"] = workspace_edit_json(request.program, action.edits);
  if (action.diagnostic != nullptr) json["diagnostics"].push_back(diagnostic_json(request.program, *action.diagnostic));
  if (action.is_preferred) json["isPreferred"] = true;
  return json;
}

/// Neovim leaves its cursor before text that is put in at it, so that typing would go on before a new line's number.
/// It does move the cursor to the end of text that takes the place of a line break, which is then put back.
analysis::Edits carrying_cursor(const analysis::Edit& insertion, listing::Span newline) {
  return {{{newline.begin, newline.begin}, "\n"}, {{newline.begin, insertion.span.end}, insertion.text}};
}

}  // namespace

Json prepare_rename(const Request& request) {
  const auto place = request.checked().symbols.at(request.offset());
  if (!place) return nullptr;
  const listing::Span span = place->occurrence.span;
  return {{"range", range_json(request.file, span)}, {"placeholder", request.checked().source().text(span)}};
}

Json rename(const Request& request) {
  const auto renamed =
      analysis::editing::rename_at(request.checked(), request.offset(), string_in(request.params, "newName"));
  if (!renamed.refusal.empty()) throw RequestError(RequestError::request_failed, renamed.refusal);
  return workspace_edit_json(request.program, renamed.edits);
}

Json code_actions(const Request& request) {
  Json actions = Json::array();
  const auto offer = [&](const char* kind, auto find_actions) {
    if (!wants_kind(request, kind)) return;
    for (const auto& action : find_actions(request.checked(), request.span()))
      actions.push_back(action_json(request, action, kind));
  };
  offer("quickfix", analysis::editing::quick_fixes);
  // An editor asks by itself whenever the cursor moves, and would show that there is something to do on every line.
  constexpr int automatic = 2;
  const bool is_unasked = find(request.params, {"context", "triggerKind"}) == automatic;
  if (!is_unasked || request.span().begin < request.span().end)
    offer("refactor.rewrite", analysis::editing::renumberings);
  return actions;
}

Json formatting(const Request& request) {
  return edits_json(request.file, analysis::editing::format(request.checked(), request.span()));
}

Json on_type_formatting(const Request& request) {
  const OpenProgram::File& file = request.file;
  const uint32_t line = position_in(request.params, "position").line;
  if (!request.preferences.numbers_new_lines || string_in(request.params, "ch") != "\n" || line == 0)
    return Json::array();
  const listing::Span row{file.offset_of({line, 0}), file.offset_of({line, UINT32_MAX})};
  const listing::Span newline{file.offset_of({line - 1, UINT32_MAX}), row.begin};
  const analysis::Edits edits = analysis::editing::number_new_row(request.checked(), newline.begin, row);
  const bool adds_number = edits.size() == 1 && edits[0].span.begin == row.begin;
  return edits_json(file, adds_number && request.preferences.is_neovim ? carrying_cursor(edits[0], newline) : edits);
}

}  // namespace fivebyte::lsp
