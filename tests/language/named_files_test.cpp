// Listings that name other files: more BASIC, a screen, or code.
#include <gtest/gtest.h>

#include <map>

#include "listing/lister.hpp"
#include "listing/loader.hpp"
#include "listing_helpers.hpp"

namespace fivebyte::listing {
namespace {

ListingOptions with_files(std::map<std::string, std::string> files) {
  ListingOptions options{.name = "main"};
  options.read_file = [files = std::move(files)](const FileRequest& request) {
    const auto file = files.find(request.path);
    return file == files.end() ? FileAnswer{.refusal = "no"} : FileAnswer{file->first, bytes_of(file->second)};
  };
  return options;
}

std::string first_message(std::string_view text, const ListingOptions& options) {
  language::Diagnostic diagnostic = read_listing(text, options).diagnostics().at(0);
  diagnostic.excerpt.clear();
  return describe(diagnostic, options.name);
}

TEST(Including, SharesLabelsAndNumbering) {
  const ListingOptions options = with_files({{"a", "@sub: GO TO @end\n#include \"b\""}, {"b", "PRINT \"{A}\""}});
  EXPECT_EQ(tokens("GO SUB @sub\n#include \"a\"\n@end: STOP", options),
            "10 [GO SUB]20\n20 [GO TO]40\n30 [PRINT]\"Ⓐ\"\n40 [STOP]");
}

TEST(Including, PlacesAFaultInItsFile) {
  const ListingOptions options = with_files({{"a", "\n20 CLS 1"}, {"b", "10 STOP"}});
  EXPECT_EQ(first_message("#include \"a\"", options), "a:2:8: error: expected a colon or the end of the line");
  EXPECT_EQ(first_message("10 CLS\n#include \"b\"", options),
            "b:1:1: warning: line 10 is repeated; this replaces the one on line 1 of main");
}

TEST(Including, RefusesWhatCannotBeHad) {
  const ListingOptions options = with_files({{"a", "#include \"main\""}, {"main", ""}, {"b", ""}});
  EXPECT_EQ(first_message("#include \"x\"", options), "main:1:11: error: cannot use \"x\": no");
  EXPECT_EQ(first_message("#include \"a\"", options),
            "a:1:11: error: cannot use \"main\": it is already a part of the program");
  EXPECT_TRUE(first_message("#include \"b\"\n#include \"b\"", options).starts_with("main:2:11: error"));
  EXPECT_EQ(complaints("#include \"a\""), "1:11: error: cannot use \"a\": there are no other files here");
}

TEST(Including, EndsEvenIfEveryFileNamesANewOne) {
  ListingOptions options;
  options.read_file = [](const FileRequest& request) {
    return FileAnswer{request.asker + "x", bytes_of("#include \"a\"\n#include \"b\"")};
  };
  EXPECT_TRUE(first_message("#include \"a\"", options).ends_with("a listing may name at most 200 files"));
}

TEST(Including, LeavesOldCommentsAsComments) {
  EXPECT_EQ(complaints("#include the score\n#screen one\n#code follows\n#loader\n10 CLS"), "");
  EXPECT_EQ(complaints("#fivebyte exact 1\n#include \"a\"\n#code \"b\" 32768\n10 CLS"), "");
}

TEST(TapePlans, GiveALoaderThatClearsBelowTheCode) {
  const ListingOptions options = with_files({{"art/udg.bin", "12345678"}, {"m", "abc"}});
  const Program program = read_listing("#code \"art/udg.bin\" 65368\n#code \"m\", 0x8000\n20 CLS", options).program;
  EXPECT_EQ(readable_listing(make_loader(program), {}),
            "#autostart 10\n10 CLEAR 32767\n20 LOAD \"\"CODE\n30 LOAD \"\"CODE\n40 LOAD \"\"\n");
  EXPECT_EQ(program.start, 20);
  const language::Blocks tape = whole_tape(program);
  ASSERT_EQ(tape.size(), 8U);
  EXPECT_EQ(language::read_header(tape[2])->name, "udg");
  EXPECT_EQ(language::read_header(tape[4])->first_parameter, 32768);
  EXPECT_EQ(language::program_at(tape, 6)->lines, program.lines);
}

TEST(TapePlans, MayLeaveTheLoadingToTheProgram) {
  const Listing listing = read_listing("#code \"m\" 24000\n#loader none\n10 LOAD \"\"CODE", with_files({{"m", "abc"}}));
  EXPECT_EQ(summary(listing.diagnostics()), "");
  EXPECT_TRUE(listing.program.preloaded.empty());
  EXPECT_EQ(listing.following_blocks, language::code_blocks("m", 24000, bytes_of("abc")));
}

TEST(TapePlans, RefuseCodeThatCouldNotBeLoaded) {
  const auto code_of = [](const std::string& directives) {
    const auto diagnostics = read_listing(directives + "\n10 CLS", with_files({{"m", "abc"}, {"e", ""}})).diagnostics();
    return diagnostics.empty() ? "" : code_name(diagnostics[0].code);
  };
  EXPECT_EQ(code_of("#code \"m\" 65533"), "");
  EXPECT_EQ(code_of("#code \"m\" 65534"), "misplaced-code");
  EXPECT_EQ(code_of("#code \"m\" 23549"), "");
  EXPECT_EQ(code_of("#code \"m\" 23550"), "misplaced-code");
  EXPECT_EQ(code_of("#code \"m\" 23900"), "misplaced-code");
  EXPECT_EQ(code_of("#code \"m\" 100"), "bad-directive");
  EXPECT_EQ(code_of("#code \"m\""), "bad-directive");
  EXPECT_EQ(code_of("#code \"e\" 40000"), "cannot-include");
  EXPECT_EQ(code_of("#code \"m\" 40000\n#code \"m\" 40002"), "overlapping-code");
}

}  // namespace
}  // namespace fivebyte::listing
