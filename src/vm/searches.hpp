// The ROM's searches through the program. Each is made once, and marks the bytes on which its answer rests.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "language/program.hpp"
#include "language/scanner.hpp"
#include "machine/machine.hpp"

namespace fivebyte::vm {

using machine::Address;

struct Found {
  Address at = 0;
  std::optional<LineNumber> line;  // the last that the search entered, which it leaves in NEWPPC
  uint8_t count = 0;               // of statements, downward
  machine::Work work{};            // that the ROM does to get there, in a timed run
};

class Searches {
 public:
  explicit Searches(machine::Machine& m) : m_(m) {}

  /// LINE-ADDR, 196Eh.
  Address line(LineNumber number);
  /// How many lines that search passes.
  size_t lines_before(LineNumber number);

  /// The colon or ENTER before a statement other than the first, in the text after `before`.
  std::optional<Found> statement(Address before, uint8_t number);

  /// The next DATA, from the end of a statement or an item.
  std::optional<Found> data(Address from);

  /// The first character within the brackets of a DEF FN.
  std::optional<Found> definition(uint8_t letter, bool is_string);

  /// Just after the NEXT for a loop that is not to run, from the end of statement `passed`.
  std::optional<Found> loop_end(Address from, uint8_t passed, uint8_t letter);

  void forget_lines();
  void forget_statements() { found_.clear(); }

 private:
  struct IndexedLine {
    LineNumber highest;  // so far, since lines may be out of order
    Address at;
  };

  template <class Search>
  std::optional<Found> remembered(uint32_t key, Address from, Search search);
  void index_lines();
  bool look_for(uint8_t keyword, Found& place);
  language::StatementSearch pass_statements(Found& place, uint8_t count, uint8_t wanted, uint8_t head_mark);
  Address next_character(Address at);
  Address next_in_definition(Address at);
  void note_read(uint32_t first, uint32_t last, uint8_t mark);

  machine::Machine& m_;
  std::vector<IndexedLine> lines_;
  std::unordered_map<uint32_t, Found> found_;
  bool has_left_program_ = false;
};

}  // namespace fivebyte::vm
