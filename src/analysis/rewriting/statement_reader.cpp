#include "analysis/rewriting/statement_reader.hpp"

#include <algorithm>
#include <utility>

#include "language/grammar.hpp"
#include "language/scanner.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

class StatementReader {
 public:
  StatementReader(ExpressionReader& expressions, ByteView stored, Statement& statement)
      : expressions_(expressions), stored_(stored), text_(stored, 0), statement_(statement) {}

  bool read() {
    text_.peek();
    text_.next();
    if (statement_.keyword == token::def_fn && !read_heading()) return false;
    while (text_.peek() != code::enter)
      if (text_.is_past_end() || !read_part()) return false;
    mark_parameters();
    return text_.position() == stored_.size();
  }

 private:
  /// The ROM finds a parameter's room only straight after its name.
  bool read_heading() {
    Bytes& heading = statement_.heading;
    while (heading.empty() || heading.back() != '=') {
      if (text_.peek() == code::enter || text_.is_past_end()) return false;
      const bool is_parameter = !heading.empty() && is_letter(text_.raw());
      heading.push_back(is_letter(text_.raw()) ? text_.raw() | 0x20 : text_.raw());
      text_.next_raw();
      if (is_parameter && !read_rest_of_parameter()) return false;
    }
    return true;
  }

  bool read_rest_of_parameter() {
    std::string name(1, static_cast<char>(statement_.heading.back()));
    if (text_.raw() != code::number_mark && text_.peek() == '$') {
      name += '$';
      statement_.heading.push_back('$');
      text_.next_raw();
    }
    if (text_.raw() != code::number_mark) return false;
    statement_.heading.push_back(code::number_mark);
    text_.move_to(text_.position() + language::hidden_number_size);
    parameters_.insert(name);
    return true;
  }

  void mark_parameters() {
    for_each_node_in(statement_, [&](Expression& node) {
      node.is_parameter = node.kind == Expression::Kind::variable && parameters_.contains(node.key());
    });
  }

  bool read_part() {
    const uint8_t first = text_.peek();
    if (is_mark(first)) {
      statement_.parts.push_back({Part::Role::mark, first});
      text_.next();
      follow_input(first);
      return true;
    }
    if (!statement_.parts.empty() && statement_.parts.back().mark == token::data) return read_array_on_tape();
    const Part::Role role = role_of_expression(first);
    uint32_t at = text_.position();
    std::optional<Expression> expression = expressions_.read(stored_.first(end_of_part()), at);
    if (!expression) return false;
    text_.move_to(at);
    statement_.parts.push_back({role, 0, std::move(*expression)});
    return true;
  }

  bool is_mark(uint8_t symbol) const {
    if (symbol == '(') return is_at_input_item();
    // Straight after a file's name, CODE and SCREEN$ are no functions.
    const bool is_tape_command =
        statement_.keyword == token::save || statement_.keyword == token::load || statement_.keyword == token::verify;
    if (symbol == token::code || symbol == token::screen) return is_tape_command && statement_.parts.size() == 1;
    return std::string_view(",;'=#)").find(static_cast<char>(symbol)) != std::string_view::npos ||
           symbol == token::at || symbol == token::tab || symbol >= token::line;
  }

  bool is_at_input_item() const { return statement_.keyword == token::input && !is_in_brackets_ && is_at_item_; }

  void follow_input(uint8_t mark) {
    if (mark == '(' || mark == ')') is_in_brackets_ = mark == '(';
    const bool is_comma_of_at = mark == ',' && std::exchange(is_in_at_, false);
    is_in_at_ = mark == token::at;
    is_at_item_ = !is_comma_of_at && (mark == ',' || mark == ';' || mark == '\'' || mark == token::line);
  }

  bool assigns_with_equals() const {
    return (statement_.keyword == token::let || statement_.keyword == token::for_) && statement_.parts.empty();
  }

  Part::Role role_of_expression(uint8_t first) const {
    const uint8_t keyword = statement_.keyword;
    if (assigns_with_equals() || keyword == token::read || keyword == token::dim || keyword == token::next)
      return Part::Role::target;
    if (!is_at_input_item()) return Part::Role::value;
    return is_letter(first) ? Part::Role::target : Part::Role::prompt;
  }

  /// The = after a target would be read as a comparison.
  size_t end_of_part() const {
    if (!assigns_with_equals()) return stored_.size();
    for (const language::Step& step : language::parse_statements(stored_, 0, language::Entry::statement, 0).steps)
      if (step.action >= language::Action::variable_target && step.action <= language::Action::slice_target)
        return std::min<size_t>(step.at, stored_.size());
    return stored_.size();
  }

  bool read_array_on_tape() {
    std::string name(1, static_cast<char>(text_.peek() | 0x20));
    text_.next();
    if (text_.accept('$')) name += '$';
    Expression array = make_variable(name);
    array.operands.emplace_back();
    array.separators = ")";
    statement_.parts.push_back({Part::Role::target, 0, std::move(array)});
    return text_.accept('(') && text_.accept(')');
  }

  ExpressionReader& expressions_;
  ByteView stored_;
  language::Scanner text_;
  Statement& statement_;
  std::set<std::string> parameters_;
  bool is_at_item_ = true, is_in_brackets_ = false, is_in_at_ = false;  // of INPUT
};

}  // namespace

bool read_parts(ExpressionReader& expressions, ByteView stored, Statement& statement) {
  return StatementReader(expressions, stored, statement).read();
}

}  // namespace fivebyte::analysis::rewriting
