// The variables, arrays and functions that one line names. `Symbols` gathers these for a whole program.
#pragma once

#include "analysis/symbols.hpp"

namespace fivebyte::analysis {

struct Mention {
  SymbolKind kind;
  std::string name;
  Occurrence occurrence;
  std::optional<uint32_t> parameter_of;  // where in the typed line the DEF FN is, if it names a parameter
};

/// In the order of the text.
std::vector<Mention> find_mentions(const listing::ListedLine& line);

}  // namespace fivebyte::analysis
