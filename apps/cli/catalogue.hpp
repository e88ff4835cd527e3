// `info --catalogue`.
#pragma once

#include "cli/catalogue_entry.hpp"

namespace fivebyte::cli {

/// Writes index.html, catalogue.jsonl and the pictures into `folder`, and gives the exit status.
/// `paths` are files and folders. There is a job for each core unless `jobs` says otherwise.
int write_catalogue(const std::vector<std::string>& paths, const std::string& folder, const CatalogueSettings& settings,
                    std::optional<size_t> jobs);

}  // namespace fivebyte::cli
