// Which bytes the interpreter's caches rest on, and which of those have been changed.
#pragma once

#include <array>
#include <vector>

#include "machine/addresses.hpp"

namespace fivebyte::machine {

/// A byte that is only passed over matters when it becomes, or stops being, a delimiter: a quote, a colon, THEN, ENTER
/// or a number's mark.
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
  Watch();

  uint8_t marks(Address at) const { return marks_[at]; }
  /// `last` is inclusive.
  void add(uint32_t first, uint32_t last, uint8_t mark);
  void note_change(Address at, uint8_t before, uint8_t after);

  /// The marks of all that has changed since `settle`.
  uint8_t disturbance() const { return disturbance_; }
  void disturb(uint8_t marks) { disturbance_ |= marks; }
  const std::vector<Address>& changed_code() const { return changed_code_; }
  void settle();

  /// Forgets every mark on a program's text.
  void clear();

 private:
  std::array<uint8_t, area::memory_size> marks_{};
  std::vector<Address> changed_code_;
  uint8_t disturbance_ = 0;
};

}  // namespace fivebyte::machine
