// `fivebyte` alone, through a pseudo-terminal and through a pipe.
#include <gtest/gtest.h>

#include <chrono>
#include <thread>

#include "play/process.hpp"
#include "prompt/completion.hpp"
#include "scratch_folder.hpp"

namespace fivebyte::test {
namespace {

class AtThePrompt : public ScratchFolder {
 protected:
  void SetUp() override {
    ScratchFolder::SetUp();
    start();
  }

  void start() {
    prompt.emplace(path(""), Words{"fivebyte"});
    ASSERT_TRUE(prompt->says("> "));
  }

  testing::AssertionResult says(const std::string& text) {
    if (prompt->says(text)) return testing::AssertionSuccess();
    return testing::AssertionFailure() << prompt->output();
  }

  /// Types a line, and waits for `answer` and then the next prompt.
  testing::AssertionResult gives(const std::string& line, const std::string& answer = "") {
    prompt->type(line + "\r");
    return says("\n") && says(answer) ? says("> ") : testing::AssertionFailure() << prompt->output();
  }

  std::optional<Process> prompt;
};

TEST_F(AtThePrompt, InkeySeesKeysAfterTheJobIsStoppedAndContinued) {
  prompt.emplace(path(""), Words{"/bin/bash", "--norc", "-i"}, Words{"PS1=shell:"});
  prompt->type(FIVEBYTE_BINARY_DIR "/fivebyte\r");
  ASSERT_TRUE(says("> ") && gives("10 PRINT 6*7: PAUSE 0: PRINT 7*8") && gives("20 IF INKEY$<>\"k\" THEN GO TO 20"));
  prompt->type("RUN\r");
  ASSERT_TRUE(says("42"));
  prompt->type("a");
  ASSERT_TRUE(says("56"));
  prompt->type("\x1A");
  ASSERT_TRUE(says("shell:"));
  prompt->type("fg\r");
  ASSERT_TRUE(says("/fivebyte"));
  prompt->type("k");
  EXPECT_TRUE(says("0 OK, 20:1"));
}

TEST_F(AtThePrompt, NumberedLinesEditTheProgramAndOthersRun) {
  ASSERT_TRUE(gives("20 print cost*2") && gives("10 let cost=21") && gives("15 STOP") && gives("15"));
  EXPECT_TRUE(gives("list", "  10 LET cost=21\r\n  20 PRINT cost*2\r\n"));
  EXPECT_TRUE(gives("run", "42\r\n0 OK, 20:1"));
  EXPECT_TRUE(gives("print cost+1;\" £\"", "22 £"));
}

TEST_F(AtThePrompt, AFaultyLineIsShownAndNotKept) {
  EXPECT_TRUE(gives("10 PRINT (1", "error: "));
  EXPECT_TRUE(gives("PRINT PEEK 23627-PEEK 23635;\"!\"", "0!"));
}

TEST_F(AtThePrompt, ContinuesAfterStop) {
  ASSERT_TRUE(gives("10 LET a=1: STOP: PRINT a*111"));
  EXPECT_TRUE(gives("RUN", "9 STOP statement, 10:2"));
  ASSERT_TRUE(gives("LET a=3"));
  EXPECT_TRUE(gives("CONTINUE", "333"));
}

TEST_F(AtThePrompt, ContinuesAfterControlC) {
  ASSERT_TRUE(gives("10 LET go=0: PRINT 111*2") && gives("20 IF NOT go THEN GO TO 20") && gives("30 PRINT 111*3"));
  prompt->type("RUN\r");
  ASSERT_TRUE(says("222"));
  prompt->type("\x03");
  ASSERT_TRUE(says("L BREAK into program") && says("> "));
  ASSERT_TRUE(gives("LET go=1"));
  EXPECT_TRUE(gives("CONTINUE", "333"));
}

TEST_F(AtThePrompt, ControlCStopsATuneAtTheNoteThatIsPlaying) {
  ASSERT_TRUE(gives("10 PRINT 111*2: BEEP 10,0: PRINT 111*3"));
  prompt->type("RUN\r");
  ASSERT_TRUE(says("222"));
  std::this_thread::sleep_for(std::chrono::milliseconds(200));
  prompt->type("\x03");
  EXPECT_TRUE(says("L BREAK into program, 10:"));
  EXPECT_EQ(prompt->output().find("333"), std::string::npos);
}

TEST_F(AtThePrompt, EditBringsALineBack) {
  ASSERT_TRUE(gives("10 print \"£\";111*2"));
  EXPECT_TRUE(gives("edit 20", "there is no line 20"));
  ASSERT_TRUE(gives("edit 10") && says("111*2"));
  ASSERT_TRUE(
      gives("\x7F"
            "3"));
  EXPECT_TRUE(gives("RUN", "£333"));
}

TEST_F(AtThePrompt, ControlCDropsALineAndQuitLeaves) {
  prompt->type("PRINT 1");
  ASSERT_TRUE(says("PRINT 1"));
  // libedit takes a signal only while it waits for a key.
  ASSERT_TRUE(eventually([&] { return prompt->type("\x03"), prompt->output().find("1\r\n> ") != std::string::npos; }));
  EXPECT_TRUE(gives("PRINT 111*2", "222"));
  prompt->type("QUIT\r");
  EXPECT_EQ(prompt->exit_status(), 0);
  EXPECT_TRUE(prompt->has_terminal_settings_as_found());
}

TEST_F(AtThePrompt, InputAndInkeyReadTheTerminal) {
  prompt->type("INPUT \"n\";\"?\";n: PRINT n*111: PAUSE 0: PRINT CODE INKEY$\r");
  ASSERT_TRUE(says("n?"));
  prompt->type("sqr 9\r");
  ASSERT_TRUE(says("333"));
  prompt->type("z");
  EXPECT_TRUE(says("122"));
}

TEST_F(AtThePrompt, TabCompletesAndHistoryOutlastsTheSession) {
  EXPECT_TRUE(gives("pri\t111*4", "444"));
  prompt->type("EXIT\r");
  ASSERT_EQ(prompt->exit_status(), 0);
  start();
  EXPECT_TRUE(gives("\x1B[A", "444"));
}

std::string completed(const std::string& line) {
  const prompt::Completion completion = prompt::complete_keyword(line);
  return line.substr(0, line.size() - completion.replaced) + completion.text;
}

TEST(Completion, KnowsWhereACommandIsDue) {
  EXPECT_EQ(completed("10 ra"), "10 RANDOMIZE ");
  EXPECT_EQ(completed("PRINT r"), "PRINT RND ");
  EXPECT_EQ(completed("IF a THEN go s"), "IF a THEN GO SUB ");
  EXPECT_EQ(completed("CLS: go"), "CLS: GO ");
  EXPECT_EQ(completed("PRINT \"r"), "PRINT \"r");
}

class PipedToThePrompt : public ScratchFolder {
 protected:
  std::string output_of(const std::string& lines, int status = 0) {
    put("typed", lines);
    EXPECT_EQ(Process(path(""), {"sh", "-c", "fivebyte <typed >said 2>&1"}).exit_status(), status);
    return get("said");
  }
};

TEST_F(PipedToThePrompt, OnlyTheOutputIsPrinted) {
  EXPECT_EQ(output_of("PRINT 1/2-.5\nINPUT a$\nsay \"hi\"\nPRINT a$;"), "2.3283064E-10\nsay \"hi\"\n");
}

TEST_F(PipedToThePrompt, ALineLeftOpenIsEndedOnce) { EXPECT_EQ(output_of("PRINT 1;\nCLS\nPRINT 2\n"), "1\n2\n"); }

TEST_F(PipedToThePrompt, AFailureGivesStatusOneAndTheRestStillRuns) {
  EXPECT_EQ(output_of("PRINT x\nPRINT 2\n", 1), "2 Variable not found, 0:1\n2\n");
}

TEST_F(PipedToThePrompt, SaveAndLoadUseFiles) {
  output_of("10 PRINT a\nLET a=7\nSAVE \"game\" LINE 10\nVERIFY \"game\"\nSAVE \"a rather long name.bas\"\n");
  EXPECT_NE(get("a rather long name.bas").find("10 PRINT a\n"), std::string::npos);
  EXPECT_EQ(get("game.tap").substr(4, 10), "game      ");
  EXPECT_TRUE(output_of("LOAD \"game\"\n").ends_with("7\n0 OK, 10:1\n"));
  EXPECT_TRUE(output_of("5 LET a=8\nMERGE \"a rather long name.bas\"\nRUN\n").ends_with("8\n0 OK, 10:1\n"));
}

TEST_F(PipedToThePrompt, AScreenIsSavedAsItsBytes) {
  output_of("PLOT 0,175: SAVE \"dot.scr\" SCREEN$\n");
  EXPECT_EQ(get("dot.scr").size(), 6912);
  EXPECT_TRUE(output_of("LOAD \"dot.scr\" SCREEN$: PRINT POINT (0,175)\n").ends_with("\n1\n"));
}

TEST_F(PipedToThePrompt, AMissingFileLeavesTheProgramAlone) {
  EXPECT_EQ(output_of("10 REM kept\nLOAD \"gone\"\nLIST\n", 1),
            "gone: error: there is no such file, nor one with .tap, .bas or .tzx added\n  10 REM kept\n");
}

TEST_F(PipedToThePrompt, AProgramCannotPassForTheTypist) {
  for (const char* const session : {
           "10 POKE 23621,254: POKE 23622,255: SAVE \"v.bin\" CODE 0,8\nRUN\n",  // PPC says a direct command
           "10 LET a$=\"v.bin\"\nRUN\nSAVE a$ CODE 0,8\n",
           "10 SAVE \"v.bin\" CODE 0,8\nLOAD \"v.bin\" CODE 40000: RUN\n",
           // Machine code saves two blocks, after a SAVE that failed.
           "10 FOR i=1 TO 2: RANDOMIZE USR 1218: NEXT i\nSAVE \"v.bin\" CODE -1,1\nRUN\n",
       }) {
    put("v.bin", "precious");
    std::filesystem::remove(path("v.bin.tap"));
    output_of(session, std::string_view(session).find("-1") == std::string_view::npos ? 0 : 1);
    EXPECT_EQ(get("v.bin"), "precious") << session;
  }
}

TEST_F(PipedToThePrompt, AProgramCannotSaveOverWhatTheSameCommandSaved) {
  output_of("10 SAVE \"a.bin\" CODE 0,1\nSAVE \"a.bin\" CODE 0,3: RUN\n");
  EXPECT_EQ(get("a.bin").size(), 3);
}

TEST_F(PipedToThePrompt, AProgramLineCannotOverwriteAFile) {
  put("mine.tap", "precious");
  EXPECT_TRUE(output_of("10 SAVE \"../new\": SAVE \"mine\"\nRUN\n", 1).starts_with("mine.tap: error:"));
  EXPECT_EQ(get("mine.tap"), "precious");
  EXPECT_NE(get(".._new.tap"), "");
}

TEST_F(PipedToThePrompt, ASaveKeepsACopyOfAListingWithLabelsOrComments) {
  const std::string labelled = "@top: GO TO @top\n", commented = "\xEF\xBB\xBF# My notes\r\n10 CLS\r\n";
  const std::string session = "20 STOP\nSAVE \"a.bas\"\nSAVE \"a.bas\"\n";
  put("a.bas", labelled);
  EXPECT_EQ(output_of(session),
            "a.bas: note: SAVE cannot write its # lines or labels, so the old file is kept as a.bas.bak\n");
  put("a.bas", commented);
  EXPECT_TRUE(output_of(session).ends_with(" a.bas.bak2\n"));
  EXPECT_EQ(get("a.bas.bak"), labelled);
  EXPECT_EQ(get("a.bas.bak2"), commented);
  EXPECT_EQ(get("a.bas"), "20 STOP\n");
  EXPECT_EQ(output_of("10 CLS\nSAVE \"a.bas\" LINE 10\n30 CLS\nSAVE \"a.bas\" LINE 10\n"), "");
}

}  // namespace
}  // namespace fivebyte::test
