#include "explain/narration.hpp"

#include <fivebyte/arithmetic.hpp>

#include "explain/decimal.hpp"
#include "explain/named_operations.hpp"
#include "explain/notation.hpp"
#include "listing/text.hpp"

namespace fivebyte::explain {
namespace {

namespace rom {
constexpr Label shift_fp = {"SHIFT-FP", 0x2FDD}, addn_oflw = {"ADDN-OFLW", 0x303C}, full_addn = {"FULL-ADDN", 0x303E},
                prep_md = {"PREP-M/D", 0x30C0}, mult_oflw = {"MULT-OFLW", 0x30EF}, mlt_loop = {"MLT-LOOP", 0x3114},
                divn_expt = {"DIVN-EXPT", 0x313D}, near_zero = {"NEAR-ZERO", 0x3159}, zero_rslt = {"ZERO-RSLT", 0x315D},
                normalise = {"NORMALISE", 0x316C}, norml_now = {"NORML-NOW", 0x3186}, report_6 = {"REPORT-6", 0x31AD},
                div_loop = {"DIV-LOOP", 0x31D2}, div_34th = {"DIV-34TH", 0x31DB}, count_one = {"COUNT-ONE", 0x31FA},
                t_first = {"T-FIRST", 0x3233}, t_small = {"T-SMALL", 0x323F}, x_large = {"X-LARGE", 0x326D},
                nil_bytes = {"NIL-BYTES", 0x3272}, result_ok = {"RESULT-OK", 0x370C}, rslt_zero = {"RSLT-ZERO", 0x370E},
                end_tests = {"END-TESTS", 0x358C}, exp_overflow = {"REPORT-6", 0x3703};
}

using listing::counted;
using std::to_string;

std::string mantissa_text(uint64_t mantissa) { return hex(mantissa, mantissa >> 32 != 0 ? 9 : 8) + 'h'; }
std::string signed_text(int64_t mantissa) { return (mantissa < 0 ? "-" : "") + mantissa_text(std::abs(mantissa)); }

std::string binary_text(uint32_t bits) {
  std::string text;
  for (int i = 31; i >= 0; --i)
    text += std::string(i % 8 == 7 && i != 31 ? " " : "") + ((bits >> i & 1) != 0 ? '1' : '0');
  return text;
}

std::string exponent_byte(Number x) { return to_string(restack(x).exponent()); }

}  // namespace

void Narrator::operator()(const step::SmallPath& path) {
  const bool multiplies = operation_ == Operation::multiply;
  const std::string outcome = std::string("small-integer path: the ") + (multiplies ? "product" : "sum");
  if (path.fits)
    return note(label_of(multiplies ? operation_ : Operation::add), outcome + " passes the test for 16 bits");
  note(multiplies ? rom::mult_oflw : rom::addn_oflw, outcome + " overflows 16 bits, so the full path is taken");
}

void Narrator::operator()(const step::Restack& small) {
  std::string text = exact_decimal(small.from) + " is put in full form, " + hex_bytes(restack(small.from));
  if (is_broken_65536(small.from)) text = hex_bytes(small.from) + " has no bits in its value, and is taken for 0";
  if (small.from.is_zero()) text = "0 stays five zeros";
  note(label_of(Operation::restack), text);
}

void Narrator::operator()(const step::Align& align) {
  if (align.before == 0) return;
  if (align.places == 0) return note(rom::shift_fp, "the exponents are equal, so nothing is shifted");
  const std::string gap = "the exponents differ by " + to_string(align.places) + ", so " + signed_text(align.before);
  if (align.places > 32) return note(rom::shift_fp, gap + " is dropped");
  const int64_t lost = align.before - (align.after << align.places);
  const char* rounding = lost == 0 ? ", losing nothing" : (lost < 0 ? ", rounded up" : ", rounded down");
  note(rom::shift_fp, gap + " is shifted right to " + signed_text(align.after) + rounding);
}

void Narrator::operator()(const step::Sum& sum) {
  raw_exponent_ = sum.exponent;
  note(rom::full_addn, "full path: " + signed_text(sum.left) + (sum.right < 0 ? " - " : " + ") +
                           mantissa_text(std::abs(sum.right)) + " = " + signed_text(sum.total) + ", with exponent " +
                           to_string(sum.exponent));
  if (sum.total == 0) note(rom::zero_rslt, "no bit is left, so the result is 0");
}

void Narrator::operator()(const step::Product& product) {
  note(rom::mlt_loop, "full path: " + mantissa_text(product.left) + " * " + mantissa_text(product.right) + " = " +
                          hex(product.product >> 32, 8) + ' ' + hex(product.product, 8) + 'h');
  note_exponent(exponent_byte(account_->operands[0]) + " + " + exponent_byte(account_->operands[1]) + " - 128",
                product.exponent);
}

void Narrator::operator()(const step::Quotient& quotient) {
  note(rom::div_loop, "full path: " + mantissa_text(quotient.dividend) + " / " + mantissa_text(quotient.divisor) +
                          " gives these bits, the first being the units\n" + binary_text(quotient.bits >> 2) +
                          "  33rd: " + to_string(quotient.bits >> 1 & 1) + "  34th: " + to_string(quotient.bits & 1));
  if (fixes_.division) {
    note(rom::div_34th, "mended: the remainder is doubled for the 34th bit, as for the others");
  } else {
    note(rom::count_one, "the remainder is not doubled for the 34th bit, which is therefore always 0");
  }
  note_exponent(exponent_byte(account_->operands[0]) + " - " + exponent_byte(account_->operands[1]) + " + 129",
                quotient.exponent);
}

void Narrator::note_exponent(const std::string& sum, int exponent) {
  raw_exponent_ = exponent;
  const char* verdict = "neither overflow (over 255) nor underflow (under 1)";
  if (exponent < 1) verdict = "under 1, so underflow";
  if (exponent == 256) verdict = "overflow, unless normalising brings it down to 255";
  if (exponent > 256) verdict = "over 255, so overflow";
  note(rom::divn_expt, "the exponent is " + sum + " = " + to_string(exponent) + ": " + verdict);
}

void Narrator::operator()(const step::ZeroOperand& zero) {
  note(rom::prep_md, zero.divisor ? "the divisor is 0" : "an operand is 0, and so is the result");
}

void Narrator::operator()(const step::Normalise& normalised) {
  const int places = raw_exponent_ - normalised.exponent;
  const std::string state = mantissa_text(normalised.mantissa) + ", with exponent " + to_string(normalised.exponent);
  if (places < 0) note(rom::shift_fp, "the sum has carried, and is shifted right 1 place: " + state);
  if (places == 0) note(rom::normalise, "the top bit is already 1: " + state);
  if (places > 0) note(rom::normalise, "shifted left " + counted(places, "place") + ": " + state);
  if (normalised.exponent < 0) return note(rom::zero_rslt, "below 2^-129, the result is 0");
  if (normalised.exponent == 0) return note(rom::near_zero, "from 2^-129 up, the result is 2^-128, the least number");
  if (normalised.exponent <= 0xFF) note_rounding(normalised);
}

void Narrator::note_rounding(const step::Normalise& normalised) {
  const bool is_sum = operation_ == Operation::add || operation_ == Operation::subtract;
  if (is_sum && normalised.exponent <= raw_exponent_) return;  // no bits lie below a sum's last
  std::string text = "the next bit is 0, so there is no rounding up";
  if (normalised.guard) text = "the next bit is 1, but in two's complement a negative sum rounds towards 0";
  if (normalised.rounds_up) {
    text = "the next bit is 1, so the mantissa is rounded up to " + mantissa_text(normalised.mantissa + uint64_t{1});
    if (normalised.mantissa == UINT32_MAX) text += ", and the exponent goes up by 1";
  }
  note(is_sum ? rom::shift_fp : rom::norml_now, text);
}

void Narrator::operator()(const step::Truncate& truncation) {
  const int bits = truncation.whole_bits;
  if (bits <= 0) return note(rom::nil_bytes, "no bit lies before the point, so the result is 0");
  if (bits >= 32) return note(rom::x_large, "all 32 bits lie before the point, so nothing changes");
  const std::string kept = "the mantissa has " + counted(bits, "bit") + " before the point";
  if (bits <= 16) return note(rom::t_small, kept + ", to be stored as a small integer");
  note(rom::nil_bytes, kept + ", and the other " + to_string(32 - bits) + " are cleared");
}

void Narrator::operator()(const step::Scale& scale) {
  const std::string sum = "the exponent is " + to_string(scale.value.exponent()) + " + " + exact_decimal(scale.power);
  if (scale.vanishes) return note(rom::rslt_zero, sum + ": under 1, so the result is 0");
  const bool overflows = scale.value.exponent() + meant_value(scale.power) > 0xFF;
  note(overflows ? rom::exp_overflow : rom::result_ok, sum + (overflows ? ": over 255" : ""));
}

void Narrator::finish() {
  std::vector<Note>& steps = account_->steps;
  const Number value = account_->result.value;
  if (operation_ == Operation::subtract) {
    const Number right = account_->operands[1];
    const std::string negated = hex_bytes(negate(right)) + (is_broken_65536(right) ? " (its value is lost)" : "");
    steps.insert(steps.begin(),
                 {label_of(Operation::negate), "the right is negated, to " + negated + ", and then added"});
  } else if (operation_ >= Operation::less_or_equal && operation_ <= Operation::equal && account_->result) {
    const Number difference = account_->parts.front().result.value;
    const char* sign = difference.is_zero() ? "zero" : (difference.is_negative() ? "negative" : "positive");
    note(rom::end_tests,
         std::string("the difference is ") + sign + ", so this is " + (value.is_zero() ? "false" : "true"));
  } else if (operation_ == Operation::truncate && account_->operands[0].is_small()) {
    note(label_of(operation_), "a small integer is left as it is");
  } else if (operation_ == Operation::truncate && is_broken_65536(value)) {
    note(rom::t_first, "what is left is -65536, which is then rewritten as a small integer that cannot hold it");
  }
  if (account_->result.error == Error::number_too_big && account_->parts.empty())
    note(rom::report_6, "the calculation stops");
}

}  // namespace fivebyte::explain
