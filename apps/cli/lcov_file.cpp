#include "cli/lcov_file.hpp"

#include <fmt/core.h>

#include <map>

#include "cli/inputs.hpp"
#include "formats/names.hpp"
#include "language/utf8.hpp"
#include "platform/files.hpp"

namespace fivebyte::cli {
namespace {

using spectrum::exploring::BranchCoverage;
using spectrum::exploring::LineCoverage;

/// Each IF is a block with two branches: true, and then false.
std::string lcov_record(const std::string& file, const std::map<uint32_t, LineCoverage>& lines) {
  std::string branches, counts;
  size_t branches_found = 0, branches_hit = 0, lines_hit = 0;
  for (const auto& [row, line] : lines) {
    counts += fmt::format("DA:{},{}\n", row, line.runs);
    lines_hit += line.runs != 0 ? 1 : 0;
    for (const BranchCoverage& branch : line.branches) {
      for (const uint64_t times : {branch.taken, branch.passed}) {
        const std::string shown = branch.taken + branch.passed == 0 ? "-" : std::to_string(times);
        branches += fmt::format("BRDA:{},{},{},{}\n", row, branch.statement, branches_found++ % 2, shown);
        branches_hit += times != 0 ? 1 : 0;
      }
    }
  }
  return fmt::format("TN:\nSF:{}\n{}BRF:{}\nBRH:{}\n{}LF:{}\nLH:{}\nend_of_record\n", language::harmless(file),
                     branches, branches_found, branches_hit, counts, lines.size(), lines_hit);
}

}  // namespace

void LcovFile::add_option(Command& command) {
  command.option("--lcov", "FILE", path, "Write how often each line and each branch of an IF ran, as LCOV");
}

void LcovFile::check(const std::vector<std::string>& inputs) const {
  if (path) reserve_output(*path, inputs);
}

void LcovFile::write(const spectrum::exploring::Coverage& coverage, const std::string& program,
                     const FilePlaces& places) const {
  if (!path) return;
  std::map<std::string, std::map<uint32_t, LineCoverage>> files;
  for (const LineCoverage& line : coverage.lines()) {
    const FilePlace place = places.of(line.number).value_or(FilePlace{formats::input_name(program), line.number});
    if (place.line != 0) files[place.file][place.line] = line;  // LCOV has no line 0
  }
  std::string text;
  for (const auto& [file, lines] : files) text += lcov_record(file, lines);
  platform::write_file(*path, as_bytes(text));
}

}  // namespace fivebyte::cli
