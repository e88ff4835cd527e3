// A listing that describes its whole tape, and taking a tape apart again.
#include "shell.hpp"

namespace fivebyte {
namespace {

class Shipping : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    run("mkdir -p game/lib other");
    put("game/title.scr", std::string(6144, '\x55') + std::string(768, '\x0E'));
    put("game/lib/answer.bin", std::string("\x01\x2A\x00\xC9", 4));  // LD BC,42 and RET
    put("game/lib/show.bas",
        "#code \"answer.bin\" 40000\n@show: PRINT USR 40000;\" \";PEEK 23730+256*PEEK 23731: RETURN\n");
    put("game/game.bas",
        "#screen \"title.scr\"\nPRINT PEEK 16416;\" \";PEEK 22560: GO SUB @show: STOP\n#include \"lib/show.bas\"\n");
    put("other/secret.bas", "10 PRINT \"secret\"\n");
  }

  const std::string outside = "it lies outside the listing's folder";
};

TEST_F(Shipping, AListingRunsAsItsTapeDoes) {
  const std::string shown = "85 14\n42 39999\n";
  EXPECT_EQ(run("fivebyte run game/game.bas --ram a.ram 2>/dev/null"), shown);
  EXPECT_EQ(run("fivebyte tap game/game.bas -o g.tap && fivebyte run g.tap --ram b.ram 2>/dev/null"), shown);
  EXPECT_EQ(get("a.ram").substr(0, 6912), get("b.ram").substr(0, 6912));
  EXPECT_EQ(get("b.ram").substr(64, 192), get("game/title.scr").substr(64, 192)) << "no message is on the picture";
  EXPECT_EQ(run("fivebyte check --strict game/game.bas g.tap"), "");
}

TEST_F(Shipping, AProgramMayLoadItsOwnBlocks) {
  put("game/own.bas", "#loader none\n#code \"lib/answer.bin\" 40000\n10 LOAD \"\"CODE: PRINT USR 40000\n");
  EXPECT_EQ(run("fivebyte run game/own.bas 2>&1 | grep -x 42"), "42\n");
  EXPECT_EQ(run("fivebyte tap game/own.bas -o - | fivebyte run - 2>&1 | grep -x 42"), "42\n");
}

TEST_F(Shipping, ThePromptLoadsAListingWithItsCode) {
  EXPECT_EQ(run("echo 'LOAD \"game/game.bas\"' | fivebyte 2>&1 | grep -x '42 39999'"), "42 39999\n");
}

TEST_F(Shipping, AListingKeepsToItsFolder) {
  run("ln -s ../other/secret.bas game/link.bas; ln -s ../other game/door; mkdir game2; cp other/secret.bas game2");
  for (const std::string name : {"../other/secret.bas", "lib/../../other/secret.bas", "link.bas", "door/secret.bas",
                                 "door/../other/secret.bas", "../game2/secret.bas", "../other/none.bas"}) {
    put("game/try.bas", "#include \"" + name + "\"\n");
    EXPECT_NE(run("fivebyte list game/try.bas").find(outside), std::string::npos) << name;
  }
  put("game/try.bas", "#include \"none/../link.bas\"\n");
  EXPECT_TRUE(run("fivebyte list game/try.bas").ends_with("exit 2"));
  put("game/try.bas", "#code \"" + path("other/secret.bas") + "\" 40000\n10 CLS\n");
  EXPECT_NE(run("fivebyte run game/try.bas").find(outside), std::string::npos);
  put("game/try.bas", "#include \"link.bas\"\n");
  EXPECT_EQ(run("fivebyte list game/try.bas --allow-folder other"), "10 PRINT \"secret\"\n");
}

TEST_F(Shipping, OnlyOrdinaryFilesAreRead) {
  put("game/try.bas", "#include \"pipe\"\n#include \"lib\"\n#include \"title.scr\"\n#screen \"game.bas\"\n");
  EXPECT_EQ(run("mkfifo game/pipe; fivebyte check game/try.bas | grep -c 'error: cannot use'"), "4\n");
}

TEST_F(Shipping, AFaultIsPlacedInItsFile) {
  put("game/lib/show.bas", "\n@show: RETURN 1\n");
  EXPECT_TRUE(run("fivebyte check game/game.bas").starts_with("game/lib/show.bas:2:15: error"));
  EXPECT_NE(run("fivebyte check --json game/game.bas").find("\"game/lib/show.bas\""), std::string::npos);
}

TEST_F(Shipping, AnIncludedFileIsNotOverwritten) {
  const std::string before = get("game/lib/answer.bin");
  EXPECT_TRUE(run("fivebyte tap game/game.bas --format tap -o game/lib/answer.bin").ends_with("exit 2"));
  EXPECT_TRUE(run("fivebyte run game/game.bas --ram game/lib/answer.bin").ends_with("exit 2"));
  EXPECT_EQ(get("game/lib/answer.bin"), before);
}

TEST_F(Shipping, BlocksComeOutAsTheyWentIn) {
  run("fivebyte tap game/game.bas -o g.tzx");
  EXPECT_EQ(run("fivebyte extract g.tzx -o t.scr && cmp t.scr game/title.scr"), "");
  EXPECT_EQ(run("fivebyte extract g.tzx -o a.bin && cmp a.bin game/lib/answer.bin"), "");
  EXPECT_EQ(run("fivebyte extract g.tzx --block 5 -o - | cmp - a.bin"), "");
  EXPECT_EQ(run("fivebyte extract g.tzx --into parts"),
            "parts/02-game.bas\nparts/04-title.scr\nparts/06-answer.bin@40000\nparts/08-game.bas\n");
  EXPECT_EQ(run("fivebyte extract g.tzx --into parts"),
            "parts/02-game.bas: error: this is there already, so nothing is written\nexit 2");
  EXPECT_EQ(run("fivebyte extract g.tzx --block 6 -o a.png"), "g.tzx: error: block 6 is not a screen\nexit 2");
}

TEST_F(Shipping, AScreenMayBeAPng) {
  run("fivebyte tap game/game.bas -o g.tap && fivebyte extract g.tap -o game/title.png");
  put("game/png.bas", "#screen \"title.png\"\n10 STOP\n");
  EXPECT_EQ(run("fivebyte tap game/png.bas -o - | fivebyte extract - -o again.png && cmp again.png game/title.png"),
            "");
}

TEST_F(Shipping, ATapeCannotChooseWhereItsFilesGo) {
  run("fivebyte tap other/secret.bas --name '../../x y' -o t.tap");
  EXPECT_EQ(run("fivebyte extract t.tap --into parts"), "parts/02-x-y.bas\n");
}

TEST_F(Shipping, ExtractTakesTheMemberThatIsNamed) {
  run("fivebyte tap game/game.bas -o a.tap; fivebyte tap other/secret.bas -o b.tap; tar cf both.tar a.tap b.tap");
  EXPECT_EQ(run("fivebyte extract both.tar --member b.tap --into parts"), "parts/02-secret.bas\n");
}

}  // namespace
}  // namespace fivebyte
