#include "listing/variable_lines.hpp"

#include "listing/escapes.hpp"
#include "listing/number_values.hpp"
#include "listing/source_cells.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

using Kind = language::SavedVariable::Kind;

constexpr std::array<std::string_view, 5> kind_names = {"Num", "NumFOR", "Str", "NumArray", "StrArray"};
constexpr size_t largest_variable = 0xFFFF;

struct VariableParts {
  std::string_view name;
  Kind kind;
  std::string_view dimensions;  // with their brackets
  std::string_view value;
};

/// Thrown to abandon the line.
struct VariableFault {
  std::string_view part;
  std::string cause;
};

std::optional<VariableParts> split_variable(std::string_view text) {
  const size_t colon = text.find(':');
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos || colon > equals) return std::nullopt;
  const std::string_view type = trimmed(text.substr(colon + 1, equals - colon - 1));
  const size_t end = skip(type, 0, is_letter);
  for (size_t kind = 0; kind < kind_names.size(); ++kind) {
    if (!equal_any_case(type.substr(0, end), kind_names[kind])) continue;
    return VariableParts{trimmed(text.substr(0, colon)), static_cast<Kind>(kind), trimmed(type.substr(end)),
                         trimmed(text.substr(equals + 1))};
  }
  return std::nullopt;
}

std::string variable_name(std::string_view text, const language::SavedVariable& variable) {
  const std::string key = name_key(text);
  const size_t end = skip(text, 0, [](char c) { return is_alphanumeric(c) || c == ' '; });
  const std::string_view suffix = variable.holds_characters() ? "$" : "";
  const bool may_be_long = variable.kind == Kind::number;
  if (!is_letter(char_at(text, 0)) || text.substr(end) != suffix || (key.size() > 1 && !may_be_long)) {
    throw VariableFault{text, "this kind of variable cannot have this name"};
  }
  return key + std::string(suffix);
}

uint16_t whole_part(std::string_view text, uint16_t least, uint16_t most) {
  const auto value = read_unsigned(text, most);
  if (value && *value >= least) return *value;
  throw VariableFault{text, "expected a whole number from " + std::to_string(least) + " to " + std::to_string(most)};
}

/// Returns how many elements they make.
size_t read_dimensions(std::string_view text, language::SavedVariable& variable) {
  const bool is_array = variable.kind == Kind::number_array || variable.kind == Kind::string_array;
  if (!is_array && !text.empty()) throw VariableFault{text, "expected ="};
  if (!is_array) return 1;
  if (!text.starts_with('(') || !text.ends_with(')'))
    throw VariableFault{text, "expected the array's size in brackets"};
  size_t count = 1;
  for (const std::string_view part : split_at_commas(text.substr(1, text.size() - 2))) {
    variable.dimensions.push_back(whole_part(part, 1, 0xFFFF));
    count *= variable.dimensions.back();
    const size_t size = 1 + 2 * variable.dimensions.size() + count * (variable.holds_characters() ? 1 : 5);
    if (size > largest_variable || variable.dimensions.size() > 0xFF) throw VariableFault{text, "the array is too big"};
  }
  return count;
}

void read_numbers(std::string_view text, size_t count, language::SavedVariable& variable) {
  const bool is_loop = variable.kind == Kind::loop;
  auto parts = split_at_commas(text);
  if (is_loop) count = 5;
  if (parts.size() != count) throw VariableFault{text, "expected " + std::to_string(count) + " of these values"};
  if (is_loop) {
    variable.loop_line = whole_part(parts[3], 0, 0xFFFF);
    variable.loop_statement = whole_part(parts[4], 0, 0xFF);
    parts.resize(3);
  }
  for (const std::string_view part : parts) {
    const auto value = read_value(part);
    if (!value) throw VariableFault{part, "expected a number within the Spectrum's range"};
    variable.numbers.push_back(*value);
  }
}

/// BASin also reads an array as a string for each row, with commas between them.
Bytes joined_rows(const Bytes& characters) {
  const std::string text(characters.begin(), characters.end());
  Bytes joined;
  for (size_t at = 0; at < text.size(); ++at) {
    const size_t comma = text[at] == '"' ? skip(text, at + 1, is_blank) : text.size();
    const size_t quote = char_at(text, comma) == ',' ? skip(text, comma + 1, is_blank) : text.size();
    if (char_at(text, quote) == '"') {
      at = quote;
    } else {
      joined.push_back(text[at]);
    }
  }
  return joined;
}

void fit_characters(std::string_view text, size_t count, language::SavedVariable& variable) {
  Bytes& characters = variable.characters;
  if (variable.kind == Kind::string && characters.size() > largest_variable)
    throw VariableFault{text, "the string is too long"};
  if (variable.kind == Kind::string || characters.size() == count) return;
  characters = joined_rows(characters);
  if (characters.size() > count) throw VariableFault{text, "the array holds " + std::to_string(count) + " characters"};
  characters.resize(count, ' ');
}

}  // namespace

bool is_variable_text(std::string_view text) { return split_variable(text).has_value(); }

std::optional<language::SavedVariable> read_variable(std::string_view text, Source& source, Dialect dialect) try {
  const auto parts = split_variable(text);
  if (!parts) throw VariableFault{text, "expected a variable, as in a: Num = 3"};
  language::SavedVariable variable{parts->kind};
  variable.name = variable_name(parts->name, variable);
  const size_t count = read_dimensions(parts->dimensions, variable);
  const std::string_view value = parts->value;
  if (!variable.holds_characters()) {
    read_numbers(value, count, variable);
    return variable;
  }
  if (value.size() < 2 || value.front() != '"' || value.back() != '"')
    throw VariableFault{value, "expected text in quotes"};
  variable.characters = read_characters(value.substr(1, value.size() - 2), source, dialect);
  fit_characters(value, count, variable);
  return variable;
} catch (const VariableFault& fault) {
  source.report(Code::bad_variable, fault.part, fault.cause);
  return std::nullopt;
}

std::string variable_text(const language::SavedVariable& variable) {
  std::string text = variable.name + ": " + std::string(kind_names[static_cast<size_t>(variable.kind)]);
  for (size_t i = 0; i < variable.dimensions.size(); ++i) {
    text += (i == 0 ? "(" : ", ") + std::to_string(variable.dimensions[i]);
  }
  text += variable.dimensions.empty() ? " = " : ") = ";
  if (variable.holds_characters()) return text + '"' + spell_characters(variable.characters) + '"';
  for (size_t i = 0; i < variable.numbers.size(); ++i) text += (i == 0 ? "" : ", ") + value_text(variable.numbers[i]);
  if (variable.kind != Kind::loop) return text;
  return text + ", " + std::to_string(variable.loop_line) + ", " + std::to_string(variable.loop_statement);
}

}  // namespace fivebyte::listing
