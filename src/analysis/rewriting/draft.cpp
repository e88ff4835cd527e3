#include "analysis/rewriting/draft.hpp"

#include <algorithm>
#include <utility>

#include "language/byte_strings.hpp"
#include "listing/stored_lines.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

void for_each_subscript(Expression& target, const std::function<void(Expression&)>& visit) {
  const bool is_slice = target.kind == Expression::Kind::slice;
  if (is_slice) for_each_subscript(target.operands[0], visit);
  for (size_t i = is_slice ? 1 : 0; i < target.operands.size(); ++i) visit(target.operands[i]);
}

/// An element or a slice is assigned in a variable that exists. DIM and LOAD make a whole array.
bool reads_target(const Statement& statement, const Expression& target) {
  if (statement.keyword == token::dim || statement.keyword == token::load) return false;
  return statement.keyword == token::next || !target.operands.empty();
}

void write_part(Bytes& text, const Part& part, Numbers numbers) {
  if (part.role == Part::Role::mark) return text.push_back(part.mark);
  const Bytes expression = written(part.expression, numbers);
  const bool is_bracketed = part.role == Part::Role::prompt && (is_letter(expression[0]) || expression[0] == '(');
  if (is_bracketed) text.push_back('(');
  append(text, expression);
  if (is_bracketed) text.push_back(')');
}

/// A parameter has room for its argument, which is marked as a hidden number is.
void write_heading(Bytes& text, ByteView heading, Numbers numbers) {
  for (const uint8_t byte : heading) {
    if (byte != code::number_mark) {
      text.push_back(byte);
    } else if (numbers == Numbers::stored) {
      append(text, std::array<uint8_t, 6>{code::number_mark});
    }
  }
}

/// In the draft a saved loop names the old place of its FOR. This gives it the new one.
language::SavedVariable with_loop_followed(const language::SavedVariable& variable, const Draft& draft) {
  language::SavedVariable followed = variable;
  for (const Line& line : draft.lines) {
    for (size_t i = 0; i < line.statements.size(); ++i) {
      if (!is_loop_of(line.statements[i], variable)) continue;
      followed.loop_line = line.number;
      followed.loop_statement = i + 2;
    }
  }
  return followed;
}

}  // namespace

std::optional<size_t> Statement::after_mark(uint8_t mark) const {
  for (size_t i = 0; i < parts.size(); ++i)
    if (parts[i].role == Part::Role::mark && parts[i].mark == mark) return i + 1;
  return std::nullopt;
}

bool Statement::can_be_copied() const {
  constexpr std::array<uint8_t, 6> tied_to_place = {token::for_,      token::next, token::clear,
                                                    token::continue_, token::save, token::stop};
  return is_readable && !is_inert() && !is_terminal() &&
         std::find(tied_to_place.begin(), tied_to_place.end(), keyword) == tied_to_place.end();
}

std::string Statement::function_name() const {
  return {heading.begin(), std::find(heading.begin(), heading.end(), '(')};
}

bool Line::has(uint8_t keyword) const {
  return std::any_of(statements.begin(), statements.end(), [&](const Statement& s) { return s.keyword == keyword; });
}

bool Line::falls_through() const {
  const auto last = std::find_if(statements.rbegin(), statements.rend(), [](const auto& s) { return !s.is_inert(); });
  return has(token::if_) || last == statements.rend() || !last->is_terminal() || !last->is_readable;
}

Statement make_statement(uint8_t keyword, std::optional<Expression> value) {
  Statement statement{.keyword = keyword};
  if (value) statement.parts.push_back({Part::Role::value, 0, std::move(*value)});
  if (keyword == token::if_) statement.parts.push_back({Part::Role::mark, token::then});
  return statement;
}

