// How a run pauses in the depths of a routine.
//
// Whatever may wait, or go on for ever, is written as a *task*: a small copyable value whose `step(Machine&)` does a
// short piece of the work and gives a `Progress`. PAUSE, INPUT's editor, LIST and machine code are tasks. The routines
// around a task are ordinary code, which calls `carry_out` and gets the finished task back.
//
// To pause, `carry_out` throws the task out through those routines. Later it is stepped on its own, until it finishes.
// Then the routines have to be entered again. So the machine goes back to its *anchor*, a copy made when the run last
// went on, and *reruns* from there with its output thrown away. A run is decided by its state alone, so the rerun comes
// to the same `carry_out`. That puts in place the state that the task ended with, and returns as if it had never left.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// Whether a task that has taken `steps` since the run went on must pause now. BREAK ends a wait, by throwing.
bool must_suspend(Machine& m, Progress progress, uint32_t steps);

/// Starts a rerun from `anchor`. `finished` must outlast it.
void begin_rerun(Machine& m, const SavedState& anchor, std::span<const FinishedTask> finished);

/// For the task that a rerun has reached. Gives it as it finished, or throws what it threw.
Task take_finished_task(Machine& m);

/// Ends a rerun that has gone past its task. Only a program that steers by leftover bytes can make one do that.
void end_rerun_if_astray(Machine& m);

void end_rerun(Machine& m);

/// A step of a wait. If a person is there, a frame goes by.
Progress idle(Machine& m, Wait wait);

struct NoWork {
  static Progress step(Machine& /*m*/) { return Progress::finished(); }
};

template <class Work>
Work carry_out(Machine& m, Work work) {
  const uint64_t number = ++m.tasks_begun;
  if (m.rerun.has_reached(number)) return take_finished_task(m).as<Work>();
  for (uint32_t steps = 1;; ++steps) {
    const Progress progress = work.step(m);
    if (progress.is_finished) return work;
    if (must_suspend(m, progress, steps)) throw Suspended{Task(work), number, progress.wait, m};
  }
}

}  // namespace fivebyte::machine
