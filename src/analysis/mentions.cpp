#include "analysis/mentions.hpp"

#include <set>

#include "analysis/pieces.hpp"
#include "language/byte_strings.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

using language::Action;
using language::Step;

/// What the text around a name makes of it. With a $, an array is a string and a function gives one.
enum class Shape : uint8_t { plain, array, function };

SymbolKind kind_of(Shape shape, bool is_string) {
  if (shape == Shape::function) return is_string ? SymbolKind::string_function : SymbolKind::number_function;
  if (is_string) return SymbolKind::string;
  return shape == Shape::array ? SymbolKind::array : SymbolKind::number;
}

Role role_after(uint8_t keyword) {
  switch (keyword) {
    case token::dim:
    case token::def_fn: return Role::define;
    case token::let:
    case token::read:
    case token::input: return Role::assign;
    case token::for_: return Role::start_loop;
    case token::next: return Role::end_loop;
    default: return Role::unknown;
  }
}

class MentionFinder {
 public:
  explicit MentionFinder(const listing::ListedLine& line) : line_(line), typed_(as_text(line.typed)) {}

  std::vector<Mention> find() {
    const std::vector<Step>& steps = line_.checked.steps;
    for (size_t i = 0; i < steps.size(); ++i) {
      add_step(steps[i]);
      if (i > 0 && is_val_of_literal(steps[i - 1], steps[i])) add_from_val(steps[i - 1]);
    }
    if (line_.checked.fault) add_unread();
    return std::move(mentions_);
  }

 private:
  static bool is_val_of_literal(const Step& operand, const Step& step) {
    const bool is_val = step.symbol == token::val || step.symbol == token::val_string;
    return step.action == Action::function && is_val && operand.action == Action::string && operand.symbol != '"';
  }

  void add_step(const Step& step) {
    switch (step.action) {
      case Action::statement: return begin_statement(step.symbol, step.at);
      case Action::variable:
      case Action::string_variable: return add_named(step, Shape::plain, Role::use);
      case Action::open_array: return add_named(step, Shape::array, Role::use);
      case Action::open_call: return add_named(step, Shape::function, Role::use);
      case Action::variable_target:
      case Action::string_target: return add_named(step, Shape::plain, role_after(command_));
      case Action::element_target:
      case Action::slice_target: return mark_part_assigned();
      case Action::dim_name: return add_named(step, Shape::array, Role::define);
      case Action::define: return add_named(step, Shape::function, Role::define);
      case Action::parameter: return add_parameter(step);
      case Action::tape: return add_tape_array(step);
      case Action::command:
      case Action::input:
      case Action::print:
      case Action::position:
      case Action::colour:
      case Action::stream: item_ = mentions_.size(); return;
      default: return;
    }
  }

  void begin_statement(uint8_t command, uint32_t at) {
    command_ = command;
    statement_start_ = at;
    read_to_ = at;
    statement_ = mentions_.size();
    item_ = mentions_.size();
    parameters_.clear();
  }

  /// The array or string is the first name in its item, before those in its subscripts.
  void mark_part_assigned() {
    if (item_ < mentions_.size()) mentions_[item_].occurrence.role = Role::assign_part;
  }

  void add_parameter(const Step& step) {
    parameters_.insert(listing::name_key(line_.text_of(step)) + (step.type == language::Type::string ? "$" : ""));
    add_named(step, Shape::plain, Role::define);
  }

  void add_tape_array(const Step& step) {
    if (step.symbol == token::data) add_named(step, Shape::array, command_ == token::load ? Role::define : Role::use);
  }

  void add_named(const Step& step, Shape shape, Role role) {
    const bool is_string = step.type == language::Type::string;
    const size_t end = is_string ? typed_.find('$', step.start) + 1 : step.start + step.length;
    add(step.start, end, shape, role);
    if (role != Role::use || command_ != token::let || statement_ + 1 == mentions_.size()) return;
    Mention& target = mentions_[statement_];
    const bool is_same = target.kind == mentions_.back().kind && target.name == mentions_.back().name;
    if (is_same && target.occurrence.role == Role::assign) target.occurrence.role = Role::update;
  }

  void add(size_t start, size_t end, Shape shape, Role role, bool is_certain = true) {
    const std::string_view text = typed_.substr(start, end - start);
    const bool is_string = text.ends_with('$');
    Mention mention{kind_of(shape, is_string),
                    listing::name_key(text) + (is_string ? "$" : ""),
                    {role, line_.span_of(start, end - start), {}, is_certain}};
    const bool may_be_parameter = mention.kind == SymbolKind::number || mention.kind == SymbolKind::string;
    if (may_be_parameter && parameters_.count(mention.name) != 0) mention.parameter_of = statement_start_;
    mentions_.push_back(std::move(mention));
    read_to_ = end;
  }

  /// Words in a string are not keywords, so VAL "a+b" and its like hold only names, numbers and signs.
  void add_from_val(const Step& string) {
    add_pieces(pieces_of(typed_.substr(0, string.start + string.length), string.start), Role::use);
    read_to_ = string.start + string.length + 1;
  }

  /// The names before the fault may be its doing, as LEFT is in LEFT$(a$,1).
  void add_unread() {
    for (size_t i = statement_; i < mentions_.size(); ++i) mentions_[i].occurrence.is_certain = false;
    add_pieces(pieces_of(typed_, read_to_), Role::unknown);
  }

  void add_pieces(const std::vector<Piece>& pieces, Role role) {
    for (size_t i = 0; i < pieces.size(); ++i) {
      const Piece& piece = pieces[i];
      if (piece.ends_statement() && role == Role::unknown) parameters_.clear();
      const uint8_t before = i > 0 ? pieces[i - 1].first : 0;
      if (piece.kind != Piece::name || before == '@') continue;
      const bool has_bracket = i + 1 < pieces.size() && pieces[i + 1].first == '(';
      const Shape shape = before == token::fn || before == token::def_fn ? Shape::function
                          : has_bracket && piece.length == 1             ? Shape::array
                                                                         : Shape::plain;
      add(piece.start, piece.end(), shape, role == Role::unknown ? role_after(before) : role, false);
    }
  }

  const listing::ListedLine& line_;
  std::string_view typed_;
  std::vector<Mention> mentions_;

  uint8_t command_ = 0;
  uint32_t statement_start_ = 0;
  size_t read_to_ = 0;    // the end of the last name
  size_t statement_ = 0;  // the first of the mentions in this statement
  size_t item_ = 0;       // and in this item of a READ or INPUT
  std::set<std::string> parameters_;
};

}  // namespace

std::vector<Mention> find_mentions(const listing::ListedLine& line) { return MentionFinder(line).find(); }

}  // namespace fivebyte::analysis
