#include <fmt/core.h>

#include "cli/subcommands.hpp"
#include "explain/explanation.hpp"

namespace fivebyte::cli {

int explain_command(Command& command) {
  std::string expression;
  explain::ExplainOptions options;
  bool json = false;
  command.positional("EXPR", expression, "Numbers, PI, the operators, and the functions of numbers");
  command.flag("--deep", options.deep, "Show every operation within the functions and the literals");
  command.flag("--json", json, "Write JSON");
  command.fixes(options.fixes);
  command.allow_leading_minus();
  command.example("1/10", "See the 34th bit go missing");
  command.example("'INT -65536'", "See why this is -1");
  command.example("--deep 'SIN 1'", "Follow the series term by term");
  command.parse();

  const explain::Explanation explanation = explain::explain_expression(expression, options);
  for (const language::Diagnostic& diagnostic : explanation.diagnostics) {
    fmt::print(stderr, "{}\n", describe(diagnostic, "<expression>"));
  }
  if (has_errors(explanation.diagnostics)) return unusable;
  fmt::print("{}", json ? to_json(explanation) : to_text(explanation));
  return explanation.result ? success : findings;
}

}  // namespace fivebyte::cli
