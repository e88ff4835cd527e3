// Which of a program's statements have run, and how often.
#pragma once

#include <memory>
#include <vector>

#include "vm/monitor.hpp"

namespace fivebyte::spectrum::exploring {

/// How often an IF has found its condition true, and how often false.
struct BranchCoverage {
  uint8_t statement = 0;
  uint64_t taken = 0, passed = 0;
};

struct LineCoverage {
  LineNumber number = 0;
  uint64_t runs = 0;  // of its busiest statement
  std::vector<BranchCoverage> branches;
};

/// REM, DATA, DEF FN and empty statements do nothing when they are reached, so they are not counted. Nor is anything
/// that runs after the program has loaded or merged another.
class Coverage final : public vm::Monitor {
 public:
  explicit Coverage(const Program& program);

  bool wants_steps() const override { return false; }
  void on_statement(const machine::Machine& m, vm::BegunStatement statement) override;

  /// Adds the counts of other runs of the same program.
  void add(const Coverage& other);
  void clear();

  /// The lines that have a statement which counts, in order.
  std::vector<LineCoverage> lines() const;
  std::vector<LineNumber> lines_never_reached() const;
  size_t statements() const;
  size_t statements_reached() const;

 private:
  struct Shape;

  std::shared_ptr<const Shape> shape_;  // which copies share
  std::vector<uint64_t> runs_;          // of each statement
};

}  // namespace fivebyte::spectrum::exploring
