// How the ROM works out an expression, operation by operation.
#pragma once

#include <fivebyte/number.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/diagnostic.hpp"

namespace fivebyte::explain {

inline constexpr size_t most_operations = 500;

/// A place in the ROM, under its customary label.
struct Label {
  std::string_view name;
  uint16_t address = 0;
};

struct Note {
  Label routine;
  std::string text;  // of one or more lines
};

/// A ROM bug that changed a result.
struct Bug {
  std::string_view fix;  // as `--fix` names it
  std::string_view cause;
  Result mended;
};

/// One operation, or the reading of one literal.
struct Account {
  std::string title;  // like `1 / 10`
  Label routine;
  std::string_view method;  // how it is made from its parts, if it has any
  std::vector<Number> operands;
  std::vector<Account> parts;
  std::vector<Note> steps;  // these come after the parts
  Result result;
  std::optional<double> error;  // against the true result for these operands, in units of the last place
  std::vector<Bug> bugs;
  bool in_outline = false;  // its parts and steps are left out
};

struct Explanation {
  std::string expression;  // as a Spectrum would list it
  Fixes fixes;
  language::Diagnostics diagnostics;  // if there are errors, what follows is empty
  std::vector<Account> operations;
  Result result;
  std::optional<Result> mended;  // with every bug fixed, if that differs
};

struct ExplainOptions {
  Fixes fixes;
  bool deep = false;  // show every operation within the functions and the literals
};

/// `text` is UTF-8, and may use numbers, PI, the operators and the functions of numbers.
Explanation explain_expression(std::string_view text, const ExplainOptions& options = {});

std::string to_text(const Explanation& explanation);

/// On one line, with a newline after it. docs/calculator.md gives the fields.
std::string to_json(const Explanation& explanation);

}  // namespace fivebyte::explain
