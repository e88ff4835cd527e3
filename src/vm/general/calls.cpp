// Expressions that run other text: FN, VAL, READ and INPUT. They nest on the interpreter's own stack, not the host's.
#include "machine/editor.hpp"
#include "machine/run_variables.hpp"
#include "machine/syntax_check.hpp"
#include "machine/variables.hpp"
#include "vm/general/routines.hpp"
#include "vm/operators.hpp"

namespace fivebyte::vm {

using namespace machine;

void Vm::call(std::shared_ptr<Code> expression, Origin its_origin, int depth) {
  if (m.sp - depth <= m.memory[sysvar::stkend]) crash("calls within calls run the Z80's stack into the work space");
  const Instruction* const entry = expression->instructions.data();
  work.frames.push_back({next, std::move(expression), work.origin, m.sp, m.memory[sysvar::defadd]});
  next = entry;
  work.origin = its_origin;
  m.sp -= depth;
}

namespace routines {
namespace {

void note_search(Machine& m, const Found& found) {
  if (found.line) m.memory.set(sysvar::newppc, *found.line);
  m.bill.add(Part::line_search, found.work);
}

/// S-FN-SBRN, 27BDh.
void open_call(Vm& vm, This i) {
  Memory& memory = vm.m.memory;
  const std::optional<Found> definition =
      vm.searches.definition(memory[vm.address_of(i.start)], i.type == Type::string);
  if (!definition) raise(Report::fn_without_def);
  note_search(vm.m, *definition);
  const bool takes_none = memory[definition->at] == ')';
  if (takes_none != (i.symbol == ')')) raise(takes_none ? Report::parameter_error : Report::nonsense);
  vm.work.calls.push_back({definition->at, definition->at});
}

/// Each argument goes straight into the DEF FN, so a later one that calls the same function overwrites it.
void give_argument(Vm& vm, This i) {
  Machine& m = vm.m;
  const Parameter parameter = parameter_at(m.memory, vm.work.calls.back().next);
  if (parameter.is_string != (i.type == Type::string)) raise(Report::parameter_error);
  const Number value = pop(m);
  const bool has_slot = m.memory[parameter.argument - 1] == code::number_mark;
  if (!has_slot) poke_block(m, parameter.argument, m.memory[sysvar::stkend], number_size);
  if (has_slot) m.watch.add_argument(parameter.argument);
  m.memory.set_number(parameter.argument, value);
  if (i.symbol != parameter.separator()) raise(Report::parameter_error);
  vm.work.calls.back().next = parameter.next;
}

void call_function(Vm& vm, This i) {
  const Call call = vm.work.calls.back();
  vm.work.calls.pop_back();
  const Place body{
      .unit = Unit::function_body, .at = call.next, .next_line = call.parameters, .is_careful = vm.is_careful};
  vm.call(vm.code.block_at(body).code, {}, i.depth);
  vm.m.memory.set(sysvar::defadd, call.parameters);
}

/// Has the syntax check's effect on text that ends the work space: its tests of room, and its hidden numbers.
const CheckedText& check_text(Vm& vm, Address start, int depth) {
  Machine& m = vm.m;
  const bool is_careful = vm.is_careful || is_in_function(m.memory);
  const CheckedText& text = vm.code.text(text_in_work_space(m.memory, start), is_careful);
  if (text.need != 0) test_room(m, depth + text.need);
  return text;
}

void store_text(Machine& m, Address start, const CheckedText& text) {
  const uint16_t growth = start + text.stored.size() - m.memory[sysvar::stkbot];
  if (growth != 0) reserve(m, growth, 0);
  m.memory.write(start, text.stored);
}

/// Most text for VAL is one number, which needs no code unless it is to be priced.
bool take_plain_value(Vm& vm, This i, String text) {
  Machine& m = vm.m;
  if (vm.is_careful || m.is_timed) return false;
  if (free_room(m) - i.depth < ample_room || !Memory::is_unbroken(text.start, text.length)) return false;
  const ByteView typed(m.memory.data(text.start), text.length);
  const bool is_negated = !typed.empty() && typed[0] == '-';
  const std::optional<Number> value = plain_number(typed.subspan(is_negated ? 1 : 0), m.fixes);
  if (!value) return false;
  reserve(m, language::hidden_number_size, 0);
  put_back(m, is_negated ? negate(*value) : *value);
  return true;
}

/// val, 35DEh.
void evaluate_string(Vm& vm, This i) {
  Machine& m = vm.m;
  const int depth = i.depth + pushed::calculator;
  const String given = pop_string(m);
  if (given.length == 0xFFFF) raise(Report::out_of_memory);
  const Address start = reserve(m, given.length + 1, depth + pushed::val_copying);
  m.memory.move(start, given.start, given.length);
  m.memory.set(start + given.length, code::enter);
  if (i.symbol == token::val && take_plain_value(vm, i, {start, given.length})) return;
  const CheckedText& text = check_text(vm, start, depth + pushed::val_checking);
  if (text.fault) raise(text.fault->report);
  if ((text.code->type == Type::string) != (i.symbol == token::val_string)) raise(Report::nonsense);
  store_text(m, start, text);
  vm.call(text.code, {start}, depth + pushed::val_running);
}

/// Most items of DATA are one number, which needs no code.
bool take_plain_item(Vm& vm, Address start) {
  Memory& memory = vm.m.memory;
  if (vm.is_careful || free_room(vm.m) < ample_room || !is_digit(memory[start])) return false;
  Address mark = start;
  while (is_digit(memory[++mark])) {
  }
  const Address end = mark + language::hidden_number_size;
  if (memory[mark] != code::number_mark || (memory[end] != ',' && memory[end] != code::enter)) return false;
  put_back(vm.m, memory.number(mark + 1));
  vm.m.bill.add(Cost::number);
  vm.m.bill.add(Cost::digit, mark - start);
  vm.work.returned_type = Type::number;
  vm.work.returned_end = end;
  return true;
}

/// READ, 1DEDh.
void read_item(Vm& vm, This i) {
  Memory& memory = vm.m.memory;
  Address before = memory[sysvar::datadd];
  if (memory[before] != ',') {
    const std::optional<Found> data = vm.searches.data(before);
    if (!data) raise(Report::out_of_data);
    note_search(vm.m, *data);
    before = data->at;
  }
  if (take_plain_item(vm, before + 1)) return;
  const bool is_careful = vm.is_careful || is_in_function(memory);
  const Place item{.unit = Unit::expression, .at = static_cast<Address>(before + 1), .is_careful = is_careful};
  vm.call(vm.code.block_at(item).code, {}, i.depth + pushed::val_fet);
}

Prompt prompt_for(This i) {
  if (i.symbol == token::line) return Prompt::line;
  return i.type == Type::string ? Prompt::string : Prompt::number;
}

void input_item(Vm& vm, This i) {
  Machine& m = vm.m;
  take_answer(m, prompt_for(i), i.depth);
  const Address start = m.memory[sysvar::worksp];
  if (i.symbol == token::line)
    return push(m, String{start, static_cast<uint16_t>(m.memory[sysvar::stkbot] - 1 - start)}, i.depth);
  if (is_answer_stop(m.memory)) raise(Report::stop_in_input);
  const CheckedText& text = check_text(vm, start, 0);
  if (text.fault) raise(text.fault->report);
  store_text(m, start, text);
  vm.call(text.code, {start}, i.depth + pushed::in_running);
}

void assign_item(Vm& vm, This i) {
  if (vm.work.returned_type != i.type) raise(Report::nonsense);
  assign(vm, i.type, i.depth + pushed::val_fet_to_let);
  vm.m.memory.set(sysvar::datadd, vm.work.returned_end);
}

void assign_answer(Vm& vm, This i) {
  assign(vm, i.type, i.depth + (i.symbol == token::line ? 0 : pushed::in_assign + pushed::val_fet_to_let));
}

}  // namespace

void return_value(Vm& vm, This /*i*/) {
  const Frame& frame = vm.work.frames.back();
  vm.work.returned_type = frame.code->type;
  vm.work.returned_end = frame.code->end;
  vm.next = frame.back;
  vm.work.origin = frame.origin;
  vm.m.sp = frame.sp;
  vm.m.memory.set(sysvar::defadd, frame.defadd);
  vm.work.frames.pop_back();
}

Routine for_call(const Step& step) {
  switch (step.action) {
    case Action::open_call: return open_call;
    case Action::argument: return give_argument;
    case Action::call: return call_function;
    case Action::function: return evaluate_string;
    case Action::input: return input_item;
    case Action::command: return step.symbol == token::read ? read_item : nullptr;
    default: return nullptr;
  }
}

}  // namespace routines

Routine sequel_for(const Step& step) {
  if (step.action == Action::input) return routines::assign_answer;
  return step.action == Action::command && step.symbol == token::read ? routines::assign_item : nullptr;
}

}  // namespace fivebyte::vm
