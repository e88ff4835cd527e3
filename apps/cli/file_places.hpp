// Where a program's lines are written. Labels and included files make that differ from their numbers.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "cli/json.hpp"
#include "formats/load.hpp"

namespace fivebyte::cli {

struct FilePlace {
  std::string file;
  uint32_t line = 0;  // from 1
};

class FilePlaces {
 public:
  /// Reads the file again. There are no places unless it is a listing, in a file of its own.
  FilePlaces(const std::string& path, const formats::LoadOptions& options);

  std::optional<FilePlace> of(LineNumber line) const;
  /// For each line that is written in this file, and not in one that it includes, the line of the file.
  std::map<LineNumber, uint32_t> lines_in(const std::string& file) const;

 private:
  std::map<LineNumber, FilePlace> places_;
};

/// Adds `file` and `file_line` to an object. They are null if there is no place.
Json with_file_place(Json object, const std::optional<FilePlace>& place);

}  // namespace fivebyte::cli
