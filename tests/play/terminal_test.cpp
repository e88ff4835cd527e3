// `play --terminal`, through a pseudo-terminal: keys in, picture out.
#include <gtest/gtest.h>

#include <array>
#include <chrono>
#include <csignal>

#include "language/utf8.hpp"
#include "play/process.hpp"
#include "scratch_folder.hpp"

namespace fivebyte::test {
namespace {

/// Just enough of a terminal to follow what is painted.
class Glass {
 public:
  explicit Glass(std::string_view output) {
    while (!output.empty()) {
      if (output.starts_with("\x1B[")) {
        const size_t end = output.find_first_not_of("0123456789;?<>", 2);
        if (end == std::string_view::npos) break;
        obey(std::string(output.substr(2, end - 2)), output[end]);
        output.remove_prefix(end + 1);
      } else {
        put(language::take_character(output));
      }
    }
  }

  std::string text() const {
    std::string all;
    for (const std::u32string& row : characters_) all += language::encode_utf8(row) + "\n";
    return all;
  }

  /// Its place among the 256.
  int paper(int row, int column) const { return papers_[row][column]; }

 private:
  static constexpr size_t rows = 30, columns = 80;

  void obey(const std::string& parameters, char command) {
    if (command == 'm' && parameters.starts_with("48;5;")) paper_ = std::stoi(parameters.substr(5));
    if (command == 'J') characters_.assign(rows, std::u32string(columns, ' '));
    if (command == 'K') characters_[row_].replace(column_, columns, columns - column_, ' ');
    if (command != 'H') return;
    row_ = std::stoi(parameters) - 1;
    column_ = std::stoi(parameters.substr(parameters.find(';') + 1)) - 1;
  }

  void put(char32_t character) {
    if (column_ == columns) return;
    papers_[row_][column_] = paper_;
    characters_[row_][column_++] = character;
  }

  std::vector<std::u32string> characters_{rows, std::u32string(columns, ' ')};
  std::array<std::array<int, columns>, rows> papers_{};
  size_t row_ = 0, column_ = 0;
  int paper_ = 0;
};

constexpr int left_border = 4;
constexpr const char *escape = "\x1B", *control_c = "\x03", *control_q = "\x11", *f5 = "\x1B[15~", *f6 = "\x1B[17~";

class PlayInTerminal : public ScratchFolder {
 protected:
  /// With no display, the terminal is the default.
  void play(const std::string& program, Words options = {}) {
    put("game.bas", program);
    options.insert(options.begin(), {"fivebyte", "play", "--mute", "game.bas"});
    process.emplace(path(""), options);
  }

  Glass glass() { return Glass(process->output()); }
  void type(const std::string& keys) { process->type(keys); }

  testing::AssertionResult shows(const std::string& text) {
    if (eventually([&] { return glass().text().find(text) != std::string::npos; })) return testing::AssertionSuccess();
    return testing::AssertionFailure() << glass().text();
  }

  void expect_terminal_as_found() {
    EXPECT_TRUE(process->has_terminal_settings_as_found());
    EXPECT_TRUE(process->says("\x1B[<u\x1B[0m\x1B[?7h\x1B[?25h\x1B[?1049l"));
  }

