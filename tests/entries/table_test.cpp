#include <gtest/gtest.h>

#include <fstream>
#include <iomanip>
#include <set>
#include <sstream>

#include "spectrum/spectrum.hpp"
#include "z80/default_rom.hpp"
#include "z80/entries/entry_table.hpp"
#include "z80/entries/fact_tables.hpp"

namespace fivebyte::z80::entries {
namespace {

std::string manual_row(const Entry& entry) {
  std::ostringstream row;
  row << "| " << std::hex << std::uppercase << std::setw(4) << std::setfill('0') << entry.address << " | " << std::dec
      << entry.address << " | `" << entry.name << "` | " << entry.purpose << " | " << entry.may_differ
      << (entry.may_differ.empty() ? "|" : " |");
  return row.str();
}

TEST(Table, TheManualListsEveryEntryAndNoOther) {
  std::ifstream manual(FIVEBYTE_SOURCE_DIR "/docs/entry-points.md");
  std::vector<std::string> listed, wanted;
  for (std::string line; std::getline(manual, line);)
    if (line.starts_with("| ") && line.find(" | `") != std::string::npos && line.ends_with(" |") && line[9] != '`')
      listed.push_back(line);
  for (const Entry& entry : all_entries()) wanted.push_back(manual_row(entry));
  for (size_t i = 0; i < std::min(listed.size(), wanted.size()); ++i) ASSERT_EQ(listed[i], wanted[i]);
  EXPECT_EQ(listed.size(), wanted.size());
}

TEST(Table, NoAddressIsDeclaredTwice) {
  for (const Entry& entry : all_entries()) EXPECT_EQ(entry_at(entry.address), &entry) << entry.name;
}

TEST(FactTables, HoldTheOriginalsBytes) {
  const char* const path = std::getenv("FIVEBYTE_ROM");
  if (path == nullptr) GTEST_SKIP() << "FIVEBYTE_ROM is not set";
  std::ifstream file(path, std::ios::binary);
  const Bytes original(std::istreambuf_iterator<char>(file), {});
  const spectrum::Spectrum spectrum(default_rom());
  int compared = 0;
  for (machine::Address at = 0; at < machine::area::font; ++at) {
    if (!is_in_fact_table(at)) continue;
    ASSERT_EQ(spectrum.machine().memory[at], original.at(at)) << at;
    ++compared;
  }
  EXPECT_GT(compared, 2000);
}

TEST(FactTables, GiveWayWhileOpenSeRuns) {
  spectrum::Spectrum spectrum(default_rom());
  machine::Memory& memory = spectrum.machine().memory;
  const Bytes opense(default_rom().begin(), default_rom().end()), with_tables = memory.read(0, opense.size());
  EXPECT_NE(with_tables, opense);
  {
    const OpenSeShown shown(memory);
    EXPECT_EQ(memory.read(0, opense.size()), opense);
  }
  EXPECT_EQ(memory.read(0, opense.size()), with_tables);
}

TEST(FactTables, AreNotLaidOverAnotherImage) {
  Bytes image(default_rom().begin(), default_rom().end());
  image[0x1000] ^= 1;
  const spectrum::Spectrum spectrum(image);
  EXPECT_EQ(spectrum.machine().memory.read(0, image.size()), image);
}

}  // namespace
}  // namespace fivebyte::z80::entries
