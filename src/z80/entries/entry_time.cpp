#include "z80/entries/entry_time.hpp"

#include "machine/stack.hpp"

namespace fivebyte::z80::entries {

using namespace machine;
using rst28::Literal;

namespace {

/// BASIC's price for an operator covers this much of SCANNING's work on it.
constexpr int tstates_to_scan_operator = 1300;

bool is_between(Literal literal, Literal first, Literal last) { return literal >= first && literal <= last; }

bool is_priced_operator(Literal literal) {
  return is_between(literal, Literal::subtract, Literal::power) ||
         is_between(literal, Literal::less_or_equal, Literal::add);
}

bool is_priced_function(Literal literal) {
  return is_between(literal, Literal::sin, Literal::sqr) || literal == Literal::reduce_argument;
}

void charge_mod(Machine& m, Number n, Number divisor) {
  const Number ratio = divide(n, divisor, m.fixes).value, quotient = integer_part(ratio, m.fixes).value;
  charge_operation(m, Operation::divide, n, divisor);
  charge_operation(m, Operation::integer_part, ratio, {});
  charge_operation(m, Operation::multiply, quotient, divisor);
  charge_operation(m, Operation::subtract, n, multiply(quotient, divisor).value);
}

/// The T-states that a literal takes apart from any arithmetic that BASIC has a price for, with RE-ENTRY's.
int tstates_of_literal(rst28::Instruction instruction) {
  switch (instruction.literal) {
    case Literal::mod: return 0;
    case Literal::series: return 15700 * instruction.numbers();
    case Literal::peek:
    case Literal::in:
    case Literal::code:
    case Literal::len:
    case Literal::usr_string: return 1150;
    case Literal::chr:
    case Literal::join: return 3500;
    case Literal::constant: return 900 + 620 * instruction.parameter;
    case Literal::data: return 820;
    case Literal::store:
    case Literal::fetch: return 670;
    case Literal::duplicate:
    case Literal::exchange: return 540;
    case Literal::logical_or:
    case Literal::logical_and:
    case Literal::negate:
    case Literal::abs:
    case Literal::sgn:
    case Literal::logical_not:
    case Literal::truncate:
    case Literal::restack:
    case Literal::is_negative:
    case Literal::is_positive:
    case Literal::string_and: return 450;
    case Literal::delete_:
    case Literal::end: return 260;
    default: return instruction.is_jump() ? 300 : 2500;
  }
}

}  // namespace

void charge_literal(Machine& m, rst28::Instruction instruction, Number left, Number right) {
  const Literal literal = instruction.literal;
  if (is_priced_operator(literal)) spend(m, -tstates_to_scan_operator);
  if (is_priced_operator(literal) || is_priced_function(literal))
    return charge_operation(m, static_cast<Operation>(literal), left, right);
  spend(m, tstates_of_literal(instruction));
  if (literal == Literal::mod) charge_mod(m, left, right);
  if (literal == Literal::peek || literal == Literal::in || literal == Literal::chr) charge_rounding(m, left);
  if (literal == Literal::join)
    spend(m, int64_t{tstates_a_byte_copied} * (as_string(left).length + as_string(right).length));
}

}  // namespace fivebyte::z80::entries
