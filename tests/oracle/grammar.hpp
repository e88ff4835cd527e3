// How the random programs' grammars are written. Choices are parted by |, and {name} is expanded by the rule of that
// name. {31} is any whole number up to 31, and {later} is a line number a little further on.
#pragma once

#include <span>
#include <string_view>

namespace fivebyte::oracle {

struct Rule {
  std::string_view name, choices;
};

struct Grammar {
  std::span<const Rule> rules;
  /// Deep in an expression, such a rule takes its first choice, which must lead to an end.
  bool (*is_cut_short)(std::string_view name);
};

}  // namespace fivebyte::oracle
