#include "oracle/calculator/random_requests.hpp"

#include <algorithm>
#include <fivebyte/fivebyte.hpp>
#include <fivebyte/rst28/instruction.hpp>
#include <sstream>
#include <stdexcept>

#include "explain/notation.hpp"

namespace fivebyte::testing {
namespace {

using rst28::Literal;

struct Verb {
  std::string_view name;
  Literal literal;  // that asks the ROM
  uint32_t share;   // of the cheap mix, in thousandths
};

constexpr std::array verbs = {
    Verb{"add", Literal::add, 220},
    Verb{"sub", Literal::subtract, 170},
    Verb{"mul", Literal::multiply, 130},
    Verb{"div", Literal::divide, 130},
    Verb{"le", Literal::less_or_equal, 25},
    Verb{"ge", Literal::greater_or_equal, 25},
    Verb{"ne", Literal::not_equal, 25},
    Verb{"gt", Literal::greater, 25},
    Verb{"lt", Literal::less, 25},
    Verb{"eq", Literal::equal, 25},
    Verb{"int", Literal::integer_part, 40},
    Verb{"trunc", Literal::truncate, 40},
    Verb{"mod", Literal::mod, 19},
    Verb{"restack", Literal::restack, 10},
    Verb{"neg", Literal::negate, 10},
    Verb{"abs", Literal::abs, 10},
    Verb{"sgn", Literal::sgn, 10},
    Verb{"not", Literal::logical_not, 10},
    Verb{"or", Literal::logical_or, 10},
    Verb{"and", Literal::logical_and, 10},
    Verb{"print", Literal::str, 10},
    Verb{"parse", Literal::end, 10},  // DEC-TO-FP is called, and has no literal
    Verb{"pow", Literal::power, 1},
    Verb{"argt", Literal::reduce_argument, 1},
    Verb{"sin", Literal::sin, 1},
    Verb{"cos", Literal::cos, 1},
    Verb{"tan", Literal::tan, 1},
    Verb{"asn", Literal::asn, 1},
    Verb{"acs", Literal::acs, 1},
    Verb{"atn", Literal::atn, 1},
    Verb{"ln", Literal::ln, 1},
    Verb{"exp", Literal::exp, 1},
    Verb{"sqr", Literal::sqr, 1},
};

const Verb& verb_named(std::string_view name) {
  const auto* const verb = std::find_if(verbs.begin(), verbs.end(), [&](const Verb& v) { return v.name == name; });
  if (verb == verbs.end()) throw std::invalid_argument("no request is called " + std::string(name));
  return *verb;
}

const Verb& random_verb(Samples& samples, Mix mix) {
  if (mix == Mix::even) return verbs[samples.below(verbs.size())];
  uint32_t place = samples.below(1000);
  for (const Verb& verb : verbs) {
    if (place < verb.share) return verb;
    place -= verb.share;
  }
  throw std::logic_error("the shares do not add up to a thousand");
}

/// Mostly one for which the function has a value, since a report says little about its arithmetic.
Number first_operand(Samples& samples, Literal literal) {
  if (samples.below(4) == 0) return samples.any();
  switch (literal) {
    case Literal::asn:
    case Literal::acs: return samples.full(0x80 - samples.below(8));
    case Literal::ln:
    case Literal::sqr:
    case Literal::power: return abs(samples.any());
    default: return samples.any();
  }
}

}  // namespace

std::string joined(std::span<const Number> numbers) {
  std::string text;
  for (const Number x : numbers) {
    if (!text.empty()) text += ' ';
    text += explain::hex(x.bits(), 10);
  }
  return text;
}

std::string Request::text() const { return std::string(verb) + ' ' + literal + joined(operands); }

Request random_request(Samples& samples, Mix mix) {
  const Verb& verb = random_verb(samples, mix);
  if (verb.name == "parse") return {verb.name, {}, samples.literal()};
  const Number first = first_operand(samples, verb.literal);
  if (rst28::routines[static_cast<size_t>(verb.literal)].operands == 1) return {verb.name, {first}};
  return {verb.name, {first, samples.partner(first)}};
}

Request read_request(const std::string& text) {
  std::istringstream words(text);
  std::string word;
  words >> word;
  Request request{verb_named(word).name};
  if (request.verb == "parse") return {request.verb, {}, text.substr(word.size() + 1)};
  while (words >> word) request.operands.push_back(explain::read_hex_bytes(word).value());
  return request;
}

std::optional<std::string> ask(RomCalculator& rom, const Request& request) {
  const auto literal = static_cast<uint8_t>(verb_named(request.verb).literal);
  const std::array code = {literal, static_cast<uint8_t>(Literal::end)};
  // The comparisons tell which they are from B.
  const RomCalculator::Outcome outcome =
      request.verb == "parse" ? rom.parse(request.literal) : rom.run(code, request.operands, literal);
  if (outcome.has_hung) return std::nullopt;
  if (outcome.report != 0) return std::string("error ") + outcome.report;
  return request.verb == "print" ? rom.string_of(outcome.stack.back()) : joined(outcome.stack);
}

}  // namespace fivebyte::testing
