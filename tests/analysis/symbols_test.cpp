// The symbols and the jumps.
#include "analysis/symbols.hpp"

#include <gtest/gtest.h>

namespace fivebyte::analysis {
namespace {

/// Each symbol of the kinds asked for, with the role of each occurrence. A ? marks one that is not certain.
std::string symbols_in(const std::string& text, bool wants_lines = false) {
  constexpr std::array roles = {"use", "define", "assign", "update", "part", "for", "next", "unknown"};
  const listing::Listing listing = listing::read_listing(text);
  const Symbols symbols(listing);
  std::string result;
  for (const Symbol& symbol : symbols.all()) {
    if ((symbol.kind >= SymbolKind::label) != wants_lines) continue;
    result += (result.empty() ? "" : "; ") + symbol.title() + (symbol.is_parameter ? " parameter:" : ":");
    for (const Occurrence& occurrence : symbol.occurrences)
      result += std::string(" ") + roles[static_cast<size_t>(occurrence.role)] + (occurrence.is_certain ? "" : "?");
  }
  return result;
}

std::string jumps_in(const std::string& text) {
  constexpr std::array forms = {"number", "label", "omitted", "computed"};
  const listing::Listing listing = listing::read_listing(text);
  std::string result;
  for (const Jump& jump : find_jumps(listing)) {
    result += std::string(spelling(jump.command)) + " " + forms[jump.form] + " " + std::to_string(jump.target) + " [" +
              std::string(listing.source.text(jump.span)) + "]; ";
  }
  return result;
}

TEST(Symbols, OfOneNameAreToldApartByKind) {
  EXPECT_EQ(
      symbols_in("1 LET a=1: DIM a(2): DIM a$(2): DEF FN a()=1: DEF FN a$()=\"\": PRINT a;a(1);a$;FN a();FN a$()"),
      "a: assign use; a(): define use; a$: define use; FN a: define use; FN a$: define use");
}

TEST(Symbols, IgnoreCaseAndSpaces) { EXPECT_EQ(symbols_in("1 LET Hi Score=1: PRINT hiscore"), "hiscore: assign use"); }

TEST(Symbols, KnowHowEachIsSet) {
  EXPECT_EQ(symbols_in("1 FOR i=1 TO 2: NEXT i: LET n=n+1: READ x,a(x),b$(n): INPUT (x);a(i);LINE b$"),
            "i: for next use; n: update use use; x: assign use use; a(): part part; b$: part assign");
  EXPECT_EQ(
      symbols_in("#var a$: Str = \"\"\n#var i: NumFOR = 1, 1, 1, 1, 1\n1 LOAD \"\" DATA n(): SAVE \"n\" DATA n()"),
      "a$: define; i: for; n(): define use");
}

TEST(Symbols, AParameterBelongsToItsFunction) {
  EXPECT_EQ(symbols_in("1 DEF FN f(x)=x+x(1): DEF FN g(x)=x: LET x=1"),
            "FN f: define; x parameter: define use; x(): use; FN g: define; x parameter: define use; x: assign");
}

TEST(Symbols, AreFoundInValAndPastAFault) {
  EXPECT_EQ(symbols_in("1 PRINT VAL \"a+b(1)\";\"c\""), "a: use?; b(): use?");
  EXPECT_EQ(symbols_in("1 PRINT a: PRINT b$ d: LET e=FN f(a)"),
            "a: use unknown?; b$: use?; d: unknown?; e: assign?; FN f: unknown?");
}

TEST(Symbols, AJumpUsesTheLineThatItReaches) {
  EXPECT_EQ(symbols_in("#autostart @b\n10 GO TO 15: GO TO 99\n@b: 20 GO TO @b", true),
            "line 10: define; line 20: define use; @b: define use use");
}

TEST(Symbols, AreFoundByPlace) {
  const listing::Listing listing = listing::read_listing("10 LET a$=b$");
  const Symbols symbols(listing);
  const auto name_at = [&](uint32_t offset) { return symbols.at(offset) ? symbols.at(offset)->symbol.name : ""; };
  EXPECT_EQ(name_at(0) + name_at(4) + name_at(8) + name_at(9) + name_at(10) + name_at(12), "10a$a$b$b$");
}

TEST(Jumps, OfEveryForm) {
  EXPECT_EQ(jumps_in("#autostart 7\n@a: 7 GO TO 5: GO SUB VAL \"6\": RESTORE @a: RUN: GO TO 2*n"),
            "GO TO number 5 [5]; GO SUB number 6 [6]; RESTORE label 7 [@a]; RUN omitted 0 [RUN]; "
            "GO TO computed 0 [GO TO 2*n]; LINE number 7 [7]; ");
}

TEST(Jumps, LandAsTheRomSearches) {
  const Landings landings(listing::read_listing("#fivebyte exact 1\n10 CLS\n30 CLS\n20 CLS\n40 CLS"));
  EXPECT_EQ(landings.line_for(0), 0U);
  EXPECT_EQ(landings.line_for(20), 1U);
  EXPECT_EQ(landings.line_for(31), 3U);
  EXPECT_EQ(landings.line_for(41), std::nullopt);
}

TEST(Jumps, PastAFault) {
  EXPECT_EQ(jumps_in("1 GO TO 1: a=1: GO SUB 2: GO TO 3+a\n2 IF a THEN 4\n3 GO TO 5)"),
            "GO TO number 1 [1]; GO SUB number 2 [2]; GO TO number 4 [4]; GO TO number 5 [5]; ");
}

}  // namespace
}  // namespace fivebyte::analysis
