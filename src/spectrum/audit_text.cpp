#include "spectrum/audit_text.hpp"

#include "language/characters.hpp"
#include "machine/stack.hpp"
#include "spectrum/debugging/wording.hpp"

namespace fivebyte::spectrum::audit {
namespace {

std::string quoted_text(ByteView characters) {
  constexpr size_t longest = 40;
  std::string text = "\"";
  for (const uint8_t character : characters.first(std::min(characters.size(), longest)))
    text += character == '"' ? "\"\"" : language::character_text(character);
  return text + (characters.size() > longest ? "\"..." : "\"");
}

std::string with_bytes(Number x) { return number_text(x) + " [" + debugging::five_bytes(x) + ']'; }

}  // namespace

std::string number_text(Number x) { return std::string(format(x, {.division = true}).view()); }

std::string value_text(const Value& value) {
  if (const Bytes* const characters = std::get_if<Bytes>(&value)) return quoted_text(*characters);
  const Result result = std::get<Result>(value);
  return result ? with_bytes(result.value) : std::string(report_text(machine::report_for(result.error)));
}

std::string value_text(const Formatted& text) { return '"' + std::string(text.view()) + '"'; }

std::string expression_text(const std::string& left, uint8_t symbol, const std::string& right) {
  const std::string name = language::character_text(symbol);
  if (!is_letter(name.front())) return left + name + (right.starts_with('-') ? '(' + right + ')' : right);
  return (left.empty() ? "" : left + ' ') + name + ' ' + right;
}

}  // namespace fivebyte::spectrum::audit
