#pragma once

#include "cli/console_run.hpp"
#include "vm/monitor.hpp"

namespace fivebyte::cli {

/// Prints each statement to standard error as it begins: `10:2 PRINT a`.
class Trace : public vm::Monitor {
 public:
  explicit Trace(ConsoleRun& run) : run_(run) {}

  void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) override;

 private:
  ConsoleRun& run_;
};

}  // namespace fivebyte::cli
