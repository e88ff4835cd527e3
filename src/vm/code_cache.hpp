// Compiled code, kept for as long as the text that it came from stays the same.
#pragma once

#include <string>
#include <unordered_map>

#include "vm/instruction.hpp"
#include "vm/key_table.hpp"

namespace fivebyte::vm {

enum class Unit : uint8_t { statements, after_statement, after_print_item, expression, function_body };

/// All that decides what code is made, beside the text.
struct Place {
  Unit unit = Unit::statements;
  Address at = 0;
  LineNumber line = 0;
  Address next_line = 0;    // or for a function's body, its parameters
  uint8_t passed = 0;       // statements of the line
  bool is_careful = false;  // general instructions only, and every statement counted against the limit

  uint64_t key() const {
    const uint64_t small = passed << 8 | static_cast<int>(unit) << 1 | (is_careful ? 1 : 0);
    return small << 48 | uint64_t{next_line} << 32 | uint64_t{line} << 16 | at;
  }
};

struct Block {
  Place place;
  std::shared_ptr<Code> code;  // null once its text has changed
  Address last = 0;            // of its text
  /// Text outside the program area can change unseen, so it is compared with this copy each time.
  Bytes unwatched_text;
  /// Jumps are linked straight to the first code that was made here, so that code cannot be freed when its text
  /// changes. It is kept as the door: its first instruction is replaced by one that goes on to the latest code.
  std::shared_ptr<Code> door;

  const Instruction* entry() const { return (door ? door : code)->instructions.data(); }
  bool can_be_linked() const { return !place.is_careful && unwatched_text.empty(); }
};

/// Text for VAL or INPUT, as the ROM's syntax check leaves it.
struct CheckedText {
  Bytes stored;  // with hidden numbers, and ENTER
  int need = 0;  // the most that the check asks of TEST-ROOM
  std::optional<language::Fault> fault;
  std::shared_ptr<Code> code;  // whose addresses count from the text's start
};

class CodeCache {
 public:
  explicit CodeCache(Vm& vm) : vm_(vm) {}

  /// Compiles the block if it is new or its text has changed.
  Block& block_at(const Place& place) {
    Block* const known = blocks_.find(place.key());
    return known != nullptr && known->code && known->unwatched_text.empty() ? *known : compile_block(place);
  }

  const Instruction* target(JumpKey key) const { return targets_.find(key); }
  /// `price` is that of finding the block, which a timed run is billed at each jump to it.
  void link(JumpKey key, const Block& block, const machine::Bill& price);

  /// Checks and compiles text for VAL or INPUT. The reference lasts until the next call.
  const CheckedText& text(ByteView typed, bool is_careful);

  /// Drops what rests on bytes that have changed. No code may be running.
  void catch_up();

  /// Some quick code has a copy of a DEF FN's body, found by a search.
  void note_inlined_function() { has_inlined_function_ = true; }

 private:
  /// The way into a block for a jump that has a price.
  struct Arrival {
    Fare fare;
    Instruction instruction;
  };

  Block& compile_block(const Place& place);
  void watch(Block& block);
  void drop(Block& block);
  void clear();

  Vm& vm_;
  std::deque<Block> storage_;
  std::forward_list<Arrival> arrivals_;
  KeyTable<Block> blocks_;
  KeyTable<const Instruction> targets_;
  std::array<std::vector<Block*>, 0x100> blocks_on_page_;
  std::unordered_map<std::string, CheckedText> texts_;
  size_t instructions_ = 0, text_bytes_ = 0;
  bool has_inlined_function_ = false;
};

}  // namespace fivebyte::vm
