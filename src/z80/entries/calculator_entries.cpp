// RST 28h and the calculator's routines. The library's rst28::Machine takes each literal, on a copy of its operands.
#include <fivebyte/rst28.hpp>

#include "machine/ports.hpp"
#include "machine/string_results.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;
using rst28::Literal;

namespace {

class CalculatorHost final : public rst28::Host {
 public:
  explicit CalculatorHost(Machine& m) : m_(m) {}

  uint8_t peek(uint16_t address) override { return m_.memory[address]; }
  void poke(uint16_t address, uint8_t byte) override { m_.memory.set(address, byte); }
  std::optional<uint16_t> reserve(uint16_t length) override { return machine::reserve(m_, length, pushed::calculator); }
  std::optional<uint8_t> in(uint16_t port) override { return read_port(m_, port, true); }

 private:
  Machine& m_;
};

rst28::Instruction instruction_for(const Memory& memory, uint8_t byte) {
  std::optional<rst28::Instruction> instruction = rst28::decode(byte);
  if (instruction && instruction->literal == Literal::indirect) instruction = rst28::decode(memory[sysvar::breg]);
  if (!instruction || instruction->literal == Literal::indirect)
    crash("RST 28h is given a literal that does not exist");
  return *instruction;
}

void require_success(const rst28::Machine& calculator) {
  const char code = calculator.report();
  if (calculator.state() == rst28::State::report)
    raise(static_cast<Report>(code <= '9' ? code - '0' : code - 'A' + 10));
  if (calculator.state() == rst28::State::outside_program) crash("RST 28h runs off the end of memory");
}

/// The memories that a literal may use: the one that it names, or the four in which the functions work.
std::pair<int, int> memories_of(rst28::Instruction instruction) {
  const bool names_one = instruction.literal == Literal::store || instruction.literal == Literal::fetch;
  return names_one ? std::pair<int, int>(instruction.parameter, instruction.parameter + 1) : std::pair(0, 4);
}

/// Takes the literal at `position` in `code`, and gives the position of the next.
Address take_literal(Machine& m, ByteView code, Address position) {
  const rst28::Instruction instruction = instruction_for(m.memory, code[position]);
  const auto memory_at = [&m](int index) -> Address { return m.memory[sysvar::mem] + number_size * index; };
  CalculatorHost host(m);
  rst28::Machine calculator(code, position, m.fixes, &host);
  calculator.b = m.memory[sysvar::breg];
  const auto [first, end] = memories_of(instruction);
  for (int i = first; i < end; ++i) calculator.memories[i] = m.memory.number(memory_at(i));
  const std::array before = calculator.memories;

  const size_t count = rst28::routine(instruction.literal).operands;
  std::array<Number, 2> operands{};
  for (size_t i = count; i > 0; --i) operands[i - 1] = pop(m);
  for (size_t i = 0; i < count; ++i) calculator.push(operands[i]);
  charge_literal(m, instruction, operands[0], operands[1]);
  calculator.step();
  require_success(calculator);

  if (calculator.stack().size() > count) test_room(m, needed::one_number + pushed::calculator + number_size * count);
  for (const Number value : calculator.stack()) put_back(m, value);
  for (int i = first; i < end; ++i)
    if (!identical(calculator.memories[i], before[i])) poke_number(m, memory_at(i), calculator.memories[i]);
  m.memory.set(sysvar::breg, calculator.b);
  if (instruction.literal == Literal::chr || instruction.literal == Literal::join) m.memory.set(flag::numeric, false);
  return calculator.position();
}

/// The literals that need more of a Spectrum than its memory. Gives whether this was one.
bool take_literal_of_basic(Machine& m, Literal literal) {
  if (literal == Literal::val || literal == Literal::val_string) {
    const bool wants_string = m.memory[sysvar::breg] < static_cast<uint8_t>(Literal::val);
    keeping_registers(m, [&] { m.evaluator->replace_string_by_value(wants_string); });
  } else if (literal == Literal::str) {
    charge(m, work::writing(top(m), m.fixes));
    replace_number_by_text(m, pushed::calculator);
    m.bill.add(Cost::str_character, as_string(top(m)).length);
    m.memory.set(flag::numeric, false);
  } else if (literal == Literal::read_in) {
    keeping_registers(m, [&] { replace_stream_by_key(m, pushed::calculator); });
  } else {
    return false;
  }
  return true;
}

/// usr-no, 34B3h. The code returns through STACK-BC to RE-ENTRY.
void call_from_calculator(Machine& m) {
  find_int2(m);
  m.cpu.hl = rom::stack_bc;
  for (const Address next : {rom::calculator_loop, rom::stack_bc, m.cpu.bc}) continue_at(m, next);
}

/// end-calc, 369Bh.
void leave_calculator(Machine& m) {
  std::swap(m.cpu.pc, m.cpu.other_hl);
  point_at_last_value(m);
  m.cpu.bc = pair_of(m.memory[sysvar::breg], high(m.cpu.de));
  m.cpu.af = rom::calculator_loop;
  m.cpu.other_de = rom::end_calc;
}

/// HL' is at the next literal, and the caller's HL' stands where a return address would. After so many literals this
/// goes back to the Z80 for a moment, so that a loop with no end can be interrupted and stopped.
void run_literals(Machine& m) {
  constexpr int most_at_once = 32;
  Address& next = m.cpu.other_hl;
  for (int count = 0; count < most_at_once; ++count) {
    const Literal literal = instruction_for(m.memory, m.memory[next]).literal;
    next =
        take_literal_of_basic(m, literal) || literal == Literal::usr ? next + 1 : take_literal(m, m.memory.all(), next);
    if (literal == Literal::usr) return call_from_calculator(m);
    if (literal == Literal::end) return leave_calculator(m);
  }
  point_at_last_value(m);
  continue_at(m, rom::calculator_loop);
}

}  // namespace

