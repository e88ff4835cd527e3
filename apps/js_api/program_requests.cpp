// Checking, tokenising and listing.
#include "analysis/checked_listing.hpp"
#include "formats/tape_writing.hpp"
#include "js_api/api_requests.hpp"
#include "language/byte_strings.hpp"
#include "listing/lister.hpp"

namespace fivebyte::js_api {
namespace {

Json place_json(const language::Place& place) {
  if (place.column == 0) return {{"line", nullptr}, {"column", nullptr}, {"length", nullptr}};
  return {{"line", place.line}, {"column", place.column}, {"length", place.length}};
}

/// With the fields of `fivebyte check --json`.
Json diagnostic_json(const language::Diagnostic& diagnostic, const std::string& name) {
  Json json = place_json(diagnostic.place);
  json["file"] = diagnostic.place.file.empty() ? name : diagnostic.place.file;
  json["severity"] = severity_name(diagnostic.severity);
  json["message"] = diagnostic.message;
  json["code"] = code_name(diagnostic.code);
  if (const auto& fix = diagnostic.fix) {
    json["fix"] = place_json(fix->place);
    json["fix"].update({{"title", fix->title}, {"replacement", fix->replacement}});
  }
  return json;
}

}  // namespace

Json check(const Json& request) {
  const formats::LoadOptions options = load_options_in(request);
  const analysis::CheckedListing checked(as_text(attached_bytes(request.at("source"))), options);
  Json diagnostics = Json::array();
  for (const auto& diagnostic : checked.diagnostics) diagnostics.push_back(diagnostic_json(diagnostic, options.name));
  return diagnostics;
}

Json tokenise(const Json& request) {
  const formats::Input input = input_in(request);
  const formats::Loaded loaded = load(input, load_options_in(request));
  const language::Blocks blocks = formats::tape_of_program(loaded.program, loaded.following_blocks, input.name);
  return {{"program", attach(loaded.program.lines)},
          {"tap", attach(formats::write_tape(blocks, "tap", input.name))},
          {"warnings", loaded.warnings}};
}

Json list(const Json& request) {
  formats::LoadOptions options = load_options_in(request);
  options.allows_partial = true;
  options.allows_any_model = true;
  const formats::Loaded loaded = load(input_in(request), options);
  if (loaded.snapshot && loaded.program.lines.empty())
    throw UserError(options.name, "there is no BASIC program in the snapshot");
  return request.value("exact", false) ? listing::exact_listing(loaded.program)
                                       : listing::readable_listing(loaded.program, options.fixes);
}

}  // namespace fivebyte::js_api
