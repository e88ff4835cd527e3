// Expressions: SCANNING, 24FBh. Operators and brackets wait on a stack, as in the ROM, so they need no recursion.
#include "language/grammar_parser.hpp"
#include "language/priorities.hpp"

namespace fivebyte::language::detail {
namespace {

Type string_if(bool condition) { return condition ? Type::string : Type::number; }

}  // namespace

// expression = {prefix | "("} operand {slice | ")"} [infix expression]
Type Parser::expression(uint32_t depth) {
  if (++nesting_ > nesting_limit)
    fail(Code::over_limit, "subscripts or arguments lie more than 500 deep", Report::out_of_memory);
  Scan scan{{Pending{}}, depth + adds::start_marker};
  while (!scan.pending.empty()) {
    if (prefix(scan)) continue;
    scan.type = operand(scan.depth);
    while (!infix(scan)) {
      scan.pending.pop_back();
      if (scan.pending.empty()) break;
      scan.depth -= adds::bracket;
      expect(')', "expected an operator or )");
    }
  }
  --nesting_;
  return scan.type;
}

void Parser::typed_expression(Type wanted, uint32_t depth) {
  require(expression(depth + adds::typed_expression), wanted);
}

// two numbers = numeric "," numeric
void Parser::two_numbers(uint32_t depth) {
  numeric(depth + adds::first_of_two);
  expect(',', "expected a comma and a second number");
  numeric(depth);
}

// prefix = "+" | "-" | "(" | NOT | function | INKEY$ "#"
bool Parser::prefix(Scan& scan) {
  const uint8_t symbol = text_.peek();
  uint8_t binding = prefix_priority(symbol);
  if (symbol == token::inkey && Scanner(text_).next() == '#') {
    text_.next();
    binding = priority::function;
  }
  if (binding != priority::none) {
    const Type wanted = string_if(symbol >= token::val_string && symbol <= token::len);
    const bool gives_string =
        symbol == token::val_string || symbol == token::str || symbol == token::chr || symbol == token::inkey;
    scan.pending.push_back({Action::function, symbol, binding, wanted, wanted, string_if(gives_string)});
    scan.depth += adds::waiting_operator;
  } else if (symbol == '(') {
    scan.pending.emplace_back();
    scan.depth += adds::bracket;
  } else if (symbol != '+') {
    return false;
  }
  text_.next();
  return true;
}

/// After a long name or an array element the editor takes "(" for an operator on a string: PRINT ab("x" is accepted.
bool Parser::accepts_bracket_as_operator() const {
  const Step& last = parse_.steps.back();
  const bool is_operand = last.action == Action::element || (last.action == Action::variable && last.length > 1);
  return checking() && is_operand && last.at == text_.position();
}

// Returns false at the end of an expression or bracket, with all its operators applied.
bool Parser::infix(Scan& scan) {
  if (scan.type == Type::string) slices(scan.depth);
  const uint8_t symbol = text_.peek();
  const bool is_stray_bracket = symbol == '(' && accepts_bracket_as_operator();
  const uint8_t binding = is_stray_bracket ? uint8_t{priority::highest} : infix_priority(symbol);
  apply_pending(scan, binding);
  if (binding == priority::none) return false;

  const bool on_string = scan.type == Type::string;
  const bool keeps_type = symbol == '+' || symbol == token::and_;
  if (on_string && !keeps_type && binding != priority::relation)
    fail(Code::wrong_type, "this operator needs a number on its left");
  const Type wanted = string_if(is_stray_bracket || (on_string && symbol != token::and_));
  scan.pending.push_back({Action::binary, symbol, binding, scan.type, wanted, string_if(on_string && keeps_type)});
  scan.depth += adds::waiting_operator;
  text_.next();
  return true;
}

// A running ROM does not check an operand's type: it takes a string's five-byte descriptor for a number.
void Parser::apply_pending(Scan& scan, uint8_t binding) {
  for (; scan.pending.back().priority >= std::max<uint8_t>(binding, 1); scan.pending.pop_back()) {
    Pending& pending = scan.pending.back();
    if (pending.symbol == token::usr) pending.left = pending.wanted = scan.type;
    if (checking() && pending.symbol == '(' && scan.type == Type::number)
      fail(Code::bad_name, "an array's name is one letter");
    if (checking()) require(scan.type, pending.wanted);
    emit(pending.action, scan.depth + adds::operation, pending.symbol, pending.left);
    scan.depth -= adds::waiting_operator;
    scan.type = pending.result;
  }
}

// operand = number | string | variable | RND | PI | INKEY$ | screen function | FN call
Type Parser::operand(uint32_t depth) {
  const uint8_t symbol = text_.peek();
  if (is_letter(symbol)) return variable(depth);
  if (symbol == token::fn) return function_call(depth);
  if (symbol == token::attr || symbol == token::point || symbol == token::screen) return screen_function(depth);
  if (is_digit(symbol) || symbol == '.' || symbol == token::bin) {
    number(depth);
  } else if (symbol == '"') {
    string(depth);
  } else if (symbol == token::rnd || symbol == token::pi || symbol == token::inkey) {
    text_.next();
    emit(Action::constant, depth, symbol);
  } else {
    fail(Code::syntax, "expected a number, a string, a variable or a function");
  }
  return string_if(symbol == '"' || symbol == token::inkey);
}

// screen function = (ATTR | POINT | SCREEN$) "(" two numbers ")"
Type Parser::screen_function(uint32_t depth) {
  const uint8_t symbol = text_.peek();
  text_.next();
  expect('(', "expected ( and two numbers");
  two_numbers(depth + adds::coordinates);
  if (text_.peek() != ')') fail(Code::syntax, "expected an operator or )");
  emit(Action::screen_function, depth, symbol);
  text_.next();
  return string_if(symbol == token::screen);
}

// FN call = FN letter ["$"] "(" [expression {"," expression}] ")"
Type Parser::function_call(uint32_t depth) {
  text_.next();
  const Name function = short_name();
  // A running ROM looks for a DEF FN that has the same character after its name. After a $ it takes any.
  if (text_.peek() != '(' && (checking() || function.type == Type::number))
    fail(Code::syntax, "expected ( after the function's name", checking() ? Report::nonsense : Report::fn_without_def);
  uint8_t following = text_.next();
  emit_name(Action::open_call, function, depth, following);
  for (bool more = following != ')'; more; more = text_.accept(',')) {
    const Type type = expression(depth + adds::fn_argument);
    emit(Action::argument, depth, text_.peek(), type);
  }
  if (text_.peek() != ')') fail(Code::syntax, "expected a comma or )");
  emit(Action::call, depth + adds::fn_body, 0, function.type);
  text_.next();
  return function.type;
}

}  // namespace fivebyte::language::detail
