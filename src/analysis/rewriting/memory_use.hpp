// Whether a program looks at, or changes, the memory in which its own text and variables lie.
#pragma once

#include "analysis/rewriting/dangers.hpp"
#include "analysis/rewriting/program_flow.hpp"

namespace fivebyte::analysis::rewriting {

struct MemoryUse {
  std::vector<Danger> dangers;
  size_t lines_in_head = 0;  // how many of the first lines have to stay as they are. All of those are REMs
  size_t room_to_grow = 0;
  bool reads_clock = false;
};

MemoryUse find_memory_use(const Draft& draft, const Flow& flow, const language::Blocks& following);

}  // namespace fivebyte::analysis::rewriting
