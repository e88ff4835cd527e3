// The ways in which the ROM leaves a statement unfinished. Each is thrown: see docs/architecture.md.
#pragma once

#include <string_view>

#include "language/reports.hpp"
#include "machine/addresses.hpp"

namespace fivebyte::machine {

/// RST 08h.
struct Raised {
  Report report;
};

enum class Stop : uint8_t {
  report,
  limit,         // of statements
  input,         // a wait for a key that cannot come
  tape,          // a wait for a block that cannot come
  stopped,       // by the front end
  reset,         // NEW, or a jump to address 0
  crash,         // the ROM would hang or run wild
  replay_ended,  // a replay has come to its `stop`, or to its last expectation
};

/// The run cannot go on. `Stop::report` is BREAK, which no error handler that a program has set up can catch.
struct Halted {
  Stop stop;
  std::string_view cause = {};
};

/// Machine code has given up its caller and gone to `address` in the ROM's statement loop.
struct Rejoined {
  Address address;
};

[[noreturn]] void raise(Report report);
[[noreturn]] void crash(std::string_view cause);

}  // namespace fivebyte::machine
