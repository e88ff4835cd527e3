// Finding the lines of a program in a file that has more in it, or has them in pieces.
#pragma once

#include "listing/dialect.hpp"
#include "listing/rows.hpp"
#include "listing/source.hpp"

namespace fivebyte::listing {

struct FramedFile {
  Dialect dialect = Dialect::common;
  std::vector<JoinedLine> lines;
  bool needs_numbers = false;  // since some lines have them, and nothing asks for the rest to be numbered
};

/// Leaves out Markdown, titles and unnumbered REMs, with notes, and joins rows that are continued or cut.
FramedFile frame_file(const SourceFile& file, std::optional<Dialect> dialect, Source& source);

}  // namespace fivebyte::listing
