// Any program, cut at random pauses, checkpointed, run on, restored and replayed, ends as an unbroken run does.
#include <gtest/gtest.h>

#include <random>

#include "language/byte_strings.hpp"
#include "oracle/random_programs.hpp"
#include "spectrum/started.hpp"

namespace fivebyte::spectrum {
namespace {

using machine::tstates_a_frame;

struct TimedEvent {
  uint64_t tstates;
  Event event;
};

/// A run and all that is given to it. Answers and blocks are given one at a time, when they are waited for.
struct Plan {
  Program program;
  Settings settings;
  std::vector<TimedEvent> cues;
  std::vector<Bytes> answers, blocks;
};

class NoMonitor : public vm::Monitor {
  void on_step(machine::Machine& /*m*/, const language::Step& /*step*/, machine::Address /*origin*/) override {}
};

/// How far a run has got through its plan, and what it has given out.
struct SoFar {
  size_t cues = 0, answers = 0, blocks = 0;
  Outputs given_out;

  void add(const Outputs& more) {
    append(given_out.screen_text, more.screen_text);
    append(given_out.printer_text, more.printer_text);
    append(given_out.printer_dots, more.printer_dots);
    given_out.sounds.insert(given_out.sounds.end(), more.sounds.begin(), more.sounds.end());
    given_out.saved_blocks.insert(given_out.saved_blocks.end(), more.saved_blocks.begin(), more.saved_blocks.end());
  }
};

class PlannedRun {
 public:
  explicit PlannedRun(const Plan& plan) : spectrum(z80::default_rom(), plan.settings), plan_(plan) {
    EXPECT_TRUE(spectrum.start(plan.program));
  }

  /// Gives false once the run has ended.
  bool advance(Budget budget) {
    for (; is_cue_due(); ++so_far.cues) spectrum.give(plan_.cues[so_far.cues].event);
    if (so_far.cues < plan_.cues.size()) budget.tstates = std::min(budget.tstates, plan_.cues[so_far.cues].tstates);
    const Pause pause = spectrum.advance(budget);
    so_far.add(spectrum.take_outputs());
    within_routines += spectrum.spot() == Spot::within ? 1 : 0;
    const bool is_live = spectrum.machine().keyboard.is_live;
    if (pause.wait == Wait::tape_block || (pause.wait != Wait::none && !is_live)) serve(pause.wait);
    return !pause.is_end();
  }

  Spectrum spectrum;
  SoFar so_far;
  int within_routines = 0;

 private:
  bool is_cue_due() const {
    return so_far.cues < plan_.cues.size() && plan_.cues[so_far.cues].tstates <= spectrum.machine().elapsed_tstates();
  }

  void serve(Wait wait) {
    if (is_for_answer(wait) && so_far.answers < plan_.answers.size())
      return spectrum.give(event::Answers{plan_.answers[so_far.answers++]});
    if (wait == Wait::tape_block && so_far.blocks < plan_.blocks.size())
      return spectrum.give(event::TapeBlocks{{plan_.blocks[so_far.blocks++]}});
    spectrum.give(event::GiveUp{});
  }

