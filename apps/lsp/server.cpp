#include "lsp/server.hpp"

#include "language/fix_names.hpp"
#include "lsp/document_requests.hpp"
#include "lsp/workspace.hpp"

namespace fivebyte::lsp {
namespace {

using Handler = Json (*)(const Request&);

constexpr std::array<std::pair<std::string_view, Handler>, 21> document_requests = {{
    {"textDocument/completion", completion},
    {"textDocument/hover", hover},
    {"textDocument/signatureHelp", signature_help},
    {"textDocument/inlayHint", inlay_hints},
    {"textDocument/semanticTokens/full", semantic_tokens},
    {"textDocument/semanticTokens/range", semantic_tokens},
    {"textDocument/definition", definition},
    {"textDocument/references", references},
    {"textDocument/documentHighlight", document_highlights},
    {"textDocument/documentSymbol", document_symbols},
    {"textDocument/foldingRange", folding_ranges},
    {"textDocument/prepareRename", prepare_rename},
    {"textDocument/rename", rename},
    {"textDocument/codeAction", code_actions},
    {"textDocument/formatting", formatting},
    {"textDocument/rangeFormatting", formatting},
    {"textDocument/onTypeFormatting", on_type_formatting},
    {"fivebyte/summary", program_summary},
    {"fivebyte/findLine", find_line},
    {"fivebyte/graphics", list_graphics},
    {"fivebyte/drawGraphic", draw_graphic},
}};

Json capabilities() {
  Json json = Json::parse(std::string_view(R"json({
    "positionEncoding": "utf-16",
    "textDocumentSync": {"openClose": true, "change": 2, "save": true},
    "completionProvider": {"triggerCharacters": ["@"]},
    "hoverProvider": true,
    "signatureHelpProvider": {"triggerCharacters": [" ", "(", ","], "retriggerCharacters": [";", ":", ")", "="]},
    "inlayHintProvider": true,
    "semanticTokensProvider": {"full": true, "range": true},
    "definitionProvider": true,
    "referencesProvider": true,
    "documentHighlightProvider": true,
    "documentSymbolProvider": true,
    "foldingRangeProvider": true,
    "renameProvider": {"prepareProvider": true},
    "codeActionProvider": {"codeActionKinds": ["quickfix", "refactor.rewrite"]},
    "documentFormattingProvider": true,
    "documentRangeFormattingProvider": true,
    "documentOnTypeFormattingProvider": {"firstTriggerCharacter": "\n"}
  })json"));
  json["semanticTokensProvider"]["legend"] = semantic_legend();
  return json;
}

std::string response(const Json& id, const char* member, Json value) {
  Json message{{"jsonrpc", "2.0"}, {"id", id}};
  message[member] = std::move(value);
  return message_text(message);
}

std::string error_response(const Json& id, int code, std::string_view cause) {
  return response(id, "error", {{"code", code}, {"message", cause}});
}

std::string notification(const char* method, Json params) {
  Json message{{"jsonrpc", "2.0"}, {"method", method}};
  message["params"] = std::move(params);
  return message_text(message);
}

std::optional<int64_t> version_in(const Json& document) {
  const Json& version = find(document, {"version"});
  return version.is_number_integer() ? std::optional(version.get<int64_t>()) : std::nullopt;
}

std::vector<TextChange> changes_in(const Json& params) {
  std::vector<TextChange> changes;
  for (const Json& change : array_in(params, "contentChanges")) {
    const Json& range = find(change, {"range"});
    changes.push_back({string_in(change, "text")});
    if (!range.is_null()) changes.back().range = {position_in(range, "start"), position_in(range, "end")};
  }
  return changes;
}

}  // namespace

class Server::Session {
 public:
  Session(Disk disk, const listing::ListingOptions& options) : workspace_(std::move(disk), options) {}

  std::vector<std::string> receive(std::string_view text) {
    Json id;
    bool is_notification = false;
    const auto refuse = [&](int code, const std::string& cause) {
      // A notification has no answer, so its fault goes to the editor's log.
      out_.push_back(is_notification ? notification("window/logMessage", {{"type", 1}, {"message", cause}})
                                     : error_response(id, code, cause));
    };
    try {
      const Json message = parse_message(text);
      const Json& given_id = find(message, {"id"});
      if (given_id.is_number() || given_id.is_string()) id = given_id;
      is_notification = !message.contains("id") && find(message, {"method"}).is_string();
      dispatch(message, id, is_notification);
    } catch (const RequestError& error) {
      refuse(error.code, error.what());
    } catch (const std::exception& error) {
      refuse(RequestError::internal_error, error.what());
    }
    return std::exchange(out_, {});
  }

  std::optional<int> exit_status() const { return exit_status_; }

 private:
  enum class Stage : uint8_t { starting, serving, shut_down };

