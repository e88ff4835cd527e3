// The requests that the protocol has no name for. docs/editors.md describes them.
#include "analysis/graphics/drawing.hpp"
#include "listing/dialect.hpp"
#include "lsp/document_requests.hpp"

namespace fivebyte::lsp {
namespace {

namespace graphics = analysis::graphics;

Json first_error(const Request& request) {
  if (request.checked().is_runnable) return nullptr;
  for (const language::Diagnostic* diagnostic : request.program.diagnostics_in(request.file)) {
    if (diagnostic->severity != language::Severity::error) continue;
    Json json = diagnostic_json(request.program, *diagnostic);
    const listing::ListedLine* line = request.checked().line_at(request.program.span_of(*diagnostic).begin);
    const bool has_number = line != nullptr && line->number_span.begin < line->number_span.end;
    if (has_number && diagnostic->place.column != 0) json["lineNumber"] = line->number;
    return json;
  }
  return nullptr;
}

Json dialect_json(const analysis::CheckedListing& checked) {
  std::vector<std::string_view> rows;
  listing::Source source(checked.source().text());  // for the notes that the guess makes
  for (const listing::Span row : source.files().front().lines) rows.push_back(source.text(row));
  const listing::Dialect dialect = checked.options.dialect.value_or(listing::detect_dialect(rows, source));
  return dialect == listing::Dialect::common ? Json() : Json(listing::dialect_names.at(static_cast<size_t>(dialect)));
}

Json graphic_json(const Request& request, const graphics::Graphic& graphic) {
  const listing::ListedLine* line = graphics::line_that_sets(graphic);
  if (line == nullptr) return nullptr;
  Json json{{"lineNumber", line->number}};
  for (const graphics::PixelRow& row : graphic) {
    json["rows"].push_back(row.value ? Json(*row.value) : Json());
    json["origins"].push_back(row.origin ? location_json(request.program, *row.origin) : Json());
  }
  return json;
}

size_t integer_below(size_t limit, const Json& value, const std::string& name) {
  if (value.is_number_unsigned() && value.get<uint64_t>() < limit) return value.get<size_t>();
  throw RequestError(RequestError::invalid_params,
                     "expected " + name + " to be a whole number from 0 to " + std::to_string(limit - 1));
}

}  // namespace

Json program_summary(const Request& request) {
  const Program& program = request.checked().listing.program;
  return {{"size", program.lines.size() + program.variables.size()},
          {"dialect", dialect_json(request.checked())},
          {"error", first_error(request)}};
}

Json find_line(const Request& request) {
  const size_t number = integer_below(0x10000, find(request.params, {"lineNumber"}), "lineNumber");
  const auto line = request.checked().symbols.landings().line_for(number);
  return line ? location_json(request.program, analysis::extent_of(request.checked().listing.lines[*line])) : Json();
}

Json list_graphics(const Request& request) {
  Json list = Json::array();
  for (const graphics::Graphic& graphic : graphics::find_graphics(request.checked().listing))
    list.push_back(graphic_json(request, graphic));
  return list;
}

Json draw_graphic(const Request& request) {
  const size_t index = integer_below(graphics::graphic_count, find(request.params, {"index"}), "index");
  const Json& rows = array_in(request.params, "rows");
  graphics::Pixels pixels{};
  if (rows.size() != pixels.size()) throw RequestError(RequestError::invalid_params, "expected eight rows");
  for (size_t y = 0; y < pixels.size(); ++y) pixels.at(y) = integer_below(0x100, rows[y], "each row");
  const graphics::Drawn drawn = graphics::draw_graphic(request.checked(), index, pixels);
  if (!drawn.refusal.empty()) throw RequestError(RequestError::request_failed, drawn.refusal);
  return workspace_edit_json(request.program, drawn.edits);
}

}  // namespace fivebyte::lsp
