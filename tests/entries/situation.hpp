// A machine at the moment when code calls an entry point, with random registers and memory.
#pragma once

#include <random>
#include <vector>

#include "machine/machine.hpp"

namespace fivebyte::testing {

using machine::Address;

class Situation {
 public:
  /// Where the call was made from, where ERR_SP leads, and memory for arguments.
  static constexpr Address caller = 0x9000, error_handler = 0x9800, scratch = 0xA000;

  Situation(Address entry, uint32_t seed);

  /// From `least` to `most`.
  int between(int least, int most) { return least + static_cast<int>(random_() % (most - least + 1)); }
  bool one_in(int count) { return between(1, count) == 1; }
  template <class T>
  T one_of(std::initializer_list<T> choices) {
    return choices.begin()[between(0, static_cast<int>(choices.size()) - 1)];
  }

  /// Small or full, and seldom large.
  Number any_number();
  /// A whole number, or one that rounds to it.
  Number number_between(int least, int most);

  void set_a(int value) { m.cpu.af = value << 8 | (m.cpu.af & 0xFF); }
  /// Braces fix the order in which random values are drawn.
  void set_b_and_c(std::pair<int, int> bytes) { m.cpu.bc = bytes.first << 8 | bytes.second; }
  void stack(Number value);
  void stack_string(std::string_view text);
  void push(uint16_t word);
  /// Copies bytes to the scratch memory, and gives their address.
  Address place(ByteView bytes);
  Address place(std::string_view text);
  /// For text that a system variable will point at: the ROM moves all pointers that lie higher.
  Address place_in_work_space(std::string_view text);
  /// Points CH_ADD at an expression, stored as in a program, and puts its first character in A.
  void read_from(std::string_view expression);
  /// The same for text that is not tokenised.
  void read_raw(std::string_view text);
  /// The bytes that follow the call, and that the routine returns past.
  void follow_call_with(ByteView bytes);
  void hold_key(uint8_t character);
  /// The addresses of the program's lines and variables.
  std::vector<Address> items() const;

  /// Leaves bytes out of the comparison.
  void ignore(Address first, int count = 1) { ignored.emplace_back(first, count); }
  void ignore_memories();

  machine::Machine& m;
  Address end = caller;  // where the call comes back to
  std::vector<std::pair<Address, int>> ignored;

 private:
  struct Engine;

  void scramble_screen();
  void scramble_registers(Address entry);

  std::mt19937 random_;
  Address free_ = scratch;
};

/// Gives the entry's routine arguments of the kind that it is meant for. False if there is no way to try it.
bool give_arguments(Situation& s, Address entry);

}  // namespace fivebyte::testing
