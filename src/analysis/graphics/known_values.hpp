// Works out expressions as far as that can be done without a machine. Whatever rests on the keyboard, RND, the screen,
// an array or FN is unknown.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "language/grammar.hpp"
#include "listing/source.hpp"

namespace fivebyte::analysis::graphics {

/// USR "a" on a 48K Spectrum.
constexpr uint32_t first_graphic_address = 65368;

/// A number, a string, or with neither, something unknown.
struct Value {
  std::optional<double> number = {};
  std::optional<std::string> text = {};
  /// The item of DATA that it was read from, for as long as nothing has been done to it.
  std::optional<listing::Span> origin = {};
};

/// By name, with any `$`.
using Variables = std::map<std::string, Value>;

class Evaluator {
 public:
  /// `typed` is the text that the steps will be of.
  Evaluator(const Variables& variables, ByteView typed) : variables_(variables), typed_(typed) {}

  static Value value_of(ByteView expression, const Variables& variables, int depth = 0);

  void take(const language::Step& step);
  Value pop();

  /// The variable that was last chosen to be assigned to. It is empty for an element of a numeric array.
  const std::string& target() const { return target_; }
  /// Whether only a slice of it is assigned to.
  bool is_target_sliced() const { return is_target_sliced_; }

 private:
  /// A string whose subscripts are being worked out.
  struct Slice {
    std::string name;
    Value whole;
    std::vector<Value> bounds = {};
  };

  std::string name_in(const language::Step& step) const;
  Value variable(const std::string& name) const;
  Value function(uint8_t symbol, const Value& operand) const;
  void take_bound(const language::Step& step);
  void choose_target(std::string name, bool is_sliced);

  const Variables& variables_;
  ByteView typed_;
  int depth_ = 0;  // of VAL within VAL
  std::vector<Value> stack_;
  std::vector<Slice> slices_;
  std::string last_sliced_;
  std::string target_;
  bool is_target_sliced_ = false;
};

}  // namespace fivebyte::analysis::graphics
