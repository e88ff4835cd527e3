// `info` on many files, and its catalogue.
#include <gmock/gmock.h>

#include "cli/shell.hpp"

namespace fivebyte {
namespace {

using testing::HasSubstr;
using testing::Not;

class Collection : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    run("mkdir -p in/more");
    put("in/a.bas", "#program <b>&\n10 PRINT \"<script>\": PRINT 1/0");
    put("in/b.tap", "ZXTape!\x1A");
    put("in/more/c.bas", "10 POKE 40000,24: POKE 40001,254: RANDOMIZE USR 40000");
  }

  std::string entry(int number) const { return run("sed -n " + std::to_string(number) + "p out/catalogue.jsonl"); }
};

TEST_F(Collection, InfoGoesOnAfterABadFile) {
  const std::string said = run("fivebyte info in");
  EXPECT_THAT(said, HasSubstr("File: in/a.bas\nFormat: listing\n"));
  EXPECT_THAT(said, HasSubstr("\nFile: in/more/c.bas\n"));
  EXPECT_THAT(said, HasSubstr("in/b.tap: error: no block can be read: the file ends within its header\nexit 2"));
  EXPECT_EQ(run("fivebyte info --json in 2>/dev/null | cut -d, -f1"),
            "{\"file\":\"in/a.bas\"\n{\"file\":\"in/b.tap\"\n{\"file\":\"in/more/c.bas\"\n");
}

TEST_F(Collection, ACatalogueTellsHowEachEnded) {
  put("title.scr", std::string(6912, '8'));
  run("fivebyte tap in/a.bas -o in/more/d.tzx --screen title.scr; fivebyte tap in/more/d.tzx -o in/more/e.tap --name "
      "x");
  EXPECT_THAT(run("fivebyte info in --catalogue out --seconds .2"),
              HasSubstr("out/index.html: 5 files, 1 duplicate and 1 that cannot be read\n"));
  EXPECT_THAT(entry(1), HasSubstr(R"("ending":"6 Number too big, 10:2")"));
  EXPECT_THAT(entry(1), HasSubstr(R"("machine_code":"none")"));
  EXPECT_THAT(entry(2), HasSubstr(R"("error":)"));
  EXPECT_THAT(entry(3), HasSubstr(R"("machine_code":"ran","run":{"stop":"timeout")"));
  EXPECT_THAT(entry(4), HasSubstr(R"("loading_screen":"screens/)"));
  EXPECT_THAT(entry(4), HasSubstr(R"("same_basic_as":{"entry":1,)"));
  EXPECT_THAT(entry(5), HasSubstr(R"("duplicate_of":{"entry":4,)"));
  EXPECT_EQ(run("cd out; grep -o 'screens/[^\"]*' index.html | xargs ls | sort -u | wc -l"), "3\n");
}

TEST_F(Collection, ACatalogueKeepsTextAsTextAndIsTheSameOnAnyNumberOfThreads) {
  run("fivebyte info in --catalogue out --seconds .1 --jobs 1; fivebyte info in --catalogue two --seconds .1 --jobs 4");
  EXPECT_THAT(get("out/index.html"), HasSubstr("<h2>&lt;b&gt;&amp;</h2>"));
  EXPECT_THAT(get("out/index.html"), HasSubstr("PRINT &quot;&lt;script&gt;&quot;"));
  EXPECT_THAT(get("out/index.html"), Not(HasSubstr("<b>")));
  EXPECT_EQ(run("diff -r out two"), "");
}

TEST_F(Collection, ACatalogueLeavesAnotherPageAlone) {
  put("in/index.html", "mine");
  EXPECT_THAT(run("fivebyte info in --catalogue in"), HasSubstr("not overwritten"));
  EXPECT_EQ(get("in/index.html"), "mine");
}

}  // namespace
}  // namespace fivebyte
