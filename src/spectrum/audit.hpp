// Finds where a run met one of the ROM's bugs.
#pragma once

#include <fivebyte/steps.hpp>
#include <map>
#include <string>
#include <vector>

#include "language/program.hpp"
#include "vm/monitor.hpp"

namespace fivebyte::spectrum {

enum class RomBug : uint8_t { division, minus_65536, str_stack, screen_stack };

/// The first time that a bug changed a value at some line, and how often it did.
struct Finding {
  uint64_t count = 0;
  uint8_t statement = 0;
  std::string expression;    // with values in place of variables, in UTF-8
  std::string gave, mended;  // a number with its five bytes, a string in quotes, or a report
};

/// Each operation is made again with a bug mended, on the same operands, to see whether that changes its result.
class Audit final : public vm::Monitor {
 public:
  using Findings = std::map<std::pair<LineNumber, RomBug>, Finding>;

  void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) override;

  /// A function's body and an item of DATA count against the line that uses them. Line 0 is a direct command.
  const Findings& findings() const { return findings_; }

 private:
  /// A value that a bug has left on the calculator stack, where it hides the one below.
  struct Stray {
    int index;  // from the bottom of the stack
    RomBug bug;
    std::string source;
  };

  template <class Compute, class Describe>
  void try_fixes(const machine::Machine& m, Compute compute, Describe describe);
  void check_operation(const machine::Machine& m, uint8_t symbol, Operation operation, Number left, Number right);
  void check_literal(const machine::Machine& m, std::string_view digits, Number stored);
  void check_printing(const machine::Machine& m, uint8_t keyword);
  void check_next(const machine::Machine& m);
  void note_strays(const machine::Machine& m, const language::Step& step);
  void check_strays(const machine::Machine& m, const language::Step& step);

  /// Gives the finding if it is new, and so needs its example.
  Finding* count(const machine::Machine& m, RomBug bug);

  Findings findings_;
  std::vector<Stray> strays_;  // from the bottom of the stack up
};

}  // namespace fivebyte::spectrum
