// Works out beforehand what the ROM would work out each time, to the same five bytes.
#include <fivebyte/text.hpp>

#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/memory_map.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/program_flow.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// No digits make some numbers, such as the 5 in full form that 10/2 gives. Unless `needs_true_digits`, such a one is
/// written with the nearest digits and its own hidden value.
std::optional<Expression> literal_for(Number value, Fixes fixes, bool needs_true_digits) {
  if (value.is_negative()) {
    const Number size = negate(value);
    const bool is_plain = !size.is_negative() && identical(negate(size), value);
    std::optional<Expression> literal = is_plain ? literal_for(size, fixes, needs_true_digits) : std::nullopt;
    return literal ? std::optional(make_function('-', std::move(*literal))) : std::nullopt;
  }
  if (std::optional<std::string> digits = digits_for(value, fixes)) return make_number(std::move(*digits), value);
  return needs_true_digits ? std::nullopt : std::optional(make_number(nearest_digits(value), value));
}

class Folder {
 public:
  Folder(const Goal& goal, Fixes fixes, uint8_t keyword)
      : form_(goal.counted_form()),
        fixes_(fixes),
        is_for_speed_(goal.aim == Aim::speed && goal.room_to_grow > 0),
        keyword_(keyword) {}

  void fold(Expression& node) const {
    if (const std::optional<Number> value = constant_value(node, fixes_)) {
      std::optional<Expression> literal = literal_for(*value, fixes_, !is_for_speed_);
      if (literal && (is_for_speed_ || written(*literal, form_).size() < written(node, form_).size()))
        node = std::move(*literal);
    } else if (node.kind != Expression::Kind::quoted) {
      for (Expression& operand : node.operands) fold(operand);
      if (std::optional<Expression> string = string_for(node)) node = std::move(*string);
    } else if (is_for_speed_) {
      node = Expression(node.operands[0]);
      fold(node);
    }
  }

 private:
  /// Control codes are left as they are, since the ROM's search for a statement takes some of them amiss.
  std::optional<Expression> string_for(const Expression& node) const {
    if (node.is_binary('+') && node.operands[0].kind == Expression::Kind::string &&
        node.operands[1].kind == Expression::Kind::string)
      return make_string(node.operands[0].text + node.operands[1].text);
    if (node.is_function(token::str)) return digits_of(node.operands[0]);
    const int code = node.is_function(token::chr) ? constant_whole_number(node.operands[0], fixes_).value_or(0) : 0;
    if (code < ' ' || code > 0xFF || code == '"') return std::nullopt;
    return make_string(std::string(1, static_cast<char>(code)));
  }

  /// STR$ does more than it seems to. It ends the INK in PRINT INK 2;STR$ 5, and for a fraction it leaves an extra
  /// value on the stack.
  std::optional<Expression> digits_of(const Expression& operand) const {
    const std::optional<Number> value = constant_value(operand, fixes_);
    if (!value || (keyword_ != token::let && keyword_ != token::if_)) return std::nullopt;
    const Formatted text = format(*value, fixes_);
    return text.left_extra ? std::nullopt : std::optional(make_string(std::string(text.view())));
  }

  Numbers form_;
  Fixes fixes_;
  bool is_for_speed_;
  uint8_t keyword_;  // of the statement
};

/// A number is quicker to fetch than a variable, but a negative one is not.
void put_in_values(Expression& node, const Statement& statement, const Flow& flow, Fixes fixes) {
  if (node.kind == Expression::Kind::quoted) return;
  for (Expression& operand : node.operands) put_in_values(operand, statement, flow, fixes);
  if (!node.is_plain_number_variable() || !flow.is_surely_set(statement, node.text)) return;
  const std::optional<Number> value = flow.value_of(statement, node).exact;
  std::optional<Expression> literal = value && !value->is_negative() ? literal_for(*value, fixes, false) : std::nullopt;
  // Each NEXT reads through the text of its FOR, so that must not grow.
  if (literal && (statement.keyword != token::for_ || literal->text.size() < node.text.size()))
    node = std::move(*literal);
}

}  // namespace

void fold_constants(Draft& draft, const Goal& goal) {
  for_each_statement(draft, [&](Statement& statement) {
    const Folder folder(goal, draft.fixes, statement.keyword);
    for_each_value(statement, [&](Expression& value) { folder.fold(value); });
  });
}

void put_in_graphics_addresses(Draft& draft, const Goal& /*goal*/) {
  constexpr int graphics = 21, bytes_each = 8;
  for_each_statement(draft, [&](Statement& statement) {
    for_each_node_in(statement, [&](Expression& node) {
      if (!node.is_function(token::usr) || node.operands[0].kind != Expression::Kind::string) return;
      const std::string& text = node.operands[0].text;
      const uint8_t character = text.size() == 1 ? text[0] : 0;
      const int index = is_letter(character) ? (character | 0x20) - 'a' : character - code::first_udg;
      if (index >= 0 && index < graphics) node = make_whole_number(memory::first_graphics + bytes_each * index);
    });
  });
}

void put_in_known_values(Draft& draft, const Goal& /*goal*/) {
  const Flow flow(draft);
  for_each_statement(draft, [&](Statement& statement) {
    // A jump whose line is plain leaves the lines free to move, even if it never runs.
    const bool is_worth = statement.runs >= 1 || line_operand(statement) != nullptr;
    if (!is_worth || !flow.is_reached(statement)) return;
    for_each_value(statement, [&](Expression& value) { put_in_values(value, statement, flow, draft.fixes); });
  });
}

}  // namespace fivebyte::analysis::rewriting