  const Plan& plan_;
};

/// Quick code and general code leave other bytes in free memory, and which of them runs depends on the pauses. So with
/// quick code on, all but those leftovers is compared; with it off, every byte.
std::vector<std::string> ending_of(const PlannedRun& run) {
  const machine::Machine& m = run.spectrum.machine();
  const Bytes memory = m.memory.read(0, machine::area::memory_size);
  std::vector<std::string> parts = oracle::parts_of({.stop = describe(run.spectrum.outcome()), .memory = memory});
  parts.push_back(std::to_string(m.statements) + " statements, " + std::to_string(m.elapsed_tstates()) + " T-states");
  if (run.spectrum.settings().monitor != nullptr)
    parts.push_back("all memory " + std::to_string(std::hash<std::string_view>()(as_text(memory))));
  return parts;
}

Budget random_budget(const Spectrum& spectrum, std::mt19937& random) {
  const machine::Machine& m = spectrum.machine();
  if (random() % 2 == 0) return {m.statements + 1 + random() % 40};
  return {.tstates = m.elapsed_tstates() + 1 + random() % (uint32_t{300} << random() % 12)};
}

/// Gives how many of the pauses were within a statement.
int expect_same_when_cut(const Plan& plan, uint32_t seed) {
  PlannedRun whole(plan), first(plan), second(plan);
  while (whole.advance({})) {
  }

  std::mt19937 random(seed);
  PlannedRun *run = &first, *spare = &second;
  while (run->advance(random_budget(run->spectrum, random))) {
    if (random() % 4 != 0) continue;
    const Checkpoint checkpoint = run->spectrum.checkpoint();
    const SoFar so_far = run->so_far;
    for (uint32_t more = random() % 4; more > 0; --more) run->advance(random_budget(run->spectrum, random));
    if (random() % 2 == 0) std::swap(run, spare);
    run->spectrum.restore(checkpoint);
    run->so_far = so_far;
  }
  const std::vector<std::string> cut = ending_of(*run), unbroken = ending_of(whole);
  for (size_t part = 0; part < cut.size(); ++part) EXPECT_EQ(cut[part], unbroken[part]) << "seed " << seed;
  EXPECT_TRUE(run->so_far.given_out == whole.so_far.given_out) << "seed " << seed;
  return first.within_routines + second.within_routines;
}

Plan unattended_plan(uint32_t seed) {
  const oracle::Script script = oracle::random_script(seed);
  Plan plan{script.program, {.statement_limit = script.statement_limit}, {}, {}, script.tape};
  plan.cues = {{0, event::ScriptKeys{oracle::with_enters(script.keys)}}};
  for (size_t at = 0, end = 0; (end = script.answers.find('\n', at)) != std::string::npos; at = end + 1)
    plan.answers.push_back(answer_line(script.answers.substr(at, end - at)));
  return plan;
}

/// Someone strikes keys at random for four seconds, and then switches off.
Plan played(Plan plan, uint32_t seed) {
  constexpr std::string_view keys = "123y\r\r";
  std::mt19937 random(seed);
  plan.settings.clock = machine::Clock::spectrum;
  plan.settings.has_live_keyboard = true;
  plan.settings.manners = {.waits_at_prompts = true, .replays_saves = true};
  plan.cues.clear();
  for (uint64_t frame = 0; frame < 200; frame += 1 + random() % 12)
    plan.cues.push_back({frame * tstates_a_frame, event::Tap{static_cast<uint8_t>(keys[random() % keys.size()])}});
  plan.cues.push_back({uint64_t{200} * tstates_a_frame, event::Halt{}});
  return plan;
}

Plan watched(Plan plan) {
  static NoMonitor monitor;
  plan.settings.monitor = &monitor;
  return plan;
}

uint32_t seed_count(uint32_t usual) {
  const char* const scale = std::getenv("FIVEBYTE_SCALE");
  return usual * (scale != nullptr ? std::stoul(scale) : 1);
}

TEST(Cutting, RandomProgramsInQuickCode) {
  for (uint32_t seed = 0; seed < seed_count(60); ++seed) expect_same_when_cut(unattended_plan(seed), seed);
}

TEST(Cutting, RandomProgramsToTheLastByte) {
  for (uint32_t seed = 0; seed < seed_count(40); ++seed) expect_same_when_cut(watched(unattended_plan(seed)), seed);
}

TEST(Cutting, RandomProgramsAsTheyArePlayed) {
  int within_routines = 0;
  for (uint32_t seed = 0; seed < seed_count(30); ++seed) {
    within_routines += expect_same_when_cut(played(unattended_plan(seed), seed), seed);
    within_routines += expect_same_when_cut(watched(played(unattended_plan(seed), seed)), seed);
  }
  EXPECT_GT(within_routines, 0);
}

/// Programs whose pauses fall within one routine within another.
const std::array deep_programs = {
    // Machine code that counts down, called from within functions.
    "10 FOR a=40000 TO 40007: READ b: POKE a,b: NEXT a: DATA 6,200,16,254,33,0,64,52: POKE a,201\n"
    "20 DEF FN f(n)=n+USR 40000: DEF FN g(n)=FN f(n)+FN f(1)+VAL (CHR$ 168+\"f(2)\")\n"
    "30 FOR i=1 TO 20: PRINT FN g(i);INKEY$: NEXT i",
    // A channel of the program's own, which goes on to the ROM's printing and so to scroll?, within LIST.
    "10 FOR a=40000 TO 40006: READ b: POKE a,b: NEXT a: DATA 6,20,16,254,195,244,9\n"
    "20 PRINT AT 20,0: POKE 23692,1: POKE 23739,64: POKE 23740,156: LIST",
    // An interrupt routine that counts, while BASIC waits in every way that it can.
    "10 CLEAR 39999: FOR a=40000 TO 40016: READ b: POKE a,b: NEXT a: POKE 41215,71: POKE 41216,156\n"
    "20 DATA 62,160,237,71,237,94,201,229,33,0,64,52,225,251,237,77,0\n"
    "30 RANDOMIZE USR 40000: PAUSE 7: BEEP .1,3: INPUT a$: PAUSE 0: SAVE \"x\"CODE 16384,9: VERIFY \"\"CODE: GO TO 30",
    // An error handler in machine code, which has no caller and never comes back.
    "10 FOR a=40000 TO 40008: READ b: POKE a,b: NEXT a: DATA 219,254,50,0,64,3,118,24,247\n"
    "20 LET s=PEEK 23613+256*PEEK 23614: POKE s,64: POKE s+1,156: PRINT 1/0",
};

TEST(Cutting, PausesDeepInRoutines) {
  for (const char* const listing : deep_programs) {
    SCOPED_TRACE(listing);
    for (uint32_t seed = 0; seed < seed_count(3); ++seed) {
      const Plan plan = played({tokenised(listing)}, seed);
      EXPECT_GT(expect_same_when_cut(seed % 3 == 0 ? watched(plan) : plan, seed), 0);
    }
  }
}

}  // namespace
}  // namespace fivebyte::spectrum
