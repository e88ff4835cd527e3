#include "prompt/edited_line.hpp"

#include <gtest/gtest.h>

#include "language/utf8.hpp"

namespace fivebyte::prompt {
namespace {

/// The line after these keys, with | for the cursor.
std::string edited(std::string keys, const std::vector<std::string>& history = {}) {
  EditedLine line(history);
  while (const std::optional<std::string> key = take_key(keys)) line.press(*key);
  return language::encode_utf8(std::u32string(line.text()).insert(line.cursor(), U"|"));
}

TEST(EditedLine, MovesAndRubsOutByCharactersAndWords) {
  EXPECT_EQ(edited("a£b\x1B[D\x7F"), "a|b");
  EXPECT_EQ(edited("ab\x1B[H\x1B[D\x7F\x1B[3~"), "|b");
  EXPECT_EQ(edited("ab\x01\x1B[F\x1B[C\x1B[3~"), "ab|");
  EXPECT_EQ(edited("one two three\x1B[1;5D\x17"), "one |three");
  EXPECT_EQ(edited("one two three\x01\x1B[1;5C\x1B[1;5C\x0B"), "one two|");
  EXPECT_EQ(edited("one\x1B"), "|");
}

TEST(EditedLine, KeepsTheNewLineWhileOldOnesAreShown) {
  const std::vector<std::string> history = {"first", "second"};
  EXPECT_EQ(edited("new\x1B[A", history), "second|");
  EXPECT_EQ(edited("new\x1B[A\x1B[A\x1B[A", history), "first|");
  EXPECT_EQ(edited("new\x1B[A\x1B[B\x1B[B", history), "new|");
}

TEST(EditedLine, CompletesAKeywordAfterAnyCharacters) {
  EXPECT_EQ(edited("PRINT \"£\": rando\t"), "PRINT \"£\": RANDOMIZE |");
}

TEST(EditedLine, IgnoresOtherKeysAndWaitsForTheRestOfOne) {
  EXPECT_EQ(edited("a\x1B[15~\x07\xFFz"), "az|");
  for (std::string part : {"\x1B[1;", "\xE2\x96"}) EXPECT_EQ(take_key(part), std::nullopt);
}

}  // namespace
}  // namespace fivebyte::prompt
