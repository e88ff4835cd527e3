// What is noted of a run as it goes: where its time went, and what it printed.
#pragma once

#include <string>

#include "language/byte_strings.hpp"
#include "vm/timing/profiler.hpp"

namespace fivebyte::dap {

/// Profiles a run until it first goes back, since time that is gone through again must not be counted again.
class ForwardProfiler final : public vm::Monitor {
 public:
  const vm::timing::Profiler& profile() const { return profiler_; }

  bool wants_steps() const override { return false; }

  void on_statement(const machine::Machine& m, vm::BegunStatement statement) override {
    if (is_still_forward(m)) profiler_.on_statement(m, statement);
  }

  void on_stop(machine::Machine& m) override {
    if (is_still_forward(m)) profiler_.on_stop(m);
  }

 private:
  bool is_still_forward(const machine::Machine& m) {
    has_gone_back_ |= m.elapsed_tstates() < latest_;
    latest_ = m.elapsed_tstates();
    return !has_gone_back_;
  }

  vm::timing::Profiler profiler_;
  uint64_t latest_ = 0;
  bool has_gone_back_ = false;
};

/// The end of what has been printed on a device.
class PrintedTail {
 public:
  void add(ByteView text) {
    append(kept_, text);
    if (kept_.size() / 2 > most_kept) kept_.erase(kept_.begin(), kept_.end() - most_kept);
  }

  ByteView text() const { return ByteView(kept_).last(std::min<size_t>(kept_.size(), most_kept)); }

 private:
  static constexpr int most_kept = 100'000;
  Bytes kept_;
};

struct RunNotes {
  ForwardProfiler profiler;
  PrintedTail screen, printer;
};

}  // namespace fivebyte::dap
