#include "vm/statement_loop.hpp"

#include <utility>

#include "machine/program_area.hpp"
#include "machine/run_variables.hpp"
#include "machine/task.hpp"
#include "vm/pausing.hpp"
#include "z80/code_run.hpp"

namespace fivebyte::vm {

using namespace machine;

namespace {

constexpr int full_tank = 8192;
constexpr int most_in_a_line = 256;  // statements that quick code can run between two looks at its fuel

class StatementLoop {
 public:
  explicit StatementLoop(Vm& vm) : vm_(vm), m_(vm.m), memory_(vm.m.memory), loop_(vm.loop) {}

  LoopExit run() {
    vm_.stint.calls = 0;
    if (m_.keyboard.is_break_pressed) vm_.stint.patience = 0;
    if (const std::optional<Parked> parked = std::exchange(vm_.parked, std::nullopt))
      guarded([&] { execute(vm_, parked->next); });
    while (!vm_.parked && (loop_.resume != Resume::finished || loop_.code_entry)) guarded([&] { run_until_left(); });
    return vm_.parked ? vm_.parked->why : LoopExit::finished;
  }

 private:
  template <class Work>
  void guarded(Work work) {
    try {
      work();
    } catch (const Raised& raised) {
      handle(raised.report);
    } catch (const Rejoined& rejoined) {
      vm_.forget_statement();
      loop_.resume = resume_point(rejoined.address).value_or(Resume::finished);
    }
  }

  void run_until_left() {
    if (const std::optional<CodeEntry> entry = std::exchange(loop_.code_entry, std::nullopt))
      z80::run_code_at(m_, entry->pc, entry->sp);
    while (loop_.resume != Resume::finished && !vm_.parked) {
      if (vm_.stint.fuel <= 0) refuel();
      if (loop_.resume == Resume::statement_return && m_.keyboard.is_break_pressed) obey_break();
      if (m_.watch.disturbance() != 0) catch_up();
      vm_.is_careful = must_be_careful();
      if (const Instruction* const entry = next_code()) execute(vm_, entry);
    }
  }

  [[noreturn]] void obey_break() {
    vm_.is_between_statements = true;
    throw Halted{Stop::report};
  }

  static std::optional<Resume> resume_point(Address address) {
    if (address == rom::report) return Resume::finished;
    if (address == rom::statement_return) return Resume::statement_return;
    return address == rom::statement_loop ? std::optional(Resume::statement) : std::nullopt;
  }

  /// The Z80's RET.
  void return_through(Address sp) {
    const Address address = memory_.word(sp);
    const std::optional<Resume> point = resume_point(address);
    loop_.resume = point.value_or(Resume::finished);
    m_.sp = point == Resume::finished ? sp : sp + 2;
    if (!point) loop_.code_entry = CodeEntry{address, static_cast<Address>(sp + 2)};
  }

  /// An error returns to the address that ERR_SP points at. Programs aim it at their own code, or two bytes lower, at
  /// the address of STMT-RET, so that errors are passed over. ERROR-3, 0055h.
  void handle(Report report) {
    const Address sp = vm_.statement_sp();
    if (vm_.next != nullptr && vm_.next != &vm_.exit) {
      memory_.set(sysvar::ch_add, vm_.address_of(vm_.next[-1].at));
      memory_.set_word(sp - 2, rom::statement_return);
    }
    memory_.set(sysvar::x_ptr, memory_[sysvar::ch_add]);
    set_report(memory_, report);
    memory_.set(sysvar::stkend, memory_[sysvar::stkbot]);
    vm_.forget_statement();
    if (loop_.is_expression) {
      m_.sp = sp;
      loop_.resume = Resume::finished;
      return;
    }
    return_through(memory_[sysvar::err_sp]);
    const bool is_repeated = std::exchange(loop_.last_error_at, m_.statements) == m_.statements;
    loop_.repeated_errors = is_repeated ? loop_.repeated_errors + 1 : 0;
    if (loop_.repeated_errors > most_in_a_line) crash("ERR_SP passes over an error that comes again at once");
  }

  /// How many more statements may begin before the limit or the end of the budget.
  uint64_t statements_allowed() const {
    const uint64_t last = std::min(m_.statement_limit, m_.allowance.budget.statements);
    return last - std::min(m_.statements, last);
  }

  void set_fuel() {
    const uint64_t allowed = statements_allowed();
    vm_.stint.fuel =
        static_cast<int>(std::min<uint64_t>(full_tank, allowed - std::min<uint64_t>(allowed, most_in_a_line)));
  }

  /// Near the limit there is no fuel to be had, and careful code counts the work instead.
  void refuel() {
    set_fuel();
    if (vm_.stint.fuel > 0) spend_work(vm_);
  }

  void catch_up() {
    vm_.code.catch_up();
    if (memory_[sysvar::worksp] < area::channels) crash("WORKSP points below the program area");
  }

  /// Only careful code can pause before a statement.
  bool may_have_to_pause() {
    if (statements_allowed() < static_cast<uint64_t>(std::max(vm_.stint.fuel, 0)) + most_in_a_line) set_fuel();
    const bool is_work_done = m_.allowance.work_left <= 0 && !m_.rerun.is_on();
    return statements_allowed() < most_in_a_line || is_work_done || loop_.has_paused || m_.keyboard.is_break_pressed ||
           is_time_up(m_);
  }

  bool must_be_careful() {
    const bool is_jump_waiting = loop_.resume != Resume::statement_return && !memory_[flag::no_jump];
    return may_have_to_pause() || is_jump_waiting || vm_.is_watched() || is_in_function(memory_) ||
           m_.sp - memory_[sysvar::worksp] <= ample_room;
  }

