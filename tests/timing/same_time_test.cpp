// A run's time depends on the program and its events alone: not on which kind of code runs it, nor on what is cached.
// If a new quick op fails here, it does not bill what the meters in src/vm/timing/meters.cpp do for its steps.
#include <gtest/gtest.h>

#include <cstdlib>
#include <random>

#include "oracle/random_programs.hpp"
#include "timing/recorded_programs.hpp"
#include "timing/watched_run.hpp"

namespace fivebyte::watched {
namespace {

using machine::Machine;
using oracle::Script;

struct Moment {
  LineNumber line;
  int statement;
  uint64_t tstates, elapsed;

  bool operator==(const Moment&) const = default;
};

std::ostream& operator<<(std::ostream& out, const Moment& moment) {
  return out << moment.line << ':' << moment.statement << " at " << moment.tstates << '/' << moment.elapsed;
}

enum class Way : uint8_t { quick, careful, forgetful };

class Timekeeper final : public vm::Monitor {
 public:
  explicit Timekeeper(Way way) : way_(way) {}

  bool wants_steps() const override { return way_ != Way::quick; }

  void on_statement(const Machine& m, vm::BegunStatement statement) override {
    if (statement.keyword == ':' || statement.keyword == code::enter) return;
    moments.push_back({statement.line, statement.number, m.tstates, m.elapsed_tstates()});
  }

  void on_step(Machine& m, const language::Step& step, machine::Address /*origin*/) override {
    if (way_ != Way::forgetful || step.action != language::Action::statement) return;
    m.bindings.forget_from(0);
    if (moments.size() % 16 == 0) m.watch.disturb(machine::mark::jumped);
  }

  void on_stop(Machine& m) override { moments.push_back({0, 0, m.tstates, m.elapsed_tstates()}); }

  std::vector<Moment> moments;

