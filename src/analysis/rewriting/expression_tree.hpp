// An expression as a tree, which can be changed and written out again.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "language/bytes.hpp"
#include "language/steps.hpp"
#include "language/tokens.hpp"

namespace fivebyte::analysis::rewriting {

using language::Type;

struct Expression {
  enum class Kind : uint8_t {
    number,           // `text` is its digits, which need not agree with `value`
    string,           // `text` is what stands between the quotes, with any quotes doubled
    variable,         // `text` is its name in small letters, with its $. The operands are its subscripts, if any
    slice,            // the first operand is a string, and the others are its bounds
    omitted,          // a bound that is left out
    constant,         // `symbol` is RND, PI or INKEY$
    function,         // `symbol` is its token, or '-'
    binary,           // `symbol` is the operator
    screen_function,  // `symbol` is ATTR, POINT or SCREEN$
    call,             // `text` is the name after FN
    quoted,           // VAL or VAL$ of a literal string. The operand is the expression that the string spells
  };

  Kind kind = Kind::omitted;
  Type type = Type::number;
  uint8_t symbol = 0;
  std::string text;
  std::vector<Expression> operands;
  std::string separators;  // what follows each operand that is in brackets: a comma, TO or the closing bracket
  Number value;
  bool is_parameter = false;  // a variable that belongs to the DEF FN around it

  bool is_function(uint8_t wanted) const { return kind == Kind::function && symbol == wanted; }
  bool is_binary(uint8_t wanted) const { return kind == Kind::binary && symbol == wanted; }
  bool is_variable() const { return kind == Kind::variable && !is_parameter; }
  bool is_plain_number_variable() const { return is_variable() && type == Type::number && operands.empty(); }

  /// Tells a variable from all others: `a`, `a$`, and `a(` for an array of numbers.
  std::string key() const { return type == Type::number && !operands.empty() ? text + '(' : text; }
};

Expression make_number(std::string digits, Number value);
Expression make_whole_number(int value);
Expression make_string(std::string text);
Expression make_variable(std::string name);
/// `symbol` is a function that gives a number.
Expression make_function(uint8_t symbol, Expression operand);
Expression make_quoted(Expression operand);

/// Calls `visit` for an expression, and then for all that lie within it.
template <class Tree, class Visit>
void for_each_node(Tree& expression, const Visit& visit) {
  visit(expression);
  for (Tree& operand : expression.operands) for_each_node(operand, visit);
}

template <class Test>
bool has_node(const Expression& expression, const Test& test) {
  bool is_found = false;
  for_each_node(expression, [&](const Expression& node) { is_found = is_found || test(node); });
  return is_found;
}

inline bool is_fn_call(const Expression& node) { return node.kind == Expression::Kind::call; }

/// VAL or VAL$ of a string that shows only at run time, and so may name any variable or function.
bool is_open_val(const Expression& node);

/// The characters of a literal string, with no quote doubled.
std::string characters_of(const Expression& string);

enum class Numbers : uint8_t { stored, typed };  // with their hidden values, or without

/// With no spaces, and no brackets but those that it needs.
Bytes written(const Expression& expression, Numbers numbers = Numbers::stored);

}  // namespace fivebyte::analysis::rewriting