  const Instruction* next_code() {
    vm_.next = nullptr;
    search_ = {};
    vm_.work.text_moved = 0;
    vm_.work.origin = {};
    if (loop_.resume == Resume::expression) return expression();
    if (loop_.resume == Resume::print_item) return enter(Unit::after_print_item, memory_[sysvar::ch_add], no_key);
    if (loop_.resume == Resume::line_end) return next_line();
    if (loop_.resume == Resume::statement && loop_.has_paused) return enter(Unit::statements, loop_.paused_at, no_key);
    if (loop_.resume == Resume::statement) return enter(Unit::statements, memory_[sysvar::ch_add], no_key);
    return memory_[flag::no_jump] ? enter(Unit::after_statement, memory_[sysvar::ch_add], no_key) : jump();
  }

  /// Its value is left on the stack.
  const Instruction* expression() {
    constexpr int depth_under_print = 8;
    const Place place{.unit = Unit::expression, .at = memory_[sysvar::ch_add], .is_careful = true};
    vm_.is_careful = true;
    vm_.leave_for(Resume::finished);
    vm_.call(vm_.code.block_at(place).code, {}, depth_under_print);
    return vm_.next;
  }

  const Instruction* next_line() {
    const Address line = memory_[sysvar::nxtlin];
    if (!begins_line(memory_[line])) {
      return_through(m_.sp);
      return nullptr;
    }
    if (has_gone_in_circles()) return nullptr;
    return use_line(line, 1, line_key(line));
  }

  /// Empty lines with false lengths can lead round for ever. If they do, this pauses.
  bool has_gone_in_circles() {
    lines_passed_ = std::exchange(statements_seen_, m_.statements) == m_.statements ? lines_passed_ + 1 : 0;
    if (lines_passed_ < area::ram_size) return false;
    if (m_.keyboard.is_break_pressed) obey_break();
    end_rerun(m_);
    vm_.parked = {&vm_.exit, LoopExit::between_lines};
    return true;
  }

  /// LINE-NEW, 1B9Eh; LINE-RUN, 1B8Ah.
  const Instruction* jump() {
    const LineNumber number = memory_[sysvar::newppc];
    const uint8_t statement = memory_[sysvar::nsppc];
    const JumpKey key = jump_key(number, statement);
    if (const Instruction* const known = vm_.is_careful ? nullptr : vm_.code.target(key)) {
      memory_.set(sysvar::nsppc, 0xFF);
      return known;
    }
    search_.add(Cost::jump);
    if (number >= 0x8000) {
      memory_.set(sysvar::ppc, direct_command);
      memory_.set(sysvar::nxtlin, memory_[sysvar::worksp] - 1);
      return find_statement(memory_[sysvar::e_line] - 1, statement, no_key);
    }
    const Address line = vm_.searches.line(number);
    if (m_.is_timed) search_.add(Cost::line_passed, vm_.searches.lines_before(number));
    const bool is_exact = line_number_at(memory_, line) == number;
    if (!is_exact && statement != 0) raise(Report::statement_lost);
    if (!is_exact && !begins_line(memory_[line])) raise(Report::ok);
    return use_line(line, std::max<uint8_t>(statement, 1), key);
  }

  /// LINE-USE, 1BBFh.
  const Instruction* use_line(Address line, uint8_t statement, JumpKey key) {
    if (line < memory_[sysvar::vars]) m_.watch.add(line, line + line_header - 1, mark::jumped);
    memory_.set(sysvar::ppc, line_number_at(memory_, line));
    memory_.set(sysvar::nxtlin, line + line_header + memory_.word(line + 2));
    return find_statement(line + line_header - 1, statement, line < memory_[sysvar::vars] ? key : no_key);
  }

  /// NEXT-LINE, 1BD1h.
  const Instruction* find_statement(Address before, uint8_t statement, JumpKey key) {
    memory_.set(sysvar::nsppc, 0xFF);
    memory_.set(sysvar::subppc, statement - 1);
    if (statement == 1) return enter(Unit::statements, before + 1, key);
    const std::optional<Found> found = vm_.searches.statement(before, statement);
    if (!found) raise(Report::statement_lost);
    search_.add(Cost::jump_within_line);
    search_.add(Part::line_search, found->work);
    return enter(Unit::after_statement, found->at, key);
  }

  const Instruction* enter(Unit unit, Address at, JumpKey key) {
    const Address edit_line = memory_[sysvar::e_line];
    vm_.is_careful |= has_breakpoint_in(vm_, memory_[sysvar::ppc]);
    const Block& block = vm_.code.block_at(
        {unit, at, memory_[sysvar::ppc], memory_[sysvar::nxtlin], memory_[sysvar::subppc], vm_.is_careful});
    if (key != no_key) vm_.code.link(key, block, search_);
    m_.bill.add(search_);
    if (at >= edit_line && at < memory_[sysvar::worksp]) vm_.work.origin = {static_cast<Address>(-edit_line), true};
    vm_.is_careful = !block.can_be_linked();
    return block.code->instructions.data();
  }

  Vm& vm_;
  Machine& m_;
  Memory& memory_;
  LoopState& loop_;
  uint64_t statements_seen_ = 0;
  uint32_t lines_passed_ = 0;  // since a statement last began
  Bill search_;                // for the code that is about to be entered
};

}  // namespace

LoopExit run_statements(Vm& vm) { return StatementLoop(vm).run(); }

}  // namespace fivebyte::vm
