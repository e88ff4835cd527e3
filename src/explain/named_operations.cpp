#include "explain/named_operations.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <fivebyte/rst28/instruction.hpp>

namespace fivebyte::explain {
namespace {

constexpr std::string_view by_subtracting = "subtract, and test the difference";
constexpr std::string_view by_exchanging = "subtract the left from the right, and test the difference";

#define FIVEBYTE_TRUTH(formula) []([[maybe_unused]] double x, [[maybe_unused]] double y) { return formula; }

constexpr std::array<OperationFacts, 31> all_facts = {{
    {Operation::add, "+", FIVEBYTE_TRUTH(x + y)},
    {Operation::subtract, "-", FIVEBYTE_TRUTH(x - y)},
    {Operation::multiply, "*", FIVEBYTE_TRUTH((x * y))},
    {Operation::divide, "/", FIVEBYTE_TRUTH(x / y)},
    {Operation::power, "^", FIVEBYTE_TRUTH(std::pow(x, y)), "EXP (y * LN x), unless x is 0"},
    {Operation::logical_or, "OR", nullptr, "1 if the right is not 0, and otherwise the left"},
    {Operation::logical_and, "AND", nullptr, "the left if the right is not 0, and otherwise 0"},
    {Operation::less_or_equal, "<=", nullptr, by_subtracting, true},
    {Operation::greater_or_equal, ">=", nullptr, by_exchanging, true},
    {Operation::not_equal, "<>", nullptr, by_subtracting, true},
    {Operation::greater, ">", nullptr, by_subtracting, true},
    {Operation::less, "<", nullptr, by_exchanging, true},
    {Operation::equal, "=", nullptr, by_subtracting, true},
    {Operation::negate, "-", FIVEBYTE_TRUTH(-x)},
    {Operation::sin, "SIN", FIVEBYTE_TRUTH(std::sin(x)), "reduce x to w quarter turns; then w * series(2*w*w - 1)"},
    {Operation::cos, "COS", FIVEBYTE_TRUTH(std::cos(x)),
     "reduce x to quarter turns, and take their distance w from 1; then w * series(2*w*w - 1)"},
    {Operation::tan, "TAN", FIVEBYTE_TRUTH(std::tan(x)), "SIN x / COS x"},
    {Operation::asn, "ASN", FIVEBYTE_TRUTH(std::asin(x)), "2 * ATN (x / (1 + SQR (1 - x*x)))"},
    {Operation::acs, "ACS", FIVEBYTE_TRUTH(std::acos(x)), "PI/2 - ASN x"},
    {Operation::atn, "ATN", FIVEBYTE_TRUTH(std::atan(x)),
     "w * series(2*w*w - 1) for w = x; or, if ABS x >= 1, for w = -1/x, and a quarter turn more"},
    {Operation::ln, "LN", FIVEBYTE_TRUTH(std::log(x)),
     "for x = (1 + w) * 2^n with w from -0.2 to 0.6: n * LN 2 + w * series(2.5*w - 0.5)"},
    {Operation::exp, "EXP", FIVEBYTE_TRUTH(std::exp(x)), "for x / LN 2 = n + w with n whole: series(2*w - 1) * 2^n"},
    {Operation::integer_part, "INT", FIVEBYTE_TRUTH(std::floor(x)),
     "truncate; if x is negative and differs from that, take 1 more away", true},
    {Operation::sqr, "SQR", FIVEBYTE_TRUTH(std::sqrt(x)), "x ^ 0.5, unless x is 0"},
    {Operation::sgn, "SGN", nullptr},
    {Operation::abs, "ABS", FIVEBYTE_TRUTH(std::abs(x))},
    {Operation::logical_not, "NOT", nullptr},
    {Operation::reduce_argument, "get-argt", nullptr,
     "take away whole turns, and fold the rest into -1 to 1 quarter turns"},
    {Operation::truncate, "truncate", FIVEBYTE_TRUTH(std::trunc(x))},
    {Operation::restack, "re-stack", nullptr},
    {Operation::series, "series", nullptr,
     "for each Chebyshev coefficient a, the next b is 2*z*b - (the b before) + a; then the last b less the last but "
     "two"},
}};
#undef FIVEBYTE_TRUTH

}  // namespace

const OperationFacts& facts_of(Operation operation) {
  return *std::find_if(all_facts.begin(), all_facts.end(),
                       [operation](const OperationFacts& facts) { return facts.operation == operation; });
}

Label label_of(Operation operation) {
  const bool is_series = operation == Operation::series;
  const rst28::Routine& routine =
      rst28::routine(is_series ? rst28::Literal::series : static_cast<rst28::Literal>(operation));
  return {routine.name, routine.address};
}

}  // namespace fivebyte::explain
