#include <fivebyte.h>
#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <future>
#include <memory>
#include <string>

namespace {

using Five = std::array<uint8_t, 5>;

Five typed(const char* text) {
  Five number{};
  EXPECT_EQ(fivebyte_parse(text, 0, number.data()), FIVEBYTE_OK) << text;
  return number;
}

/// What PRINT shows, or the status in words.
std::string calculated(int operation, const char* left, const char* right = nullptr, unsigned fixes = 0) {
  Five number = typed(left);
  const Five second = right != nullptr ? typed(right) : Five{};
  const int status =
      fivebyte_calculate(operation, number.data(), right != nullptr ? second.data() : nullptr, fixes, number.data());
  std::array<char, FIVEBYTE_TEXT_SIZE> text{};
  EXPECT_EQ(fivebyte_format(number.data(), fixes, text.data()), FIVEBYTE_OK);
  return status == FIVEBYTE_OK ? text.data() : fivebyte_status_text(status);
}

TEST(Numbers, EachBinaryConstantNamesItsOperation) {
  for (const auto& [operation, expected] : {std::pair{FIVEBYTE_ADD, "8"},
                                            {FIVEBYTE_SUBTRACT, "4"},
                                            {FIVEBYTE_MULTIPLY, "12"},
                                            {FIVEBYTE_DIVIDE, "3"},
                                            {FIVEBYTE_POWER, "36"},
                                            {FIVEBYTE_OR, "1"},
                                            {FIVEBYTE_AND, "6"}}) {
    EXPECT_EQ(calculated(operation, "6", "2"), expected) << operation;
  }
  for (const auto& [operation, expected] : {std::pair{FIVEBYTE_LESS, "100"},
                                            {FIVEBYTE_LESS_OR_EQUAL, "110"},
                                            {FIVEBYTE_EQUAL, "010"},
                                            {FIVEBYTE_NOT_EQUAL, "101"},
                                            {FIVEBYTE_GREATER_OR_EQUAL, "011"},
                                            {FIVEBYTE_GREATER, "001"}}) {
    EXPECT_EQ(calculated(operation, "1", "2") + calculated(operation, "2", "2") + calculated(operation, "3", "2"),
              expected);
  }
}

TEST(Numbers, EachUnaryConstantNamesItsOperation) {
  const double x = 0.25;
  for (const auto& [operation, expected] : {std::pair{FIVEBYTE_SIN, std::sin(x)},
                                            {FIVEBYTE_COS, std::cos(x)},
                                            {FIVEBYTE_TAN, std::tan(x)},
                                            {FIVEBYTE_ASN, std::asin(x)},
                                            {FIVEBYTE_ACS, std::acos(x)},
                                            {FIVEBYTE_ATN, std::atan(x)},
                                            {FIVEBYTE_LN, std::log(x)},
                                            {FIVEBYTE_EXP, std::exp(x)},
                                            {FIVEBYTE_SQR, 0.5},
                                            {FIVEBYTE_NEGATE, -x},
                                            {FIVEBYTE_GET_ARGT, x / std::asin(1)}}) {
    EXPECT_NEAR(std::stod(calculated(operation, "0.25")), expected, 1e-7) << operation;
  }
  for (const auto& [operation, expected] : {std::pair{FIVEBYTE_INT, "-3"},
                                            {FIVEBYTE_TRUNCATE, "-2"},
                                            {FIVEBYTE_SGN, "-1"},
                                            {FIVEBYTE_ABS, "2.5"},
                                            {FIVEBYTE_NOT, "0"},
                                            {FIVEBYTE_RESTACK, "-2.5"}}) {
    EXPECT_EQ(calculated(operation, "-2.5"), expected) << operation;
  }
}

TEST(Numbers, TheRomsBugsAndTheirFixes) {
  EXPECT_EQ(typed(".5"), (Five{0x7F, 0x7F, 0xFF, 0xFF, 0xFF}));
  Five half{};
  EXPECT_EQ(fivebyte_parse(".5", FIVEBYTE_FIX_DIVISION, half.data()), FIVEBYTE_OK);
  EXPECT_EQ(half, (Five{0x80, 0, 0, 0, 0}));
  EXPECT_EQ(calculated(FIVEBYTE_INT, "-65536"), "-1");
  EXPECT_EQ(calculated(FIVEBYTE_INT, "-65536", nullptr, FIVEBYTE_FIX_MINUS_65536), "-65536");
}

TEST(Numbers, AReportLeavesTheResultAlone) {
  EXPECT_EQ(calculated(FIVEBYTE_DIVIDE, "1", "0"), "Number too big");
  EXPECT_EQ(calculated(FIVEBYTE_LN, "0"), "Invalid argument");
  Five number = typed("7");
  EXPECT_EQ(fivebyte_parse("1e39", 0, number.data()), FIVEBYTE_NUMBER_TOO_BIG);
  for (const char* text : {"", "-", "1x", "PI", " 1"})
    EXPECT_EQ(fivebyte_parse(text, 0, number.data()), FIVEBYTE_NONSENSE);
  EXPECT_EQ(fivebyte_from_double(NAN, number.data()), FIVEBYTE_INVALID_ARGUMENT);
  EXPECT_EQ(number, typed("7"));
}

TEST(Numbers, DoublesAndTheLongestText) {
  Five number{};
  double value = 0;
  EXPECT_EQ(fivebyte_from_double(0.1, number.data()), FIVEBYTE_OK);
  EXPECT_EQ(number, (Five{0x7D, 0x4C, 0xCC, 0xCC, 0xCD}));
  EXPECT_EQ(fivebyte_to_double(number.data(), &value), FIVEBYTE_OK);
  EXPECT_EQ(value, 0xCCCCCCCDp-35);
  EXPECT_EQ(calculated(FIVEBYTE_NEGATE, "1.2345678e-30"), "-1.2345678E-30");
}

TEST(Numbers, BadCallsAreRefused) {
  for (const int operation : {-1, 0, 2, 0x10, 0x2B, 0x80, 0x100 + FIVEBYTE_ADD})
    EXPECT_EQ(calculated(operation, "1", "1"), "Bad call") << operation;
  EXPECT_EQ(calculated(FIVEBYTE_ADD, "1"), "Bad call");
  Five number{};
  EXPECT_EQ(fivebyte_parse("1", 4, number.data()), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_parse(nullptr, 0, number.data()), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_format(number.data(), 0, nullptr), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_from_double(1, nullptr), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_to_double(number.data(), nullptr), FIVEBYTE_BAD_CALL);
  EXPECT_STREQ(fivebyte_status_text(-99), "Unknown status");
}

class Context {
 public:
  fivebyte_context* get() const { return context_.get(); }
  int load(const std::string& content) const { return fivebyte_load(get(), content.data(), content.size(), "a.bas"); }

