// Seeded requests for `fivebyte calc`, and the ROM's answers to them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "oracle/calculator/rom_calculator.hpp"
#include "oracle/calculator/samples.hpp"

namespace fivebyte::testing {

struct Request {
  std::string_view verb;
  std::vector<Number> operands;
  std::string literal;  // for `parse`

  /// As `fivebyte calc` reads it.
  std::string text() const;
};

enum class Mix : uint8_t {
  even,   // each verb as often as any other
  cheap,  // mostly the four operations, since the ROM takes a hundred times as long over a function
};

Request random_request(Samples& samples, Mix mix);
Request read_request(const std::string& text);

/// In the words of `fivebyte calc`. Nothing if the ROM never answers.
std::optional<std::string> ask(RomCalculator& rom, const Request& request);

/// Each number's ten hexadecimal digits, with spaces between the numbers.
std::string joined(std::span<const Number> numbers);

}  // namespace fivebyte::testing
