// Watches a play for whatever breaks a record.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "spectrum/exploring/coverage.hpp"
#include "spectrum/exploring/dice.hpp"
#include "spectrum/exploring/hints.hpp"
#include "spectrum/exploring/records.hpp"

namespace fivebyte::spectrum::exploring {

class Scout final : public vm::Monitor {
 public:
  explicit Scout(Coverage blank) : coverage(std::move(blank)) {}

  /// Starts a job. `records` must not change until it is over.
  void begin(const Records& records);

  void on_statement(const machine::Machine& m, vm::BegunStatement statement) override;
  void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) override;

  /// Between moves, for the variables and the memory in use.
  void look_round(const Spectrum& spectrum, bool has_looked_at_keyboard);

  /// The records that have been broken since the last call.
  std::vector<Claim> take_claims();

  /// Whether the job has not done better since.
  bool stands(const Claim& claim) const;

  Coverage coverage;  // of this job
  Hints hints;
  Footprints footprints;
  /// What is found after an unreasonable answer has records of its own, so it is still new to a reasonable play.
  bool is_reasonable = true;

 private:
  /// That a variable, or an element of a short array, has a certain value.
  struct Fact {
    uint64_t name, key;
    std::optional<double> size;  // a number's value, or a string's length
    bool is_digest = false;      // of a string or a long array, whose values are too many to try in pairs
    bool is_new = false, is_of_stage = false;
  };

  void note(Novelty kind, uint64_t key, float score = 0) {
    if (records_->of(kind).is_beaten_by(key | 1, score)) claim(kind, key | 1, score);
  }
  void claim(Novelty kind, uint64_t key, float score);
  void note_extremes(uint64_t key, double value, Novelty kind = Novelty::extreme);
  void note_operands(const machine::Memory& memory, uint64_t site, int count);
  void note_comparison(const machine::Memory& memory, const language::Step& step, uint64_t site);
  void note_variable(const machine::Memory& memory, machine::Address start, machine::Address end);
  void add_fact(Fact fact);
  void note_combinations(uint64_t place);

  const Records* records_ = nullptr;
  RecordTable own_;  // what this job has broken
  uint32_t move_ = 1;
  std::vector<Claim> claims_;
  uint32_t outcomes_ = 1;  // of the comparisons so far in this statement, a bit each

  uint64_t stage_ = 0;
  std::vector<Fact> facts_;
  std::array<uint64_t, 512> last_facts_{};  // by name
};

/// The scout, told of statements alone. The run then takes its quick course, which is several times as fast.
class Glance final : public vm::Monitor {
 public:
  explicit Glance(Scout& scout) : scout_(scout) {}

  bool wants_steps() const override { return false; }
  void on_statement(const machine::Machine& m, vm::BegunStatement statement) override {
    scout_.on_statement(m, statement);
  }

 private:
  Scout& scout_;
};

}  // namespace fivebyte::spectrum::exploring
