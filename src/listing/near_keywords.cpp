#include "listing/near_keywords.hpp"

#include <utility>

#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t longest_misspelling = 12;
constexpr size_t letters_for_two_slips = 6;

std::string squeezed(std::string_view word) {
  std::string letters;
  for (const char c : word) {
    if (c != ' ' && c != '#') letters += small(c);
  }
  return letters;
}

/// The distance of Damerau and Levenshtein, in its restricted form.
size_t slips_between(std::string_view one, std::string_view other) {
  std::array<std::array<size_t, longest_misspelling + 1>, longest_misspelling + 1> slips{};
  for (size_t i = 0; i <= one.size(); ++i) {
    for (size_t j = 0; j <= other.size(); ++j) {
      size_t& least = slips[i][j];
      least = std::max(i, j);
      if (i == 0 || j == 0) continue;
      least = std::min(
          {slips[i - 1][j] + 1, slips[i][j - 1] + 1, slips[i - 1][j - 1] + (one[i - 1] != other[j - 1] ? 1 : 0)});
      const bool is_exchange = i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1];
      if (is_exchange) least = std::min(least, slips[i - 2][j - 2] + 1);
    }
  }
  return slips[one.size()][other.size()];
}

}  // namespace

std::vector<uint8_t> near_keywords(std::string_view word) {
  const std::string letters = squeezed(word);
  if (letters.size() < 2 || letters.size() > longest_misspelling) return {};
  std::vector<std::pair<size_t, uint8_t>> ranked;
  for (size_t i = 0; i < keywords.size(); ++i) {
    const std::string keyword = squeezed(keywords[i]);
    const size_t allowed = std::min(letters.size(), keyword.size()) >= letters_for_two_slips ? 2 : 1;
    if (std::max(letters.size(), keyword.size()) > std::min(letters.size(), keyword.size()) + allowed) continue;
    const size_t slips = slips_between(letters, keyword);
    if (slips > allowed || !is_letter(keyword[0])) continue;
    // Of two as near, the one with the same letters is likelier, and then the one with the same initial.
    const bool is_shuffled = std::is_permutation(letters.begin(), letters.end(), keyword.begin(), keyword.end());
    ranked.emplace_back(4 * slips + (is_shuffled ? 0 : 2) + (letters[0] == keyword[0] ? 0 : 1), code::first_token + i);
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<uint8_t> tokens;
  tokens.reserve(ranked.size());
  for (const auto& [rank, token] : ranked) tokens.push_back(token);
  return tokens;
}

}  // namespace fivebyte::listing
