// How an audit's examples are written, in UTF-8.
#pragma once

#include <fivebyte/text.hpp>
#include <string>
#include <variant>

#include "language/bytes.hpp"

namespace fivebyte::spectrum::audit {

using Value = std::variant<Result, Bytes>;

std::string number_text(Number x);

/// A number has its five bytes after it, since the difference seldom shows in eight digits. A long string is cut short.
std::string value_text(const Value& value);
std::string value_text(const Formatted& text);

/// `left` is empty for a function.
std::string expression_text(const std::string& left, uint8_t symbol, const std::string& right);

}  // namespace fivebyte::spectrum::audit
