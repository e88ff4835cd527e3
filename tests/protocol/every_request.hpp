// Asks the language server everything about a text, for the property test and the fuzzer.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "lsp/server.hpp"

namespace fivebyte::lsp {

inline std::string quoted_text(std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string json = "\"";
  for (const unsigned char byte : text) {
    const bool is_plain = byte >= ' ' && byte != '"' && byte != '\\';
    json += is_plain ? std::string(1, static_cast<char>(byte))
                     : std::string("\\u00") + digits[byte / 16] + digits[byte % 16];
  }
  return json + "\"";
}

/// The first answer that tells of a fault in the server, or nothing. The text can include a file with the same text.
inline std::string internal_fault(std::string_view text, size_t line, size_t character) {
  constexpr std::array methods = {"textDocument/completion",
                                  "textDocument/hover",
                                  "textDocument/signatureHelp",
                                  "textDocument/inlayHint",
                                  "textDocument/semanticTokens/full",
                                  "textDocument/definition",
                                  "textDocument/references",
                                  "textDocument/documentHighlight",
                                  "textDocument/documentSymbol",
                                  "textDocument/foldingRange",
                                  "textDocument/prepareRename",
                                  "textDocument/rename",
                                  "textDocument/codeAction",
                                  "textDocument/formatting",
                                  "textDocument/onTypeFormatting",
                                  "fivebyte/summary",
                                  "fivebyte/findLine",
                                  "fivebyte/graphics",
                                  "fivebyte/drawGraphic"};
  const std::string place = R"({"line":)" + std::to_string(line) + R"(,"character":)" + std::to_string(character) + "}";
  const std::string params = R"(","params":{"textDocument":{"uri":"file:///a"},"ch":"\n",)"
                             R"("lineNumber":20,"index":0,"rows":[1,2,3,4,5,6,7,8],"newName":")" +
                             std::string(character % 2 == 0 ? "q" : "15") + R"(","position":)" + place + "}}";
  Server server({[text](const listing::FileRequest&) {
    return listing::FileAnswer{"/b", Bytes(text.begin(), text.end())};
  }});
  server.receive(R"({"id":1,"method":"initialize"})");
  const std::string opening = R"({"method":"textDocument/didOpen","params":{"textDocument":{"uri":"file:///a","text":)";
  std::string reply = server.receive(opening + quoted_text(text) + "}}}").at(0);
  if (reply.find("\"textDocument/publishDiagnostics\"") == std::string::npos) return reply;
  for (const std::string method : methods) {
    reply = server.receive(std::string(R"({"id":1,"method":")").append(method).append(params)).at(0);
    const bool may_refuse = method == "textDocument/rename" || method == "fivebyte/drawGraphic";
    const bool is_refused = may_refuse && reply.starts_with(R"({"error":{"code":-32803)");
    if (reply.starts_with(R"({"error")") && !is_refused) return reply.insert(0, method);
  }
  return "";
}

}  // namespace fivebyte::lsp
