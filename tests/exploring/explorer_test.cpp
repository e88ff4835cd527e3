#include "spectrum/exploring/explorer.hpp"

#include <gmock/gmock.h>

#include <fstream>

#include "spectrum/exploring/reasonable.hpp"
#include "spectrum/replay/playback.hpp"
#include "spectrum/started.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr uint64_t short_search = 150'000;

std::unique_ptr<Explorer> explored(std::string_view listing, Options options = {.statements = short_search}) {
  auto explorer = std::make_unique<Explorer>(formats::Loaded{tokenised(listing)}, z80::default_rom(), options);
  while (explorer->step()) continue;
  return explorer;
}

Finding only_finding(std::string_view listing) {
  const std::vector<Finding> found = explored(listing)->findings();
  if (found.size() != 1) throw std::runtime_error(std::to_string(found.size()) + " findings");
  return found.front();
}

Outcome end_of_replay(std::string_view listing, const std::string& text) {
  const Replay replay = read_replay(text, "replay");
  const auto spectrum = started(listing, settings_for(replay, {}));
  for (Playback playback(replay); !playback.advance(*spectrum).is_end();) spectrum->take_outputs();
  return spectrum->outcome();
}

struct ListedGame {
  std::string name, report, listing;
  LineNumber line = 0;
};

std::vector<ListedGame> games_in(const std::string& file) {
  std::ifstream lines(FIVEBYTE_SOURCE_DIR "/tests/exploring/" + file);
  std::vector<ListedGame> games;
  for (std::string text; std::getline(lines, text);) {
    if (text.starts_with("== ")) {
      const size_t line = text.rfind(' '), report = text.rfind(' ', line - 1);
      games.push_back({text.substr(3, report - 3), text.substr(report + 1, line - report - 1), "",
                       static_cast<LineNumber>(std::stoi(text.substr(line)))});
    } else if (!text.starts_with('#')) {
      games.back().listing += text + '\n';
    }
  }
  return games;
}

void expect_fault_is_found(const ListedGame& game) {
  SCOPED_TRACE(game.name);
  const uint64_t most = game.report == "none" ? 2 * short_search : 200'000'000;
  Explorer explorer({tokenised(game.listing)}, z80::default_rom(), {.statements = most, .shortens = false});
  while (explorer.step())
    if (explorer.progress().faults > 0) explorer.wind_up();
  if (game.report == "none") {
    EXPECT_EQ(explorer.progress().faults, 0);
    return;
  }
  ASSERT_EQ(explorer.findings().size(), 1);
  const Finding& finding = explorer.findings().front();
  EXPECT_FALSE(finding.unreasonable_answer);
  EXPECT_EQ(finding.outcome.stop == Stop::input, game.report == "input");
  if (game.report == "input") return;
  const Outcome end = end_of_replay(game.listing, finding.replay);
  EXPECT_EQ(end, finding.outcome);
  EXPECT_EQ(describe(end).substr(0, 1), game.report);
  EXPECT_TRUE(game.line == 0 || end.line == game.line) << end.line;
}

TEST(Exploring, FindsTheFaultInEachGame) {
  const std::vector<ListedGame> games = games_in("games.txt");
  ASSERT_GE(games.size(), 10);
  for (const ListedGame& game : games) expect_fault_is_found(game);
}

TEST(Exploring, FindsTheFaultInEachHardGame) {
  if (std::getenv("FIVEBYTE_SCALE") == nullptr) GTEST_SKIP() << "these take a while, so they need FIVEBYTE_SCALE";
  const std::vector<ListedGame> games = games_in("hard_games.txt");
  ASSERT_GE(games.size(), 5);
  for (const ListedGame& game : games) expect_fault_is_found(game);
}

TEST(Exploring, AFindingHasItsLineItsVariablesAndAShortReplay) {
  const Finding finding =
      only_finding("10 LET x=3\n20 LET x=x+(INKEY$=\"p\")-(INKEY$=\"o\" AND x>0)\n30 PRINT AT 21,x;\"=\": GO TO 20");
  EXPECT_EQ(describe(finding.outcome), "B Integer out of range, 30:1");
  EXPECT_EQ(finding.line_text, "30 PRINT AT 21,x;\"=\": GO TO 20");
  EXPECT_THAT(finding.variables, ElementsAre("x = 32"));
  EXPECT_EQ(finding.inputs, 1);
  EXPECT_THAT(finding.replay, HasSubstr("\nhold p "));
  EXPECT_EQ(finding.screen.size(), 6912);
}

TEST(Exploring, AMissingVariableIsNamed) {
  EXPECT_THAT(only_finding("10 LET a=1: LET b=a+c(2)").variables, ElementsAre("a = 1", "c() does not exist"));
}

TEST(Exploring, AReplayStopsOnceItsFaultIsMended) {
  const std::string loop = "10 LET x=0\n20 LET x=x+(INKEY$=\"p\" AND x<LIMIT): BORDER x: GO TO 20";
  const auto with_limit = [&](const char* limit) { return std::string(loop).replace(loop.find("LIMIT"), 5, limit); };
  EXPECT_EQ(end_of_replay(with_limit("7"), only_finding(with_limit("8")).replay).stop, Stop::replay_ended);
}

