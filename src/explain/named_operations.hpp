// What there is to say about each of the calculator's operations, whatever its operands.
#pragma once

#include <fivebyte/steps.hpp>
#include <string_view>

#include "explain/explanation.hpp"

namespace fivebyte::explain {

struct OperationFacts {
  Operation operation;
  std::string_view symbol;          // as BASIC spells it, if it can
  double (*truth)(double, double);  // null if there is no error to speak of
  std::string_view method = {};
  bool is_brief = false;  // its parts are few enough to be shown in full
};

const OperationFacts& facts_of(Operation operation);

Label label_of(Operation operation);

}  // namespace fivebyte::explain