Statement make_let(const std::string& name, Expression value) {
  Statement statement{.keyword = token::let};
  statement.parts.push_back({Part::Role::target, 0, make_variable(name)});
  statement.parts.push_back({Part::Role::mark, '='});
  statement.parts.push_back({Part::Role::value, 0, std::move(value)});
  return statement;
}

const Expression* line_operand(const Statement& statement) {
  const uint8_t keyword = statement.keyword;
  const bool is_jump = keyword == token::go_to || keyword == token::go_sub || keyword == token::run;
  const bool has_one =
      is_jump || keyword == token::restore || (keyword == token::save && statement.has_mark(token::line));
  return has_one && !statement.parts.empty() ? &statement.parts.back().expression : nullptr;
}

Expression* line_operand(Statement& statement) {
  return line_operand(std::as_const(statement)) != nullptr ? &statement.parts.back().expression : nullptr;
}

std::string key_of(const language::SavedVariable& variable) {
  return variable.kind == language::SavedVariable::Kind::number_array ? variable.name + '(' : variable.name;
}

bool is_loop_of(const Statement& statement, const language::SavedVariable& variable) {
  return variable.kind == language::SavedVariable::Kind::loop && statement.keyword == token::for_ &&
         statement.is_readable && statement.old_line == variable.loop_line &&
         statement.old_number + 1 == variable.loop_statement && statement.parts[0].expression.text == variable.name;
}

void for_each_value(Statement& statement, const std::function<void(Expression&)>& visit) {
  for (Part& part : statement.parts) {
    if (part.role == Part::Role::target) {
      for_each_subscript(part.expression, visit);
    } else if (part.role != Part::Role::mark) {
      visit(part.expression);
    }
  }
}

const Expression& variable_of(const Expression& target) {
  return target.kind == Expression::Kind::slice ? variable_of(target.operands[0]) : target;
}

void for_each_read(const Statement& statement, const std::function<void(const Expression&)>& visit) {
  for (const Part& part : statement.parts) {
    const bool is_only_assigned = part.role == Part::Role::target && !reads_target(statement, part.expression);
    for_each_node(part.expression, [&](const Expression& node) {
      if (node.is_variable() && !(is_only_assigned && &node == &part.expression)) visit(node);
    });
  }
}

void remove_statements(Draft& draft, const std::function<bool(const Statement&)>& is_unwanted) {
  for (Line& line : draft.lines) {
    // Each is asked about where it lies, before any has moved.
    std::vector<bool> unwanted;
    unwanted.reserve(line.statements.size());
    for (const Statement& statement : line.statements) unwanted.push_back(is_unwanted(statement));
    for (size_t i = unwanted.size(); i-- > 0;)
      if (unwanted[i]) line.statements.erase(line.statements.begin() + static_cast<ptrdiff_t>(i));
  }
  std::erase_if(draft.lines, [](const Line& line) { return line.statements.empty() && line.verbatim.empty(); });
}

Bytes written(const Statement& statement, Numbers numbers) {
  if (!statement.verbatim.empty()) return statement.verbatim;
  Bytes text{statement.keyword};
  write_heading(text, statement.heading, numbers);
  for (const Part& part : statement.parts) write_part(text, part, numbers);
  return text;
}

Bytes written(const Line& line, Numbers numbers) {
  if (!line.verbatim.empty()) return line.verbatim;
  Bytes text;
  bool needs_colon = false;
  for (const Statement& statement : line.statements) {
    if (needs_colon) text.push_back(':');
    append(text, written(statement, numbers));
    needs_colon = statement.keyword != token::if_;
  }
  return text;
}

Program written(const Draft& draft) {
  Program program = draft.given;
  program.lines = draft.head;
  for (const Line& line : draft.lines) listing::append_line(program.lines, line.number, written(line));
  program.variables.clear();
  for (const language::SavedVariable& variable : draft.saved)
    append(program.variables, encode_variable(with_loop_followed(variable, draft)));
  program.start = draft.start;
  return program;
}

}  // namespace fivebyte::analysis::rewriting
