// Finding an element or a slice for quick code. Each gives nothing wherever the ROM would give a report.
//
// A variable's cell points just after its name. For an array that is its length, which its count of dimensions, their
// sizes and its elements follow.
#pragma once

#include "vm/quick/value.hpp"

namespace fivebyte::vm::quick_data {

using machine::Memory;
using machine::String;

constexpr int dimensions_at = 2, sizes_at = 3;

inline uint32_t size_of(const uint8_t* array, int dimension) {
  return Memory::word_at(array + sizes_at + 2 * dimension);
}

inline uint8_t* element(uint8_t* array, uint32_t subscript) {
  if (FIVEBYTE_RARELY(array == nullptr || array[dimensions_at] != 1 || subscript - 1 >= size_of(array, 0)))
    return nullptr;
  return array + sizes_at + 2 + size_t{subscript - 1} * machine::number_size;
}

inline uint8_t* element(uint8_t* array, uint32_t row, uint32_t column) {
  if (FIVEBYTE_RARELY(array == nullptr || array[dimensions_at] != 2)) return nullptr;
  if (FIVEBYTE_RARELY(row - 1 >= size_of(array, 0) || column - 1 >= size_of(array, 1))) return nullptr;
  return array + sizes_at + 4 + size_t{(row - 1) * size_of(array, 1) + column - 1} * machine::number_size;
}

inline bool is_simple_string(const uint8_t* variable) { return variable != nullptr && (variable[-1] & 0x80) == 0; }

/// The parts of a string variable, whose cell may be null.
class Strings {
 public:
  Strings(const Memory& memory, const uint8_t* variable)
      : variable_(variable), at_(variable != nullptr ? variable - memory.data(0) : 0) {}

  /// a$
  bool whole(Value& to) const {
    if (variable_ == nullptr) return false;
    if (!is_array()) return give(to, at_ + 2, Memory::word_at(variable_), 1);
    return variable_[dimensions_at] == 1 && give(to, at_ + sizes_at + 2, size_of(variable_, 0));
  }

  /// a$(first TO last), or to the end if `last` is omitted.
  bool slice(Value& to, uint32_t first, uint32_t last, bool is_omitted = false) const {
    return whole(to) && cut(to, first, is_omitted ? value::as_string(to).length : last);
  }

  /// a$(subscript): a row of an array of two dimensions, or else one character.
  bool item(Value& to, uint32_t subscript) const {
    return has_rows() ? row(to, subscript) : slice(to, subscript, subscript);
  }

  /// a$(subscript, column)
  bool character(Value& to, uint32_t subscript, uint32_t column) const {
    return has_rows() && row(to, subscript) && cut(to, column, column);
  }

  bool has_rows() const { return variable_ != nullptr && is_array() && variable_[dimensions_at] == 2; }

 private:
  bool is_array() const { return (variable_[-1] & 0x80) != 0; }

  bool row(Value& to, uint32_t subscript) const {
    const uint32_t width = size_of(variable_, 1), offset = (subscript - 1) * width;
    return subscript - 1 < size_of(variable_, 0) && offset <= 0xFFFF && give(to, at_ + sizes_at + 4 + offset, width);
  }

  static bool cut(Value& to, uint32_t first, uint32_t last) {
    String string = value::as_string(to);
    return first - 1 <= last && last <= string.length && give(to, string.start + first - 1, last + 1 - first);
  }

  static bool give(Value& to, uint16_t start, uint16_t length, uint8_t flags = 0) {
    to = value::of_string({start, length, flags});
    return true;
  }

  const uint8_t* variable_;
  uint16_t at_;
};

}  // namespace fivebyte::vm::quick_data
