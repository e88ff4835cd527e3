// What exploring has seen so far. A play is worth going on with if it breaks a record.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace fivebyte::spectrum::exploring {

/// The kinds of thing that can be new, from the most telling to the least. A game's *stage* is the values of all those
/// variables that have only ever had a few: its flags, its lives, its level.
enum class Novelty : uint8_t {
  path,           // one statement has followed another
  decision,       // a comparison has come out a certain way
  memory,         // more of it is in use than ever before
  extreme,        // a value is higher or lower than ever before, or the two sides of a comparison are closer
  count,          // a play has taken one path more often than any before it
  value,          // a variable has a certain value
  stage,          // the game is at a certain stage
  stage_extreme,  // a variable is higher or lower than ever before at this stage
  stage_value,    // a variable has a certain value at this stage
  pair,           // two variables have certain values
  state,          // all of them have
};
constexpr size_t novelties = 11;

/// Whether a record of this kind has a score, which a later play can beat. The others only happen for the first time.
constexpr bool has_score(Novelty kind) {
  return (kind >= Novelty::memory && kind <= Novelty::count) || kind == Novelty::stage_extreme;
}

constexpr bool is_combination(Novelty kind) { return kind >= Novelty::stage; }

/// The paths that a play has taken from one statement to another.
struct Footprints {
  uint32_t last_statement = 0;
  std::array<uint8_t, 2048> counts{};  // by a hash of the path; each stops at its highest
};

struct Claim {
  uint64_t key = 0;
  float score = 0;
  Novelty kind = Novelty::path;
  uint64_t variable = 0;  // for Novelty::value
};

/// A hash table, which is looked in at nearly every step of a run.
class RecordTable {
 public:
  struct Record {
    uint64_t key = 0;  // which is well stirred; 0 is an empty place
    float score = 0;
    uint32_t holder = 0;  // 0 until it is set
  };

  bool is_beaten_by(uint64_t key, float score) const {
    const Record& record = records_[place_of(key)];
    return record.key == 0 || score > record.score;
  }

  float score_of(uint64_t key) const { return records_[place_of(key)].score; }

  /// Makes it if there is none. The reference lasts until the next call.
  Record& operator[](uint64_t key);

  size_t size() const { return size_; }

 private:
  size_t place_of(uint64_t key) const {
    const size_t mask = records_.size() - 1;
    size_t place = key & mask;
    while (records_[place].key != key && records_[place].key != 0) place = (place + 1) & mask;
    return place;
  }

  std::vector<Record> records_ = std::vector<Record>(512);
  size_t size_ = 0;
};

/// Combinations of values are without number, so their records are kept apart, and forgotten from time to time.
struct Records {
  RecordTable& of(Novelty kind) { return is_combination(kind) ? passing : lasting; }
  const RecordTable& of(Novelty kind) const { return is_combination(kind) ? passing : lasting; }

  RecordTable lasting, passing;
  RecordTable values_taken;  // its scores say how many each variable has had
};

}  // namespace fivebyte::spectrum::exploring
