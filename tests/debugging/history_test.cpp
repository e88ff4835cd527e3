// Going back and forward again gives the same machine, whatever the run met on its way.
#include <gtest/gtest.h>

#include <map>
#include <random>

#include "debugging/debugged.hpp"

namespace fivebyte::spectrum::debugging {
namespace {

/// Keys, the clock, waits of each kind, strings that move memory, and machine code that reads the keyboard.
constexpr std::string_view busy = R"(10 CLEAR 39999: FOR i=0 TO 12: READ b: POKE 40000+i,b: NEXT i
20 DATA 1,0,30,175,219,254,11,120,177,32,248,79,201
30 LET s=0: LET a$=""
40 LET s=s+CODE INKEY$+PEEK 23672+RND: PRINT AT RND*20,0;s
50 IF RND<.2 THEN BEEP .2,1: PAUSE 40
60 IF RND<.1 THEN PAUSE 0: LET a$=a$+INKEY$
70 IF RND<.1 THEN INPUT LINE b$: LET a$=b$+a$( TO LEN a$/2)
80 IF RND<.2 THEN GO SUB 100
90 GO TO 40
100 LET s=s+USR 40000+PEEK 23560: RETURN)";

/// All that a program can see of the machine.
struct Picture {
  explicit Picture(const Spectrum& spectrum) : moment(moment_of(spectrum)), place(spectrum.place()) {
    const machine::Memory& memory = spectrum.machine().memory;
    const Program program = spectrum.program();
    for (const ByteView part : {memory.screen(), ByteView(program.lines), ByteView(program.variables)})
      bytes.insert(bytes.end(), part.begin(), part.end());
    for (const machine::Address at : {23560, 23670, 23671, 23688, 23689}) bytes.push_back(memory[at]);
    calls = go_sub_stack(spectrum);
  }

  bool operator==(const Picture&) const = default;

  Moment moment;
  StatementPlace place;
  Bytes bytes;
  std::vector<StatementPlace> calls;
};

class RandomSession {
 public:
  RandomSession(const Settings& settings, unsigned seed) : run_(busy, settings), random_(seed) {}

  /// Goes on a statement at a time, and keeps a picture of the machine as each begins.
  void play(int statements) {
    for (int count = 0; count < statements; ++count) {
      if (one_in(10)) give_something();
      if (one_in(60)) run_.assign("LET s=7");
      if (one_in(90)) run_.enter("35 REM " + std::string(random_() % 9, 'x'));
      pictures_.insert_or_assign(now().statements, Picture(*run_.spectrum));
      step();
    }
    pictures_.insert_or_assign(now().statements, Picture(*run_.spectrum));
  }

  void wander(int moves) {
    for (int count = 0; count < moves; ++count) {
      const uint64_t before = now().statements, goal = random_() % pictures_.size();
      run_.seek({.statements = goal});
      ASSERT_TRUE(Picture(*run_.spectrum) == pictures_.at(goal)) << "from " << before << " to " << goal;
      if (goal == 0) continue;
      run_.go(Move::back);
      ASSERT_TRUE(Picture(*run_.spectrum) == pictures_.at(goal - 1)) << "back from " << goal;
      run_.debugger.go(Move::step);
      while (run_.debugger.is_moving()) run_.debugger.advance(some_budget());
      ASSERT_TRUE(Picture(*run_.spectrum) == pictures_.at(goal)) << "forward to " << goal;
    }
  }

  void branch_off() {
    run_.seek({.statements = pictures_.size() / 2});
    run_.debugger.give(event::Tap{'z'});
    pictures_.erase(pictures_.lower_bound(now().statements), pictures_.end());
  }

 private:
  bool one_in(unsigned count) { return random_() % count == 0; }
  Moment now() const { return moment_of(*run_.spectrum); }

  Budget some_budget() {
    const bool is_paced = run_.spectrum->settings().clock == machine::Clock::spectrum && !one_in(8);
    return is_paced ? Budget{.tstates = now().tstates + 1 + random_() % 200'000} : Budget{};
  }

  void step() {
    run_.debugger.go(Move::step);
    while (run_.debugger.is_moving()) {
      const Pause pause = run_.debugger.advance(some_budget());
      if (run_.debugger.is_moving() && one_in(pause.wait == Wait::none ? 4 : 2)) give_something();
    }
  }

  void give_something() {
    const auto key = static_cast<uint8_t>('a' + random_() % 3);
    world_ += random_() % 2'000'000;
    const std::array<Event, 5> events = {event::KeyDown{key}, event::KeyUp{key}, event::Tap{key},
                                         event::Tap{machine::key::enter}, event::WorldTime{world_}};
    run_.debugger.give(events[random_() % events.size()]);
  }

  Debugged run_;
  std::mt19937 random_;
  uint64_t world_ = 0;
  std::map<uint64_t, Picture> pictures_;
};

void expect_the_same_machine(const Settings& settings) {
  for (unsigned seed = 1; seed <= 2; ++seed) {
    SCOPED_TRACE(seed);
    RandomSession session(settings, seed);
    session.play(200);
    session.wander(12);
    session.branch_off();
    session.play(100);
    session.wander(12);
  }
}

TEST(History, GivesTheSameMachineInATimedRun) { expect_the_same_machine(played); }

TEST(History, GivesTheSameMachineByTheWorldsClock) {
  expect_the_same_machine({.clock = machine::Clock::real, .has_live_keyboard = true});
}

TEST(History, SeeksByTimeWithinAStatement) {
  Debugged run("10 PAUSE 500", played);
  run.go(Move::run);
  run.seek({.tstates = 100 * uint64_t{machine::tstates_a_frame}});
  EXPECT_EQ(run.spectrum->wait(), Wait::time);
  EXPECT_EQ(moment_of(*run.spectrum).tstates / machine::tstates_a_frame, 100U);
  run.seek({.tstates = Budget::unlimited - 1});
  EXPECT_EQ(run.spectrum->spot(), Spot::end);
}

TEST(History, KeepsALongRunWholeWithinItsLimit) {
  constexpr size_t limit = 600'000;
  Debugged run("10 LET s=0\n20 LET s=s+CODE INKEY$: GO TO 20", played, limit);
  std::map<uint64_t, std::string> sums;
  for (uint64_t round = 1; round <= 100; ++round) {
    run.debugger.go(Move::run);
    while (run.debugger.advance({.statements = round * 700}).reason != Pause::Reason::budget) continue;
    sums[round * 700] = run.value("s");
    run.debugger.give(event::Tap{static_cast<uint8_t>('a' + round % 26)});
  }
  EXPECT_LE(run.debugger.history().bytes(), limit);
  EXPECT_EQ(run.debugger.history().oldest().statements, 0U);
  EXPECT_NE(sums.rbegin()->second, "0");
  for (const auto& [statements, sum] : sums) {
    run.seek({.statements = statements});
    ASSERT_EQ(run.value("s"), sum) << "at " << statements;
  }
}

TEST(History, DropsItsOldestWhenChangesAloneFillIt) {
  constexpr size_t limit = 300'000;
  Debugged run("10 FOR i=1 TO 20: NEXT i", {}, limit);
  for (int count = 0; count < 10; ++count) {
    run.go(Move::step);
    run.assign("LET a=1");
  }
  EXPECT_LE(run.debugger.history().bytes(), limit);
  run.go(Move::run_back);
  EXPECT_EQ(run.reason(), Rest::Reason::oldest);
  EXPECT_GT(std::stoi(run.value("i")), 1);
  run.go(Move::run);
  EXPECT_EQ(run.value("i"), "21");
}

}  // namespace
}  // namespace fivebyte::spectrum::debugging
