// The part of the ROM's time that can be told from the text alone, and so is worked out once, by the compiler.
#pragma once

#include <fivebyte/arithmetic.hpp>
#include <span>

#include "language/bytes.hpp"
#include "language/steps.hpp"
#include "machine/bill.hpp"

namespace fivebyte::vm::timing {

struct PricedText {
  ByteView bytes;  // that the steps' offsets refer to
  bool is_typed;   // a direct command, VAL's text or an answer to INPUT, whose syntax the ROM has to check first
  Fixes fixes;
};

/// For the statement that `steps` begin with. `number` is its place in its line.
machine::Bill price_statement(const PricedText& text, std::span<const language::Step> steps, uint8_t number);

/// For an expression that is run on its own, from `first` up to `end`.
machine::Bill price_expression(const PricedText& text, std::span<const language::Step> steps, uint32_t first,
                               uint32_t end);

/// The same for text that VAL is given.
machine::Bill price_typed_expression(ByteView typed, Fixes fixes);

/// How many operands the step rounds to whole numbers.
int integers_fetched(const language::Step& step);

}  // namespace fivebyte::vm::timing
