// A cache of where the variables are. Memory holds the truth; this only spares the search.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "machine/bill.hpp"
#include "machine/memory.hpp"

namespace fivebyte::machine {

/// The top bits of a variable's first byte, bit 7 aside.
enum class Kind : uint8_t { number_array = 0x00, long_number = 0x20, string = 0x40, number = 0x60 };

constexpr Kind kind_of(uint8_t first) { return static_cast<Kind>(first & 0x60); }

/// A name as some line spells it.
struct Variable {
  uint8_t* value = nullptr;  // the bytes after its name in memory; null until it is found, and if it is malformed
  Address start = 0;         // of its name, while `value` is set
  uint8_t letter = 0;        // its kind and first letter, as stored
  std::string rest;          // of a long name, spaces and all
  /// The ROM's work in passing the variables before it, once a timed run has asked. Good only while `value` is set.
  std::optional<Work> search;
};

/// Where the next line or variable begins. NEXT-ONE, 19B8h.
Address next_item(const Memory& memory, Address at);

/// Where a variable's name ends.
Address after_name(const Memory& memory, Address start);

class Bindings {
 public:
  /// The reference stays good.
  Variable& named(Kind kind, ByteView spelling);

  void bind(Memory& memory, Variable& variable, Address start);

  /// LET has made a string without taking an old one away, so there may now be two of that name.
  void string_added(const Memory& memory);

  // Only the variables beyond `at` cost anything here, and a string that keeps growing lies last.
  void room_made(Address at, uint16_t count) {
    for (auto last = bound_.rbegin(); last != bound_.rend() && (*last)->start >= at; ++last) shift(**last, count);
  }
  void reclaimed(Address at, uint16_t count);

  /// A variable of `size` bytes has been taken from among the others, and now begins at `start`, after them all.
  void moved_to_end(Variable& variable, uint16_t size, Address start) {
    Variable* displaced = &variable;
    for (auto place = bound_.rbegin(); (displaced = std::exchange(*place, displaced)) != &variable; ++place)
      shift(*displaced, -size);
    shift(variable, start - variable.start);
  }

  /// A program has written to these bytes, which lie among the variables.
  void written(const Memory& memory, Address at, uint32_t count);

  void forget_from(Address at);

  /// The nearest variable before this one whose `search` is known, so that pricing the search for this one can start
  /// from there. Null if there is none.
  const Variable* on_the_way_to(const Variable& variable) const;

 private:
  static void shift(Variable& variable, int distance) {
    variable.start += distance;
    variable.value += distance;
    variable.search.reset();
  }

  std::map<std::string, Variable> names_;
  std::vector<Variable*> bound_;  // in order of address
};

}  // namespace fivebyte::machine