void calculate(Machine& m) {
  m.memory.set(sysvar::breg, high(m.cpu.bc));
  std::swap(m.cpu.pc, m.cpu.other_hl);
  run_literals(m);
}

void re_entry(Machine& m) {
  m.memory.set(sysvar::stkend, m.cpu.de);
  run_literals(m);
}

void calculate_on_stack(Machine& m, Literal literal) {
  const std::array code = {static_cast<uint8_t>(literal)};
  m.memory.set(sysvar::breg, high(m.cpu.bc));
  if (!take_literal_of_basic(m, literal)) take_literal(m, code, 0);
  point_at_last_value(m);
  m.cpu.bc = pair_of(m.memory[sysvar::breg], high(m.cpu.de));
}

void calculate_in_place(Machine& m, Literal literal) {
  const std::array code = {static_cast<uint8_t>(literal)};
  const Number left = m.memory.number(m.cpu.hl), right = m.memory.number(m.cpu.de);
  rst28::Machine calculator(code, 0, m.fixes);
  calculator.push(left);
  if (rst28::routine(literal).operands == 2) calculator.push(right);
  charge_literal(m, {literal}, left, right);
  calculator.step();
  require_success(calculator);
  poke_number(m, m.cpu.hl, calculator.stack().back());
}

void exchange_numbers(Machine& m) {
  const Number first = m.memory.number(m.cpu.hl), second = m.memory.number(m.cpu.de);
  poke_number(m, m.cpu.hl, second);
  poke_number(m, m.cpu.de, first);
  m.cpu.hl += number_size;
  m.cpu.de += number_size;
  set_high(m.cpu.bc, 0);
}

void re_st_two(Machine& m) {
  for (int i = 0; i < 2; ++i) {
    std::swap(m.cpu.hl, m.cpu.de);
    calculate_in_place(m, Literal::restack);
  }
}

void e_to_fp(Machine& m) {
  constexpr int tstates_a_step = 7000;
  const auto power = static_cast<int8_t>(accumulator(m));
  const unsigned size = std::abs(power);
  Calculation calculation(m.fixes);
  put_back(m, value_of(calculation.result(fivebyte::detail::scale_by_ten(calculation, pop(m), power))));
  spend(m, int64_t{tstates_a_step} * (std::popcount(size) + std::bit_width(size / 2)));
  point_at_last_value(m);
}

}  // namespace fivebyte::z80::entries
