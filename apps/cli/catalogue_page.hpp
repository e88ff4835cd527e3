// A catalogue's page, which is written an entry at a time.
#pragma once

#include "cli/catalogue_entry.hpp"

namespace fivebyte::cli {

/// An entry that came before, by its number and `CatalogueEntry::place`.
struct EarlierEntry {
  size_t number;
  std::string place;
};

struct Likeness {
  std::optional<EarlierEntry> duplicate_of;
  std::optional<EarlierEntry> same_basic_as;  // though other things in the file differ
};

/// "ran", or "present" if there is a USR that the run did not reach, or "none".
std::string_view machine_code_use(const CataloguedProgram& program);

std::string_view page_start();
std::string page_entry(size_t number, const CatalogueEntry& entry, const Likeness& likeness);
std::string_view page_end();

}  // namespace fivebyte::cli
