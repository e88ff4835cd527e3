// Finding the programs in the files and folders that a command is given.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "formats/error.hpp"

namespace fivebyte::platform {

struct FolderVisitor {
  std::function<void(const std::string& path)> file;
  /// A folder cannot be read, or one that was named holds no programs.
  std::function<void(const std::string& path, const UserError& error)> fault;
};

/// A path that is not a folder is visited as it is. In a folder and those below it, each ordinary file is visited whose
/// name ends as a listing's, tape's, snapshot's or archive's does, in the order of their names. Names that begin with a
/// dot, and links to folders, are passed over. On Windows the last part of a path may have `*` and `?`.
void visit_program_files(const std::vector<std::string>& paths, const FolderVisitor& visitor);

}  // namespace fivebyte::platform
