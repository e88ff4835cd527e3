// Statements: STMT-LOOP, 1B28h, and the syntax tables. A running ROM obeys a command before it looks at what follows,
// so GO TO 10 with rubbish after it still goes to line 10.
#include "language/grammar_parser.hpp"

namespace fivebyte::language::detail {
namespace {

constexpr uint8_t most_statements = 127;

}  // namespace

bool Parser::at_statement_end() { return text_.peek() == ':' || text_.peek() == code::enter; }

// statements = [statement] {(":" | THEN) [statement]} ENTER
void Parser::statements(Entry entry, uint8_t passed) {
  if (entry == Entry::after_print_item) rest_of_print();
  for (bool needs_colon = entry != Entry::statement;;) {
    if (needs_colon && text_.peek() == code::enter) break;
    if (needs_colon) expect(':', "expected a colon or the end of the line");
    const uint8_t first = text_.peek();
    const bool is_too_many = ++passed > most_statements;
    emit(Action::statement, 0, is_too_many ? ':' : first);
    if (is_too_many) fail(Code::over_limit, "a line holds at most 127 statements");
    if (first == token::rem) break;
    needs_colon = at_statement_end() || statement(first);
  }
  emit(Action::end_line, 0);
}

// rest of PRINT = [separator [print items]]
void Parser::rest_of_print() {
  if (!separator()) {
    if (text_.peek() != ')') emit(Action::print_code, 0, code::enter);
  } else if (!at_items_end()) {
    print_items(within::print_items, token::print);
  }
  text_.peek();
  emit(Action::end_statement, 0, token::print);
}

// Returns false for IF, which the next statement follows with no colon.
bool Parser::statement(uint8_t first) {
  if (!is_command(first)) fail(Code::unknown_command, "expected a command");
  text_.next();
  if (first == token::if_) {
    numeric(within::command);
    expect(token::then, "expected THEN");
    emit(Action::command, within::command, first);
    return false;
  }
  arguments(first);
  text_.peek();
  emit(Action::end_statement, 0, first);
  return true;
}

void Parser::arguments(uint8_t command) {
  switch (command) {
    case token::let: return let();
    case token::read: return read();
    case token::dim: return dim();
    case token::data: return checking() ? data() : pass_statement(command);
    case token::def_fn: return checking() ? def_fn() : pass_statement(command);
    case token::print:
    case token::lprint:
      emit(Action::open_output, within::command, command);
      return print_items(within::print_items, command);
    case token::plot:
    case token::draw:
    case token::circle: return graphics(command);
    case token::save:
    case token::load:
    case token::verify:
    case token::merge: return tape(command);
    case token::input: input(); break;
    case token::list:
    case token::llist: list(command); break;
    case token::for_: for_loop(); break;
    case token::next: loop_variable(); break;
    case token::go_to:
    case token::go_sub:
    case token::pause:
    case token::border:
    case token::close: numeric(within::command); break;
    case token::run:
    case token::randomize:
    case token::clear:
    case token::restore: optional_number(within::command_class); break;
    case token::poke:
    case token::beep:
    case token::out: two_numbers(within::command); break;
    case token::ink:
    case token::paper:
    case token::flash:
    case token::bright:
    case token::inverse:
    case token::over:
      emit(Action::open_output, within::command, command);
      numeric(within::command + adds::colour_item);
      emit(Action::colour, within::command + adds::colour_item, command);
      break;
    case token::open:
    case token::move:
      typed_expression(command == token::open ? Type::number : Type::string, within::command);
      expect(',', "expected a comma and a string");
      [[fallthrough]];
    case token::format:
    case token::erase: typed_expression(Type::string, within::command); break;
    default: break;
  }
  emit(Action::command, within::command, command);
}

// optional number = [numeric]
void Parser::optional_number(uint32_t depth) {
  if (at_statement_end()) return supplied_number(0, depth + adds::fetch_num);
  numeric(depth);
}

// LET target "=" expression
void Parser::let() {
  const Type type = target(within::command_class);
  expect('=', "expected =");
  typed_expression(type, within::command_class);
  emit(Action::command, within::command_class, token::let, type);
}

// FOR loop variable "=" numeric TO numeric [STEP numeric]
void Parser::for_loop() {
  loop_variable();
  expect('=', "expected =");
  numeric(within::command);
  expect(token::to, "expected TO");
  numeric(within::command);
  if (text_.accept(token::step)) return numeric(within::command);
  supplied_number(1, within::command);
}

// READ target {"," target}
void Parser::read() {
  do {
    const Type type = target(within::command_class);
    emit(Action::command, within::command_class, token::read, type);
  } while (text_.accept(','));
}

// DATA expression {"," expression}
void Parser::data() {
  do {
    expression(within::command_class);
  } while (text_.accept(','));
}

/// A running ROM steps over DATA and DEF FN without reading them. PASS-BY, 1E39h.
void Parser::pass_statement(uint8_t command) {
  while (text_.raw() != command) text_.move_to(text_.position() - 1);
  text_.move_to(text_.position() - 1);
  each_statement(text_, 2, 0, [](uint32_t, uint32_t) {});
}

// DIM letter ["$"] "(" numeric {"," numeric} ")"
void Parser::dim() {
  const Name array = name();
  // If the string exists, a running ROM takes any character for the bracket.
  const bool may_lack_bracket = !checking() && array.type == Type::string;
  if (array.is_long()) fail(Code::bad_name, "an array's name is one letter");
  if (!array.has_brackets && !may_lack_bracket) fail(Code::syntax, "expected ( and the array's size");
  if (checking()) {
    emit_name(Action::dim_name, array, within::command);
    const size_t first = parse_.steps.size();
    array_subscripts(array, within::command);
    parse_.steps.erase(parse_.steps.begin() + static_cast<ptrdiff_t>(first));  // the array is made here, not read
    emit(Action::command, within::command, token::dim, array.type);
    return;
  }
  emit_name(Action::dim_name, array, within::command, array.has_brackets ? '(' : 0);
  uint32_t sizes = 0;  // each waits on the Z80's stack
  do {
    text_.next();
    const uint32_t start = text_.position();
    numeric(within::command + adds::dim_size + sizes);
    emit(Action::dim_size, within::command + adds::dim_size + sizes).start = start;
    sizes += adds::waiting_dim_size;
  } while (text_.peek() == ',');
  expect(')', "expected a comma or )");
  emit(Action::command, within::dim_making_room + sizes, token::dim, array.type);
}

// DEF FN short name "(" [parameter {"," parameter}] ")" "=" expression
void Parser::def_fn() {
  const Name function = short_name();
  emit_name(Action::define, function, 0);
  expect('(', "expected ( after the function's name, which is one letter");
  for (bool more = text_.peek() != ')'; more; more = text_.accept(',')) parameter();
  expect(')', "expected a comma or ); a parameter's name is one letter");
  expect('=', "expected =");
  typed_expression(function.type, 0);
}

// short name = letter ["$"]
Name Parser::short_name() {
  if (!is_letter(text_.peek()) && checking()) fail(Code::syntax, "expected a name of one letter");
  Name found{text_.position(), 1};
  text_.next();
  if (text_.accept('$')) found.type = Type::string;
  return found;
}

// parameter = short name
// The editor makes room for the argument but does not clear it, so it holds stray bytes of the line.
void Parser::parameter() {
  Scanner last = text_;
  const Name found = short_name();
  if (found.type == Type::string) last.next();
  emit_name(Action::parameter, found, 0);
  const uint32_t at = last.position();
  insertions_.push_back(
      {at + 1, {last.byte(at + 2), last.byte(at + 3), last.byte(at + 4), last.byte(at + 5), last.raw()}});
}

}  // namespace fivebyte::language::detail
