// How long the language server takes over each message, from its text to the text of its answers, for a program that
// fills a 48K Spectrum.
#include <benchmark/benchmark.h>

#include <array>

#include "listing/listing.hpp"
#include "lsp/server.hpp"

namespace {

constexpr size_t full_size = 41'000;

/// Lines of the kinds that a game has. % stands for a number that differs from line to line, and & for the line before.
constexpr std::array<std::string_view, 8> line_models = {R"(REM room %)",
                                                         R"(LET score%=score+INT (RND*lives): LET x=x+1)",
                                                         R"(IF INKEY$=\"p\" AND x<31 THEN GO SUB &)",
                                                         R"(FOR i=1 TO n: PRINT AT i,x; INK c;a$(i): NEXT i)",
                                                         R"(PRINT \"You are in a dark cave, with a way north.\")",
                                                         R"(IF ATTR (y,x)<>c THEN LET lives=lives-1: GO TO &)",
                                                         R"(DATA \"lamp\",%,\"key\")",
                                                         R"(plot x*8,y:draw n,-n:beep .1,c:return)"};

std::string replaced(std::string text, std::string_view from, const std::string& to) {
  for (size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

/// As it is written within a JSON string.
std::string full_program() {
  std::string text = R"(1 READ score,lives,x,y,n,c,a$\n)";
  for (size_t number = 2, size = 0; size < full_size; ++number) {
    std::string line = std::to_string(number) + " " + std::string(line_models[number % line_models.size()]);
    line = replaced(replaced(line, "%", std::to_string(number % 100)), "&", std::to_string(number - 1));
    size += fivebyte::listing::read_listing(replaced(line, R"(\")", "\"")).program.lines.size();
    text += line + "\\n";
  }
  return text;
}

std::string message(const std::string& method, const std::string& members) {
  const std::string id = method.starts_with("did") ? "" : R"("id":1,)";
  return "{" + id + R"("method":"textDocument/)" + method + R"(","params":{"textDocument":{"uri":"untitled:1")" +
         members + "}}";
}

std::string position(int line, int character) {
  return R"({"line":)" + std::to_string(line) + R"(,"character":)" + std::to_string(character) + "}";
}

std::string at(int line, int character) { return R"(},"position":)" + position(line, character); }

std::string range(int first, int last) {
  return R"("range":{"start":)" + position(first, 0) + R"(,"end":)" + position(last, 0) + "}";
}

/// `members` follow the document's URI. Two messages are sent by turns, if there is a second.
void answer(benchmark::State& state, const std::string& method, const std::string& members,
            const std::string& undoing = "") {
  static const std::string program = full_program();
  fivebyte::lsp::Server server;
  server.receive(R"({"id":1,"method":"initialize"})");
  server.receive(message("didOpen", R"(,"text":")" + program + "\"}"));
  const std::array messages = {message(method, members), message(method, undoing.empty() ? members : undoing)};
  size_t count = 0;
  while (state.KeepRunning()) {
    const std::string reply = server.receive(messages[count++ % 2]).at(0);
    const bool is_useful = reply.find("\"error\":") == std::string::npos &&
                           reply.find("\"result\":null") == std::string::npos &&
                           reply.find("\"result\":[]") == std::string::npos;
    if (!is_useful) state.SkipWithError(reply.c_str());
    state.counters["bytes"] = static_cast<double>(reply.size());
  }
}

/// Opening a text that is new to the server.
void open(benchmark::State& state) {
  const std::string opening = message("didOpen", R"(,"text":")" + full_program() + "\"}");
  while (state.KeepRunning()) {
    fivebyte::lsp::Server server;
    server.receive(R"({"id":1,"method":"initialize"})");
    benchmark::DoNotOptimize(server.receive(opening));
  }
}

/// Replaces the row of line 9.
std::string change(const std::string& row) {
  return R"(},"contentChanges":[{)" + range(8, 9) + R"(,"text":")" + row + R"(\n"}])";
}

BENCHMARK(open);
BENCHMARK_CAPTURE(answer, change, "didChange", change("9 print x"), change("9 print x;"));
BENCHMARK_CAPTURE(answer, completion, "completion", at(8, 14));
BENCHMARK_CAPTURE(answer, completion_of_lines, "completion", at(9, 38));
BENCHMARK_CAPTURE(answer, hover, "hover", at(0, 8));
BENCHMARK_CAPTURE(answer, signature, "signatureHelp", at(10, 26));
BENCHMARK_CAPTURE(answer, definition, "definition", at(8, 14));
BENCHMARK_CAPTURE(answer, references, "references", at(0, 19));
BENCHMARK_CAPTURE(answer, rename, "rename", at(0, 14) + R"(,"newName":"bats")");
BENCHMARK_CAPTURE(answer, tokens, "semanticTokens/full", "}");
BENCHMARK_CAPTURE(answer, hints, "inlayHint", "}," + range(0, 9999));
BENCHMARK_CAPTURE(answer, symbols, "documentSymbol", "}");
BENCHMARK_CAPTURE(answer, folds, "foldingRange", "}");
BENCHMARK_CAPTURE(answer, renumbering, "codeAction", "}," + range(0, 0));
BENCHMARK_CAPTURE(answer, formatting, "formatting", "}");

}  // namespace

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
  benchmark::RunSpecifiedBenchmarks();
}
