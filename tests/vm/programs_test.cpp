// Runs the small programs in programs/. Each has a line "== name", a listing, a line "--", and what it prints, ending
// with its report. Lines before the listing may give "keys: TEXT" and, once for each answer, "input: TEXT".
// A first line "..." in what it prints stands for any number of lines.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>

#include "listing/listing.hpp"
#include "oracle/session.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::oracle {
namespace {

struct Case {
  std::string name, listing, keys, answers, printed;
};

void PrintTo(const Case& shown, std::ostream* out) { *out << shown.name; }

void read_cases(const std::filesystem::path& path, std::vector<Case>& cases) {
  std::ifstream file(path);
  bool is_result = false;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("== ")) {
      cases.push_back({path.stem().string() + "_" + line.substr(3)});
      is_result = false;
    } else if (line == "--") {
      is_result = true;
    } else if (is_result) {
      cases.back().printed += line + "\n";
    } else if (line.starts_with("keys: ")) {
      cases.back().keys = line.substr(6);
    } else if (line.starts_with("input: ")) {
      cases.back().answers += line.substr(7) + "\n";
    } else {
      cases.back().listing += line + "\n";
    }
  }
}

std::vector<Case> all_cases() {
  std::vector<Case> cases;
  for (const auto& file : std::filesystem::directory_iterator(FIVEBYTE_SOURCE_DIR "/tests/vm/programs"))
    read_cases(file.path(), cases);
  return cases;
}

Script script_of(const Case& given) {
  const listing::Listing listing = listing::read_listing(given.listing);
  EXPECT_FALSE(language::has_errors(listing.diagnostics())) << given.name;
  return {listing.program, {}, given.keys, given.answers, 100'000, 1};
}

std::string trimmed(std::string text) { return text.erase(text.find_last_not_of('\n') + 1); }

std::string shortened_like(const std::string& wanted, const std::string& printed) {
  const std::string dots = "...";
  const size_t kept = std::min(printed.size(), wanted.size() - dots.size());
  return wanted.starts_with(dots + "\n") ? dots + printed.substr(printed.size() - kept) : printed;
}

std::string test_name(const testing::TestParamInfo<Case>& info) {
  std::string name = info.param.name;
  for (char& letter : name) letter = std::isalnum(letter) != 0 ? letter : '_';
  return name;
}

class Prints : public testing::TestWithParam<Case> {};

TEST_P(Prints, AsOnTheRom) {
  for (const bool is_careful : {false, true}) {
    const Session session = run_on_fivebyte(script_of(GetParam()), z80::default_rom(), is_careful);
    const std::string wanted = trimmed(GetParam().printed);
    EXPECT_EQ(shortened_like(wanted, session.at(0).printed), wanted) << (is_careful ? "careful" : "quick");
  }
}

INSTANTIATE_TEST_SUITE_P(, Prints, testing::ValuesIn(all_cases()), test_name);

TEST(Programs, LeaveMemoryAsTheRomDoes) {
  const std::optional<Bytes> rom = original_rom();
  if (!rom) GTEST_SKIP() << "FIVEBYTE_ROM does not name the ROM";
  for (const Case& given : all_cases()) {
    const Script script = script_of(given);
    const Session wanted = run_on_rom(script, *rom), ours = run_on_fivebyte(script, *rom);
    EXPECT_EQ(ours.at(0).stop, wanted.at(0).stop) << given.name;
    EXPECT_EQ(difference(ours, wanted), "") << given.name;
  }
}

}  // namespace
}  // namespace fivebyte::oracle
