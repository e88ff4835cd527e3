// What is known of the machine at one place in a program, by whatever way it was reached.
#pragma once

#include <bitset>
#include <vector>

#include "analysis/rewriting/estimates.hpp"

namespace fivebyte::analysis::rewriting {

struct VariableFacts {
  Estimate value;
  uint64_t loops = 0;         // the FOR statements to which its NEXT may go back; see `loop_bit`
  bool is_set = false;        // it surely exists
  bool may_be_saved = false;  // it may still be as it came from the tape
  bool is_touched = false;    // it may have been assigned since the last GO SUB that is waiting
  uint8_t growths = 0;        // how often a jump back has widened `value`

  /// For the `ordinal`th FOR with its letter. Two that share a bit are merely not told apart.
  static uint64_t loop_bit(size_t ordinal) { return uint64_t{1} << ordinal % 64; }

  void assign(const Estimate& assigned);
  /// Something out of sight may have assigned to it.
  void lose_sight();
};

struct Knowledge {
  static constexpr size_t call_bits = 512;

  bool is_reached = false;
  std::vector<VariableFacts> variables;
  std::bitset<call_bits> calls;  // the GO SUBs that may be the last one waiting, by their order in the program

  /// Allows for another way to get here, and gives whether that was anything new.
  bool take_in(const Knowledge& other, bool is_jump_back = false);

  void lose_sight();
  /// As CLEAR and RUN do.
  void clear();
};

/// What holds after a GO SUB, from what held before it and what holds at a RETURN. A subroutine that is called from
/// many places does not mix up what it leaves alone.
Knowledge after_return(const Knowledge& at_call, const Knowledge& at_return);

}  // namespace fivebyte::analysis::rewriting
