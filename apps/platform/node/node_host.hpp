// Calling the functions that the npm package's script offers, in packaging/npm/src/command/engine-thread/engine.ts.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/bytes.hpp"

namespace fivebyte::platform::node {

/// What a function gave back: none, one or several values, each a number or some bytes.
struct Value {
  double number = 0;
  std::string bytes;
};
using Values = std::vector<Value>;

void push_argument(double number);
void push_argument(std::string_view text);
void push_argument(ByteView bytes);
std::optional<Values> call_with_pushed_arguments(std::string_view function);

/// Nothing, with errno set, if it failed.
template <class... Arguments>
std::optional<Values> call(std::string_view function, const Arguments&... arguments) {
  (push_argument(arguments), ...);
  return call_with_pushed_arguments(function);
}

/// For a function that gives one number or truth value. It is `otherwise` if the call failed.
inline double number_or(double otherwise, const std::optional<Values>& values) {
  return values ? values->at(0).number : otherwise;
}

inline bool is_true(const std::optional<Values>& values) { return number_or(0, values) != 0; }

/// For a function that gives one string or some bytes.
inline std::optional<std::string> text_of(std::optional<Values> values) {
  return values ? std::optional(std::move(values->at(0).bytes)) : std::nullopt;
}

}  // namespace fivebyte::platform::node