TEST(Exploring, AnAnswerOutsideTheRangeOnTheScreenIsUnreasonable) {
  const std::string menu = "10 DIM a(3)\n20 INPUT \"Which (1-3)? \";n: IF n<1 THEN GO TO 20\n30 LET a(n)=1: GO TO 20";
  EXPECT_THAT(only_finding(menu).unreasonable_answer.value_or(""), testing::EndsWith(" at line 20"));
  EXPECT_THAT(explored(menu, {.statements = short_search, .tries_unreasonable_answers = false})->findings(), IsEmpty());
}

TEST(Exploring, AnAnswerWithinTheRangeIsReasonable) {
  const Finding finding =
      only_finding("10 DIM a(3)\n20 INPUT \"Which (1-4)? \";n\n30 LET a(n)=1+0*LN (n+101): GO TO 20");
  EXPECT_FALSE(finding.unreasonable_answer);
  EXPECT_THAT(finding.replay, HasSubstr("answer \"4\""));
}

TEST(Exploring, TextThatVALTakesForANameIsUnreasonable) {
  const auto explorer = explored("10 INPUT a$: LET n=VAL a$: GO TO 10");
  ASSERT_FALSE(explorer->findings().empty());
  for (const Finding& finding : explorer->findings()) EXPECT_TRUE(finding.unreasonable_answer) << finding.replay;
}

TEST(Exploring, KeysDoNotStrayIntoInput) {
  EXPECT_THAT(explored("10 LET k$=INKEY$: BEEP .2,0: INPUT n: GO TO 10")->findings(), IsEmpty());
}

TEST(Exploring, AWordIsNeverGivenForANumber) {
  EXPECT_THAT(explored("10 INPUT n: IF STR$ n=\"help\" OR \"\"=\"quit\" THEN STOP\n20 GO TO 10")->findings(),
              IsEmpty());
}

TEST(Exploring, AProgramThatCannotVaryIsPlayedOnlyOnce) {
  EXPECT_LT(explored("10 PRINT RND", {.statements = 10'000'000})->progress().statements, 10'000);
}

constexpr std::string_view dice_game =
    "10 RANDOMIZE: LET s=0: DIM a(6)\n20 LET k$=INKEY$: IF k$=\"r\" THEN LET s=s+INT (RND*3)\n"
    "30 IF k$=\"i\" THEN INPUT w$: IF w$=\"cheat\" THEN GO SUB 100\n40 IF k$=\"w\" THEN PAUSE 0: IF INKEY$=\"z\" THEN "
    "CLS\n"
    "50 LET a(s+1)=1: GO TO 20\n60 REM\n70 PRINT 1\n80 DATA 1\n100 INPUT n: IF n=4711 THEN LET s=0\n110 RETURN";

TEST(Exploring, TheOrderOfJobsAndTheNumberOfThreadsChangeNothing) {
  const Options options{.seed = 5, .statements = short_search};
  Explorer shuffled({tokenised(dice_game)}, z80::default_rom(), options);
  while (const size_t jobs = shuffled.begin_round(3)) {
    for (size_t job = jobs; job-- > 0;) shuffled.run_job(job, job % 3);
    shuffled.end_round();
  }
  const auto plain = explored(dice_game, options);
  EXPECT_EQ(shuffled.progress().statements, plain->progress().statements);
  EXPECT_EQ(shuffled.progress().frames, plain->progress().frames);
  ASSERT_EQ(shuffled.findings().size(), 1);
  EXPECT_EQ(shuffled.findings().front().replay, plain->findings().at(0).replay);
  EXPECT_NE(explored(dice_game, {.seed = 6, .statements = short_search})->progress().frames, plain->progress().frames);
}

TEST(Exploring, PlaysGivenAtTheStartReachAllThatExploringDid) {
  const auto explorer = explored(dice_game, {.statements = 4 * short_search, .keys = Keys::scripted});
  Coverage again(tokenised(dice_game));
  for (const Play& play : explorer->plays()) {
    const auto spectrum =
        started(dice_game, {.first_frame = play.first_frame, .statement_limit = play.statements, .monitor = &again});
    spectrum->give(event::ScriptKeys{play.keys});
    spectrum->give(event::Answers{play.answers});
    rest_of_run(*spectrum);
  }
  EXPECT_THAT(again.lines_never_reached(), ElementsAre(70));
  EXPECT_EQ(again.statements_reached(), again.statements() - 1);
  EXPECT_EQ(again.statements_reached(), explorer->coverage().statements_reached());
}

std::string range_asked_by(const std::string& statements) {
  const auto spectrum = started("10 " + statements);
  next_pause(*spectrum);
  const std::optional<Range> range = range_on_screen(spectrum->machine().memory);
  return range ? std::to_string(range->least) + " to " + std::to_string(range->most) : "none";
}

TEST(Exploring, TheScreenTellsWhichNumbersAreWanted) {
  EXPECT_EQ(range_asked_by(R"(INPUT "Level (0-9)? ";n)"), "0 to 9");
  EXPECT_EQ(range_asked_by(R"(LET m=250: PRINT "Bet between 10 and ";m: INPUT n)"), "10 to 250");
  EXPECT_EQ(range_asked_by(R"(INPUT "1, 2 or 3? ";n)"), "1 to 3");
  EXPECT_EQ(range_asked_by(R"(PRINT "1. Play"'"2. Help"'"3. Quit": INPUT n)"), "1 to 3");
  EXPECT_EQ(range_asked_by(R"(PRINT "Score 5-2": INPUT "Age? ";n)"), "none");
}

}  // namespace
}  // namespace fivebyte::spectrum::exploring
