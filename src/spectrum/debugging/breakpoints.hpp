// Breakpoints, with their conditions, hit counts and log messages. All text is UTF-8.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum::debugging {

/// A hit is a time that the statement is about to begin with the condition met.
struct HitCount {
  static constexpr uint32_t most = 1'000'000;

  uint32_t first = 1;    // that counts
  bool is_only = false;  // or else so do all after it

  /// `5` or `=5` for the fifth hit alone, `>=5` or `>4` for it and all after it.
  static std::optional<HitCount> from_text(std::string_view text);

  bool operator==(const HitCount&) const = default;
};

struct Breakpoint {
  StatementPlace place;
  std::string condition = {};  // a number that must not be 0; one that gives a report is not met
  HitCount hits = {};
  std::string log_message = {};  // if there is one the run does not stop; an {expression} in it stands for its value

  bool operator==(const Breakpoint&) const = default;
};

/// Says what is wrong with a condition, if anything is.
std::optional<std::string> condition_fault(const Spectrum& spectrum, std::string_view condition);

class Breakpoints {
 public:
  /// One that was there before keeps its hits.
  void replace(const std::vector<Breakpoint>& breakpoints);
  std::set<StatementPlace> places() const;

  /// For the statement that is about to begin: the index of the first that stops it. Only a run that is going forward
  /// counts hits, and adds to `log`.
  std::optional<size_t> meet_going_forward(const Spectrum& spectrum, std::vector<std::string>& log);
  std::optional<size_t> meet_going_back(const Spectrum& spectrum) const;

  void forget_hits_after(uint64_t statements);

 private:
  struct Counted {
    Breakpoint breakpoint;
    std::vector<uint64_t> hits;  // the count of statements at each, as far as the first that counts

    bool counts_at(uint64_t statements) const;
    void add_hit(uint64_t statements);
  };

  std::vector<Counted> all_;
};

}  // namespace fivebyte::spectrum::debugging
