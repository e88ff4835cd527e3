#include "machine/machine_code.hpp"

#include "machine/events.hpp"
#include "machine/room.hpp"
#include "machine/tape_commands.hpp"

namespace fivebyte::machine {
namespace {

constexpr uint8_t halt_opcode = 0x76, carry_flag = 0x01, zero_flag = 0x40;
constexpr Address after_channel_call = 0x15FE;
constexpr uint32_t slice = 4000;  // T-states between looks at the host and the clock

/// Any image keeps the first of these in their places. The others lie inside the original's routines.
const Breakpoints& breakpoints(bool has_original_rom) {
  static const std::array<Breakpoints, 2> sets = [] {
    using namespace rom;
    std::array<Breakpoints, 2> made;
    for (const Address at :
         {start, rom::beeper, sa_bytes, ld_bytes, rom::print_out, await_operand, main_1, report, statement_loop,
          statement_return, free_memory, stack_bc, after_channel_call, wait_key, key_input})
      made[0].set(at);
    made[1] = made[0];
    for (const Address at : {statement_counted, pause_loop, inkey_scan, key_test}) made[1].set(at);
    return made;
  }();
  return sets[has_original_rom ? 1 : 0];
}

Processor& processor_of(Machine& m) {
  if (m.processor == nullptr) throw Halted{Stop::machine_code};
  return *m.processor;
}

class CodeRun {
 public:
  explicit CodeRun(Machine& m) : m_(m), cpu_(processor_of(m)) { ++m.code_runs_open; }
  CodeRun(const CodeRun&) = delete;
  ~CodeRun() { --m_.code_runs_open; }

  uint16_t get(Register name) { return cpu_.get(name); }
  void set(Register name, uint16_t value) { cpu_.set(name, value); }

  void push(uint16_t value) {
    set(Register::sp, get(Register::sp) - 2);
    m_.memory.set_word(get(Register::sp), value);
  }

  /// Leaves on the stack, under `depth` bytes, what code that unwinds it looks for.
  void enter_from_statement(int depth) {
    m_.memory.set_word(m_.sp - 2, rom::statement_return);
    set(Register::sp, m_.sp - depth);
    set(Register::iy, sysvar::err_nr.address);
    set(Register::hl2, rom::after_operator);
  }

  /// Calls `routine` as if from just before `return_address`.
  void call(Address routine, Address return_address) {
    const Address sp = get(Register::sp);
    push(return_address);
    set(Register::pc, routine);
    run_until(return_address, sp);
  }

  void run_until(Address pc, Address sp) {
    update_frames(m_);
    while (get(Register::pc) != pc || !has_unwound_to(pc, sp)) step();
  }

  [[noreturn]] void run_for_ever() {
    for (;;) step();
  }

 private:
  /// Code may move the stack and take its return address along.
  bool has_unwound_to(Address pc, Address sp) {
    const Address now = get(Register::sp);
    return now == sp || (pc == rom::stack_bc && m_.memory.word(now) == rom::calculator_loop && now > sp);
  }

  void step() {
    if (!serve(get(Register::pc))) {
      if (m_.memory[get(Register::pc)] == halt_opcode) {
        halt();
      } else if (cpu_.run(m_, breakpoints(m_.has_original_rom), slice)) {
        note_rom_use(m_);
      }
    }
    if (m_.elapsed_tstates() < next_look_ && ++steps_ % 1024 != 0) return;
    next_look_ = m_.elapsed_tstates() + slice;
    attend(m_);
    interrupt_if_due();
  }

  void ret() {
    set(Register::pc, m_.memory.word(get(Register::sp)));
    set(Register::sp, get(Register::sp) + 2);
  }

  bool has_own_interrupt_routine() { return get(Register::im) == 2; }

  /// The ROM's own routine is not run: all that it does is count FRAMES and read the keyboard.
  void interrupt_if_due() {
    if (get(Register::iff1) != 0 && !has_own_interrupt_routine()) return update_frames(m_);
    if (take_frames(m_) != 0 && get(Register::iff1) != 0) cpu_.interrupt(m_);
  }

  void halt() {
    set(Register::pc, get(Register::pc) + 1);
    m_.tstates += 4;
    if (m_.clock == Clock::frozen) return;
    if (get(Register::iff1) == 0) crash("machine code halts with interrupts off");
    m_.idle_tstates += tstates_a_frame - m_.elapsed_tstates() % tstates_a_frame;
    if (m_.clock == Clock::real && has_own_interrupt_routine()) cpu_.interrupt(m_);
  }

  /// Gives whether it has moved the program counter.
  bool serve(Address pc) {
    if (!breakpoints(m_.has_original_rom)[pc]) return false;
    switch (pc) {
      case rom::start: throw Halted{Stop::reset, "A jump to address 0 resets the machine"};
      case rom::main_1: throw Halted{Stop::reset, "Machine code has gone to the ROM's editor"};
      case rom::report: rejoin(pc);
      case rom::statement_loop:
      case rom::statement_return:
        if (is_between_statements()) rejoin(pc);
        return false;
      case rom::beeper: beeper(m_, get(Register::de), get(Register::hl)); return ret(), true;
      case rom::sa_bytes: save_bytes(m_, accumulator(), get(Register::ix), get(Register::de)); return ret(), true;
      case rom::ld_bytes: load(); return ret(), true;
      case rom::free_memory: free_memory(); return ret(), true;
      case rom::pause_loop: pause(m_, get(Register::bc)); return set(Register::pc, rom::pause_end), true;
      case rom::inkey_scan: inkey(); return true;
      default: observe(pc); return false;
    }
  }

