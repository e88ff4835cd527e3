#pragma once

#include "analysis/rewriting/draft.hpp"

namespace fivebyte::analysis::rewriting {

/// Something in a program whose effect cannot be foreseen.
struct Oddity {
  std::optional<LineNumber> line;
  std::string cause;
};

struct ReadDraft {
  Draft draft;
  std::vector<Oddity> oddities;  // with any, the draft is not to be rewritten
};

/// Spaces, colour codes outside strings, needless brackets and empty statements are not kept.
ReadDraft read_draft(const Program& program, Fixes fixes);

Bytes without_hidden_numbers(ByteView stored);

}  // namespace fivebyte::analysis::rewriting