  std::optional<Process> process;
};

TEST_F(PlayInTerminal, ShowsTextBlocksColoursAndTheReport) {
  play(R"(10 BORDER 1: PRINT PAPER 2;"£1"; BRIGHT 1; PAPER 4;"\' \.:"; INVERSE 1; INK 6;"x": PLOT 0,159: DRAW 15,0)");
  ASSERT_TRUE(shows("0 OK, 10:4"));
  EXPECT_TRUE(shows("£1▘▟x"));
  EXPECT_TRUE(shows("⠉⠉"));
  constexpr int blue = 20, red = 160, bright_green = 46, bright_yellow = 226;
  EXPECT_EQ(glass().paper(0, 0), blue);
  EXPECT_EQ(glass().paper(0, left_border), red);
  EXPECT_EQ(glass().paper(0, left_border + 2), bright_green);
  EXPECT_EQ(glass().paper(0, left_border + 4), bright_yellow);
}

TEST_F(PlayInTerminal, ABallIsNoWallAndUnderlinedTextIsText) {
  play(
      "10 FOR i=0 TO 7: READ b: POKE USR \"a\"+i,b: NEXT i: DATA 60,126,255,255,255,255,126,60\n"
      "20 PRINT \"MENU\\a\": PLOT 0,168: DRAW 31,0");
  ASSERT_TRUE(shows("0 OK"));
  EXPECT_TRUE(shows("MENU●"));
}

TEST_F(PlayInTerminal, KeysReachInkeyPauseAndIn) {
  play(
      "10 PRINT \"ready\": PAUSE 0: PRINT INKEY$;\n"
      "20 IF INKEY$<>CHR$ 11 THEN GO TO 20\n"
      "30 PRINT \" up\";\n"
      "40 IF IN 57342=191 THEN GO TO 40\n"
      "50 PRINT \" \";IN 57342");
  ASSERT_TRUE(shows("ready"));
  type("k");
  ASSERT_TRUE(shows(" k  "));
  type("\x1B[A");
  ASSERT_TRUE(shows("k up"));
  type("o");
  EXPECT_TRUE(shows("k up 189"));
}

TEST_F(PlayInTerminal, AReplayHandsTheKeyboardOver) {
  put("r", "fivebyte replay 1\nclock frozen\nkeyboard scripted\nanswer 6\n");
  play("10 INPUT a: PRINT \"got \";a: PAUSE 0: PRINT \"and \";INKEY$", {"--replay", path("r")});
  ASSERT_TRUE(shows("got 6"));
  type("k");
  EXPECT_TRUE(shows("and k"));
}

TEST_F(PlayInTerminal, ArrowsCanBeAKempston) {
  play("10 PRINT \"at rest \";IN 31\n20 LET j=IN 31: IF NOT j THEN GO TO 20\n30 PRINT \"moved \";j",
       {"--arrows", "kempston"});
  ASSERT_TRUE(shows("at rest 0"));
  type("\x1B[A");
  EXPECT_TRUE(shows("moved 8"));
}

TEST_F(PlayInTerminal, ArrowsCanStandForAGamesKeysAndCapsLockIsTheProgramsToSet) {
  play("10 POKE 23658,8: PRINT \"ready\": PAUSE 0: PRINT \"got \";INKEY$", {"--arrows", "qaop"});
  ASSERT_TRUE(shows("ready"));
  type("\x1B[D");
  EXPECT_TRUE(shows("got O"));
}

TEST_F(PlayInTerminal, InputIsEditedAndItsKeywordsAreSpeltOut) {
  play(R"(10 INPUT "Name? ";n$: INPUT "Size? ";s: PRINT n$;" has ";s)");
  ASSERT_TRUE(shows("Name?"));
  type(
      "Aix\x7F"
      "ce\x1B[D\x1B[D\x1B[Dl\x1B[B\rsqr 16+int pi\r");
  EXPECT_TRUE(shows("Alice has 7"));
}

TEST_F(PlayInTerminal, ScrollIsAskedAndRefused) {
  play("10 FOR i=1 TO 99: PRINT \"row \";i: NEXT i", {"--speed", "max"});
  ASSERT_TRUE(shows("scroll?"));
  type("y");
  ASSERT_TRUE(shows("row 44"));
  type("n");
  EXPECT_TRUE(shows("D BREAK - CONT repeats, 10:2"));
}

TEST_F(PlayInTerminal, BreakThenContinueThenRunAgain) {
  play("10 PRINT \"ready\": PAUSE 0: INPUT \"more \";a: PRINT \"got \";a");
  ASSERT_TRUE(shows("ready"));
  type(escape);
  ASSERT_TRUE(shows("L BREAK into program, 10:"));
  type(f5);
  ASSERT_TRUE(eventually([&] { return glass().text().find("BREAK into") == std::string::npos; }));
  type("k");
  ASSERT_TRUE(shows("more"));
  type(escape);
  ASSERT_TRUE(shows("H STOP in INPUT, 10:3"));
  type(f6);
  ASSERT_TRUE(shows("more"));
  type("5\r");
  EXPECT_TRUE(shows("got 5"));
}

TEST_F(PlayInTerminal, TypingAfterAReportLeadsToThePromptAndContinueLeadsBack) {
  play("10 LET a=0\n20 PRINT \"got \";84/a\n30 GO TO 30");
  ASSERT_TRUE(shows("type for the prompt"));
  type(".back\r");
  ASSERT_TRUE(process->says("20:1 PRINT") && process->says("> "));
  type("LET a=2\r.break 30 HIT 3\rCONTINUE\r");
  ASSERT_TRUE(process->says("\x1B[?1049h") && process->says("Breakpoint") && process->says("> "));
  type("SAVE \"kept.bas\"\rQUIT\r");
  EXPECT_EQ(process->exit_status(), 0);
  EXPECT_NE(process->output().find("got 42"), std::string::npos);
  EXPECT_NE(get("kept.bas").find("30 GO TO 30"), std::string::npos);
  EXPECT_TRUE(process->has_terminal_settings_as_found());
}

TEST_F(PlayInTerminal, NeverRunsAheadOfASpectrum) {
  const auto start = std::chrono::steady_clock::now();
  play("10 FOR i=1 TO 100: NEXT i: BEEP .3,0: PAUSE 15");  // a real one takes a second
  ASSERT_TRUE(shows("0 OK"));
  EXPECT_GT(std::chrono::steady_clock::now() - start, std::chrono::milliseconds(900));
}

TEST_F(PlayInTerminal, TabEndsAnHourOfWork) {
  play("10 PRINT \"ready\": PAUSE 65535: PAUSE 65535: PAUSE 65535");
  ASSERT_TRUE(shows("ready"));
  type("\x1B[5~");
  ASSERT_TRUE(shows("speed 2"));
  type("\t");
  EXPECT_TRUE(shows("0 OK, 10:4"));
}

TEST_F(PlayInTerminal, AnInterruptRoutineRunsEveryFrameOfAPause) {
  // The routine at FDFDh counts in 40000. The code at 41000 is LD A,254; LD I,A; IM 2; RET.
  play(
      "10 CLEAR 39999: FOR a=65024 TO 65280: POKE a,253: NEXT a\n"
      "20 POKE 65021,195: POKE 65022,47: POKE 65023,160\n"
      "30 FOR a=41000 TO 41015: READ b: POKE a,b: NEXT a\n"
      "40 DATA 62,254,237,71,237,94,201, 245,229,33,64,156,52,225,241,251\n"
      "50 POKE 41016,201: RANDOMIZE USR 41000: POKE 40000,0: PAUSE 100: PRINT \"tens \";INT (PEEK 40000/10)",
      {"--speed", "max"});
  EXPECT_TRUE(shows("tens 10 "));
}

TEST_F(PlayInTerminal, WatchShowsASyntaxErrorAndRunsTheMendedListing) {
  play("10 PRINT \"first\": GO TO 20\n20 GO TO 20", {"--watch"});
  ASSERT_TRUE(shows("first"));
  put("game.bas", "10 PRINT (1");
  ASSERT_TRUE(shows("game.bas:1:12: error:"));
  put("game.bas", "10 PRINT \"second\"");
  EXPECT_TRUE(shows("second"));
}

TEST_F(PlayInTerminal, TheReportIsStillSeenInTwentyThreeRows) {
  play("10 PRINT \"top\": PAUSE 0");
  ASSERT_TRUE(shows("top"));
  process->resize(23, 40);
  ASSERT_TRUE(eventually([&] { return glass().text().find("Ctrl-Q") == std::string::npos; }));
  type("k");
  EXPECT_TRUE(shows("0 OK") && shows("top"));
}

TEST_F(PlayInTerminal, ControlCBreaksAndThenLeaves) {
  play("10 PRINT \"ready\"\n20 GO TO 20");
  ASSERT_TRUE(shows("ready"));
  EXPECT_FALSE(process->has_terminal_settings_as_found());
  type(control_c);
  ASSERT_TRUE(shows("L BREAK into program, "));
  type(control_c);
  EXPECT_EQ(process->exit_status(), 1);
  expect_terminal_as_found();
  EXPECT_TRUE(process->says("L BREAK into program, "));
}

TEST_F(PlayInTerminal, QuittingLeavesTheTerminalAsItWas) {
  play("10 PRINT \"ready\": BEEP 10,0: RUN");
  ASSERT_TRUE(shows("ready"));
  type(control_q);
  EXPECT_EQ(process->exit_status(), 0);
  expect_terminal_as_found();
}

TEST_F(PlayInTerminal, SoDoesASignal) {
  for (const int signal : {SIGTERM, SIGHUP, SIGUSR1}) {
    play("10 PRINT \"ready\": INPUT a");
    ASSERT_TRUE(shows("ready"));
    process->signal(signal);
    EXPECT_TRUE(process->exit_status());
    expect_terminal_as_found();
  }
}

TEST_F(PlayInTerminal, SoDoesControlZUntilTheJobComesBack) {
  put("game.bas", "10 PRINT \"ready\": PAUSE 0: PRINT \"got \";INKEY$");
  process.emplace(path(""), Words{"sh", "-mc", "fivebyte play --mute game.bas; echo away; read line; fg"});
  ASSERT_TRUE(shows("ready"));
  type("\x1A");
  ASSERT_TRUE(process->says("\x1B[?1049l") && process->says("away"));
  EXPECT_TRUE(process->has_terminal_settings_as_found());
  type("\n");
  ASSERT_TRUE(process->says("ready"));
  type("k");
  EXPECT_TRUE(shows("got k"));
  type(control_q);
  EXPECT_EQ(process->exit_status(), 0);
}

TEST_F(PlayInTerminal, IsUsedWhenTheWindowCannotOpen) {
  put("game.bas", "10 STOP");
  process.emplace(path(""), Words{"fivebyte", "play", "game.bas"}, Words{"SDL_VIDEODRIVER=none"});
  EXPECT_TRUE(process->says("warning: cannot open a window"));
  EXPECT_TRUE(shows("9 STOP statement"));
}

TEST_F(PlayInTerminal, ABadListingIsRefusedBeforeTheTerminalIsTouched) {
  play("10 PRINT (1");
  EXPECT_EQ(process->exit_status(), 2);
  EXPECT_TRUE(process->output().starts_with("game.bas:1:12: error:")) << process->output();
}

TEST_F(PlayInTerminal, APipeIsRefused) {
  put("game.bas", "10 STOP");
  Process shell(path(""), {"sh", "-c", "fivebyte play game.bas </dev/null"});
  EXPECT_EQ(shell.exit_status(), 2);
  EXPECT_TRUE(shell.says("there is no display"));
}

}  // namespace
}  // namespace fivebyte::test
