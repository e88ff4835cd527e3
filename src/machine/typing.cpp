#include "machine/typing.hpp"

#include "language/characters.hpp"
#include "language/saved_variables.hpp"
#include "language/tokens.hpp"
#include "listing/text.hpp"

namespace fivebyte::machine {

listing::Names variable_names(const Memory& memory) {
  const Address start = memory[machine::sysvar::vars], end = memory[machine::sysvar::e_line] - 1;
  const Bytes area = memory.read(start, std::max(end - start, 0));
  listing::Names names;
  for (const language::SavedVariable& variable : language::decode_variables(area).variables) names.add(variable.name);
  return names;
}

Bytes tokenise_answer(const Machine& m, ByteView answer) {
  const auto is_numeral = [](uint8_t character) { return is_digit(character) || character == '.' || character == '-'; };
  if (std::all_of(answer.begin(), answer.end(), is_numeral)) return {answer.begin(), answer.end()};
  const std::string text = language::display_text(answer);
  const listing::Names names = variable_names(m.memory);
  if (listing::equal_any_case(listing::trimmed(text), "STOP") && !names.has("stop")) return {token::stop};
  listing::TypedText typed = listing::type_expression(text, m.fixes, names);
  // A backslash or a brace in a string would be taken for a listing's escape, so only tokens are worth the change.
  const bool has_keyword = std::any_of(typed.typed.begin(), typed.typed.end(), is_token);
  if (!has_keyword || language::has_errors(typed.diagnostics)) return {answer.begin(), answer.end()};
  return std::move(typed.typed);
}

}  // namespace fivebyte::machine