  std::string part(int which) const {
    size_t size = 1;
    const char* const bytes = fivebyte_get(get(), which, &size);
    return bytes != nullptr ? std::string(bytes, size) : "none of " + std::to_string(size);
  }

  /// What it printed, and then its report.
  std::string run(const std::string& listing) {
    EXPECT_EQ(load(listing), FIVEBYTE_OK) << part(FIVEBYTE_MESSAGES);
    EXPECT_EQ(fivebyte_run(get(), &outcome), FIVEBYTE_OK);
    return part(FIVEBYTE_OUTPUT) + part(FIVEBYTE_REPORT);
  }

  fivebyte_outcome outcome{};

 private:
  std::unique_ptr<fivebyte_context, void (*)(fivebyte_context*)> context_{fivebyte_new(), fivebyte_free};
};

class Programs : public testing::Test, protected Context {};

TEST_F(Programs, TokenisesAndLists) {
  ASSERT_EQ(load("10 goto10\n"), FIVEBYTE_OK);
  EXPECT_EQ(part(FIVEBYTE_PROGRAM), std::string("\0\n\n\0\xEC"
                                                "10\x0E\0\0\n\0\0\r",
                                                14));
  EXPECT_EQ(part(FIVEBYTE_LISTING), "10 GO TO 10\n");
  EXPECT_EQ(part(FIVEBYTE_EXACT_LISTING), "#fivebyte exact 1\n#program \"a\"\n10 GO TO 10\n");
  EXPECT_EQ(part(FIVEBYTE_OUTPUT), "none of 0");
}

TEST_F(Programs, LoadsItsOwnTapeWithoutACopy) {
  ASSERT_EQ(load("10 PRINT 1\n"), FIVEBYTE_OK);
  size_t size = 0;
  const char* const tape = fivebyte_get(get(), FIVEBYTE_TAP, &size);
  ASSERT_EQ(fivebyte_load(get(), tape, size, nullptr), FIVEBYTE_OK);
  EXPECT_EQ(part(FIVEBYTE_LISTING), "10 PRINT 1\n");
}

TEST_F(Programs, ARefusedListingSaysWhyAndLeavesNoProgram) {
  run("10 PRINT 1");
  EXPECT_EQ(load("10 LET a=\"x\""), FIVEBYTE_BAD_INPUT);
  EXPECT_TRUE(part(FIVEBYTE_MESSAGES).starts_with("a.bas:1:13: error: "));
  EXPECT_EQ(part(FIVEBYTE_PROGRAM), "none of 0");
  EXPECT_EQ(part(FIVEBYTE_OUTPUT), "none of 0");
  EXPECT_EQ(fivebyte_run(get(), nullptr), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(load(""), FIVEBYTE_BAD_INPUT);
}

TEST_F(Programs, AProgramTooBigToRunIsRefused) {
  const std::string remark = " REM " + std::string(40'000, 'x') + "\n";
  ASSERT_EQ(load("1" + remark + "2" + remark), FIVEBYTE_OK);
  EXPECT_EQ(part(FIVEBYTE_TAP), "none of 0");
  EXPECT_EQ(fivebyte_run(get(), nullptr), FIVEBYTE_BAD_INPUT);
  EXPECT_EQ(part(FIVEBYTE_MESSAGES), "a.bas: error: the program does not fit in a 48K Spectrum\n");
}

TEST_F(Programs, ARunGivesItsOutputReportAndMemory) {
  EXPECT_EQ(run("10 POKE 40000,7\n20 PRINT \"£\";1/2-.5: PRINT x"), "£2.3283064E-10\n2 Variable not found, 20:2");
  EXPECT_EQ(std::tie(outcome.stop, outcome.report, outcome.line, outcome.statement, outcome.statements),
            std::tuple(int{FIVEBYTE_STOP_REPORT}, 2, 20, 2, uint64_t{3}));
  EXPECT_EQ(part(FIVEBYTE_RAM).size(), 49152U);
  EXPECT_EQ(part(FIVEBYTE_RAM)[40000 - 16384], 7);
  EXPECT_EQ(run("10 PRINT PEEK 40000"), "0\n0 OK, 10:1");
}

TEST_F(Programs, EachRunTakesTheKeysAndInputFromTheirStart) {
  fivebyte_set_keys(get(), "q");
  fivebyte_set_input(get(), "1+\r\n2*PI\r\n£5");
  const std::string program = "10 INPUT a;b$: PAUSE 0: PRINT a;b$;INKEY$";
  EXPECT_EQ(run(program) + run(program), "6.2831853£5q\n0 OK, 10:36.2831853£5q\n0 OK, 10:3");
  EXPECT_EQ(part(FIVEBYTE_MESSAGES),
            "a.bas: warning: a Spectrum would refuse an answer to INPUT, so the next line is taken\n");
}

TEST_F(Programs, SettingsTakeEffect) {
  const std::string rom(16384, 'x');
  EXPECT_EQ(fivebyte_set_rom(get(), rom.data(), rom.size()), FIVEBYTE_OK);
  EXPECT_EQ(fivebyte_set_fixes(get(), FIVEBYTE_FIX_DIVISION | FIVEBYTE_FIX_MINUS_65536), FIVEBYTE_OK);
  EXPECT_EQ(fivebyte_set_dialect(get(), "zmakebas"), FIVEBYTE_OK);
  EXPECT_EQ(run("10 PRINT 1/2-.5'INT -65536'PEEK 9'LEN \"{A}\""), "0\n-65536\n120\n3\n0 OK, 10:1");
}

TEST_F(Programs, EveryWayOfStopping) {
  fivebyte_set_max_statements(get(), 100);
  for (const auto& [program, stop] : {std::pair{"1 GO TO 1", FIVEBYTE_STOP_LIMIT},
                                      {"1 INPUT a", FIVEBYTE_STOP_INPUT},
                                      {"1 LOAD \"\"", FIVEBYTE_STOP_TAPE},
                                      {"1 NEW", FIVEBYTE_STOP_RESET},
                                      {"1 CLOSE #4", FIVEBYTE_STOP_CRASH}}) {
    run(program);
    EXPECT_EQ(outcome.stop, stop) << program;
    EXPECT_EQ(outcome.report, -1);
  }
  fivebyte_set_timeout(get(), 20);
  run("1 POKE 4e4,24: POKE 40001,254: PRINT USR 4e4");
  EXPECT_EQ(outcome.stop, FIVEBYTE_STOP_TIMEOUT);
}

TEST_F(Programs, BadCallsAreRefused) {
  EXPECT_EQ(fivebyte_set_rom(get(), "short", 5), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_set_dialect(get(), "zx81"), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_set_fixes(get(), 4), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_set_keys(get(), nullptr), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_set_timeout(nullptr, 1), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_load(get(), nullptr, 1, nullptr), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_run(nullptr, nullptr), FIVEBYTE_BAD_CALL);
  EXPECT_EQ(fivebyte_get(nullptr, FIVEBYTE_MESSAGES, nullptr), nullptr);
  EXPECT_EQ(part(99), "none of 0");
}

TEST(Threads, ContextsShareNothing) {
  const auto sum = [](const std::string& step) {
    return Context().run("1 LET s=0: FOR i=1 TO 20000: LET s=s+VAL \"" + step + "\": NEXT i: PRINT s");
  };
  auto other = std::async(std::launch::async, sum, "3");
  EXPECT_EQ(sum("2"), "40000\n0 OK, 1:5");
  EXPECT_EQ(other.get(), "60000\n0 OK, 1:5");
}

}  // namespace
