// Variables, subscripts and slices: LOOK-VARS, 28B2h; STK-VAR, 2996h; SLICING, 2A52h.
#include "language/grammar_parser.hpp"

namespace fivebyte::language::detail {
namespace {

constexpr int most_subscripts = 255;

}  // namespace

// name = letter ("$" | {letter | digit})
Name Parser::name() {
  if (!is_letter(text_.peek())) fail(Code::syntax, "expected a variable");
  Name found{text_.position(), 1};
  text_.next();
  if (text_.accept('$')) {
    found.type = Type::string;
    while (!checking() && is_alphanumeric(text_.peek())) text_.next();  // PRINT a$b prints a$
  } else {
    for (; is_alphanumeric(text_.peek()); text_.next()) found.length = text_.position() + 1 - found.start;
  }
  found.has_brackets = !found.is_long() && text_.peek() == '(';
  return found;
}

// variable = name | name subscripts | string variable
Type Parser::variable(uint32_t depth) {
  const Name found = name();
  if (found.type == Type::string) {
    string_variable(found, depth);
  } else if (found.has_brackets) {
    array_subscripts(found, depth);
    emit(Action::element, depth);
  } else {
    emit_name(Action::variable, found, depth);
  }
  return found.type;
}

// target = variable
Type Parser::target(uint32_t depth) {
  const Name found = name();
  if (!found.has_brackets) {
    emit_name(found.type == Type::string ? Action::string_target : Action::variable_target, found, depth);
  } else if (found.type == Type::string) {
    string_variable(found, depth);
    emit(Action::slice_target, depth);
  } else {
    array_subscripts(found, depth);
    emit(Action::element_target, depth);
  }
  return found.type;
}

// loop variable = letter
void Parser::loop_variable() {
  const Name found = name();
  if (found.is_long() || found.has_brackets || found.type == Type::string) {
    text_.move_to(found.start);
    fail(Code::bad_name, "a loop's variable is a single letter");
  }
  emit_name(Action::variable_target, found, within::command_class);
}

// subscripts = "(" numeric {"," numeric} ")"
void Parser::array_subscripts(const Name& array, uint32_t depth) {
  emit_name(Action::open_array, array, depth);
  int count = 0;
  do {
    text_.next();
    numeric(depth + adds::subscript);
    emit(Action::subscript, depth + adds::subscript, text_.peek());
    if (++count > most_subscripts) fail(Code::over_limit, "an array has at most 255 dimensions");
  } while (text_.peek() == ',');
  expect(')', "expected a comma or )");
}

// string variable = name [string subscripts] {slice}
void Parser::string_variable(const Name& variable, uint32_t depth) {
  emit_name(Action::string_variable, variable, depth, variable.has_brackets ? '(' : 0);
  if (variable.has_brackets) string_subscripts(depth + adds::subscript, true);
  slices(depth + adds::stk_var);
}

// string subscripts = "(" {numeric ","} [numeric] [TO [numeric]] ")"
void Parser::string_subscripts(uint32_t depth, bool commas_allowed) {
  bool after_to = false;
  for (int count = 1;; ++count) {
    const uint8_t first = text_.next();
    const bool is_omitted = first == ')' || (first == token::to && !after_to);
    if (!is_omitted) numeric(depth);
    const uint8_t following = text_.peek();
    emit(is_omitted ? Action::omitted : Action::subscript, depth, following, Type::string);
    if (!is_omitted && !after_to && count > most_subscripts)
      fail(Code::over_limit, "an array has at most 255 dimensions");
    if (text_.accept(')')) return;
    const bool goes_on = following == token::to || (following == ',' && commas_allowed);
    if (after_to || !goes_on) fail(Code::syntax, after_to ? "expected an operator or )" : "expected TO or )");
    after_to = following == token::to;
  }
}

// slice = "(" [numeric] [TO [numeric]] ")"
void Parser::slices(uint32_t depth) {
  while (text_.peek() == '(') {
    emit(Action::open_slice, depth);
    string_subscripts(depth + adds::slice_bound, false);
  }
}

}  // namespace fivebyte::language::detail
