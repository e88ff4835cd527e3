// Programs in containers.
#include <archive.h>
#include <archive_entry.h>
#include <gtest/gtest.h>

#include "formats/damage.hpp"
#include "formats/limits.hpp"
#include "formats/tape_sound.hpp"
#include "language/byte_strings.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::formats {
namespace {

using Members = std::vector<std::pair<std::string, std::string>>;

std::string container(const Members& members, int format, int filter, const char* options = "") {
  std::string file(1 << 20, '\0');
  size_t size = 0;
  archive* writer = archive_write_new();
  archive_write_set_format(writer, format);
  archive_write_add_filter(writer, filter);
  archive_write_set_options(writer, options);
  archive_write_set_bytes_in_last_block(writer, 1);
  archive_write_open_memory(writer, file.data(), file.size(), &size);
  for (const auto& [path, content] : members) {
    archive_entry* entry = archive_entry_new();
    archive_entry_set_pathname(entry, path.c_str());
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, content.size());
    archive_write_header(writer, entry);
    archive_write_data(writer, content.data(), content.size());
    archive_entry_free(entry);
  }
  archive_write_free(writer);
  return file.substr(0, size);
}

std::string zipped(const Members& members, const char* options = "") {
  return container(members, ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE, options);
}

std::string squeezed(const std::string& content, int filter = ARCHIVE_FILTER_GZIP) {
  return container({{"x", content}}, ARCHIVE_FORMAT_RAW, filter);
}

language::Blocks blocks_named(const std::string& name) {
  return language::program_blocks({{0, 1, 2, 0, 0xFB, 13}, {}, name});
}
std::string tape_named(const std::string& name) {
  return std::string(as_text(language::write_tap(blocks_named(name))));
}

/// The name of the program that is taken, or the refusal.
std::string taken(const std::string& file, const std::string& member = "") try {
  const LoadOptions options{.member = member};
  return load(platform::open_content(as_bytes(file), "f", options), options).program.name;
} catch (const UserError& error) {
  return error.cause();
}

TEST(Archives, OfEveryKindAreOpened) {
  const std::string tape = tape_named("one");
  for (const int filter : {ARCHIVE_FILTER_GZIP, ARCHIVE_FILTER_BZIP2, ARCHIVE_FILTER_XZ}) {
    EXPECT_EQ(taken(squeezed(tape, filter)), "one");
    EXPECT_EQ(taken(squeezed(tape.substr(0, 9), filter) + squeezed(tape.substr(9), filter)), "one");
    EXPECT_EQ(taken(container({{"a", tape}}, ARCHIVE_FORMAT_TAR_USTAR, filter)), "one");
  }
  EXPECT_EQ(taken(zipped({{"a", tape}}, "zip64")), "one");
  EXPECT_EQ(taken(container({{"a", tape}}, ARCHIVE_FORMAT_7ZIP, ARCHIVE_FILTER_NONE)), "one");
  EXPECT_EQ(taken(zipped({{"a", std::string(as_text(tape_sound(blocks_named("heard"))))}})), "heard");
}

TEST(Archives, GiveTheFirstMemberWithAProgramUnlessAnotherIsNamed) {
  const std::string code(as_text(language::write_tap(language::code_blocks("c", 0, Bytes{1}))));
  const std::string file = zipped({{"README", "1. Load the tape.\n2. Play.\n"},
                                   {"._b", tape_named("mac")},
                                   {"font.tap", code},
                                   {"cut.z80", std::string(99, '\1')},
                                   {"z/any name", tape_named("first")},
                                   {"a/b.txt", "10 CLS\n"}});
  EXPECT_EQ(taken(file), "first");
  EXPECT_EQ(taken(file, "a/b.txt"), "b");
  EXPECT_EQ(taken(file, "b.txt"), "b");
  EXPECT_EQ(taken(file, "c"),
            "there is no 'c' in the archive, which holds README, font.tap, cut.z80, z/any name, a/b.txt");
  EXPECT_EQ(taken(tape_named("a"), "a"), "--member is for an archive, and this is not one");
}

TEST(Archives, WithNoProgramTellWhatCameNearest) {
  EXPECT_EQ(taken(zipped({{"a\x1B", "Hello"}})), "no program can be found in the archive, which holds a\uFFFD");
  EXPECT_TRUE(taken(zipped({{"a.txt", "Hello"}, {"b.bas", "10 CLS 1"}})).starts_with("expected a colon"));
}

TEST(Archives, MayBeDamaged) {
  for (const std::string& file : {zipped({{"a", tape_named("a")}, {"b", "10 CLS"}}), squeezed(tape_named("a"))})
    expect_damage_is_survived({file.begin(), file.end()});
}

TEST(Archives, AreRefusedIfDamagedOrTooBig) {
  const std::string big(max_input_size + 1, '\n');
  EXPECT_EQ(taken(squeezed(big)), "unpacks to more than the limit of 16 MiB");
  EXPECT_EQ(taken(zipped({{"a.bas", big}})), "unpacks to more than the limit of 16 MiB");
  EXPECT_EQ(taken(squeezed(squeezed("10 CLS"))), "packed twice; unpack it first");
  const std::string damaged = "a packed file that is damaged or cut short";
  std::string file = squeezed("10 CLS");
  EXPECT_EQ(taken(file.substr(0, 14)), damaged);
  file[file.size() - 8] ^= 1;
  EXPECT_EQ(taken(file), damaged);
  file = zipped({{"a.bas", "10 CLS"}}, "compression=store");
  file[file.find("CLS")] = 'X';
  EXPECT_EQ(taken(file), damaged);
}

}  // namespace
}  // namespace fivebyte::formats
