#include "analysis/rewriting/expression_tree.hpp"

#include "language/byte_strings.hpp"
#include "language/priorities.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

using Kind = Expression::Kind;

class ExpressionWriter {
 public:
  explicit ExpressionWriter(Numbers numbers) : numbers_(numbers) {}

  /// `before` and `after` are the priorities of the operators that will stand on either side of it.
  void write(const Expression& node, uint8_t before = 0, uint8_t after = 0) {
    if (needs_brackets(node, before, after)) return write_in_brackets(node);
    switch (node.kind) {
      case Kind::number: return write_number(node);
      case Kind::string: return write_string(as_bytes(node.text));
      case Kind::variable: return write_variable(node);
      case Kind::slice: return write_slice(node);
      case Kind::omitted: return;
      case Kind::constant: return text_.push_back(node.symbol);
      case Kind::function: return write_function(node, after);
      case Kind::binary: return write_binary(node, before, after);
      case Kind::screen_function: text_.push_back(node.symbol); return write_list(node, 0);
      case Kind::call: return write_call(node);
      case Kind::quoted: return write_quoted(node);
    }
  }

  Bytes take() { return std::move(text_); }

 private:
  static bool needs_brackets(const Expression& node, uint8_t before, uint8_t after) {
    if (node.kind == Kind::function && node.symbol != token::inkey)
      return language::prefix_priority(node.symbol) < after;
    if (node.kind != Kind::binary) return false;
    const uint8_t own = language::infix_priority(node.symbol);
    return own <= before || own < after;
  }

  void write_in_brackets(const Expression& node) {
    text_.push_back('(');
    write(node);
    text_.push_back(')');
  }

  void write_number(const Expression& node) {
    append(text_, as_bytes(node.text));
    if (numbers_ == Numbers::typed) return;
    text_.push_back(code::number_mark);
    append(text_, node.value.bytes());
  }

  void write_string(ByteView characters) {
    text_.push_back('"');
    append(text_, characters);
    text_.push_back('"');
  }

  void write_list(const Expression& node, size_t first) {
    text_.push_back('(');
    for (size_t i = first; i < node.operands.size(); ++i) {
      write(node.operands[i]);
      text_.push_back(node.separators[i - first]);
    }
  }

  void write_variable(const Expression& node) {
    append(text_, as_bytes(node.text));
    if (!node.operands.empty()) write_list(node, 0);
  }

  /// (a$)(1) is a character even where a$(1) is a row of an array.
  void write_slice(const Expression& node) {
    const Expression& whole = node.operands[0];
    const bool is_subscripted = whole.kind == Kind::variable && !whole.operands.empty();
    if (is_subscripted || whole.kind == Kind::string || whole.kind == Kind::slice) {
      write(whole);
    } else {
      write_in_brackets(whole);
    }
    write_list(node, 1);
  }

  void write_function(const Expression& node, uint8_t after) {
    text_.push_back(node.symbol);
    if (node.symbol == token::inkey) text_.push_back('#');
    const bool is_stream = node.symbol == token::inkey;
    write(node.operands[0], is_stream ? uint8_t{language::priority::function} : language::prefix_priority(node.symbol),
          after);
  }

  void write_binary(const Expression& node, uint8_t before, uint8_t after) {
    const uint8_t own = language::infix_priority(node.symbol);
    write(node.operands[0], before, own);
    text_.push_back(node.symbol);
    write(node.operands[1], own, after);
  }

  void write_call(const Expression& node) {
    text_.push_back(token::fn);
    append(text_, as_bytes(node.text));
    write_list(node, 0);
    if (node.operands.empty()) text_.push_back(')');
  }

  void write_quoted(const Expression& node) {
    Bytes doubled;
    for (const uint8_t character : written(node.operands[0], Numbers::typed))
      doubled.insert(doubled.end(), character == '"' ? 2 : 1, character);
    text_.push_back(node.type == Type::string ? token::val_string : token::val);
    write_string(doubled);
  }

  Numbers numbers_;
  Bytes text_;
};

}  // namespace

Expression make_number(std::string digits, Number value) {
  return {.kind = Kind::number, .text = std::move(digits), .value = value};
}

Expression make_whole_number(int value) { return make_number(std::to_string(value), Number::from_integer(value)); }

Expression make_string(std::string text) {
  return {.kind = Kind::string, .type = Type::string, .text = std::move(text)};
}

Expression make_variable(std::string name) {
  const Type type = name.ends_with('$') ? Type::string : Type::number;
  return {.kind = Kind::variable, .type = type, .text = std::move(name)};
}

Expression make_function(uint8_t symbol, Expression operand) {
  Expression node{.kind = Kind::function, .symbol = symbol};
  node.operands.push_back(std::move(operand));
  return node;
}

Expression make_quoted(Expression operand) {
  Expression node{.kind = Kind::quoted, .type = operand.type};
  node.operands.push_back(std::move(operand));
  return node;
}

bool is_open_val(const Expression& node) {
  if (!node.is_function(token::val) && !node.is_function(token::val_string)) return false;
  return !node.operands[0].is_function(token::str);
}

std::string characters_of(const Expression& string) {
  std::string characters;
  for (size_t at = 0; at < string.text.size(); at += string.text[at] == '"' ? 2 : 1) characters += string.text[at];
  return characters;
}

Bytes written(const Expression& expression, Numbers numbers) {
  ExpressionWriter writer(numbers);
  writer.write(expression);
  return writer.take();
}

}  // namespace fivebyte::analysis::rewriting