 private:
  Way way_;
};

spectrum::Settings settings_for(const Script& script, vm::Monitor* monitor) {
  return {.clock = machine::Clock::spectrum, .statement_limit = script.statement_limit, .monitor = monitor};
}

/// After each report the program is sent on to its next line. Empty if it does not come to an end.
std::vector<Moment> moments_of(const Script& script, Way way) {
  Timekeeper keeper(way);
  spectrum::Spectrum spectrum(z80::default_rom(), settings_for(script, &keeper));
  if (!spectrum.load(script.program)) return {};
  oracle::give_script(spectrum, script);
  for (oracle::Session session; const std::optional<Bytes> command = oracle::next_command(script, session);) {
    spectrum.enter_command(*command);
    int breathers = 0;
    const spectrum::Outcome outcome = run_unattended(spectrum, [&](const auto&) { return ++breathers < 20; });
    if (outcome.stop == machine::Stop::stopped) return {};
    const bool is_report = outcome.stop == machine::Stop::report;
    session.push_back({is_report ? "report" : "", static_cast<char>(report_code(outcome.report)), outcome.line});
  }
  return keeper.moments;
}

/// Gives how many statements were compared.
size_t expect_same_time_every_way(const Script& script, const std::string& name) {
  const std::vector<Moment> careful = moments_of(script, Way::careful);
  if (careful.empty()) return 0;
  for (const Way way : {Way::quick, Way::forgetful}) {
    const std::vector<Moment> other = moments_of(script, way);
    const auto [ours, wanted] = std::mismatch(other.begin(), other.end(), careful.begin(), careful.end());
    if (ours == other.end() || wanted == careful.end()) {
      EXPECT_EQ(other.size(), careful.size()) << name;
    } else {
      ADD_FAILURE() << name << (way == Way::quick ? ": quick code has " : ": with nothing cached, it has ") << *ours
                    << " for " << *wanted << ", after " << (ours == other.begin() ? *ours : ours[-1]);
    }
  }
  return careful.size();
}

Script script_of(const std::string& listing) {
  return {.program = program_of(listing), .keys = "kkk", .answers = "7\n1984\n0.5\n", .statement_limit = 700};
}

/// What quick code works out in advance, gives up on half way, or takes a short cut through.
constexpr std::array awkward_listings = {
    "10 FOR i=1 TO 9: LET a=VAL \"12.5\"*-2+SGN PI+i/3+CODE \"a\"+LEN \"abc\"+(NOT PI)+2^i: NEXT i",
    "10 FOR i=1 TO 9: LET a=RND+(-65530-i): LET b=INT -i/2+INT (i*1e5+.5)+ABS -i: NEXT i",
    "10 DEF FN f(x,y)=x*y+i: DEF FN g(x)=FN f(x,2)+VAL \"x\"+LEN a$\n"
    "20 LET a$=\"\": FOR i=1 TO 9: LET a=FN f(i,.5): PRINT FN g(i);FN f(FN f(1,2),a): NEXT i",
    "10 LET a$=\"a\": LET b$=\"b\": LET long=1: LET longer=2\n"
    "20 FOR i=1 TO 9: LET a$=a$+\"x\": LET n=LEN b$+longer: LET b$=a$(2 TO ): IF a$(i)<b$(1.2) THEN LET n=n+1\n30 NEXT "
    "i",
    "10 FOR i=1 TO 9: RESTORE 30: READ a,b,c$,d: GO SUB 40.2: NEXT i: STOP\n30 DATA 1,22+i,\"x\",333\n40 RETURN",
    "10 FOR i=1 TO 9: FOR j=5 TO i STEP .7: NEXT j: FOR j=i TO 3 STEP -1: NEXT j:: NEXT i",
    "10 DIM m(3,3): DIM t$(3,4): FOR i=1 TO 3 STEP .4: LET m(i,i)=m(2,i)+ATTR (i,i)+POINT (i,2)+PEEK (3e4+i)\n"
    "20 PLOT i,i*2: POKE 4e4+i,i: IF t$(i,i)=t$(i)(1) OR t$(i)>\"\" THEN PRINT AT i,i;INK i;t$(i);i;TAB i;CHR$ (65+i)\n"
    "30 NEXT i",
    "10 LET n=0\n20 LET n=n+1: LET k$=INKEY$: IF PEEK 23672<20 AND INKEY$<>\"p\" THEN GO TO 20\n30 PRINT n;STR$ n",
    "10 FOR i=1 TO 9: PRINT AT 0,0;\"a\";SCREEN$ (0,0);VAL STR$ i: BEEP .01,i: PAUSE 1: RANDOMIZE: LET a=RND: NEXT i",
};

/// Installs an interrupt routine that counts at 65000, and adds up what it finds there.
constexpr auto interrupted_listing =
    "10 CLEAR 59999: FOR a=6e4 TO 60006: READ b: POKE a,b: NEXT a: FOR a=61000 TO 61007: READ b: POKE a,b: NEXT a\n"
    "20 POKE 65279,72: POKE 65280,238: RANDOMIZE USR 6e4: LET n=0\n"
    "30 LET n=n+PEEK 65000: LET n=n+1: GO TO 30\n"
    "40 DATA 62,254,237,71,237,94,201,229,33,232,253,52,225,251,201";

TEST(SameTime, ForRandomPrograms) {
  const char* const wanted = std::getenv("FIVEBYTE_SEEDS");
  const uint32_t seeds = wanted != nullptr ? std::stoul(wanted) : 40;
  size_t compared = 0;
  for (uint32_t seed = 0; seed < seeds; ++seed)
    compared += expect_same_time_every_way(oracle::random_script(seed), "seed " + std::to_string(seed));
  EXPECT_GT(compared, 20 * seeds);
}

TEST(SameTime, ForOrdinaryPrograms) {
  for (const Recorded& program : recorded_programs())
    EXPECT_GT(expect_same_time_every_way(script_of(program.listing), program.name), 0) << program.name;
}

TEST(SameTime, WhereQuickCodeTakesShortCuts) {
  for (const char* const listing : awkward_listings)
    EXPECT_GT(expect_same_time_every_way(script_of(listing), listing), 9) << listing;
}

TEST(SameTime, WithAnInterruptRoutine) {
  const Script script = script_of(interrupted_listing);
  EXPECT_GT(expect_same_time_every_way(script, "interrupted"), 600);
  const WatchedRun run(interrupted_listing, settings_for(script, nullptr));
  EXPECT_GT(run.spectrum->machine().memory[65000], 50);
}

TEST(SameTime, ABudgetEndsBeforeTheFirstStatementThatItDoesNotCover) {
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp): the test is seeded
  for (const char* const listing : std::span(awkward_listings).first(2)) {
    const Script script = script_of(listing);
    const std::vector<Moment> moments = moments_of(script, Way::careful);
    spectrum::Spectrum spectrum(z80::default_rom(), settings_for(script, nullptr));
    ASSERT_TRUE(spectrum.start(script.program));
    for (size_t next = 3; next + 1 < moments.size(); next += 1 + random() % 4) {
      const uint64_t budget = moments[next].elapsed - random() % 2 * 100;
      ASSERT_EQ(spectrum.advance({.tstates = budget}).reason, spectrum::Pause::Reason::budget);
      EXPECT_EQ(spectrum.machine().elapsed_tstates(), moments[next].elapsed);
      EXPECT_EQ(spectrum.place().statement, moments[next].statement);
    }
  }
}

}  // namespace
}  // namespace fivebyte::watched
