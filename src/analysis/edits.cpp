#include "analysis/edits.hpp"

#include <algorithm>

namespace fivebyte::analysis {

std::string apply_edits(const listing::Source& source, Edits edits) {
  std::stable_sort(edits.begin(), edits.end(),
                   [](const Edit& a, const Edit& b) { return a.span.begin < b.span.begin; });
  std::string text;
  uint32_t copied = 0;
  for (const Edit& edit : edits) {
    text.append(source.text({copied, std::max(edit.span.begin, copied)})).append(edit.text);
    copied = edit.span.end;
  }
  return text + source.text().substr(copied);
}

}  // namespace fivebyte::analysis
