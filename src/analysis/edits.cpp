#include "analysis/edits.hpp"

#include <algorithm>

namespace fivebyte::analysis {

std::string apply_edits(const listing::SourceFile& file, Edits edits) {
  std::stable_sort(edits.begin(), edits.end(),
                   [](const Edit& a, const Edit& b) { return a.span.begin < b.span.begin; });
  std::string text;
  uint32_t copied = 0;
  for (const Edit& edit : edits) {
    if (edit.span.begin < file.begin + copied || edit.span.end > file.span().end) continue;
    text.append(file.text, copied, edit.span.begin - file.begin - copied).append(edit.text);
    copied = edit.span.end - file.begin;
  }
  return text + file.text.substr(copied);
}

}  // namespace fivebyte::analysis
