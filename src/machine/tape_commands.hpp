// SAVE, LOAD, VERIFY and MERGE: SAVE-ETC, 0605h.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// LD-BYTES, 0556h. Gives whether the next block was the one wanted and was whole.
bool load_bytes(Machine& m, uint8_t flag, Address start, uint16_t length, bool is_verifying);
/// SA-BYTES, 04C2h.
void save_bytes(Machine& m, uint8_t flag, Address start, uint16_t length);

/// One tape command. Its header lies in the work space, and the one read from the tape after that.
class TapeCommand {
 public:
  /// Takes the name from the stack.
  TapeCommand(Machine& m, TapeUse use);

  // One of these finishes the command. Their numbers are on the stack.
  void program();
  void program_with_start();
  void screen();
  void code();
  void array(Variable& variable);

 private:
  enum Kind : uint8_t { program_kind, number_array, string_array, bytes };
  enum Field : uint8_t { kind = 0, name = 1, length = 11, first = 13, second = 15, size = 17 };

  Address wanted(Field field) const { return header_ + field; }
  Address found(Field field) const { return header_ + size + field; }

  void program_from(uint16_t start_line);
  void bytes_from(Address start, uint16_t count);
  void transfer(Address start);
  void save(Address start);
  bool read_header();
  void load_block(Address start, uint16_t count);
  void load_in_place(Address start);
  void test_growth(Address old);
  void load_program();
  void load_array(Address old);
  void merge();

  Machine& m_;
  TapeUse use_;
  Address header_;
};

}  // namespace fivebyte::machine
