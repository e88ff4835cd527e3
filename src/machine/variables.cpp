#include "machine/variables.hpp"

#include "machine/short_copy.hpp"

namespace fivebyte::machine {
namespace {

constexpr int string_header = 3;

Address variables_end(const Memory& memory) { return memory[sysvar::e_line] - 1; }

/// The ROM looks no further than the byte after the stored name's last letter, so `top score` finds a variable `top`.
bool rest_matches(const Memory& memory, Address start, std::string_view rest) {
  Address stored = start + 1;
  for (size_t i = 0; i < rest.size(); ++i) {
    if (rest[i] == ' ') continue;
    const uint8_t letter = rest[i] | 0x20;
    if (letter != memory[stored])
      return (letter | 0x80) == memory[stored] && (i + 1 == rest.size() || !is_alphanumeric(rest[i + 1]));
    ++stored;
  }
  return false;
}

struct NewName {
  uint16_t further_letters;  // after the first
  bool ends_in_dollar;
};

NewName new_name(const Memory& memory) {
  const Address name = memory[sysvar::dest];
  uint16_t count = 0;
  Address at = name + 1;
  for (; at != name; ++at) {
    if (operand_count(memory[at]) == 1)
      ++at;
    else if (is_alphanumeric(memory[at]))
      ++count;
    else if (memory[at] != ' ')
      break;
    if (at == name) break;
  }
  return {count, memory[at] == '$'};
}

Address make_number(Machine& m, uint16_t further, int depth) {
  const Address start = variables_end(m.memory);
  make_room(m, start, 1 + further + number_size, depth + pushed::let);
  m.bill.add(Cost::new_variable);
  Address letter = m.memory[sysvar::dest];
  m.memory.set(start, (m.memory[letter] ^ (further == 0 ? 0 : 0xC0)) | 0x20);
  for (int i = 1; i <= further; ++i) {
    letter = skip_in_definition(m.memory, letter);
    m.memory.set(start + i, m.memory[letter] | 0x20 | (i == further ? 0x80 : 0));
  }
  return start + 1 + further;
}

/// L-STRING, 2BC6h.
Address make_string(Machine& m, uint8_t letter, int depth) {
  const String value = pop_string(m);
  const Address start = variables_end(m.memory);
  if (value.length > 0xFFFF - string_header) raise(Report::out_of_memory);
  m.memory.set(sysvar::dest, value.start + value.length - 1);  // so that it follows the text if that moves
  make_room(m, start, value.length + string_header, depth + pushed::l_string);
  m.memory.move(start + string_header, m.memory[sysvar::dest] + 1 - value.length, value.length);
  m.memory.set(start, letter);
  m.memory.set_word(start + 1, value.length);
  return start;
}

/// It takes only the first letter of the name at DEST, and does not look for a string that has it. L-NEW$, 2BC0h.
Address make_new_string(Machine& m, int depth) {
  const Address start = make_string(m, m.memory[m.memory[sysvar::dest]] & 0xDF, depth);
  m.bindings.string_added(m.memory);
  return start;
}

/// A string that is assigned to moves to the end of the variables, so one that keeps growing is there already.
bool replace_last_string(Machine& m, Address start, Address end, int depth) {
  const String value = as_string(top(m));
  const bool is_in_work_space = value.start > end && value.start + value.length <= m.memory[sysvar::stkbot];
  if (end != variables_end(m.memory) || !is_in_work_space || m.memory[sysvar::stkbot] >= m.memory[sysvar::stkend])
    return false;
  pop(m);
  m.memory.set(sysvar::dest, value.start + value.length - 1);
  resize_last_variable(m, start, end, value.length + string_header, depth + pushed::l_string);
  m.memory.move(start + string_header, value.start + (start + string_header + value.length - end), value.length);
  m.memory.set_word(start + 1, value.length);
  return true;
}

/// The new value is cut or padded with spaces to the length of the old.
void overwrite_string(Machine& m, int depth) {
  const Address to = m.memory[sysvar::dest];
  const uint16_t length = m.memory[sysvar::strlen];
  if (length == 0) return;
  const Address padded = reserve(m, length, depth + pushed::l_delete);
  const String value = pop_string(m);
  m.memory.fill(padded, length, ' ');
  m.memory.move(padded, value.start, std::min(value.length, length));
  poke_block(m, to, padded, length);
}

/// What LET leaves in the system variables.
void note_replaced(Memory& memory, uint16_t old_size, String value) {
  memory.set(sysvar::flagx, flag::whole_string.mask);
  memory.set(sysvar::strlen, old_size - string_header);
  memory.set(sysvar::dest, value.start + value.length - 1);
}

/// The ROM makes a new variable and reclaims the old. If that is the last, and as long as the new, everything ends up
/// where it was, except a pointer into the variable itself. A loop round LET k$=INKEY$ is like this.
bool can_replace_in_place(const Memory& memory, Address start, String value) {
  const Address end = variables_end(memory);
  if (memory.word(start + 1) != value.length || start + string_header + value.length != end) return false;
  const auto is_within = [=](Address pointer) { return Address(end - pointer) < Address(end - start); };
  uint16_t within = 0;  // with no branch in it, the loop takes all eight pointers at once
  for (int at = sysvar::chans.address; at <= sysvar::ch_add.address; at += 2)
    within |= is_within(Memory::word_at(memory.data(0) + at)) ? 1 : 0;
  return within == 0 && !is_within(memory[sysvar::x_ptr]) && !is_within(value.start + value.length - 1) &&
         memory[sysvar::worksp] > end;
}

[[gnu::flatten, gnu::noinline]] bool replace_and_move_string(Machine& m, Variable& variable, String value) {
  Memory& memory = m.memory;
  std::array<uint8_t, 32> edit_line{};  // with the variables' end marker
  const Address start = variable.start, end = variables_end(memory), work_space = memory[sysvar::worksp];
  if (work_space < end || work_space > end + edit_line.size()) return false;
  std::memcpy(edit_line.data(), memory.data(end), edit_line.size());

  const uint8_t letter = memory[start];
  const uint16_t old_size = memory.word(start + 1) + string_header, new_size = value.length + string_header;
  const Address moved = end - old_size;
  const uint8_t* text = memory.data(value.start);
  if (moved != start) {
    if (value.start >= start && value.start < end) {
      move_bytes(memory.data(memory[sysvar::stkend]), text, value.length);  // out of the way of what follows
      text = memory.data(memory[sysvar::stkend]);
    }
    move_bytes(memory.data(start), memory.data(start + old_size), moved - start);
    m.bindings.moved_to_end(variable, old_size, moved);
  }
  move_bytes(memory.data(moved + string_header), text, value.length);
  *memory.data(moved) = letter;
  Memory::set_word_at(memory.data(moved + 1), value.length);
  std::memcpy(memory.data(moved + new_size), edit_line.data(), edit_line.size());

  note_replaced(memory, old_size, value);
  account_for_replacement(m, start, old_size, end, new_size);
  return true;
}

}  // namespace

std::optional<Address> search_variables(Machine& m, Variable& variable) {
  Address at = m.memory[sysvar::vars];
  for (uint32_t passed = 0; (m.memory[at] & 0x7F) != 0; ++passed, at = next_item(m.memory, at)) {
    if (passed == area::memory_size) crash("the search for a variable goes round for ever");
    if ((m.memory[at] & 0x7F) != variable.letter) continue;
    if (!variable.rest.empty() && !rest_matches(m.memory, at, variable.rest)) continue;
    m.bindings.bind(m.memory, variable, at);
    return at;
  }
  return std::nullopt;
}

Address skip_in_definition(const Memory& memory, Address at) {
  while (memory[++at] <= ' ') {
  }
  return at;
}

Parameter parameter_at(const Memory& memory, Address at) {
  const bool is_string = memory[at + 1] != code::number_mark;
  const Address argument = (is_string ? skip_in_definition(memory, at) : at) + 2;
  const Address after = skip_in_definition(memory, argument + number_size - 1);
  const bool is_last = memory[after] == ')';
  const uint8_t letter = (memory[at] | 0x60) & (is_string ? ~0x20 : 0xFF);
  return {letter, is_string, argument, is_last, is_last ? after : skip_in_definition(memory, after)};
}

std::optional<Address> find_argument(const Memory& memory, Address parameters, uint8_t letter) {
  if (memory[parameters] == ')') return std::nullopt;
  Address at = parameters;
  for (uint32_t passed = 0; passed < area::memory_size; ++passed) {
    const Parameter parameter = parameter_at(memory, at);
    if (parameter.letter == letter) return parameter.argument;
    if (parameter.is_last) return std::nullopt;
    at = parameter.next;
  }
  crash("DEFADD points at no list of parameters");
}

void target_number(Memory& memory, Address value) {
  memory.set(sysvar::flagx, 0);
  memory.set(sysvar::dest, value - 1);
}

void target_string(Memory& memory, String string) {
  memory.set(sysvar::flagx, string.flags);
  memory.set(sysvar::dest, string.start);
  memory.set(sysvar::strlen, string.length);
}

void target_new_variable(Memory& memory, Address name) {
  memory.set(sysvar::flagx, flag::new_variable.mask);
  memory.set(sysvar::dest, name);
}

Address assign_number(Machine& m, int depth) {
  const Address dest = m.memory[sysvar::dest];
  if (!m.memory[flag::new_variable]) {
    poke_block(m, dest + 1, m.memory[sysvar::stkend] - number_size, number_size);
    pop(m);
    return dest + 1;
  }
  const NewName name = new_name(m.memory);
  if (name.ends_in_dollar) return make_new_string(m, depth);  // READ ab$ stores its number as a string a$
  const Address value = make_number(m, name.further_letters, depth);
  m.memory.set_number(value, pop(m));
  return value;
}

void assign_string(Machine& m, Variable* variable, int depth) {
  const Address dest = m.memory[sysvar::dest];
  if (m.memory[flag::new_variable]) return void(make_new_string(m, depth));
  if (!m.memory[flag::whole_string]) return overwrite_string(m, depth);
  const Address old = dest - string_header;
  const uint16_t old_size = m.memory[sysvar::strlen] + string_header;
  const bool was_bound = variable != nullptr && variable->value != nullptr && variable->start == old;
  if (was_bound && replace_last_string(m, old, old + old_size, depth + pushed::l_add)) return;
  const Address start = make_string(m, m.memory[old], depth + pushed::l_add);
  reclaim(m, old, old_size);
  if (was_bound) return m.bindings.bind(m.memory, *variable, start - old_size);
  if (old < m.memory[sysvar::vars]) m.watch.disturb(mark::layout);
  m.bindings.forget_from(old);
}

[[gnu::flatten]] bool replace_string(Machine& m, Variable& variable, String value) {
  Memory& memory = m.memory;
  if (value.start + value.length > memory[sysvar::stkbot]) return false;
  if (!can_replace_in_place(memory, variable.start, value)) return replace_and_move_string(m, variable, value);
  const Address start = variable.start;
  const uint16_t size = value.length + string_header;
  note_replaced(memory, size, value);
  bill_replacement(m, start, size, start + size, size);
  move_bytes(memory.data(start + string_header), memory.data(value.start), value.length);
  return true;
}

void make_array(Machine& m, Variable& array, std::span<const uint16_t> dimensions, uint16_t size, int depth) {
  const uint32_t header = 4 + 2 * dimensions.size();
  if (header + size > 0xFFFF || dimensions.size() > 0xFF) raise(Report::out_of_memory);
  const Address start = variables_end(m.memory);
  make_room(m, start, header + size, depth);
  m.memory.set(start, array.letter | 0x80);
  m.memory.set_word(start + 1, header + size - 3);
  m.memory.set(start + 3, dimensions.size());
  for (size_t i = 0; i < dimensions.size(); ++i) m.memory.set_word(start + 4 + 2 * i, dimensions[i]);
  m.bill.add_block_move(start + header, start + header, size);
  m.memory.fill(start + header, size, kind_of(array.letter) == Kind::string ? ' ' : 0);
  m.bindings.bind(m.memory, array, start);
}

}  // namespace fivebyte::machine
