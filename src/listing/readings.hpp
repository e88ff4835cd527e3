// The ways in which a run of letters, digits and spaces splits into keywords and what lies between them. This only
// ranks them by how likely they are to be meant. The grammar says which can be right.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace fivebyte::listing {

/// The numeric variables that a program assigns to.
class Names {
 public:
  void add(std::string_view name);
  bool has(std::string_view name) const;
  bool has_same_spelling(std::string_view name) const { return spellings_.count(name) != 0; }

 private:
  std::set<std::string, std::less<>> keys_;
  std::set<std::string, std::less<>> spellings_;
};

struct Keyword {
  uint32_t start = 0;
  uint32_t end = 0;
  uint8_t token = 0;
  bool is_short_form = false;  // RAND or CONT
};

struct Reading {
  std::vector<Keyword> keywords;
  bool splits_a_word = false;  // between two letters of one case
};

struct RunContext {
  const Names& names;
  bool is_discovering = false;  // the names are not known yet, so a keyword may turn out to be one
  bool runs_together = false;
  bool has_capital_keywords = false;
  bool precedes_equals = false;
};

/// Every keyword that the text could hold, in either case, by where they start. They may overlap.
std::vector<Keyword> find_keywords(std::string_view run);

/// In either case, and whatever follows it.
bool begins_with_command(std::string_view text);

bool is_in_capitals(std::string_view text);

/// The likeliest few, best first. There is at least one.
std::vector<Reading> likely_readings(std::string_view run, const std::vector<Keyword>& found,
                                     const RunContext& context);

}  // namespace fivebyte::listing
