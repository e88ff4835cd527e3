#pragma once

#include <map>
#include <vector>

#include "interpreter/timing/timer.hpp"
#include "language/program.hpp"

namespace fivebyte::interpreter::timing {

/// In T-states. The searches are parts of `working`.
struct Time {
  uint64_t working = 0;
  uint64_t waiting = 0;  // in BEEP, PAUSE and HALT
  uint64_t line_search = 0;
  uint64_t variable_search = 0;

  uint64_t total() const { return working + waiting; }
  Time& operator+=(const Time& more);
  Time operator-(const Time& earlier) const;
};

struct LineTime {
  uint64_t runs = 0;  // of its first statement
  uint64_t statements = 0;
  Time time;
};

/// A Timer that also books the time to lines. A jump's search counts against the line that jumps, and a function's
/// body against the line that calls it. Line 0 also stands for direct commands.
class Profiler final : public Monitor {
 public:
  void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) override;
  void on_stop(machine::Machine& m) override;

  /// Up to the statement that is running.
  std::map<LineNumber, LineTime> lines() const { return lines_; }
  Time total() const { return booked_; }

 private:
  void book(const machine::Machine& m);

  Timer timer_;
  std::map<LineNumber, LineTime> lines_;
  LineTime* current_ = nullptr;
  Time booked_;
};

}  // namespace fivebyte::interpreter::timing
