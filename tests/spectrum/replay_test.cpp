#include <gmock/gmock.h>

#include <random>

#include "formats/error.hpp"
#include "oracle/random_programs.hpp"
#include "spectrum/replay/playback.hpp"
#include "spectrum/started.hpp"

namespace fivebyte::spectrum {
namespace {

using testing::HasSubstr;

void play_through(Spectrum& spectrum, Playback& playback) {
  for (Pause pause; !(pause = playback.advance(spectrum)).is_end();)
    if (pause.reason == Pause::Reason::wait) spectrum.give(event::GiveUp{});
}

/// What it prints, how it ends, and what was expected in vain.
std::string replayed(std::string_view listing, const std::string& lines) {
  const Replay replay = read_replay("fivebyte replay 1\n" + lines, "r");
  const auto spectrum = started(listing, settings_for(replay, {}));
  Playback playback(replay);
  play_through(*spectrum, playback);
  std::string result = printed(*spectrum) + describe(spectrum->outcome());
  for (const UnmetExpectation& unmet : playback.unmet())
    result += "\n" + std::to_string(unmet.line) + ": " + unmet.difference;
  return result;
}

std::string refusal_of(const std::string& text) try {
  read_replay(text, "r");
  return "accepted";
} catch (const UserError& error) {
  return error.what();
}

constexpr std::string_view walker = "10 LET x=0\n20 LET x=x+(INKEY$=\"p\"): PAUSE 1: IF x<99 THEN GO TO 20";

TEST(Replays, AnswerInputByLineOrByKey) {
  EXPECT_EQ(replayed("10 INPUT a;b$: PRINT a;b$", "answer SQR 4\nwait for input\ntype \"a b\"\npress ! enter"),
            "2a b!\n0 OK, 10:2");
}

TEST(Replays, PressKeysInTurn) {
  EXPECT_EQ(replayed("10 FOR i=1 TO 3: PAUSE 0: PRINT INKEY$;: NEXT i", "press a a space"), "aa 0 OK, 10:4");
}

TEST(Replays, HoldAKeyForATime) {
  EXPECT_THAT(replayed(walker, "wait 1 second\nexpect x=0\nhold p 0.5 seconds\nwait 10 frames\nexpect x>5 AND x<=25"),
              testing::MatchesRegex("The replay ends here, 20:[0-9]"));
}

TEST(Replays, CountTheirWaitsInFrames) {
  EXPECT_EQ(replayed("10 PAUSE 0: PRINT PEEK 23672", "frames 7\nwait 2 seconds\nwait 3 frames\npress a"),
            "110\n0 OK, 10:2");
}

TEST(Replays, CanWaitForStatements) {
  EXPECT_EQ(replayed("10 LET n=0\n20 LET n=n+1: GO TO 20", "wait 21 statements\nexpect n=10"),
            "The replay ends here, 20:1");
}

TEST(Replays, EndInAWaitThatNothingAnswers) {
  EXPECT_EQ(replayed("10 INPUT a: INPUT b", "answer 1"), "Waiting for input that cannot come, 10:2");
}

TEST(Replays, SayHowAnExpectationIsNotMet) {
  const std::string listing = "10 INPUT n: LET s=n*2: LET r=SQR s: PRINT \"Score \";s: STOP";
  EXPECT_EQ(
      replayed(
          listing,
          "answer 1\nexpect s=2\nexpect r=1.4142136\nexpect screen \"ore 2\"\nexpect report 9 STOP statement, 10:5"),
      "Score 2\n9 STOP statement, 10:5");
  EXPECT_EQ(replayed(listing, "answer 2\nexpect s = 2\nexpect screen \"Score 2\"\nexpect t>0\nexpect report 0"),
            "Score 4\n9 STOP statement, 10:5\n"
            "3: expected s = 2, but s is 4\n"
            "4: expected \"Score 2\" on the screen, which shows:\n  | Score 4\n"
            "5: expected t>0, but that gives 2 Variable not found, 10:5\n"
            "6: expected report 0, but the run ended with: 9 STOP statement, 10:5");
}

TEST(Replays, BreakAndContinue) {
  EXPECT_EQ(replayed("10 INPUT a: PRINT a", "wait 1 second\nbreak\nexpect report H\ncontinue\nanswer 3"),
            "3\n0 OK, 10:2");
}

TEST(Replays, NameTheLineAndCauseOfAFault) {
  const std::string start = "fivebyte replay 1\r\n# a comment\r\n";
  EXPECT_THAT(refusal_of("10 PRINT"), HasSubstr("r:1: error: a replay begins with"));
  EXPECT_THAT(refusal_of("fivebyte replay 2"), HasSubstr("r:1: error: this fivebyte reads version 1"));
  EXPECT_THAT(refusal_of(start + "jump"), HasSubstr("r:3: error: 'jump' is not a word"));
  EXPECT_THAT(refusal_of(start + "wait 2 weeks"), HasSubstr("r:3: error: expected a length of time"));
  EXPECT_THAT(refusal_of(start + "wait 99999999999999999999 frames"), HasSubstr("r:3: error: expected a whole number"));
  EXPECT_THAT(refusal_of(start + "press fire"), HasSubstr("r:3: error: expected a key"));
  EXPECT_THAT(refusal_of(start + "type \"a"), HasSubstr("r:3: error: this text has an open quote"));
  EXPECT_THAT(refusal_of(start + "expect x="), HasSubstr("r:3: error: expected screen"));
  EXPECT_THAT(refusal_of(start + "break\nclock real"), HasSubstr("r:4: error: 'clock' is a setting"));
}

TEST(Replays, TellOfOtherProgramText) {
  const auto spectrum = started("10 STOP", {.is_timed = true, .keeps_events = true});
  const Replay replay = read_replay(write_replay(recording_of(*spectrum, tokenised("10 STOP"))), "r");
  EXPECT_THAT(mismatches(replay, tokenised("10 STOP"), z80::default_rom()), testing::IsEmpty());
  EXPECT_THAT(mismatches(replay, tokenised("20 STOP"), z80::default_rom()),
              testing::ElementsAre(HasSubstr("other program text")));
}

Event random_event(std::mt19937& random) {
  constexpr std::string_view keys = "12a \"\\\r\r\x0C\x7F";
  const auto key = static_cast<uint8_t>(keys[random() % keys.size()]);
  switch (random() % 12) {
    case 0: return event::KeyDown{key};
    case 1: return event::KeyUp{key};
    case 2: return event::Repeat{key};
    case 3: return event::Shifts{random() % 2 == 0, false};
    case 4: return random() % 8 == 0 ? Event(event::Break{}) : event::Answers{answer_line("7")};
    default: return event::Tap{key};
  }
}

/// As a player would: a frame at a time, going on after each report.
void play_at_random(Spectrum& spectrum, uint32_t seed) {
  std::mt19937 random(seed);
  for (int frame = 0; frame < 150; ++frame) {
    const Pause pause = next_pause(spectrum, {.tstates = machine::next_frame(spectrum.machine().elapsed_tstates())});
    if (pause.wait == Wait::tape_block) spectrum.give(event::GiveUp{});
    if (spectrum.spot() == Spot::end) {
      spectrum.give(event::Continue{});
    } else if (random() % 5 == 0) {
      spectrum.give(random_event(random));
    }
  }
  spectrum.give(event::Halt{Stop::replay_ended});
}

TEST(Replays, OfRandomPlayEndAsTheRecordedRunDid) {
  for (uint32_t seed = 0; seed < 40; ++seed) {
    const Program program = oracle::random_script(seed).program;
    Spectrum played(z80::default_rom(), {.clock = machine::Clock::spectrum,
                                         .first_frame = static_cast<uint16_t>(seed),
                                         .statement_limit = 2000,
                                         .has_live_keyboard = true,
                                         .manners = {.waits_at_prompts = true, .replays_saves = true},
                                         .keeps_events = true});
    ASSERT_TRUE(played.start(program));
    play_at_random(played, seed);

    const Replay replay = read_replay(write_replay(recording_of(played, program)), "r");
    Spectrum again(z80::default_rom(), settings_for(replay, {}));
    ASSERT_TRUE(again.start(program));
    Playback playback(replay);
    play_through(again, playback);
    const auto parts = [](const Spectrum& spectrum) {
      return oracle::parts_of({.stop = describe(spectrum.outcome()),
                               .statements = spectrum.machine().elapsed_tstates(),
                               .memory = spectrum.machine().memory.read(0, 0x10000)});
    };
    EXPECT_EQ(parts(again), parts(played)) << "seed " << seed;
    EXPECT_EQ(printed(again), printed(played)) << "seed " << seed;
  }
}

}  // namespace
}  // namespace fivebyte::spectrum
