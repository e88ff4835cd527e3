// What a program does that would make a pass change its results.
#pragma once

#include "analysis/rewriting/draft.hpp"
#include "language/tap.hpp"

namespace fivebyte::analysis::rewriting {

/// What a pass changes, and a danger may forbid it to. These are bits.
namespace change {
enum : uint8_t {
  nothing = 0,
  text = 1,       // how statements are written
  lines = 2,      // which statements there are, and the lines that they are in
  names = 4,      // of variables
  variables = 8,  // which there are, and their order
  remarks = 16,
  graphics = 32,  // USR "a" to the address that it has when a 48K is switched on
  everything = 63,
};
}

struct Danger {
  std::string kind;  // such as `computed-jump`
  std::optional<LineNumber> line;
  std::string message;
  uint8_t forbids = change::nothing;  // nothing, for a danger that the passes work round
};

struct Survey {
  Draft draft;  // in which the lines and names that have to stay are marked
  std::vector<Danger> dangers;
  size_t room_to_grow = 0;  // in bytes
  bool reads_clock = false;
};

/// `following` are the blocks after the program on its tape. `entries` are lines that are started by hand.
Survey survey(const Program& program, const language::Blocks& following, const std::set<LineNumber>& entries,
              Fixes fixes);

}  // namespace fivebyte::analysis::rewriting
