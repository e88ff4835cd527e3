#include "lsp/document_requests.hpp"

namespace fivebyte::lsp {
namespace {

/// Building a value from an initialiser list copies it, which counts when there are thousands.
Json pair_json(const char* first_name, Json first, const char* second_name, Json second) {
  Json object = Json::object();
  object.emplace(first_name, std::move(first));
  object.emplace(second_name, std::move(second));
  return object;
}

}  // namespace

listing::Span Request::span() const {
  const Json& range = find(params, {"range"});
  if (range.is_null()) return file.span();
  const uint32_t begin = file.offset_of(position_in(range, "start"));
  return {begin, std::max(begin, file.offset_of(position_in(range, "end")))};
}

Json position_json(Position position) { return pair_json("line", position.line, "character", position.character); }

Json range_json(const OpenProgram::File& file, listing::Span span) {
  return pair_json("start", position_json(file.position_of(span.begin)), "end",
                   position_json(file.position_of(span.end)));
}

Json location_json(const OpenProgram& program, listing::Span span) {
  const OpenProgram::File& file = program.file_at(span.begin);
  return pair_json("uri", file.uri, "range", range_json(file, span));
}

Json edits_json(const OpenProgram::File& file, const analysis::Edits& edits) {
  Json list = Json::array();
  for (const analysis::Edit& edit : edits) {
    if (file.has(edit.span.begin))
      list.push_back(pair_json("range", range_json(file, edit.span), "newText", edit.text));
  }
  return list;
}

Json workspace_edit_json(const OpenProgram& program, const analysis::Edits& edits) {
  Json result{{"changes", Json::object()}};
  for (const OpenProgram::File& file : program.files()) {
    Json list = edits_json(file, edits);
    if (!list.empty()) result["changes"].emplace(file.uri, std::move(list));
  }
  return result;
}

Json diagnostic_json(const OpenProgram& program, const language::Diagnostic& diagnostic) {
  constexpr std::array severities = {3, 2, 1};  // information, warning, error
  const listing::Span span = program.span_of(diagnostic);
  Json json = pair_json("range", range_json(program.file_at(span.begin), span), "message", diagnostic.message);
  json["severity"] = severities.at(static_cast<size_t>(diagnostic.severity));
  json["code"] = code_name(diagnostic.code);
  json["source"] = "fivebyte";
  return json;
}

}  // namespace fivebyte::lsp
