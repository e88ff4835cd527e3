// The debugger. Like the Spectrum that it drives, it never blocks and does no I/O:
//
//   debugger.go(Move::back_over);
//   while (debugger.is_moving()) {
//     debugger.advance(budget);
//     show(spectrum.take_outputs());
//     debugger.give(event);
//   }
//   tell(debugger.rest());
//
// Look at the Spectrum itself, with inspection.hpp, but change it only through the debugger.
#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <vector>

#include "spectrum/debugging/journey.hpp"

namespace fivebyte::spectrum::debugging {

/// Each also stops at breakpoints, and when a watch changes.
enum class Move : uint8_t {
  run,
  step,  // one statement
  over,  // one statement, and all of any GO SUB that it makes
  out,   // until this GO SUB has returned
  run_back,
  back,
  back_over,
  back_out,  // to the GO SUB that led here
};

class Debugger {
 public:
  /// History begins where `spectrum` stands. From its start, a step leads to the first statement.
  explicit Debugger(Spectrum& spectrum, size_t history_limit = History::usual_limit);

  const Spectrum& spectrum() const { return spectrum_; }
  const History& history() const { return history_; }

  void set_breakpoints(const std::vector<Breakpoint>& breakpoints);
  /// While there are any, the run is looked at after every statement, which is slower.
  void set_watches(std::vector<Watched> watches);

  // These set it moving, in place of any move that is under way. `advance` does the work.

  /// Forward from the past, the run is given the events that it had before.
  void go(Move move);
  /// Goes back to just before the statement that last changed it.
  void find_last_change(const Watched& watched);
  /// Goes to a count of statements or of T-states, between `History::oldest` and `History::newest`.
  void seek(Budget goal);
  /// A direct command, as tokens. Unless it runs the program or replaces it, the program keeps its place.
  void enter_command(ByteView typed, Move move = Move::run);

  /// A seek or a step back is finished first, and a search goes back to where it began.
  void pause();

  bool is_moving() const { return is_going_forward_ || is_travelling(); }
  /// It is on its way through history, so it should not be paced, and its screen is not worth showing.
  bool is_travelling() const { return seek_ || search_; }
  /// It is going forward, and not just for a step.
  bool is_running_freely() const { return is_going_forward_ && !goal_depth_; }
  const Rest& rest() const { return rest_; }

  /// Works for a few milliseconds at most. Gives `Pause::Reason::breakpoint` when it comes to rest for any reason but
  /// the run's end. The budget applies only to going forward.
  Pause advance(Budget budget = {});

  /// In the past, a key or an answer makes a new future in place of the recorded one.
  void give(const Event& event);

  /// What breakpoints have logged since this was last called.
  std::vector<std::string> take_log();

  // These are done at once, and leave it at rest before the statement that CONTINUE would go on from. They are part of
  // the history, and in the past they too make a new future. If one fails, nothing has changed.

  /// `assignment` is a LET statement, as tokens.
  Outcome assign(ByteView assignment);
  /// Enters a line, or deletes it if `typed` is empty. The variables, GO SUB stack and screen are kept.
  Outcome enter_line(LineNumber number, ByteView typed);
  /// The same for each line in which the two programs differ.
  Outcome enter_lines(const Program& before, const Program& after);
  /// Puts another program and its variables in memory. The run ends.
  [[nodiscard]] bool load(const Program& program);
  /// After a report, makes ready to go on as CONTINUE would. Gives false if there is nowhere to go on from.
  bool take_up();

 private:
  /// What is needed to go back to the program after a direct command.
  struct Interruption {
    StatementPlace place;
    uint64_t statements;
    Bytes lines;
  };

  void set_off(Move move);
  Pause go_forward(Budget budget);
  void travel();
  void examine();
  bool has_watch_changed();
  void end_run();
  void come_to_rest(Rest rest);
  void take_readings();

  void forget_future();
  void release_stale_keys();
  template <class Change>
  Outcome change(Change make);
  bool can_continue() const;
  StatementPlace place_to_continue() const;
  void stand_before(StatementPlace place);

  Spectrum& spectrum_;
  History history_;
  Breakpoints breakpoints_;
  std::vector<Watched> watches_;
  std::vector<std::string> log_;
  std::bitset<256> keys_down_;  // under the user's fingers, whatever the past has
  bool has_been_in_past_ = false;
  Rest rest_;

  std::optional<Seek> seek_;
  std::optional<SearchBack> search_;

  bool is_going_forward_ = false;
  std::optional<int> goal_depth_;     // it stops at any statement with no more GO SUBs waiting than this
  std::optional<uint64_t> examined_;  // the count of statements when the run was last looked at between two
  Readings readings_;
  StatementPlace readings_place_;  // the statement that has run since
  std::optional<Interruption> interruption_;
};

}  // namespace fivebyte::spectrum::debugging
