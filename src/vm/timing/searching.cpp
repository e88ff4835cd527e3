#include "vm/timing/searching.hpp"

#include <algorithm>

#include "machine/variables.hpp"

namespace fivebyte::vm::timing {

using namespace machine;

namespace {

/// NEXT-ONE, 19B8h.
Work passing_variable(uint8_t first, int size) {
  const Kind kind = kind_of(first);
  if (kind == Kind::number) return work_of(Cost::number_variable_passed);
  if (kind != Kind::long_number) return work_of(Cost::sized_variable_passed);
  return work_of(Cost::long_name_passed) + work_of(Cost::letter_passed, std::max(size - number_size, 0));
}

}  // namespace

Work passing_text(ByteView text, uint32_t first, uint32_t end, int statements) {
  uint32_t bytes = 0, numbers = 0;
  for (uint32_t at = first; at < std::min<size_t>(end, text.size()); ++at) {
    const bool is_number = text[at] == code::number_mark;
    ++(is_number ? numbers : bytes);
    if (is_number) at += number_size;
  }
  return work_of(Cost::statement_passed, statements) + work_of(Cost::byte_passed, bytes) +
         work_of(Cost::number_passed, numbers);
}

Work passing_variables_afresh(Machine& m, Variable& variable) {
  const Address end = find_variable(m, variable).value_or(m.memory[sysvar::e_line] - 1);
  const Variable* const earlier = m.bindings.on_the_way_to(variable);
  Work work = earlier != nullptr ? earlier->search.value_or(Work{}) : Work{};
  for (Address at = earlier != nullptr ? earlier->start : m.memory[sysvar::vars]; at < end;) {
    const Address next = next_item(m.memory, at);
    if (next <= at) break;
    if ((m.memory[at] & 0x7F) == variable.letter) work += work_of(Cost::near_miss);
    work += passing_variable(m.memory[at], next - at);
    at = next;
  }
  if (variable.value != nullptr) variable.search = work;
  return work;
}

bool bill_parameter_search(Bill& bill, const Memory& memory, Address parameters, const Variable& variable) {
  constexpr int most_parameters = 52;
  const Kind kind = kind_of(variable.letter);
  if (kind != Kind::number && kind != Kind::string) return false;
  bill.add(Cost::parameter_search);
  Address at = parameters;
  for (int passed = 0; passed < most_parameters && memory[at] != ')'; ++passed) {
    const Parameter parameter = parameter_at(memory, at);
    if (parameter.letter == variable.letter) {
      bill.add(Cost::parameter_found);
      return true;
    }
    bill.add(Cost::parameter_passed);
    at = parameter.next;
  }
  return false;
}

}  // namespace fivebyte::vm::timing
