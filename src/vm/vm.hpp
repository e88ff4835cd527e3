// The interpreter's own state: what the ROM would keep in registers and on the Z80's stack.
#pragma once

#include <set>

#include "machine/stack.hpp"
#include "machine/tape_commands.hpp"
#include "vm/code_cache.hpp"
#include "vm/monitor.hpp"
#include "vm/quick/quick_stack.hpp"
#include "vm/quick/undo.hpp"
#include "vm/searches.hpp"
#include "vm/statement_loop.hpp"

namespace fivebyte::vm {

/// Turns the addresses in the running code into real ones. Text for VAL lies wherever the work space is, and the edit
/// line moves with the variables.
struct Origin {
  Address offset = 0;
  bool follows_edit_line = false;
};

/// An expression that runs within another: a function's body, VAL's text, an item of DATA or an answer to INPUT.
struct Frame {
  const Instruction* back;
  std::shared_ptr<Code> code;
  Origin origin;
  Address sp;
  Address defadd;
};

/// A pair of brackets after a name or a string.
struct Subscripts {
  enum State : uint8_t { in_array, before_to, after_to } state;
  Type type = Type::string;
  uint8_t remaining = 0;  // dimensions
  Address next_size = 0;
  uint16_t offset = 0;  // of the element so far, or the slice's first character
  machine::String string = {};
  bool is_out_of_range = false;
  uint8_t depth_spared = 0;  // the ROM slices a function's argument from less deep than a variable
};

struct Call {
  Address parameters;
  Address next;  // the parameter to be given its argument, and at last the closing bracket
};

/// What the statement that is running has under way.
struct Workings {
  Origin origin;
  uint16_t text_moved = 0;  // how far this statement has pushed CH_ADD from where the code expects it
  std::vector<Frame> frames;
  std::vector<Subscripts> subscripts;
  std::vector<Call> calls;
  Address element = 0;                  // that the last subscripts located
  machine::Variable* target = nullptr;  // of the current assignment, or DIM
  Type returned_type = Type::number;    // by the last expression that was called
  Address returned_end = 0;
  std::vector<uint16_t> dimensions;
  uint16_t array_size = 0;
  std::optional<machine::TapeCommand> tape;
};

/// What quick code keeps from one instruction to the next, beside the value that it holds.
struct QuickRegisters {
  QuickStack::Temporaries temporaries;
  uint8_t* target = nullptr;  // the element that a quick LET will assign to
  KeptCounts kept_counts;
  KeptWorkSpace kept_work_space;
  machine::Bill kept_bill;
};

/// Counts down a unit of work. It decides only when the run may pause, and never what the run does.
struct Stint {
  int fuel = 0;        // statements that quick code may run before it has to leave
  int patience = 0;    // statements that general code may run
  uint32_t calls = 0;  // of expressions that call others
};

/// Code that was left for a pause, and can simply be taken up again unless a checkpoint has been restored since.
struct Parked {
  const Instruction* next;
  LoopExit why;
};

struct Vm final : machine::Evaluator {
  explicit Vm(machine::Machine& machine) : m(machine), code(*this), searches(machine) { m.evaluator = this; }
  Vm(const Vm&) = delete;

  Address address_of(Address in_code) const {
    return in_code + work.origin.offset + (work.origin.follows_edit_line ? m.memory[machine::sysvar::e_line] : 0);
  }

  /// The Z80's stack pointer as it stood when the statement began.
  Address statement_sp() const { return work.frames.empty() ? m.sp : work.frames.front().sp; }

  /// Whether each step is told to a monitor.
  bool is_watched() const { return monitor != nullptr && monitor->wants_steps(); }

  /// Leaves the running code once the current instruction is done.
  void leave_for(Resume point) {
    loop.resume = point;
    next = &exit;
  }

  /// Runs an expression, which comes back to the instruction after the current one with its value on the stack.
  void call(std::shared_ptr<Code> expression, Origin its_origin, int depth);

  void stack_expression() override;
  void replace_string_by_value(bool wants_string) override;

  /// Drops what an unfinished statement has left behind.
  void forget_statement() {
    work.frames.clear();
    work.subscripts.clear();
    work.calls.clear();
    next = nullptr;
    parked.reset();
    is_between_statements = false;
    m.watch.disturb(machine::mark::control);
  }

  /// Brings the count in the machine up to date with what quick code has left of its fuel.
  void count_statements(int fuel_left) {
    m.statements += stint.fuel - fuel_left;
    stint.fuel = fuel_left;
  }

  machine::Machine& m;
  Monitor* monitor = nullptr;
  std::set<StatementPlace> breakpoints;
  CodeCache code;
  Searches searches;

  LoopState loop;
  const Instruction* next = nullptr;  // while a general instruction runs, the one after it
  const Instruction exit{Op::leave};
  std::optional<Parked> parked;
  bool is_careful = false;
  bool is_between_statements = false;

  Stint stint;
  Workings work;
  QuickRegisters quick;
};

/// Runs code from `entry` until it leaves.
void execute(Vm& vm, const Instruction* entry);

/// Quick code leaves these system variables behind, so they are set before any general statement.
inline void locate_statement(machine::Memory& memory, const Instruction& within) {
  memory.set(machine::sysvar::ppc, within.line);
  memory.set(machine::sysvar::subppc, within.statement);
  memory.set(machine::sysvar::nxtlin, within.next_line);
  machine::clear_work_space(memory);
}

/// Whether the code that is running may go on to another statement, without the statement loop's say.
inline bool may_carry_on(const Vm& vm) {
  const machine::Machine& m = vm.m;
  const int room = m.sp - m.memory[machine::sysvar::worksp];
  return m.watch.disturbance() == 0 && vm.work.text_moved == 0 && (vm.is_careful || room > ample_room);
}

}  // namespace fivebyte::vm
