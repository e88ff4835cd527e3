// What can be told of a number without running the program.
#pragma once

#include <functional>
#include <limits>

#include "analysis/rewriting/expression_tree.hpp"

namespace fivebyte::analysis::rewriting {

struct Interval {
  static constexpr double endless = std::numeric_limits<double>::infinity();

  double low = endless, high = -endless;  // empty

  bool is_empty() const { return low > high; }
  bool lies_within(double first, double last) const { return low >= first && high <= last; }
  bool meets(double first, double last) const { return low <= last && high >= first; }
  bool operator==(const Interval&) const = default;
};

Interval hull(Interval a, Interval b);
Interval operator+(Interval a, Interval b);
Interval operator*(Interval a, Interval b);

/// The whole numbers to which the ROM may round these, as it does for a line or an address.
Interval rounded(Interval interval);

/// An empty estimate means that there is no number at all, as for a variable that is never set.
struct Estimate {
  Interval sure;  // the number cannot lie outside this
  /// Where it lies if all that is unknown is small. That shows the screen to be what 22528+32*y+x is meant for.
  Interval usual;
  std::optional<Number> exact;

  static Estimate of(Number value);
  static Estimate between(double low, double high) { return {{low, high}, {low, high}}; }
  static Estimate unknown() { return {{-Interval::endless, Interval::endless}, {0, 0}}; }

  /// Takes in what `other` allows, and gives whether that was anything new. If it `leaps`, a bound that has to move
  /// goes all the way, so that the estimates in a loop come to rest.
  bool take_in(const Estimate& other, bool leaps = false);
};

/// The name under which the last number given to RANDOMIZE is looked up. Programs PEEK it to split a word in two.
inline const std::string seed_key = "(seed)";

/// Gives a variable's estimate by its key.
using VariableEstimates = std::function<Estimate(const std::string&)>;

/// It holds only if no ROM bug upsets the calculator's stack meanwhile.
Estimate estimate(const Expression& expression, const VariableEstimates& variables, Fixes fixes);

}  // namespace fivebyte::analysis::rewriting
