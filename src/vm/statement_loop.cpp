// From one statement to the next, by way of the system variables: STMT-RET, 1B76h, and its neighbours. Quick code
// does the same by links, and comes here when it has none or when anything is out of the ordinary.
#include <utility>

#include "machine/events.hpp"
#include "machine/machine_code.hpp"
#include "machine/program_area.hpp"
#include "vm/vm.hpp"

namespace fivebyte::vm {

using namespace machine;

namespace {

constexpr int full_tank = 8192;
constexpr int most_in_a_line = 256;  // statements that quick code can run between two looks at its fuel
constexpr int full_patience = 256;

class StatementLoop {
 public:
  explicit StatementLoop(Vm& vm) : vm_(vm), m_(vm.m), memory_(vm.m.memory) {}

  template <class Start>
  void run(Start start) {
    for (guarded(start); vm_.resume != Resume::finished || return_to_;) guarded([&] { run_until_finished(); });
  }

 private:
  struct Handler {
    Address address, sp;
  };

  template <class Work>
  void guarded(Work work) {
    try {
      work();
    } catch (const Raised& raised) {
      handle(raised.report);
    } catch (const Rejoined& rejoined) {
      vm_.forget_statement();
      vm_.resume = resume_point(rejoined.address).value_or(Resume::finished);
    }
  }

  void run_until_finished() {
    if (const std::optional<Handler> handler = std::exchange(return_to_, std::nullopt))
      run_code_at(m_, handler->address, handler->sp);
    while (vm_.resume != Resume::finished) {
      if (vm_.resume == Resume::statement_return && vm_.fuel <= 0) attend_between_statements(vm_), refuel();
      if (m_.watch.disturbance() != 0) catch_up();
      vm_.is_careful = must_be_careful();
      if (const Instruction* const entry = next_code()) execute(vm_, entry);
    }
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
    vm_.resume = point.value_or(Resume::finished);
    m_.sp = point == Resume::finished ? sp : sp + 2;
    if (!point) return_to_ = Handler{address, static_cast<Address>(sp + 2)};
  }

  /// An error returns to the address that ERR_SP points at. Programs aim it at their own code, or two bytes lower, at
  /// the address of STMT-RET, so that errors are passed over. ERROR-3, 0055h.
  void handle(Report report) {
    const Address sp = vm_.frames.empty() ? m_.sp : vm_.frames.front().sp;
    if (vm_.next != nullptr && vm_.next != &vm_.exit) {
      memory_.set(sysvar::ch_add, vm_.address_of(vm_.next[-1].at));
      memory_.set_word(sp - 2, rom::statement_return);
    }
    memory_.set(sysvar::x_ptr, memory_[sysvar::ch_add]);
    memory_.set(sysvar::err_nr, static_cast<uint8_t>(report) - 1);
    memory_.set(sysvar::stkend, memory_[sysvar::stkbot]);
    vm_.forget_statement();
    return_through(memory_[sysvar::err_sp]);
    repeated_errors_ = std::exchange(last_error_at_, m_.statements) == m_.statements ? repeated_errors_ + 1 : 0;
    if (repeated_errors_ > most_in_a_line) crash("ERR_SP passes over an error that comes again at once");
  }

  void refuel() {
    const uint64_t allowed = m_.statement_limit - std::min(m_.statements, m_.statement_limit);
    vm_.fuel = static_cast<int>(std::min<uint64_t>(full_tank, allowed - std::min<uint64_t>(allowed, most_in_a_line)));
  }

  void catch_up() {
    vm_.code.catch_up();
    if (memory_[sysvar::worksp] < area::channels) crash("WORKSP points below the program area");
  }

