#pragma once

#include <vector>

#include "language/steps.hpp"
#include "machine/machine.hpp"

namespace fivebyte::vm {

namespace timing {
class Bill;
}

/// Watches a run step by step. With one attached, every statement takes the ROM's own course, so the calculator stack
/// and the system variables are as the ROM's would be; with none, watching costs nothing.
class Monitor {
 public:
  virtual ~Monitor() = default;

  /// Called once, before a timed run, with the bill that will be kept.
  virtual void on_timed(const timing::Bill& /*bill*/) {}

  /// Called before each step, with its operands on the calculator stack. For Action::statement it is called once PPC
  /// and SUBPPC name the statement. Add `origin` to the step's offsets to get addresses.
  virtual void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) = 0;

  /// Called when a run has stopped, for whatever reason.
  virtual void on_stop(machine::Machine& /*m*/) {}
};

/// Several monitors as one.
class Monitors final : public Monitor {
 public:
  void add(Monitor& monitor) { all_.push_back(&monitor); }
  /// What to attach: null if there are none, so that the run takes its quick course.
  Monitor* combined() { return all_.size() > 1 ? this : (all_.empty() ? nullptr : all_.front()); }

  void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) override {
    for (Monitor* const monitor : all_) monitor->on_step(m, step, origin);
  }
  void on_stop(machine::Machine& m) override {
    for (Monitor* const monitor : all_) monitor->on_stop(m);
  }

 private:
  std::vector<Monitor*> all_;
};

}  // namespace fivebyte::vm
