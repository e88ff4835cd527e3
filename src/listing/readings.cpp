#include "listing/readings.hpp"

#include "listing/spelling_match.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t most_readings = 12;
constexpr size_t most_keywords_in_a_name = 16;

/// What counts against a reading.
namespace penalty {
constexpr int keyword = 1;
constexpr int beside_digit = 1;        // SQR2
constexpr int name_in_other_case = 3;  // PI, where the program sets pi
constexpr int within_word = 6;         // COST as COS T
constexpr int unknown_name = 10;       // and one more for each of its characters
constexpr int unlike_the_line = 20;    // cost as COS t, where the other keywords are in capitals
constexpr int keyword_as_new_name = 30;
constexpr int malformed = 40;
constexpr int forbidden = 1000;
}  // namespace penalty

struct Spelling {
  std::string_view text;
  uint8_t token;
  bool is_short_form;
};

constexpr std::array<Spelling, 3> other_spellings = {
    {{"RANDOMISE", token::randomize, false}, {"RAND", token::randomize, true}, {"CONT", token::continue_, true}}};

/// The ROM's spellings and the others that begin with a letter, in either case. None for any other character.
const std::vector<Spelling>& spellings_with_initial(char initial) {
  static const auto by_initial = [] {
    std::array<std::vector<Spelling>, 0x100> table;
    for (size_t i = 0; i < keywords.size(); ++i) {
      if (!is_letter(keywords[i][0])) continue;
      table[small(keywords[i][0])].push_back({keywords[i], static_cast<uint8_t>(code::first_token + i), false});
    }
    for (const Spelling& other : other_spellings) table[small(other.text[0])].push_back(other);
    return table;
  }();
  return by_initial[static_cast<uint8_t>(small(initial))];
}

/// A keyword, or an end of the run, with the best few ways to reach it.
struct Node {
  struct Path {
    int cost;
    size_t previous;  // a node
    size_t rank;      // which of its paths
  };

  Keyword keyword;
  std::vector<Path> paths;
};

class Ranker {
 public:
  Ranker(std::string_view run, const std::vector<Keyword>& found, const RunContext& context)
      : run_(run), context_(context) {
    const auto end = static_cast<uint32_t>(run.size());
    nodes_.push_back({{}, {{0, 0, 0}}});
    for (const Keyword& keyword : found) nodes_.push_back({keyword, {}});
    nodes_.push_back({{end, end}, {}});
    for (size_t node = 1; node < nodes_.size(); ++node) find_paths(node);
  }

  std::vector<Reading> readings() const {
    std::vector<Reading> readings;
    for (const Node::Path& path : nodes_.back().paths) {
      if (readings.empty() || path.cost < nodes_.back().paths[0].cost + penalty::forbidden / 2) {
        readings.push_back(follow(path));
      }
    }
    if (readings.empty()) readings.emplace_back();
    return readings;
  }

 private:
  void find_paths(size_t node) {
    const Keyword& keyword = nodes_[node].keyword;
    const int own_cost = node + 1 < nodes_.size() ? keyword_cost(keyword) : 0;
    std::vector<Node::Path>& paths = nodes_[node].paths;
    for (size_t previous = node - std::min(node, most_keywords_in_a_name); previous < node; ++previous) {
      if (nodes_[previous].keyword.end > keyword.start) continue;
      const int step = own_cost + gap_cost(previous, node);
      for (size_t rank = 0; rank < nodes_[previous].paths.size(); ++rank) {
        paths.push_back({nodes_[previous].paths[rank].cost + step, previous, rank});
      }
    }
    std::stable_sort(paths.begin(), paths.end(), [](const auto& a, const auto& b) { return a.cost < b.cost; });
    paths.resize(std::min(paths.size(), most_readings));
    paths.shrink_to_fit();
  }

  Reading follow(Node::Path path) const {
    Reading reading;
    for (; path.previous != 0; path = nodes_[path.previous].paths[path.rank]) {
      reading.keywords.push_back(nodes_[path.previous].keyword);
      reading.splits_a_word |= join_cost(reading.keywords.back()) == penalty::within_word;
    }
    std::reverse(reading.keywords.begin(), reading.keywords.end());
    return reading;
  }

  std::string_view text_of(const Keyword& keyword) const {
    return run_.substr(keyword.start, keyword.end - keyword.start);
  }
  char before(const Keyword& keyword) const { return char_at(run_, size_t{keyword.start} - 1); }
  char after(const Keyword& keyword) const {
    return is_letter(run_[keyword.end - 1]) ? char_at(run_, keyword.end) : ' ';
  }

