#include "vm/timing/calculating.hpp"

#include <bit>
#include <fivebyte/apply.hpp>
#include <fivebyte/text.hpp>

#include "language/tokens.hpp"

namespace fivebyte::vm::timing {
namespace {

constexpr int mantissa_bits = 32;

Cost cost_of(Operation operation) {
  switch (operation) {
    case Operation::subtract: return Cost::subtract;
    case Operation::power: return Cost::power;
    case Operation::negate:
    case Operation::abs: return Cost::negate;
    case Operation::sin: return Cost::sin;
    case Operation::cos: return Cost::cos;
    case Operation::tan: return Cost::tan;
    case Operation::asn: return Cost::asn;
    case Operation::acs: return Cost::acs;
    case Operation::atn: return Cost::atn;
    case Operation::ln: return Cost::ln;
    case Operation::exp: return Cost::exp;
    case Operation::sqr: return Cost::sqr;
    case Operation::integer_part: return Cost::integer_part;
    case Operation::reduce_argument: return Cost::reduce_argument;
    case Operation::truncate: return Cost::truncate;
    case Operation::series: return Cost::series;
    default: break;
  }
  const bool compares = operation >= Operation::less_or_equal && operation <= Operation::equal;
  return compares ? Cost::comparison : Cost::logic;
}

int width_of(uint64_t bits) { return 64 - std::countl_zero(bits); }

/// Where the ROM shifts a 16-bit word, it moves the first eight places at once.
int single_shifts(int places) { return places >= 8 ? places - 8 : places; }

struct Meter {
  Bill* bill;

  void operator()(const step::Enter& entered) const {
    const Operation operation = entered.operation;
    if (operation == Operation::multiply && entered.left.is_small() && entered.right.is_small())
      bill->add(Cost::small_product);
    if (operation == Operation::add || operation == Operation::subtract)
      bill->add(entered.left.is_small() && entered.right.is_small() ? Cost::small_sum : Cost::full_sum);
    if (operation == Operation::add || operation == Operation::multiply || operation == Operation::divide ||
        operation == Operation::restack)
      return;
    const Cost cost = cost_of(operation);
    bill->add(cost);
    const Number negated = cost == Cost::subtract ? entered.right : entered.left;
    if ((cost == Cost::subtract || cost == Cost::negate) && negated.is_small() && !negated.is_zero())
      bill->add(Cost::small_negate);
    if (cost == Cost::power && entered.left.is_zero()) bill->add(Cost::power_of_zero);
    if (cost == Cost::integer_part && entered.left.is_negative()) bill->add(Cost::negative_integer_part);
  }

  /// Of the routines that calculations go through, only the series generator uses this memory: once for each term.
  void operator()(const step::Store& stored) const {
    if (stored.memory == 2) bill->add(Cost::series_term);
  }

  void operator()(const step::Restack& restacked) const {
    const uint16_t magnitude = round_to_integer(restacked.from).magnitude;
    bill->add(Cost::restack);
    if (magnitude != 0) bill->add(Cost::restack_place, 1 + single_shifts(16 - width_of(magnitude)));
  }

  void operator()(const step::Align& aligned) const {
    if (aligned.places <= mantissa_bits) bill->add(Cost::place_aligned, aligned.places);
    if (aligned.before < 0) bill->add(Cost::negative_addend);
  }

  void operator()(const step::Sum& sum) const {
    if (sum.left < 0) bill->add(Cost::negative_addend);
    if (sum.total < 0) bill->add(Cost::negative_sum);
    const int width = width_of(sum.total < 0 ? -sum.total : sum.total);
    if (width < mantissa_bits) bill->add(Cost::place_normalised, mantissa_bits - width);
  }

  void operator()(const step::Product& product) const {
    bill->add(Cost::full_product);
    bill->add(Cost::product_bit, std::popcount(product.left));
  }

  /// Each 0 in the quotient is a subtraction that has to be taken back.
  void operator()(const step::Quotient& quotient) const {
    constexpr int quotient_bits = 34;
    bill->add(Cost::quotient);
    bill->add(Cost::quotient_bit, quotient_bits - std::popcount(quotient.bits));
  }

  void operator()(const step::ZeroOperand& /*zero*/) const { bill->add(Cost::zero_operand); }

  void operator()(const step::Truncate& cut) const {
    bill->add(Cost::full_truncate);
    if (cut.whole_bits > 0 && cut.whole_bits <= 16) bill->add(Cost::truncate_place, single_shifts(16 - cut.whole_bits));
  }

  template <class Step>
  void operator()(const Step& /*free*/) const {}
};

size_t count_digits(std::string_view text) {
  size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  return count;
}

/// How many of a literal's first digits LiteralReader takes in plain integers, where no observer sees the sums.
size_t small_digits(std::string_view digits) {
  size_t count = 0;
  for (int value = 0; count < digits.size() && value < UINT16_MAX / 10; ++count)
    value = value * 10 + digits[count] - '0';
  return count;
}

}  // namespace

Number Calculating::operate(Operation operation, Number left, Number right) const {
  Calculation c(fixes_, Meter{&bill_});
  return c.result(apply(c, operation, left, right)).value;
}

uint16_t Calculating::fetch_integer(Number x) const {
  constexpr Number half = Number::from_bits(0x80'00000000);
  bill_.add(Cost::fetch);
  if (!x.is_small()) {
    bill_.add(Cost::round);
    operate(Operation::integer_part, operate(Operation::add, x, half));
  }
  return round_to_integer(x, fixes_).magnitude;
}

void Calculating::read_literal(std::string_view text) const {
  bill_.add(Cost::literal);
  const size_t whole = count_digits(text);
  const bool has_point = whole < text.size() && text[whole] == '.';
  bill_.add(Cost::literal_digit, whole);
  bill_.add(Cost::small_product, small_digits(text.substr(0, whole)));
  bill_.add(Cost::small_sum, small_digits(text.substr(0, whole)));
  if (has_point) bill_.add(Cost::fraction_digit, count_digits(text.substr(whole + 1)));
  if (text.find_first_of("eE") != std::string_view::npos) bill_.add(Cost::literal_exponent);
  Calculation c(fixes_, Meter{&bill_});
  fivebyte::detail::LiteralReader(c, text).read();
}

int Calculating::write_out(Number x) const {
  constexpr int widest_whole = 27;
  if (x.is_zero()) return bill_.add(Cost::print_zero), 1;
  Calculation c(fixes_, Meter{&bill_});
  const bool is_below_one = fivebyte::detail::to_decimal(c, abs(x)).left_extra;
  const int length = format(x, fixes_).length;
  bill_.add(Cost::print_number);
  if (is_below_one) return bill_.add(Cost::below_one), length;
  const int whole_bits = restack(x).exponent() - fivebyte::detail::exponent_bias;
  if (whole_bits > widest_whole) bill_.add(Cost::scaling);
  if (whole_bits > 0) bill_.add(Cost::whole_bit, std::min(whole_bits, widest_whole));
  return length;
}

void Calculating::random(uint16_t seed) const {
  constexpr Number one = Number::from_integer(1), factor = Number::from_bits(0x87'16000000),
                   modulus = Number::from_bits(0x91'00008000);
  bill_.add(Cost::random);
  Calculation c(fixes_, Meter{&bill_});
  const Number product = c.multiply(c.add(Number::from_integer(seed), one), factor);
  fetch_integer(c.subtract(fivebyte::detail::mod(c, product, modulus).remainder, one));
}

}  // namespace fivebyte::vm::timing
