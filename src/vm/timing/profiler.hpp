#pragma once

#include <map>
#include <optional>
#include <vector>

#include "language/program.hpp"
#include "vm/monitor.hpp"

namespace fivebyte::vm::timing {

/// In T-states. The searches are parts of `working` and `delay`.
struct Time {
  uint64_t working = 0;
  uint64_t delay = 0;    // by contention, the interrupt and scanning the keyboard
  uint64_t waiting = 0;  // in BEEP, PAUSE and HALT
  uint64_t line_search = 0;
  uint64_t variable_search = 0;

  uint64_t busy() const { return working + delay; }
  uint64_t total() const { return busy() + waiting; }
  Time& operator+=(const Time& more);
  Time operator-(const Time& earlier) const;
};

struct LineTime {
  uint64_t runs = 0;  // of its first statement
  uint64_t statements = 0;
  Time time;
};

/// The line at which a GO SUB arrived, or nothing for the main program.
using Subroutine = std::optional<LineNumber>;

struct Calls {
  uint64_t count = 0;
  Time time;  // until they returned
};

/// A line as it ran within one subroutine.
struct Site {
  LineTime own;
  std::map<LineNumber, Calls> calls;
};

/// Books the time of a timed run to lines. A jump's search counts against the line that jumps, and a function's
/// body against the line that calls it. All figures are up to the statement that is running.
class Profiler final : public Monitor {
 public:
  bool wants_steps() const override { return false; }
  void on_statement(const machine::Machine& m, BegunStatement statement) override;
  void on_stop(machine::Machine& m) override;

  std::map<LineNumber, LineTime> lines() const;
  /// Direct commands, such as RUN, are here as the line `machine::direct_command`.
  const std::map<std::pair<Subroutine, LineNumber>, Site>& sites() const { return sites_; }
  Time total() const { return booked_; }

 private:
  struct OpenCall {
    LineNumber subroutine;
    machine::Address sp;  // with the place to return to on the stack
    Calls* calls;
    Time began;
  };

  void book(const machine::Machine& m);
  void close_calls_below(uint32_t sp);

  std::map<std::pair<Subroutine, LineNumber>, Site> sites_;
  std::vector<OpenCall> open_calls_;
  Site* current_ = nullptr;
  std::pair<Subroutine, LineNumber> current_place_;
  uint8_t last_command_ = 0;
  Time booked_;
  machine::Bill booked_bill_;
};

}  // namespace fivebyte::vm::timing
