#include <gtest/gtest.h>

#include "cli/shell.hpp"

namespace fivebyte {
namespace {

using CheckCommand = Shell;

TEST_F(CheckCommand, GivesCodesAndFixesInJson) {
  EXPECT_EQ(run("echo '10 a=1' | fivebyte check --json - | grep -o '\"code.*'"),
            R"("code":"missing-let","fix":{"title":"Add LET","line":1,"column":4,"length":0,"replacement":"LET "}}])"
            "\n");
  EXPECT_EQ(run("echo '10 CLS' | fivebyte check --json -"), "[]\n");
}

TEST_F(CheckCommand, WalksFoldersInOrderAndGoesOnAfterABadFile) {
  run("mkdir -p d/sub d/.hidden empty; : > d/a.tap; ln -s .. d/sub/loop; mkfifo d/pipe.bas;"
      "for f in b.BAS sub/c.bas .hidden/d.bas notes.txt; do echo '1 NEXT i' > d/$f; done");
  EXPECT_EQ(run("fivebyte check --json d missing empty > out; echo $?; grep -oE '\"(file|code)\":\"[^\"]*' out | cut "
                "-c9- | xargs"),
            "2\nd/a.tap unusable-file d/b.BAS missing-for d/sub/c.bas missing-for missing unusable-file empty "
            "unusable-file\n");
}

TEST_F(CheckCommand, TakesAnIncludedFileInAFolderAsPartOfItsProgram) {
  put("game.bas", "@top: LET n=1\n#include \"a.bas\"\n");
  put("a.bas", "PRINT n: NEXT i: GO TO @top\n");
  EXPECT_EQ(run("fivebyte check . | grep bas"), "a.bas:1:15: warning: NEXT i has no FOR\n");
}

TEST_F(CheckCommand, ARemSilencesAWarningOnATape) {
  EXPECT_EQ(
      run("echo '1 NEXT i: REM fivebyte: ignore missing-for' | fivebyte tap - -o a.tap; fivebyte check --strict a.tap"),
      "");
}

}  // namespace
}  // namespace fivebyte
