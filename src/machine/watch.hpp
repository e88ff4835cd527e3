// Which bytes the interpreter's caches rest on, and which of those have been changed.
#pragma once

#include <array>
#include <bitset>
#include <vector>

#include "machine/addresses.hpp"

namespace fivebyte::machine {

/// Why a cache rests on a byte. The marks that end in `_over` are for bytes that were only passed over. Such a byte
/// matters only when it becomes, or stops being, a delimiter: a quote, a colon, THEN, ENTER or a number's mark.
namespace mark {
enum : uint8_t {
  compiled = 0x01,
  compiled_over = 0x02,  // such as a string's text
  searched = 0x04,       // for DATA, DEF FN or NEXT
  searched_over = 0x08,
  jumped = 0x10,  // read to find a line or a statement
  jumped_over = 0x20,
  layout = 0x40,   // a system variable that says where the program or the variables are
  control = 0x80,  // a system variable that steers the statement loop, or is brought up to date only when needed
};
}  // namespace mark

class Watch {
 public:
  static constexpr uint32_t page_size = 0x100;

  Watch();

  uint8_t marks(Address at) const { return marks_[at]; }
  /// `last` is inclusive.
  void add(uint32_t first, uint32_t last, uint8_t mark);
  /// The five bytes at `at` take a function's argument. No cache rests on them, though they lie amid text.
  void add_argument(Address at) {
    if (!arguments_[at]) mark_argument(at);
  }

  /// Whether a cache rests on the byte as part of a program's text.
  bool is_text(Address at) const { return (marks_[at] & ~(mark::layout | mark::control)) != 0 && !arguments_[at]; }
  bool has_text_in_page(Address at) const { return text_pages_[at / page_size]; }

  void note_change(Address at, uint8_t before, uint8_t after);

  /// The marks of all that has changed since `settle`.
  uint8_t disturbance() const { return disturbance_; }
  void disturb(uint8_t marks) { disturbance_ |= marks; }
  const std::vector<Address>& changed_code() const { return changed_code_; }
  void settle();

  /// Forgets every mark on a program's text.
  void clear();

 private:
  void mark_argument(Address at);

  std::array<uint8_t, area::memory_size> marks_{};
  std::bitset<area::memory_size> arguments_;
  std::bitset<area::memory_size / page_size> text_pages_;
  std::vector<Address> changed_code_;
  uint8_t disturbance_ = 0;
};

}  // namespace fivebyte::machine