  bool must_be_careful() {
    const int may_run = std::max(vm_.fuel, 0) + most_in_a_line;
    if (m_.statements + may_run > m_.statement_limit) refuel();
    const bool is_near_limit = m_.statements + most_in_a_line > m_.statement_limit;
    const bool is_jump_waiting = vm_.resume != Resume::statement_return && !memory_[flag::no_jump];
    return is_near_limit || is_jump_waiting || vm_.monitor != nullptr || memory_[sysvar::defadd_page] != 0 ||
           m_.sp - memory_[sysvar::worksp] <= ample_room;
  }

  const Instruction* next_code() {
    vm_.next = nullptr;
    vm_.text_moved = 0;
    vm_.origin = {};
    if (vm_.resume == Resume::line_end) return next_line();
    if (vm_.resume == Resume::statement) return enter(Unit::statements, memory_[sysvar::ch_add], no_key);
    return memory_[flag::no_jump] ? enter(Unit::after_statement, memory_[sysvar::ch_add], no_key) : jump();
  }

  const Instruction* next_line() {
    const Address line = memory_[sysvar::nxtlin];
    if (!begins_line(memory_[line])) return return_through(m_.sp), nullptr;
    if (++lines_passed_ % full_tank == 0) attend(m_);  // lines with false lengths can lead round in a circle
    return use_line(line, 1, line_key(line));
  }

  /// LINE-NEW, 1B9Eh; LINE-RUN, 1B8Ah.
  const Instruction* jump() {
    const LineNumber number = memory_[sysvar::newppc];
    const uint8_t statement = memory_[sysvar::nsppc];
    const JumpKey key = jump_key(number, statement);
    if (const Instruction* const known = vm_.is_careful ? nullptr : vm_.code.target(key))
      return memory_.set(sysvar::nsppc, 0xFF), known;
    if (number >= 0x8000) {
      memory_.set(sysvar::ppc, direct_command);
      memory_.set(sysvar::nxtlin, memory_[sysvar::worksp] - 1);
      return find_statement(memory_[sysvar::e_line] - 1, statement, no_key);
    }
    const Address line = vm_.searches.line(number);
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
    const std::optional<Address> found = vm_.searches.statement(before, statement);
    if (!found) raise(Report::statement_lost);
    return enter(Unit::after_statement, *found, key);
  }

  const Instruction* enter(Unit unit, Address at, JumpKey key) {
    const Address edit_line = memory_[sysvar::e_line];
    const Block& block = vm_.code.block_at(
        {unit, at, memory_[sysvar::ppc], memory_[sysvar::nxtlin], memory_[sysvar::subppc], vm_.is_careful});
    if (key != no_key) vm_.code.link(key, block);
    if (at >= edit_line && at < memory_[sysvar::worksp]) vm_.origin = {static_cast<Address>(-edit_line), true};
    vm_.is_careful = !block.can_be_linked();
    return block.code->instructions.data();
  }

  Vm& vm_;
  Machine& m_;
  Memory& memory_;
  std::optional<Handler> return_to_;  // machine code that a RET has led to
  uint64_t last_error_at_ = UINT64_MAX;
  int repeated_errors_ = 0;
  uint32_t lines_passed_ = 0;
};

}  // namespace

void attend_between_statements(Vm& vm) {
  vm.patience = vm.monitor != nullptr ? 1 : full_patience;
  vm.is_between_statements = true;
  attend(vm.m);
  vm.is_between_statements = false;
  serve_interrupt(vm.m);
}

void run_statements(Vm& vm, Resume from) {
  StatementLoop(vm).run([&] { vm.resume = from; });
}

void run_expression(Vm& vm, Address at) {
  constexpr int depth_under_print = 8;
  vm.code.catch_up();
  vm.is_careful = true;
  vm.next = &vm.exit;
  vm.call(vm.code.block_at({.unit = Unit::expression, .at = at, .is_careful = true}).code, {}, depth_under_print);
  execute(vm, vm.next);
}

void run_from_machine_code(Vm& vm, Address pc, Address sp) {
  StatementLoop(vm).run([&] { run_code_at(vm.m, pc, sp); });
}

}  // namespace fivebyte::vm
