#pragma once

#include <algorithm>
#include <vector>

#include "language/program.hpp"
#include "language/steps.hpp"
#include "machine/machine.hpp"

namespace fivebyte::vm {

struct BegunStatement {
  LineNumber line;
  uint8_t number;   // within its line
  uint8_t keyword;  // ':' or ENTER for an empty one
};

/// Watches a run. With none attached, watching costs nothing.
class Monitor {
 public:
  virtual ~Monitor() = default;

  /// If so, every statement takes the ROM's own course, so the calculator stack and the system variables are as the
  /// ROM's would be. If no monitor does, `on_step` is never called, and quick code stays on. The answer must not
  /// change.
  virtual bool wants_steps() const { return true; }

  /// Called as a statement begins, with the clock and `Machine::sp` up to date. PPC and SUBPPC may not be.
  virtual void on_statement(const machine::Machine& /*m*/, BegunStatement /*statement*/) {}

  /// Called before each step, with its operands on the calculator stack. For Action::statement it is called once PPC
  /// and SUBPPC name the statement. Add `origin` to the step's offsets to get addresses.
  virtual void on_step(machine::Machine& /*m*/, const language::Step& /*step*/, machine::Address /*origin*/) {}

  /// Called when a run has stopped, for whatever reason.
  virtual void on_stop(machine::Machine& /*m*/) {}
};

/// Several monitors as one.
class Monitors final : public Monitor {
 public:
  void add(Monitor& monitor) { all_.push_back(&monitor); }
  /// What to attach: null if there are none, so that the run takes its quick course.
  Monitor* combined() { return all_.size() > 1 ? this : (all_.empty() ? nullptr : all_.front()); }

  bool wants_steps() const override {
    return std::any_of(all_.begin(), all_.end(), [](const Monitor* monitor) { return monitor->wants_steps(); });
  }
  void on_statement(const machine::Machine& m, BegunStatement statement) override {
    for (Monitor* const monitor : all_) monitor->on_statement(m, statement);
  }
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
