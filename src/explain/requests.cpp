#include "explain/requests.hpp"

#include <algorithm>
#include <fivebyte/fivebyte.hpp>

#include "explain/notation.hpp"

namespace fivebyte::explain {
namespace {

std::string refusal(Error error) { return std::string("error ") + static_cast<char>(report_code(report_of(error))); }

std::string spell(Number x) { return hex_bytes(x, ""); }
std::string spell(Result result) { return result ? spell(result.value) : refusal(result.error); }
std::string spell(ReducedArgument angle) { return spell(Result{angle.value, angle.error}); }
std::string spell(const Formatted& text) { return std::string(text.view()); }
std::string spell(Division division) {
  if (division.error != Error::none) return refusal(division.error);
  return spell(division.remainder) + ' ' + spell(division.quotient);
}

struct Verb {
  std::string_view name;
  size_t operands;
  std::string (*answer)(Number, Number, Fixes);
};

#define FIVEBYTE_VERB(name, operands, call)                                                                       \
  Verb {                                                                                                          \
    name, operands, [](Number a, [[maybe_unused]] Number b, [[maybe_unused]] Fixes fixes) { return spell(call); } \
  }

constexpr std::array verbs = {
    FIVEBYTE_VERB("add", 2, add(a, b, fixes)),
    FIVEBYTE_VERB("sub", 2, subtract(a, b, fixes)),
    FIVEBYTE_VERB("mul", 2, multiply(a, b, fixes)),
    FIVEBYTE_VERB("div", 2, divide(a, b, fixes)),
    FIVEBYTE_VERB("pow", 2, power(a, b, fixes)),
    FIVEBYTE_VERB("mod", 2, mod(a, b, fixes)),
    FIVEBYTE_VERB("or", 2, logical_or(a, b)),
    FIVEBYTE_VERB("and", 2, logical_and(a, b)),
    FIVEBYTE_VERB("le", 2, compare(Relation::less_or_equal, a, b, fixes)),
    FIVEBYTE_VERB("ge", 2, compare(Relation::greater_or_equal, a, b, fixes)),
    FIVEBYTE_VERB("ne", 2, compare(Relation::not_equal, a, b, fixes)),
    FIVEBYTE_VERB("gt", 2, compare(Relation::greater, a, b, fixes)),
    FIVEBYTE_VERB("lt", 2, compare(Relation::less, a, b, fixes)),
    FIVEBYTE_VERB("eq", 2, compare(Relation::equal, a, b, fixes)),
    FIVEBYTE_VERB("neg", 1, negate(a)),
    FIVEBYTE_VERB("abs", 1, abs(a)),
    FIVEBYTE_VERB("sgn", 1, sgn(a)),
    FIVEBYTE_VERB("not", 1, logical_not(a)),
    FIVEBYTE_VERB("int", 1, integer_part(a, fixes)),
    FIVEBYTE_VERB("trunc", 1, truncate(a, fixes)),
    FIVEBYTE_VERB("restack", 1, restack(a)),
    FIVEBYTE_VERB("argt", 1, reduce_argument(a, fixes)),
    FIVEBYTE_VERB("sin", 1, sin(a, fixes)),
    FIVEBYTE_VERB("cos", 1, cos(a, fixes)),
    FIVEBYTE_VERB("tan", 1, tan(a, fixes)),
    FIVEBYTE_VERB("asn", 1, asn(a, fixes)),
    FIVEBYTE_VERB("acs", 1, acs(a, fixes)),
    FIVEBYTE_VERB("atn", 1, atn(a, fixes)),
    FIVEBYTE_VERB("ln", 1, ln(a, fixes)),
    FIVEBYTE_VERB("exp", 1, exp(a, fixes)),
    FIVEBYTE_VERB("sqr", 1, sqr(a, fixes)),
    FIVEBYTE_VERB("print", 1, format(a, fixes)),
};
#undef FIVEBYTE_VERB

/// Takes the first word from `text`, and the blanks on both sides of it.
std::string_view take_request_word(std::string_view& text) {
  constexpr std::string_view blanks = " \t\r";
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  const std::string_view word = text.substr(0, text.find_first_of(blanks));
  text.remove_prefix(std::min(text.find_first_not_of(blanks, word.size()), text.size()));
  return word;
}

Answer answer_verb(const Verb& verb, std::string_view rest, Fixes fixes) {
  std::array<Number, 2> operands;
  size_t count = 0;
  for (; count < verb.operands && !rest.empty(); ++count) {
    const std::string_view word = take_request_word(rest);
    const std::optional<Number> operand = read_hex_bytes(word);
    if (!operand) return {in_quotes(word) + " is not ten hexadecimal digits", false};
    operands[count] = *operand;
  }
  if (count == verb.operands && rest.empty()) return {verb.answer(operands[0], operands[1], fixes)};
  return {in_quotes(verb.name) + (verb.operands == 1 ? " takes one number" : " takes two numbers"), false};
}

}  // namespace

Answer answer_request(std::string_view request, Fixes fixes) {
  const std::string_view name = take_request_word(request);
  if (name == "parse") {
    if (request.empty()) return {"'parse' takes a literal", false};
    const Parsed parsed = parse(request, fixes);
    return {spell(Result{parsed.value, parsed.error})};
  }
  for (const Verb& verb : verbs) {
    if (verb.name == name) return answer_verb(verb, request, fixes);
  }
  return {"unknown request " + in_quotes(name), false};
}

}  // namespace fivebyte::explain
