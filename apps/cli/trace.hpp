#pragma once

#include "cli/standard_streams.hpp"
#include "vm/monitor.hpp"

namespace fivebyte::cli {

/// Prints each statement to standard error as it begins: `10:2 PRINT a`.
class Trace : public vm::Monitor {
 public:
  explicit Trace(Console& console) : console_(console) {}

  void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) override;

 private:
  Console& console_;
};

}  // namespace fivebyte::cli
