#include "spectrum/snapshots/taking.hpp"

#include <algorithm>
#include <vector>

#include "language/scanner.hpp"
#include "machine/repeating.hpp"
#include "spectrum/snapshots/half_done.hpp"

namespace fivebyte::spectrum::snapshots {

using namespace machine;

namespace {

/// What the ROM has on its stack, from the top down, while it works out a command's only or first operand.
struct CommandFrame {
  uint8_t keyword;
  std::vector<Address> words;
  Address next_parameter;  // T_ADDR
};

const CommandFrame* frame_of(uint8_t keyword) {
  constexpr uint16_t numeric_and_running = 0xC000;  // FLAGS, which LET keeps in A
  static const std::array<CommandFrame, 4> frames = {{{token::randomize, {0x1B52, 0x1C10, 0x1C85}, 0x1AB6},
                                                      {token::let, {0x1C52, numeric_and_running, 0x1C5D}, 0x1A7D},
                                                      {token::print, {0x1FDB, 0x1FED, 0x202F}, 0x1A9D},
                                                      {token::if_, {0x1B52, 0x1C85}, 0x1A82}}};
  const auto found = std::find_if(frames.begin(), frames.end(), [=](const auto& f) { return f.keyword == keyword; });
  return found == frames.end() ? nullptr : &*found;
}

/// BASIC does not run on the Z80, so the ROM's return addresses are missing from under USR's own. They can be supplied
/// where USR is a whole operand of one of the commands above. Gives whether it was.
bool lay_stack_under_usr(Memory& memory, Address base, Address return_sp) {
  constexpr uint16_t usr_operation = 0x10ED;  // its priority and its calculator code
  const std::optional<Address> start = statement_address(memory, memory[sysvar::subppc]);
  const CommandFrame* const frame = start ? frame_of(language::Scanner(memory.all(), *start).peek()) : nullptr;
  const uint8_t next = language::Scanner(memory.all(), memory[sysvar::ch_add]).peek();
  const bool ends_operand = next == ':' || next == code::enter || next == token::then || next == ';' || next == ',';
  if (frame == nullptr || !ends_operand) return false;
  std::vector<uint16_t> words = {rom::statement_return};
  words.insert(words.end(), frame->words.begin(), frame->words.end());
  words.insert(words.end(), {0, next, usr_operation, rom::after_operator});  // as SCANNING leaves them
  const Address under = base - 2 * words.size();
  if (return_sp != under - 2 || memory.word(return_sp) != rom::calculator_loop) return false;
  for (const uint16_t word : words) memory.set_word(base -= 2, word);
  memory.set(sysvar::t_addr, frame->next_parameter);
  return true;
}

/// The registers that the ROM takes for granted. A program's own interrupt routine stays in use.
void stand_in_rom(Machine& m, Address pc, Address sp) {
  m.cpu.pc = pc;
  m.cpu.sp = sp;
  m.cpu.iy = sysvar::err_nr.address;
  m.cpu.other_hl = rom::after_operator;
  m.cpu.iff1 = m.cpu.iff2 = true;
}

/// Whether the Z80 can go on from where it is, on the original ROM.
bool can_stay_in_code(Machine& m, const Standing& standing) {
  if (!standing.is_in_code || (m.cpu.pc < area::ram && !m.has_original_rom)) return false;
  if (m.code_return_sp == 0 || lay_stack_under_usr(m.memory, m.sp, m.code_return_sp)) return true;
  return RomAtWork(m).has_moved_stack();  // such code has most likely taken the machine over
}

void stand_between_statements(Machine& m, bool is_unfinished) {
  if (is_unfinished) repeat_statement(m.memory);
  const vm::Resume resume = is_unfinished ? vm::Resume::statement : go_past_statement(m.memory);
  stand_in_rom(m, resume == vm::Resume::statement ? rom::statement_loop : rom::statement_return, m.sp);
}

void ready_for_rom(Machine& m, const Outcome& outcome, const Standing& standing) {
  constexpr Address new_command = 0x11B7;
  if (outcome.stop == Stop::report) {
    stand_in_rom(m, rom::report, m.sp + 2);
  } else if (outcome.stop == Stop::reset || outcome.stop == Stop::crash) {
    if (!standing.is_in_code) stand_in_rom(m, outcome.cause.empty() ? new_command : rom::start, m.sp);
  } else if (!can_stay_in_code(m, standing)) {
    stand_between_statements(m, standing.is_statement_unfinished);
  }
}

}  // namespace

formats::Snapshot take_snapshot(const Spectrum& spectrum) {
  Machine& m = spectrum.scratch_machine();
  ready_for_rom(m, spectrum.outcome(), spectrum.standing());
  return {.ram = m.memory.read(area::ram, area::ram_size),
          .registers = m.cpu,
          .border = m.border,
          .tstates = static_cast<uint32_t>(m.elapsed_tstates() % tstates_a_frame)};
}

}  // namespace fivebyte::spectrum::snapshots
