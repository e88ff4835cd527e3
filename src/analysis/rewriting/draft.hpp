// A program taken apart for rewriting. Between passes a draft is always a whole program, with true line numbers.
#pragma once

#include <functional>
#include <set>

#include "analysis/rewriting/expression_tree.hpp"
#include "language/program.hpp"
#include "language/saved_variables.hpp"

namespace fivebyte::analysis::rewriting {

/// A line holds 127 statements, but NEXT and RETURN cannot come back to the end of the last of so many.
constexpr size_t most_statements = 126;
constexpr int highest_line = 9999;

/// One of the things that follow a statement's keyword.
struct Part {
  enum class Role : uint8_t {
    mark,    // punctuation, or a word such as TO
    value,   // an expression
    prompt,  // an expression that INPUT prints, and would take for something else if it began with a letter or bracket
    target,  // a variable that is assigned to
  };

  Role role = Role::mark;
  uint8_t mark = 0;
  Expression expression;
};

/// Names a line while lines are being joined and moved. See line_labels.hpp.
using Label = uint32_t;

struct Statement {
  uint8_t keyword = 0;
  std::vector<Part> parts;
  Bytes heading;   // a DEF FN's name and parameters, up to and with the =
  Bytes verbatim;  // written in place of the parts, for REM and for a statement that cannot be read
  bool is_readable = true;
  std::optional<Label> landing;  // of its line number, while lines have labels

  // Where it stood in the program as it was given.
  LineNumber old_line = 0;
  uint8_t old_number = 0;

  // What playing the program has shown.
  double runs = 0;         // in an average play
  double returns = 0;      // how often NEXT or RETURN comes back to the end of it
  uint64_t first_run = 0;  // how many statements had run before it first did

  bool has_mark(uint8_t mark) const { return after_mark(mark).has_value(); }
  /// Which part follows the mark.
  std::optional<size_t> after_mark(uint8_t mark) const;

  /// DATA, DEF FN and REM do nothing when they are run.
  bool is_inert() const { return keyword == token::data || keyword == token::def_fn || keyword == token::rem; }
  /// The next statement never follows it.
  bool is_terminal() const { return keyword == token::go_to || keyword == token::return_ || keyword == token::run; }
  /// A copy of it in another place would do the same, and the program would go on from there.
  bool can_be_copied() const;
  /// It is a program, and not data, that SAVE, LOAD or VERIFY is given.
  bool handles_program() const { return !has_mark(token::code) && !has_mark(token::screen) && !has_mark(token::data); }
  /// A DEF FN's, with its $.
  std::string function_name() const;
};

/// The numbers, from `low` to `high`, by which a computed jump may reach a line. They must still lead to it afterwards.
struct Claim {
  int low, high;
};

struct Line {
  LineNumber number = 0;
  std::vector<Statement> statements;
  Bytes verbatim;  // written in place of the statements, for a line from which machine code may take arguments

  // While lines have labels.
  std::vector<Label> jump_labels, restore_labels;
  std::optional<Claim> claim;

  bool has(uint8_t keyword) const;
  /// Whether the line after it can be run next.
  bool falls_through() const;
};

struct Draft {
  Program given;  // as it was read. Its name, and what a loader has done, are written out again
  Fixes fixes;

  Bytes head;  // leading REM lines that stay byte for byte, since they hold code or data
  int first_free_number = 1;
  std::vector<Line> lines;
  std::vector<language::SavedVariable> saved;
  std::optional<LineNumber> start;

  std::set<LineNumber> entries;       // where a person may start the program by hand
  std::set<std::string> fixed_names;  // of variables that something out of sight may name
  bool is_renumbered = false;         // so lines can be added and moved

  // While lines have labels.
  std::optional<Label> start_label;
  Label labels_made = 0;
};

/// A statement with one value, or none.
Statement make_statement(uint8_t keyword, std::optional<Expression> value = {});
Statement make_let(const std::string& name, Expression value);

/// The line number of GO TO, GO SUB, RUN, RESTORE or SAVE's LINE, if the statement is one and has one.
const Expression* line_operand(const Statement& statement);
Expression* line_operand(Statement& statement);

/// As `Expression::key`.
std::string key_of(const language::SavedVariable& variable);

/// Whether this is the FOR to which a loop variable that was saved with the program goes back.
bool is_loop_of(const Statement& statement, const language::SavedVariable& variable);

template <class AnyDraft, class Visit>
void for_each_statement(AnyDraft& draft, const Visit& visit) {
  for (auto& line : draft.lines)
    for (auto& statement : line.statements) visit(statement);
}

/// Calls `visit` for every node of a statement's expressions. That includes the variables that it assigns to.
template <class AnyStatement, class Visit>
void for_each_node_in(AnyStatement& statement, const Visit& visit) {
  for (auto& part : statement.parts)
    if (part.role != Part::Role::mark) for_each_node(part.expression, visit);
}

/// Calls `visit` for each whole expression whose value a statement works out. For a target those are its subscripts.
void for_each_value(Statement& statement, const std::function<void(Expression&)>& visit);

template <class Test>
bool has_node_in(const Statement& statement, const Test& test) {
  bool is_found = false;
  for_each_node_in(statement, [&](const Expression& node) { is_found = is_found || test(node); });
  return is_found;
}

/// The variable that a target is, or is a slice of.
const Expression& variable_of(const Expression& target);

/// Calls `visit` for each variable that has to exist when the statement runs.
void for_each_read(const Statement& statement, const std::function<void(const Expression&)>& visit);

/// Takes out the statements for which `is_unwanted` holds, and the lines that are left with none.
void remove_statements(Draft& draft, const std::function<bool(const Statement&)>& is_unwanted);

Bytes written(const Statement& statement, Numbers numbers = Numbers::stored);
/// Without its number or ENTER.
Bytes written(const Line& line, Numbers numbers = Numbers::stored);
Program written(const Draft& draft);

}  // namespace fivebyte::analysis::rewriting
