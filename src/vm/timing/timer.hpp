#pragma once

#include "vm/monitor.hpp"
#include "vm/timing/costs.hpp"

namespace fivebyte::vm::timing {

/// Adds to `Machine::tstates` the time that the ROM would take over each step. Machine code adds its own.
class Timer final : public Monitor {
 public:
  void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) override;
  void on_stop(machine::Machine& m) override;

  const Bill& bill() const { return bill_; }

 private:
  void charge_tally(machine::Machine& m);
  void pay(machine::Machine& m);

  Bill bill_;
  uint64_t paid_ = 0;
};

}  // namespace fivebyte::vm::timing
