// AT, TAB and the colour items only send control codes to the screen. Where their numbers are constant, the same codes
// can stand in a string, which is both shorter and quicker.
#include <fivebyte/text.hpp>

#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/passes.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

bool is_colour_item(uint8_t mark) { return mark >= token::ink && mark <= token::over; }

bool is_literal(const Part& part) {
  return part.role != Part::Role::mark && part.expression.kind == Expression::Kind::string;
}

/// How many parts there are in the item or separator that `first` begins.
size_t item_length(const Part& first) {
  if (first.mark == token::at) return 4;
  return first.mark == token::tab || first.mark == '#' || is_colour_item(first.mark) ? 2 : 1;
}

/// A string cannot hold ENTER, a lone quote, or the mark of a hidden number.
std::optional<char> operand_of(const Part& part, int most, Fixes fixes) {
  const int value = constant_whole_number(part.expression, fixes).value_or(most + 1);
  if (value > most || value == code::enter || value == code::number_mark || value == '"') return std::nullopt;
  return static_cast<char>(value);
}

/// The characters that an item sends, if it is no string and they are always the same.
std::optional<std::string> characters_sent(std::span<const Part> item, Fixes fixes) {
  constexpr int last_row = 21, last_column = 31, last_colour = 9;
  const uint8_t mark = item[0].mark;
  if (mark == token::at) {
    const std::optional<char> row = operand_of(item[1], last_row, fixes),
                              column = operand_of(item[3], last_column, fixes);
    return row && column ? std::optional(std::string{code::at, *row, *column}) : std::nullopt;
  }
  if (mark == token::tab || is_colour_item(mark)) {
    const std::optional<char> operand = operand_of(item[1], mark == token::tab ? last_column : last_colour, fixes);
    if (!operand) return std::nullopt;
    return mark == token::tab ? std::string{code::tab, *operand, 0}
                              : std::string{char(code::ink + mark - token::ink), *operand};
  }
  const std::optional<Number> value =
      item[0].role == Part::Role::mark ? std::nullopt : constant_value(item[0].expression, fixes);
  return value ? std::optional(std::string(format(*value, fixes).view())) : std::nullopt;
}

std::vector<Part> with_items_as_strings(const Statement& statement, Fixes fixes) {
  const Part::Role role = statement.keyword == token::input ? Part::Role::prompt : Part::Role::value;
  std::vector<Part> parts;
  for (std::span<const Part> rest = statement.parts; !rest.empty(); rest = rest.subspan(item_length(rest[0]))) {
    const std::span<const Part> item = rest.first(item_length(rest[0]));
    if (std::optional<std::string> characters = characters_sent(item, fixes)) {
      parts.push_back({role, 0, make_string(std::move(*characters))});
    } else {
      parts.insert(parts.end(), item.begin(), item.end());
    }
  }
  return parts;
}

std::vector<Part> with_strings_joined(const std::vector<Part>& items) {
  std::vector<Part> parts;
  for (const Part& part : items) {
    const size_t count = parts.size();
    const bool follows_literal = count >= 2 && is_literal(parts[count - 2]);
    if (follows_literal && is_literal(part) && (parts.back().mark == ';' || parts.back().mark == ',')) {
      if (parts.back().mark == ',') parts[count - 2].expression.text += char{code::comma};
      parts[count - 2].expression.text += part.expression.text;
      parts.pop_back();
    } else if (follows_literal && parts[count - 2].expression.text.empty() && parts.back().mark == ';' &&
               part.mark != ')') {
      parts.resize(count - 2);
      parts.push_back(part);
    } else {
      parts.push_back(part);
    }
  }
  return parts;
}

}  // namespace

void put_controls_in_strings(Draft& draft, const Goal& /*goal*/) {
  for_each_statement(draft, [&](Statement& statement) {
    const uint8_t keyword = statement.keyword;
    if (keyword == token::print || keyword == token::lprint || keyword == token::input)
      statement.parts = with_strings_joined(with_items_as_strings(statement, draft.fixes));
  });
}

}  // namespace fivebyte::analysis::rewriting
