// Variables, subscripts, slices, targets, LET and DIM.
#include "machine/run_variables.hpp"
#include "machine/variables.hpp"
#include "vm/general/routines.hpp"
#include "vm/quick/quick_data.hpp"

namespace fivebyte::vm::routines {

using namespace machine;

namespace {

constexpr uint8_t is_number_bit = 0x20;  // of a variable's kind
constexpr int dimensions_at = 3;         // in an array

std::optional<Address> argument_for(const Memory& memory, const Variable& variable) {
  if (!is_in_function(memory) || !variable.rest.empty()) return std::nullopt;
  return find_argument(memory, memory[sysvar::defadd], variable.letter);
}

Address existing(Machine& m, Variable& variable) {
  const std::optional<Address> start = find_variable(m, variable);
  if (!start) raise(Report::variable_not_found);
  return *start;
}

bool is_plainly_bound(const Memory& memory, const Variable& variable) {
  return FIVEBYTE_MOSTLY(variable.value != nullptr && !is_in_function(memory));
}

std::optional<Address> number_address(Machine& m, Variable& variable) {
  if (const std::optional<Address> argument = argument_for(m.memory, variable)) return argument;
  if (variable.value != nullptr) return variable.value - m.memory.data(0);
  const std::optional<Address> start = search_variables(m, variable);
  return start ? std::optional(after_name(m.memory, *start)) : std::nullopt;
}

void number_variable(Vm& vm, This i) {
  if (is_plainly_bound(vm.m.memory, *i.variable)) return push(vm.m, Number::from_bytes(i.variable->value), i.depth);
  const std::optional<Address> value = number_address(vm.m, *i.variable);
  if (!value) raise(Report::variable_not_found);
  push(vm.m, vm.m.memory.number(*value), i.depth);
}

/// `dimensions` counts those that subscripts choose from.
void open_dimensions(Vm& vm, Address array, Type type, uint8_t dimensions) {
  vm.work.subscripts.push_back(
      {Subscripts::in_array, type, dimensions, static_cast<Address>(array + dimensions_at + 1)});
}

void open_array(Vm& vm, This i) {
  const Address array = existing(vm.m, *i.variable);
  open_dimensions(vm, array, Type::number, vm.m.memory[array + dimensions_at]);
}

void open_slice(Vm& vm, This /*i*/) {
  vm.work.subscripts.push_back({.state = Subscripts::before_to, .offset = 1, .string = pop_string(vm.m)});
}

/// A simple string, or an array of one dimension. Any other array needs subscripts.
std::optional<String> whole_string(const Memory& memory, Address start) {
  if ((memory[start] & 0x80) == 0) return String{static_cast<Address>(start + 3), memory.word(start + 1), 1};
  if (memory[start + dimensions_at] != 1) return std::nullopt;
  return String{static_cast<Address>(start + dimensions_at + 3), memory.word(start + dimensions_at + 1)};
}

bool is_plain_string(const Memory& memory, const Variable& variable, Value& string) {
  return is_plainly_bound(memory, variable) && quick_data::Strings(memory, variable.value).whole(string);
}

void string_variable(Vm& vm, This i) {
  Machine& m = vm.m;
  if (Value string; i.symbol != '(' && is_plain_string(m.memory, *i.variable, string))
    return push(m, value::as_string(string), i.depth + pushed::stk_var);
  const std::optional<Address> argument = argument_for(m.memory, *i.variable);
  if (argument) {
    push(m, m.memory.number(*argument), i.depth + pushed::stk_f_arg);
  } else {
    const Address start = existing(m, *i.variable);
    const std::optional<String> string = whole_string(m.memory, start);
    if (!string && i.symbol != '(') raise(Report::subscript_wrong);
    if (!string) return open_dimensions(vm, start, Type::string, m.memory[start + dimensions_at] - 1);
    push(m, *string, i.depth + pushed::stk_var);
  }
  if (i.symbol != '(') return;
  open_slice(vm, i);
  m.sp += vm.work.subscripts.back().depth_spared = argument ? pushed::stk_var : 0;
}

/// A slice that runs backward is empty, wherever its bounds lie. SL-DEFINE, 2A94h.
void close_slice(Vm& vm, This i, uint16_t last) {
  const Subscripts slice = vm.work.subscripts.back();
  vm.work.subscripts.pop_back();
  if (last >= slice.offset && slice.is_out_of_range) raise(Report::subscript_wrong);
  const uint16_t length = last >= slice.offset ? last - slice.offset + 1 : 0;
  push(vm.m, String{static_cast<Address>(slice.string.start + slice.offset - 1), length}, i.depth - pushed::subscript);
  vm.m.sp -= slice.depth_spared;
}

void slice_bound(Vm& vm, This i, uint16_t bound) {
  Subscripts& slice = vm.work.subscripts.back();
  slice.is_out_of_range |= bound == 0 || bound > slice.string.length;
  if (slice.state == Subscripts::before_to) slice.offset = bound;
  if (i.symbol == ')') return close_slice(vm, i, bound);
  if (i.symbol != token::to || slice.state == Subscripts::after_to) raise(Report::nonsense);
  slice.state = Subscripts::after_to;
}

void close_array(Vm& vm, This i) {
  Machine& m = vm.m;
  const Subscripts array = vm.work.subscripts.back();
  vm.work.subscripts.pop_back();
  if (array.type == Type::number) {
    if (i.symbol != ')') raise(Report::subscript_wrong);
    vm.work.element = array.next_size + size_product(array.offset, number_size);
    return;
  }
  const uint16_t length = m.memory.word(array.next_size);
  push(m, String{static_cast<Address>(array.next_size + 2 + size_product(array.offset, length)), length},
       i.depth - pushed::subscript);
  if (i.symbol == ',') return open_slice(vm, i);
  if (i.symbol != ')') raise(Report::subscript_wrong);
}

void subscript(Vm& vm, This i) {
  const uint16_t index = pop_word(vm.m, i.depth);
  Subscripts& open = vm.work.subscripts.back();
  if (open.state != Subscripts::in_array) return slice_bound(vm, i, index);
  const uint16_t size = vm.m.memory.word(open.next_size);
  if (index == 0 || index > size) raise(Report::subscript_wrong);
  open.offset = size_product(open.offset, size) + index - 1;
  open.next_size += 2;
  if (--open.remaining == 0) return close_array(vm, i);
  if (i.symbol != ',') raise(Report::subscript_wrong);
}

void omitted_bound(Vm& vm, This i) {
  Subscripts& open = vm.work.subscripts.back();
  if (open.state == Subscripts::in_array) raise(Report::nonsense);
  if (i.symbol == ')') return close_slice(vm, i, open.string.length);
  open.state = Subscripts::after_to;
}

void push_element(Vm& vm, This i) { push(vm.m, vm.m.memory.number(vm.work.element), i.depth); }

void variable_target(Vm& vm, This i) {
  vm.work.target = i.variable;
  if (is_plainly_bound(vm.m.memory, *i.variable))
    return target_number(vm.m.memory, i.variable->value - vm.m.memory.data(0));
  if (const std::optional<Address> value = number_address(vm.m, *i.variable)) return target_number(vm.m.memory, *value);
  target_new_variable(vm.m.memory, vm.address_of(i.start));
}

void slice_target(Vm& vm, This /*i*/) { target_string(vm.m.memory, pop_string(vm.m)); }

void string_target(Vm& vm, This i) {
  vm.work.target = i.variable;
  if (Value string; is_plain_string(vm.m.memory, *i.variable, string)) {
    test_room(vm.m, needed::one_number + i.depth + pushed::stk_var);
    return target_string(vm.m.memory, value::as_string(string));
  }
  if (!find_variable(vm.m, *i.variable) && !argument_for(vm.m.memory, *i.variable))
    return target_new_variable(vm.m.memory, vm.address_of(i.start));
  string_variable(vm, i);
  slice_target(vm, i);
}

void element_target(Vm& vm, This /*i*/) { target_number(vm.m.memory, vm.work.element); }

void let(Vm& vm, This i) { assign(vm, i.type, i.depth + pushed::val_fet_to_let); }

/// The old array goes before the new one's sizes are worked out.
void dim_name(Vm& vm, This i) {
  Machine& m = vm.m;
  const std::optional<Address> old = find_variable(m, *i.variable);
  if (!old && i.symbol != '(') raise(Report::nonsense);
  if (old) reclaim(m, *old, next_item(m.memory, *old) - *old);
  vm.work.target = i.variable;
  vm.work.dimensions.clear();
  vm.work.array_size = i.type == Type::string ? 1 : number_size;
}

/// The ROM means to allow any size, but only sets the top byte of its limit: the other is that of CH_ADD.
void dim_size(Vm& vm, This i) {
  const uint16_t size = pop_word(vm.m, i.depth);
  if (size == 0 || size > (0xFF00 | vm.address_of(i.start))) raise(Report::subscript_wrong);
  vm.work.array_size = size_product(vm.work.array_size, size);
  vm.work.dimensions.push_back(size);
}

void dim(Vm& vm, This i) { make_array(vm.m, *vm.work.target, vm.work.dimensions, vm.work.array_size, i.depth); }

}  // namespace

void assign(Vm& vm, Type type, int depth) {
  if (type == Type::string) return assign_string(vm.m, vm.work.target, depth);
  Memory& memory = vm.m.memory;
  const bool is_target_unmoved =
      vm.work.target != nullptr && vm.work.target->value == memory.data(memory[sysvar::dest]) + 1;
  if (is_target_unmoved && !memory[flag::new_variable] && (vm.work.target->letter & is_number_bit) != 0)
    return pop(vm.m).to_bytes(vm.work.target->value);
  assign_number(vm.m, depth);
}

Routine for_variable(const Step& step) {
  switch (step.action) {
    case Action::variable: return number_variable;
    case Action::string_variable: return string_variable;
    case Action::element: return push_element;
    case Action::open_array: return open_array;
    case Action::open_slice: return open_slice;
    case Action::subscript: return subscript;
    case Action::omitted: return omitted_bound;
    case Action::variable_target: return variable_target;
    case Action::string_target: return string_target;
    case Action::element_target: return element_target;
    case Action::slice_target: return slice_target;
    case Action::dim_name: return dim_name;
    case Action::dim_size: return dim_size;
    case Action::command: return step.symbol == token::let ? let : (step.symbol == token::dim ? dim : nullptr);
    default: return nullptr;
  }
}

}  // namespace fivebyte::vm::routines
