#include "language/grammar.hpp"

#include "language/grammar_parser.hpp"

namespace fivebyte::language {
namespace detail {

Step& Parser::emit(Action action, uint32_t depth, uint8_t symbol, Type type) {
  const uint32_t at = text_.position();
  return parse_.steps.emplace_back(Step{action, symbol, type, at, 0, at, depth, Number()});
}

void Parser::emit_name(Action action, const Name& name, uint32_t depth, uint8_t symbol) {
  Step& step = emit(action, depth, symbol, name.type);
  step.start = name.start;
  step.length = name.length;
}

void Parser::fail(Code code, std::string_view cause, Report report) {
  parse_.fault = Fault{text_.position(), code, cause, report};
  emit(Action::fault, 0, static_cast<uint8_t>(report));
  throw Stopped();
}

void Parser::expect(uint8_t wanted, std::string_view cause) {
  if (!text_.accept(wanted)) fail(Code::syntax, cause);
}

void Parser::require(Type found, Type wanted) {
  if (found == wanted) return;
  fail(Code::wrong_type,
       wanted == Type::number ? "expected a number, not a string" : "expected a string, not a number");
}

void Parser::lone_expression() {
  parse_.type = expression(0);
  if (checking() && text_.peek() != code::enter)
    fail(Code::syntax, "expected an operator or the end of the expression");
}

Parse Parser::finish() {
  parse_.end = text_.position();
  parse_.reach = text_.reach();
  return std::move(parse_);
}

}  // namespace detail

namespace {

using detail::Parser;

template <class Rule>
Parse read_up_to_fault(Parser& parser, Rule rule) {
  try {
    rule();
  } catch (const Parser::Stopped&) {
    // The parser has recorded the fault.
  }
  return parser.finish();
}

Bytes with_insertions(ByteView typed, const std::vector<detail::Insertion>& insertions) {
  Bytes stored;
  auto copied = typed.begin();
  for (const detail::Insertion& insertion : insertions) {
    const auto place = typed.begin() + std::min<size_t>(insertion.before, typed.size());
    stored.insert(stored.end(), copied, place);
    stored.push_back(code::number_mark);
    stored.insert(stored.end(), insertion.hidden.begin(), insertion.hidden.end());
    copied = place;
  }
  stored.insert(stored.end(), copied, typed.end());
  return stored;
}

template <class Rule>
CheckedLine check_with(ByteView typed, Fixes fixes, Rule rule) {
  Parser parser(typed, 0, Parser::Mode::check, fixes);
  Parse parse = read_up_to_fault(parser, [&] { rule(parser); });
  // A control code at the very end takes the closing ENTER for its operand.
  if (parse.fault) parse.fault->offset = std::min<size_t>(parse.fault->offset, typed.size());
  return {std::move(parse), with_insertions(typed, parser.insertions())};
}

}  // namespace

CheckedLine check_line(ByteView typed, Fixes fixes) {
  return check_with(typed, fixes, [](Parser& parser) { parser.statements(Entry::statement, 0); });
}

CheckedLine check_expression(ByteView typed, Fixes fixes) {
  return check_with(typed, fixes, [](Parser& parser) { parser.lone_expression(); });
}

Parse parse_statements(ByteView memory, uint32_t at, Entry entry, uint8_t passed) {
  Parser parser(memory, at, Parser::Mode::run, {});
  return read_up_to_fault(parser, [&] { parser.statements(entry, passed); });
}

Parse parse_expression(ByteView memory, uint32_t at) {
  Parser parser(memory, at, Parser::Mode::run, {});
  return read_up_to_fault(parser, [&] { parser.lone_expression(); });
}

}  // namespace fivebyte::language
