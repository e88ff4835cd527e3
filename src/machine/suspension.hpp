// What a machine knows of being paused and taken up again. task.hpp tells how that works.
#pragma once

#include <array>
#include <cstring>
#include <span>
#include <type_traits>
#include <variant>

#include "machine/outputs.hpp"
#include "machine/state.hpp"
#include "machine/stops.hpp"

namespace fivebyte::machine {

/// Where to pause. Both are counted from when the machine was switched on.
struct Budget {
  static constexpr uint64_t unlimited = UINT64_MAX;

  uint64_t statements = unlimited;  // pause as the program's next statement after these is about to begin
  uint64_t tstates = unlimited;     // pause at the first chance once this much time has elapsed
};

/// What a run is waiting for.
enum class Wait : uint8_t {
  none,
  note,        // the end of a BEEP
  time,        // the end of PAUSE n, or a key
  key,         // PAUSE 0
  prompt,      // a key for scroll? or Start tape
  number,      // an answer to INPUT: an expression,
  string,      // one that begins within quotes,
  line,        // or any text
  tape,        // the tape that a command names, under `Manners::asks_for_tapes`
  tape_block,  // a block to load
};

constexpr bool is_for_answer(Wait wait) { return wait >= Wait::number && wait <= Wait::line; }

/// Whether it ends by itself.
constexpr bool is_timed(Wait wait) { return wait == Wait::note || wait == Wait::time; }

/// What one step of a task has come to.
struct Progress {
  bool is_finished = false;
  bool is_blocked = false;  // another step would do nothing until an event comes, or a new budget
  Wait wait = Wait::none;

  static constexpr Progress finished() { return {.is_finished = true}; }
  static constexpr Progress unfinished(Wait wait = Wait::none) { return {.wait = wait}; }
  static constexpr Progress blocked(Wait wait) { return {.is_blocked = true, .wait = wait}; }
};

/// Any work that `carry_out` takes, as a plain value.
class Task {
 public:
  template <class Work>
  explicit Task(const Work& work) : step_(step_as<Work>) {
    store(work);
  }

  Progress step(Machine& m) { return step_(m, *this); }

  template <class Work>
  Work as() const {
    Work work{};
    std::memcpy(static_cast<void*>(&work), bytes_.data(), sizeof work);
    return work;
  }

 private:
  using Storage = std::array<uint8_t, 32>;

  template <class Work>
  void store(const Work& work) {
    static_assert(std::is_trivially_copyable_v<Work> && sizeof(Work) <= sizeof(Storage));
    std::memcpy(bytes_.data(), &work, sizeof work);
  }

  template <class Work>
  static Progress step_as(Machine& m, Task& task) {
    Work work = task.as<Work>();
    const Progress progress = work.step(m);
    task.store(work);
    return progress;
  }

  Progress (*step_)(Machine&, Task&);
  Storage bytes_{};
};

/// Thrown to leave all the routines that are around a task.
struct Suspended {
  Task task;
  uint64_t number;
  Wait wait;
  State state;  // as it was before leaving them undid what they had set
};

/// A task that was suspended, and has since come to its end.
struct FinishedTask {
  Task task;
  uint64_t number;
  std::variant<std::monostate, Raised, Rejoined> thrown;
  SharedState state;
};

/// Running again from an earlier state, to get back into the routines that were around a task.
struct Rerun {
  std::span<const FinishedTask> ahead;  // the last is the one that it is making for
  Outputs held_outputs;                 // what a rerun prints has been printed before
  Budget held_budget;

  bool is_on() const { return !ahead.empty(); }
  bool has_reached(uint64_t number) const { return is_on() && ahead.front().number == number; }
};

/// When the run has to give way to its front end.
struct Allowance {
  Budget budget;
  int work_left = 0;          // in units of some tens of microseconds
  bool wants_anchor = false;  // a rerun has just ended, and the next should not have to repeat it
};

}  // namespace fivebyte::machine
