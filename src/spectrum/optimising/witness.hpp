// Notes what a run shows and sounds, in a way that does not depend on its line numbers or its speed.
//
// No pass adds, drops or reorders a run of PRINT, BEEP, READ or the like. So each such statement is a moment that both
// programs come to, and they can be compared there.
#pragma once

#include <vector>

#include "vm/monitor.hpp"

namespace fivebyte::spectrum::optimising {

struct Moment {
  uint64_t digest;   // of all that has been shown and sounded, and of the keys and random numbers that have been used
  uint64_t tstates;  // of work, without waiting
  LineNumber line;
};

class Witness final : public vm::Monitor {
 public:
  bool wants_steps() const override { return false; }
  void on_statement(const machine::Machine& m, vm::BegunStatement statement) override;

  /// For the end of the run.
  void note_end(const machine::Machine& m);

  /// It lets the machine's outputs pile up, so nothing else may take them meanwhile.
  const std::vector<Moment>& moments() const { return moments_; }

 private:
  void note(const machine::Machine& m, LineNumber line);
  void add(uint64_t word);
  void add(ByteView bytes);
  void add_outputs(const machine::Outputs& outputs);

  std::vector<Moment> moments_;
  uint64_t digest_ = 0;
  bool may_have_drawn_ = true;  // since the screen was last looked at
  size_t sounds_seen_ = 0, dots_seen_ = 0, blocks_seen_ = 0;
  bool is_saving_program_ = false;
};

}  // namespace fivebyte::spectrum::optimising
