// The requests about a document. Each converts its parameters, asks the analysis, and converts the answer.
#pragma once

#include "lsp/open_program.hpp"
#include "lsp/rpc.hpp"

namespace fivebyte::lsp {

/// What the client can show, and what its user has asked for.
struct Preferences {
  bool has_markdown = false;
  bool has_symbol_tree = false;
  bool is_neovim = false;
  bool shows_line_sizes = true;
  bool numbers_new_lines = true;
};

struct Request {
  const Json& params;
  const OpenProgram& program;
  const OpenProgram::File& file;
  const Preferences& preferences;

  const analysis::CheckedListing& checked() const { return program.checked(); }
  /// Of the member `position`.
  uint32_t offset() const { return file.offset_of(position_in(params, "position")); }
  /// Of the member `range`, or with none the whole file.
  listing::Span span() const;
};

// conversions.cpp
Json position_json(Position position);
Json range_json(const OpenProgram::File& file, listing::Span span);
Json location_json(const OpenProgram& program, listing::Span span);
/// Those of the edits that are in the file.
Json edits_json(const OpenProgram::File& file, const analysis::Edits& edits);
Json workspace_edit_json(const OpenProgram& program, const analysis::Edits& edits);
Json diagnostic_json(const OpenProgram& program, const language::Diagnostic& diagnostic);

// help_requests.cpp
Json completion(const Request& request);
Json hover(const Request& request);
Json signature_help(const Request& request);
Json inlay_hints(const Request& request);
Json semantic_tokens(const Request& request);
Json semantic_legend();

// symbol_requests.cpp
Json definition(const Request& request);
Json references(const Request& request);
Json document_highlights(const Request& request);
Json document_symbols(const Request& request);
Json folding_ranges(const Request& request);

// edit_requests.cpp
Json prepare_rename(const Request& request);
Json rename(const Request& request);
Json code_actions(const Request& request);
Json formatting(const Request& request);
Json on_type_formatting(const Request& request);

// own_requests.cpp
Json program_summary(const Request& request);
Json find_line(const Request& request);
Json list_graphics(const Request& request);
Json draw_graphic(const Request& request);

}  // namespace fivebyte::lsp
