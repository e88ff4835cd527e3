// The variables that are saved with a program, taken apart and put together.
#pragma once

#include <cstdint>
#include <fivebyte/number.hpp>
#include <string>
#include <vector>

#include "language/program.hpp"

namespace fivebyte::language {

struct SavedVariable {
  enum class Kind : uint8_t { number, loop, string, number_array, string_array };

  Kind kind = Kind::number;
  std::string name;  // in small letters, with its $ if it has one
  std::vector<uint16_t> dimensions;
  std::vector<Number> numbers;  // a loop's are its value, limit and step
  Bytes characters;
  LineNumber loop_line = 0;
  uint8_t loop_statement = 0;

  bool holds_characters() const { return kind == Kind::string || kind == Kind::string_array; }
};

struct SavedVariables {
  std::vector<SavedVariable> variables;
  Bytes rest;  // from the first one that is not as the ROM would make it
};

SavedVariables decode_variables(ByteView area);

/// The name must suit the kind, and an array or string must fit 65,535 bytes.
Bytes encode_variable(const SavedVariable& variable);

}  // namespace fivebyte::language
