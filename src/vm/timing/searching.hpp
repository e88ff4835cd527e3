// The time of the ROM's searches, which it makes afresh every time, from the start.
#pragma once

#include <optional>

#include "language/program.hpp"
#include "machine/machine.hpp"
#include "vm/timing/costs.hpp"

namespace fivebyte::vm::timing {

using machine::Address;

class Searching {
 public:
  Searching(Bill& bill, machine::Machine& m) : bill_(bill), m_(m) {}

  /// LINE-ADDR, 196Eh.
  Address line(LineNumber number) const;

  /// The jump that NEWPPC and NSPPC ask for.
  void jump() const;

  /// EACH-STMT, 198Bh, over `count` statements of the text after `before`.
  void statements(Address before, uint8_t count) const;

  /// LOOK-PROG, 1D86h, for the next DATA if READ has to find one.
  void data() const;

  /// The same for a DEF FN. Gives where its parameters begin.
  std::optional<Address> definition(uint8_t letter, bool is_string) const;

  /// The same for the NEXT of a loop that does not run.
  void loop_end(Address from, uint8_t letter) const;

  /// LOOK-VARS, 28B2h.
  void variable(machine::Kind kind, Address name, uint16_t length) const;

 private:
  void pass_text(uint32_t from, uint32_t to) const;
  void pass_variable(Address at, Address next) const;

  Bill& bill_;
  machine::Machine& m_;
};

}  // namespace fivebyte::vm::timing
