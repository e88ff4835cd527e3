#include "machine/program_area.hpp"

#include "machine/room.hpp"

namespace fivebyte::machine {
namespace {

/// Guards a walk through lines or variables, which damaged lengths can lead round in a circle.
class Walk {
 public:
  Address next(const Memory& memory, Address at) {
    if (++steps_ > area::memory_size) crash("the search for a line goes round for ever");
    return next_item(memory, at);
  }

 private:
  uint32_t steps_ = 0;
};

uint16_t item_size(const Memory& memory, Address at) { return next_item(memory, at) - at; }

/// Room for a line is made before the last byte of the one above, so that pointers to the next line follow it.
void make_room_for_line(Machine& m, Address at, uint16_t size, int depth) {
  const Address program = m.memory[sysvar::prog];
  make_room(m, at - 1, size, depth);
  m.memory.set(sysvar::prog, program);
}

/// Moves the line or variable at X_PTR, which follows it as memory shifts, to `at`. ME-ENTER, 092Ch.
Address enter_item(Machine& m, Address at, bool replaces) {
  constexpr int depth = pushed::me_enter;
  if (replaces) reclaim(m, at, item_size(m.memory, at));
  const uint16_t size = item_size(m.memory, m.memory[sysvar::x_ptr]);
  if (size == 0) crash("MERGE meets a line of no length");
  if (begins_line(m.memory[m.memory[sysvar::x_ptr]])) {
    make_room_for_line(m, at, size, depth);
  } else {
    make_room(m, at, size, depth);
  }
  m.memory.move(at, m.memory[sysvar::x_ptr], size);
  reclaim(m, m.memory[sysvar::x_ptr], size);
  return at + size;
}

bool have_one_name(const Memory& memory, Address a, Address b) {
  const uint16_t length = after_name(memory, a) - a;
  return memory[a] == memory[b] && memory.read(a, length) == memory.read(b, length);
}

}  // namespace

Address search_lines(const Memory& memory, LineNumber number, Address from) {
  for (Walk walk; line_number_at(memory, from) < number;) from = walk.next(memory, from);
  return from;
}

void install_program(Machine& m, const Program& program) {
  const Address start = m.memory[sysvar::prog];
  const size_t size = program.lines.size() + program.variables.size();
  if (size > area::ram_size) raise(Report::out_of_memory);
  m.watch.disturb(mark::layout);
  reclaim(m, start, m.memory[sysvar::e_line] - 1 - start);
  if (program.ramtop) clear(m, *program.ramtop);
  for (const CodeBlock& block : program.preloaded) m.memory.write(block.address, block.bytes);
  make_room(m, start, size, 0);
  m.memory.set(sysvar::vars, start + program.lines.size());
  m.memory.write(start, program.lines);
  m.memory.write(m.memory[sysvar::vars], program.variables);
}

Program extract_program(const Memory& memory) {
  const Address start = memory[sysvar::prog], variables = memory[sysvar::vars];
  return {memory.read(start, std::max(variables - start, 0)),
          memory.read(variables, std::max(memory[sysvar::e_line] - 1 - variables, 0))};
}

void store_line(Machine& m, LineNumber number, ByteView text) {
  constexpr int depth = pushed::main_add;
  const Address at = search_lines(m.memory, number, m.memory[sysvar::prog]);
  m.watch.disturb(mark::layout);
  m.memory.set(sysvar::e_ppc, number);
  if (line_number_at(m.memory, at) == number) reclaim(m, at, item_size(m.memory, at));
  if (text.empty()) return;
  const uint16_t size = line_header + text.size() + 1;
  if (static_cast<int>(text.size()) + line_header + depth + pushed::make_room >= free_room(m))
    raise(Report::no_room_for_line);
  make_room_for_line(m, at, size, depth);
  m.memory.set_word(at, number << 8 | number >> 8);
  m.memory.set_word(at + 2, text.size() + 1);
  m.memory.write(at + line_header, text);
  m.memory.set(at + size - 1, code::enter);
}

void merge_program(Machine& m, Address incoming) {
  const Memory& memory = m.memory;
  m.watch.disturb(mark::layout);
  m.memory.set(sysvar::x_ptr, incoming);
  for (Address at = memory[sysvar::prog]; begins_line(memory[memory[sysvar::x_ptr]]);) {
    const LineNumber number = line_number_at(memory, memory[sysvar::x_ptr]);
    at = search_lines(memory, number, at);
    at = enter_item(m, at, line_number_at(memory, at) == number);
  }
  while (memory[memory[sysvar::x_ptr]] != end_marker) {
    Address at = memory[sysvar::vars];
    for (Walk walk; memory[at] != end_marker && !have_one_name(memory, at, memory[sysvar::x_ptr]);)
      at = walk.next(memory, at);
    enter_item(m, at, memory[at] != end_marker);
  }
  m.bindings.forget_from(0);
}

}  // namespace fivebyte::machine
