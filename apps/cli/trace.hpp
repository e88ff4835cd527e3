#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/console_run.hpp"
#include "spectrum/debugging/line_range.hpp"
#include "vm/monitor.hpp"

namespace fivebyte::cli {

using spectrum::debugging::LineRange;

/// The range of lines that follows `--trace`, if one does. A file of that name is not one.
std::optional<LineRange> take_traced_lines(Command& command);

/// Prints each statement to standard error as it begins: `10:2 PRINT a`. Given `lines`, it prints only those, and under
/// each statement what it has assigned.
class Trace : public vm::Monitor {
 public:
  Trace(ConsoleRun& run, std::optional<LineRange> lines) : run_(run), lines_(lines) {}

  void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) override;
  void on_stop(machine::Machine& m) override;

 private:
  /// A variable, or an element of an array.
  struct Target {
    std::string name;
    std::optional<size_t> offset;  // among an array's numbers or characters
  };

  void begin_statement(machine::Machine& m, const language::Step& step, machine::Address origin);
  void note_target(const machine::Machine& m, const language::Step& step, machine::Address origin);
  void print_assigned(machine::Machine& m);
  void print(machine::Machine& m, const std::string& line);

  ConsoleRun& run_;
  std::optional<LineRange> lines_;
  bool shows_values_ = false;          // of the statement that is running
  bool is_aiming_at_element_ = false;  // DEST will say which, once it is about to be assigned
  std::vector<Target> targets_;
};

}  // namespace fivebyte::cli