  int join_cost(const Keyword& keyword) const {
    const bool is_capitals = is_in_capitals(text_of(keyword));
    const auto cost = [is_capitals](char neighbour) {
      if (is_digit(neighbour)) return penalty::beside_digit;
      return is_capital(neighbour) || (is_letter(neighbour) && !is_capitals) ? penalty::within_word : 0;
    };
    return std::max(cost(before(keyword)), cost(after(keyword)));
  }

  int keyword_cost(const Keyword& keyword) const {
    const int join = join_cost(keyword);
    const bool is_unlike = join > 0 && context_.has_capital_keywords && !is_in_capitals(text_of(keyword));
    return penalty::keyword + (context_.runs_together ? join / 3 : join) + (is_unlike ? penalty::unlike_the_line : 0);
  }

  /// The keyword among the nodes between two others that is a whole word of `name`, if any.
  const Keyword* keyword_in(std::string_view name, size_t first, size_t last) const {
    const bool is_one_word = name.find(' ') == std::string_view::npos;
    for (size_t node = first + 1; node < last; ++node) {
      const Keyword& keyword = nodes_[node].keyword;
      if (keyword.is_short_form || keyword.start < nodes_[first].keyword.end) continue;
      if (keyword.end > nodes_[last].keyword.start) continue;
      if (is_one_word ? text_of(keyword) == name : !is_letter(before(keyword)) && !is_letter(after(keyword))) {
        return &keyword;
      }
    }
    return nullptr;
  }

  int gap_cost(size_t first, size_t last) const {
    const uint32_t start = nodes_[first].keyword.end;
    std::string_view gap = trimmed(run_.substr(start, nodes_[last].keyword.start - start));
    if (gap.starts_with('#')) gap = trimmed(gap.substr(1));
    if (gap.empty()) return 0;
    const Keyword* keyword = keyword_in(gap, first, last);
    const bool is_name = is_letter(gap[0]) && gap.find_first_of("$#.") == std::string_view::npos;
    if (is_name && keyword != nullptr) return keyword_as_name_cost(gap, *keyword, last + 1 == nodes_.size());
    if (is_name) return context_.names.has(gap) ? 0 : penalty::unknown_name + static_cast<int>(gap.size());
    if (keyword != nullptr) return penalty::forbidden;
    const bool is_string_name = is_letter(gap[0]) && trimmed(gap.substr(1)) == "$";
    return is_string_name || gap.find_first_not_of("0123456789.eE ") == std::string_view::npos ? 0 : penalty::malformed;
  }

  /// A keyword is a name only if the program assigns to it. Otherwise PRINT "a"; CLS would be accepted.
  int keyword_as_name_cost(std::string_view name, const Keyword& keyword, bool ends_the_run) const {
    if (context_.names.has(name)) return context_.names.has_same_spelling(name) ? 0 : penalty::name_in_other_case;
    const bool is_lone_small_word = text_of(keyword) == name && !is_in_capitals(name);
    const bool may_be_target = is_lone_small_word || (ends_the_run && context_.precedes_equals);
    return context_.is_discovering && may_be_target ? penalty::keyword_as_new_name : penalty::forbidden;
  }

  std::string_view run_;
  const RunContext& context_;
  std::vector<Node> nodes_;
};

}  // namespace

void Names::add(std::string_view name) {
  keys_.insert(name_key(name));
  spellings_.emplace(name);
}

bool Names::has(std::string_view name) const { return keys_.count(name_key(name)) != 0; }

std::vector<Keyword> find_keywords(std::string_view run) {
  std::vector<Keyword> found;
  for (uint32_t at = 0; at + 1 < run.size(); ++at) {
    if (!is_letter(run[at + 1])) continue;
    for (const Spelling& spelling : spellings_with_initial(run[at])) {
      const uint32_t end = match_spelling(run, at, spelling.text);
      if (end != 0) found.push_back({at, end, spelling.token, spelling.is_short_form});
    }
  }
  return found;
}

bool begins_with_command(std::string_view text) {
  const std::vector<Spelling>& spellings = spellings_with_initial(char_at(text, 0));
  return std::any_of(spellings.begin(), spellings.end(), [text](const Spelling& spelling) {
    return is_command(spelling.token) && match_spelling(text, 0, spelling.text) != 0;
  });
}

bool is_in_capitals(std::string_view text) { return std::none_of(text.begin(), text.end(), is_small_letter); }

std::vector<Reading> likely_readings(std::string_view run, const std::vector<Keyword>& found,
                                     const RunContext& context) {
  return Ranker(run, found, context).readings();
}

}  // namespace fivebyte::listing