  /// What the host has a part in while the ROM's code goes on running.
  void observe(Address pc) {
    const Address key_point = m_.has_original_rom ? rom::key_test : rom::key_input;
    if (pc == rom::wait_key) prompt_ = prompt_of_caller();
    if (pc == key_point && prompt_) supply_key(*prompt_);
    if (pc == rom::statement_counted) count_statement();
    Transcript& text = m_.memory[flag::printer] ? m_.printer_text : m_.screen_text;
    if (pc == rom::await_operand && m_.memory[sysvar::tv_control] == code::at) text.move(false, 0, accumulator() % 32);
    const bool is_text = accumulator() == code::enter || (accumulator() >= ' ' && !is_token(accumulator()));
    if (pc == rom::print_out && is_text) text.add(accumulator());
  }

  /// Code that calls WAIT-KEY for itself has to make do with the keys that the host presses anyway.
  std::optional<Prompt> prompt_of_caller() {
    constexpr int call_size = 3;
    const Address caller = m_.memory.word(get(Register::sp)) - call_size;
    if (caller == rom::editor_loop) return Prompt::line;
    if (caller == rom::start_tape_wait) return Prompt::start_tape;
    const bool may_be_scroll = m_.has_original_rom ? caller == rom::scroll_wait : caller < area::ram;
    return may_be_scroll ? std::optional(Prompt::scroll) : std::nullopt;
  }

  void supply_key(Prompt prompt) {
    prompt_.reset();
    const std::optional<uint8_t> key = m_.host.wait_for_key(prompt);
    if (!key) give_up_waiting(m_, Stop::input);
    press_key(m_.memory, *key);
  }

  void count_statement() {
    if (!m_.memory[flag::running] || m_.memory[sysvar::ppc] == direct_command) return;
    if (m_.statements >= m_.statement_limit) throw Halted{Stop::limit};
    ++m_.statements;
  }

  bool is_between_statements() {
    const Address sp = get(Register::sp);
    return m_.memory[flag::running] && m_.memory.word(sp) == rom::report;
  }

  [[noreturn]] void rejoin(Address pc) {
    m_.sp = get(Register::sp) - (pc == rom::report ? 2 : 0);
    throw Rejoined{pc};
  }

  uint8_t accumulator() { return get(Register::af) >> 8; }

  void load() {
    const bool is_verifying = (get(Register::af) & carry_flag) == 0;
    const bool is_good = load_bytes(m_, accumulator(), get(Register::ix), get(Register::de), is_verifying);
    if (is_good) set(Register::de, 0);
    set(Register::af, is_good ? carry_flag : 0);
  }

  void free_memory() {
    const int depth = m_.sp - get(Register::sp) + 2;
    test_room(m_, depth);
    set(Register::bc, depth - free_room(m_) - 1);
    set(Register::hl, get(Register::bc));
  }

  void inkey() {
    const uint8_t key = key_down(m_);
    set(Register::af, key << 8);
    set(Register::bc, 0);
    set(Register::pc, key != 0 ? rom::inkey_pressed : rom::inkey_none);
  }

  Machine& m_;
  Processor& cpu_;
  std::optional<Prompt> prompt_;
  uint64_t next_look_ = 0;
  uint32_t steps_ = 0;
};

}  // namespace

uint16_t call_usr(Machine& m, Address address, int depth) {
  if (address == rom::free_memory) {  // which needs no Z80
    test_room(m, depth + 4);
    return depth + 4 - free_room(m) - 1;
  }
  CodeRun run(m);
  run.enter_from_statement(depth - 2);
  run.push(rom::calculator_loop);
  run.set(Register::af, (address & 0xFF) << 8 | 0x54);
  run.set(Register::bc, address);
  run.set(Register::de, m.memory[sysvar::stkend]);
  run.set(Register::hl, rom::stack_bc);
  run.set(Register::de2, rom::end_calc);
  run.call(address, rom::stack_bc);
  return run.get(Register::bc);
}

ChannelReply call_channel(Machine& m, Address routine, uint8_t character) {
  CodeRun run(m);
  run.enter_from_statement(10);
  run.set(Register::af, character << 8);
  run.set(Register::hl, routine);
  run.set(Register::de, m.memory[sysvar::curchl] + 1);
  run.call(routine, after_channel_call);
  const uint16_t af = run.get(Register::af);
  if ((af & carry_flag) != 0) return {af >> 8};
  return {std::nullopt, (af & zero_flag) == 0};
}

void run_code_at(Machine& m, Address address, Address sp) {
  CodeRun run(m);
  run.set(Register::sp, sp);
  run.set(Register::pc, address);
  run.run_for_ever();
}

void serve_interrupt(Machine& m) {
  if (m.processor == nullptr || m.clock == Clock::frozen || m.processor->get(Register::im) != 2) return;
  CodeRun run(m);
  if (run.get(Register::iff1) == 0 || take_frames(m) == 0) return;
  run.enter_from_statement(0);
  run.set(Register::pc, rom::stack_bc);  // any breakpoint will do for the routine to return to
  m.processor->interrupt(m);
  run.run_until(rom::stack_bc, m.sp);
}

}  // namespace fivebyte::machine
