// What `info` tells of one file.
#pragma once

#include "cli/json.hpp"
#include "formats/load.hpp"

namespace fivebyte::cli {

struct Contents {
  formats::Input input;
  std::vector<Program> programs;
  std::vector<std::string> warnings;  // whole messages

  const std::vector<formats::TapeBlock>& blocks() const;
  /// The machine that a snapshot is of, unless that is a 48K Spectrum.
  std::string other_model() const;
};

/// Throws `UserError` if nothing in it can be read.
Contents contents_of(formats::Input input, const formats::LoadOptions& options);

/// In one line.
std::string block_text(const formats::TapeBlock& block);
void print_contents(const Contents& contents);

/// Its name, start line and sizes.
Json program_facts(const Program& program);
/// It reads `contents` as it is written, so that must outlive it.
Json contents_json(const Contents& contents);

}  // namespace fivebyte::cli
