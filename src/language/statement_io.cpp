// The statements that print, draw, take input or use the tape.
#include "language/grammar_parser.hpp"

namespace fivebyte::language::detail {

bool Parser::at_items_end() { return at_statement_end() || text_.peek() == ')'; }

// separator = ";" | "," | "'"
bool Parser::separator() {
  const uint8_t symbol = text_.peek();
  if (symbol == ',') emit(Action::print_code, 0, code::comma);
  if (symbol == '\'') emit(Action::print_code, 0, code::enter);
  return text_.accept(';') || text_.accept(',') || text_.accept('\'');
}

// colour item = (INK | PAPER | FLASH | BRIGHT | INVERSE | OVER) numeric
bool Parser::colour_item(uint32_t depth) {
  const uint8_t symbol = text_.peek();
  if (symbol < token::ink || symbol > token::over) return false;
  text_.next();
  numeric(depth + adds::colour_item);
  emit(Action::colour, depth + adds::colour_item, symbol);
  return true;
}

// stream item = "#" numeric
bool Parser::stream_item(uint32_t depth) {
  if (!text_.accept('#')) return false;
  numeric(depth + adds::stream_item);
  emit(Action::stream, depth + adds::stream_item);
  return true;
}

// print item = AT two numbers | TAB numeric | colour item | stream item | expression
void Parser::print_item(uint32_t depth, uint8_t command) {
  if (text_.accept(token::at)) {
    two_numbers(depth);
    emit(Action::position, depth, token::at);
  } else if (text_.accept(token::tab)) {
    numeric(depth);
    emit(Action::position, depth, token::tab);
  } else if (!colour_item(depth) && !stream_item(depth)) {
    const Type type = expression(depth + adds::printed_expression);
    emit(Action::print, depth, command, type);
  }
}

// print items = [print item] {separator [print item]}
void Parser::print_items(uint32_t depth, uint8_t command) {
  for (bool more = !at_items_end(); more;) {
    if (!separator()) {
      print_item(depth + adds::print_item, command);
      if (!separator()) break;
    }
    if (at_items_end()) return;
  }
  if (text_.peek() != ')') emit(Action::print_code, 0, code::enter);
}

// input item = "(" print items ")" | [LINE] target | print item
void Parser::input_item() {
  if (text_.accept('(')) {
    print_items(within::input_item, token::input);
    expect(')', "expected )");
  } else if (text_.accept(token::line)) {
    require(target(within::input_item), Type::string);
    emit(Action::input, within::input_items, token::line, Type::string);
  } else if (is_letter(text_.peek())) {
    const Type type = target(within::input_item);
    emit(Action::input, within::input_items, 0, type);
  } else {
    print_item(within::input_item, token::input);
  }
}

// INPUT {separator} input item {separator [input item]}
void Parser::input() {
  emit(Action::open_output, within::command, token::input);
  do {
    if (separator()) continue;
    input_item();
    if (!separator()) return;
  } while (!at_items_end());
}

// (LIST | LLIST) [stream item [(";" | ",") numeric] | numeric]
void Parser::list(uint8_t command) {
  emit(Action::open_output, within::command, command);
  if (!stream_item(within::command)) return optional_number(within::command);
  if (text_.accept(';') || text_.accept(',')) return numeric(within::command);
  supplied_number(0, within::command + adds::use_zero);
}

// (PLOT | DRAW | CIRCLE) {colour item (";" | ",")} two numbers ["," numeric]
void Parser::graphics(uint8_t command) {
  emit(Action::open_output, within::command, command);
  while (colour_item(within::graphics_colours))
    if (!text_.accept(',')) expect(';', "expected ; after a colour");
  two_numbers(within::command);
  const bool has_third = command != token::plot && text_.accept(',');
  if (has_third) numeric(within::command);
  if (!has_third && command == token::circle) fail(Code::syntax, "expected a comma and the radius");
  emit(has_third && command == token::draw ? Action::arc : Action::command, within::command, command);
}

// (SAVE | LOAD | VERIFY | MERGE) string [DATA array | SCREEN$ | CODE ... | LINE numeric]
void Parser::tape(uint8_t command) {
  typed_expression(Type::string, within::command);
  emit(Action::tape_name, within::command, command);
  const uint8_t form = text_.peek();
  const bool is_bytes = form == token::data || form == token::screen || form == token::code;
  if (is_bytes && command == token::merge) fail(Code::syntax, "MERGE takes only a program");
  if (form == token::line && command != token::save) fail(Code::syntax, "only SAVE takes LINE");
  if (!is_bytes && form != token::line) {
    emit(Action::tape, within::command);
    return;
  }
  text_.next();
  if (form == token::data) return tape_array();
  if (form == token::code) tape_code(command);
  if (form == token::line) numeric(within::command);
  emit(Action::tape, within::command, form);
}

// array = letter ["$"] "(" ")"
void Parser::tape_array() {
  const Name array = name();
  if (!array.has_brackets) fail(Code::syntax, "expected an array's name, of one letter, and ()");
  text_.next();
  expect(')', "expected )");
  emit_name(Action::tape, array, within::command, token::data);
}

// CODE [numeric ["," numeric]]
void Parser::tape_code(uint8_t command) {
  optional_number(within::command);
  if (text_.accept(',')) return numeric(within::command);
  if (command == token::save) fail(Code::syntax, "SAVE CODE needs an address and a length");
  supplied_number(0, within::command + adds::use_zero);
}

}  // namespace fivebyte::language::detail