  void dispatch(const Json& message, const Json& id, bool is_notification) {
    const Json& params = find(message, {"params"});
    if (is_notification) return take_notice(string_in(message, "method"), params);
    if (!message.contains("method") && (message.contains("result") || message.contains("error"))) return;
    if (id.is_null() || !find(message, {"method"}).is_string())
      throw RequestError(RequestError::invalid_request, "expected an object with a method and an id");
    out_.push_back(response(id, "result", answer(string_in(message, "method"), params)));
  }

  Json answer(const std::string& method, const Json& params) {
    if (stage_ == Stage::starting && method == "initialize") return initialize(params);
    if (stage_ == Stage::starting) throw RequestError(RequestError::not_initialized, "initialize must come first");
    if (stage_ == Stage::shut_down) throw RequestError(RequestError::invalid_request, "the server has been shut down");
    if (method == "initialize") throw RequestError(RequestError::invalid_request, "the server is initialized already");
    if (method == "shutdown") {
      stage_ = Stage::shut_down;
      return nullptr;
    }
    for (const auto& [name, handler] : document_requests) {
      if (method != name) continue;
      const auto [program, file] = workspace_.find(string_in(find(params, {"textDocument"}), "uri"));
      return program != nullptr ? handler({params, *program, *file, preferences_}) : Json();
    }
    throw RequestError(RequestError::method_not_found, "there is no method " + method);
  }

  Json initialize(const Json& params) {
    const Json& client = find(params, {"capabilities", "textDocument"});
    preferences_.has_markdown = holds(find(client, {"hover", "contentFormat"}), "markdown");
    preferences_.has_symbol_tree = find(client, {"documentSymbol", "hierarchicalDocumentSymbolSupport"}) == true;
    preferences_.is_neovim = find(params, {"clientInfo", "name"}) == "Neovim";
    configure(find(params, {"initializationOptions"}));
    stage_ = Stage::serving;
    return {{"capabilities", capabilities()}, {"serverInfo", {{"name", "fivebyte"}, {"version", FIVEBYTE_VERSION}}}};
  }

  /// A setting that is not given stays as it is.
  void configure(const Json& settings) {
    const auto read_flag = [&](const char* name, bool& flag) {
      if (const Json& value = find(settings, {name}); value.is_boolean()) flag = value.get<bool>();
    };
    read_flag("lineSizes", preferences_.shows_line_sizes);
    read_flag("lineNumbers", preferences_.numbers_new_lines);
    listing::ListingOptions& options = workspace_.options();
    if (find(settings, {"dialect"}).is_string())
      options.dialect = listing::dialect_named(string_in(settings, "dialect"));
    if (const Json& fixes = find(settings, {"fix"}); fixes.is_array()) {
      options.fixes = {};
      for (const Json& name : fixes)
        if (name.is_string()) language::add_fix(options.fixes, name.get<std::string>());
    }
  }

  void take_notice(const std::string& method, const Json& params) {
    if (method == "exit") exit_status_ = stage_ == Stage::shut_down ? 0 : 1;
    if (stage_ != Stage::serving) return;
    const Json& document = find(params, {"textDocument"});
    if (method == "textDocument/didOpen") {
      workspace_.open(string_in(document, "uri"), string_in(document, "text"), version_in(document));
    } else if (method == "textDocument/didChange") {
      workspace_.change(string_in(document, "uri"), changes_in(params), version_in(document));
    } else if (method == "textDocument/didClose") {
      workspace_.close(string_in(document, "uri"));
    } else if (method == "textDocument/didSave" || method == "workspace/didChangeWatchedFiles") {
      workspace_.reread_all();
    } else if (method == "workspace/didChangeConfiguration") {
      configure(find(params, {"settings", "fivebyte"}));
      workspace_.reread_all();
    }
    for (const Workspace::News& news : workspace_.update()) publish(news);
  }

  void publish(const Workspace::News& news) {
    Json params{{"uri", news.uri}, {"diagnostics", Json::array()}};
    if (news.version) params["version"] = *news.version;
    if (const auto [program, file] = news.part; program != nullptr) {
      for (const language::Diagnostic* diagnostic : program->diagnostics_in(*file))
        params["diagnostics"].push_back(diagnostic_json(*program, *diagnostic));
    }
    out_.push_back(notification("textDocument/publishDiagnostics", std::move(params)));
  }

  Workspace workspace_;
  Preferences preferences_;
  Stage stage_ = Stage::starting;
  std::optional<int> exit_status_;
  std::vector<std::string> out_;
};

Server::Server(Disk disk, const listing::ListingOptions& options)
    : session_(std::make_unique<Session>(std::move(disk), options)) {}

Server::~Server() = default;

std::vector<std::string> Server::receive(std::string_view message) { return session_->receive(message); }

std::string Server::unreadable(std::string_view cause) {
  return error_response(nullptr, RequestError::parse_error, cause);
}

std::optional<int> Server::exit_status() const { return session_->exit_status(); }

}  // namespace fivebyte::lsp
