#pragma once

#include <functional>
#include <string>
#include <vector>

#include "listing/named_files.hpp"

namespace fivebyte::lsp {

/// How the server reaches files that the editor does not have open. Either function may be empty. Names are whole
/// paths, with forward slashes.
struct Disk {
  listing::FileReader read;
  /// The listings directly in a folder, among which the server looks for one that includes an open file.
  std::function<std::vector<std::string>(const std::string& folder)> listings_in;
};

}  // namespace fivebyte::lsp
