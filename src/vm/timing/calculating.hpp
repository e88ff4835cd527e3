// The calculator's time. Each sum is made again under an observer, which sees how often the ROM's loops would go round.
#pragma once

#include <fivebyte/steps.hpp>
#include <string_view>

#include "vm/timing/costs.hpp"

namespace fivebyte::vm::timing {

class Calculating {
 public:
  Calculating(Bill& bill, Fixes fixes) : bill_(bill), fixes_(fixes) {}

  /// Gives the result, or zero where the ROM would give a report.
  Number operate(Operation operation, Number left, Number right = {}) const;

  /// FP-TO-BC, 2DA2h. Gives the magnitude.
  uint16_t fetch_integer(Number x) const;

  /// DEC-TO-FP, 2C9Bh.
  void read_literal(std::string_view text) const;

  /// PRINT-FP, 2DE3h, short of printing the characters. Gives how many there are.
  int write_out(Number x) const;

  /// S-RND, 25F8h.
  void random(uint16_t seed) const;

 private:
  Bill& bill_;
  Fixes fixes_;
};

}  // namespace fivebyte::vm::timing
