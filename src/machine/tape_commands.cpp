#include "machine/tape_commands.hpp"

#include "machine/editor.hpp"
#include "machine/output.hpp"
#include "machine/program_area.hpp"
#include "machine/rom_messages.hpp"
#include "machine/run_variables.hpp"
#include "machine/streams.hpp"
#include "machine/variables.hpp"

namespace fivebyte::machine {
namespace {

constexpr uint16_t name_length = 10;
constexpr uint8_t any_name = 0xFF, header_flag = 0x00, data_flag = 0xFF;
constexpr uint16_t array_header = 3;

}  // namespace

bool load_bytes(Machine& m, uint8_t flag, Address start, uint16_t length, bool is_verifying) {
  const SharedBlock block = play_block(m);
  if (block->empty() || block->front() != flag) return false;
  const bool fills_screen = !is_verifying && start <= area::pixels && start + length >= area::attributes;
  uint8_t sum = flag;
  for (size_t i = 1; i <= length; ++i, ++start) {
    if (i >= block->size() || (is_verifying && m.memory[start] != (*block)[i])) return false;
    poke(m, start, (*block)[i]);
    sum ^= (*block)[i];
  }
  const bool is_whole = block->size() > length + 1U && sum == (*block)[length + 1];
  if (is_whole) m.cpu.ix = start;  // where machine code will find it
  if (fills_screen && m.keyboard.is_live) m.outputs.loaded_screen = m.memory.read(area::pixels, area::screen_size);
  return is_whole;
}

void save_bytes(Machine& m, uint8_t flag, Address start, uint16_t length) {
  Bytes block = m.memory.read(start - 1, length + 2);
  block.front() = flag;
  block.back() = 0;
  uint8_t sum = 0;
  for (const uint8_t byte : block) sum ^= byte;
  block.back() = sum;
  record_block(m, std::move(block));
}

TapeCommand::TapeCommand(Machine& m, TapeUse use)
    : m_(m), use_(use), header_(reserve(m, use == TapeUse::save ? size : 2 * size, pushed::command)) {
  m.memory.fill(header_, 1 + name_length, ' ');
  const String given = pop_string(m);
  if (use == TapeUse::save && (given.length == 0 || given.length > name_length)) raise(Report::invalid_file_name);
  m.memory.set(wanted(name), any_name);
  m.memory.move(wanted(name), given.start, std::min(given.length, name_length));
  request_tape(m, {use, m.memory.read(given.start, given.length)});
}

void TapeCommand::program() { program_from(0x8000 | m_.memory[wanted(first)]); }
void TapeCommand::program_with_start() { program_from(pop_word(m_, pushed::command)); }
void TapeCommand::screen() { bytes_from(area::pixels, area::screen_size); }

void TapeCommand::code() {
  const uint16_t count = pop_word(m_, pushed::command);
  bytes_from(pop_word(m_, pushed::command), count);
}

// A simple string passes for an array here, and cannot be used once it is loaded again.
void TapeCommand::array(Variable& variable) {
  const std::optional<Address> start = find_variable(m_, variable);
  if (!start && use_ != TapeUse::load) raise(Report::variable_not_found);
  if (start) m_.memory.set_word(wanted(length), m_.memory.word(*start + 1));
  m_.memory.set(wanted(first) + 1, variable.letter | 0x80);
  m_.memory.set(wanted(kind), (variable.letter & 0x40) != 0 ? string_array : number_array);
  transfer(start ? *start + array_header : 0);
}

void TapeCommand::program_from(uint16_t start_line) {
  const Address start = m_.memory[sysvar::prog];
  m_.memory.set(wanted(kind), program_kind);
  m_.memory.set_word(wanted(length), m_.memory[sysvar::e_line] - 1 - start);
  m_.memory.set_word(wanted(first), start_line);
  m_.memory.set_word(wanted(second), m_.memory[sysvar::vars] - start);
  transfer(start);
}

void TapeCommand::bytes_from(Address start, uint16_t count) {
  m_.memory.set(wanted(kind), bytes);
  m_.memory.set_word(wanted(length), count);
  m_.memory.set_word(wanted(first), start);
  transfer(start);
}

void TapeCommand::transfer(Address start) {
  enable_interrupts(m_);
  if (use_ == TapeUse::save) return save(start);
  while (!read_header()) {
  }
  print(m_, code::enter);
  if (m_.memory[found(kind)] == bytes || use_ == TapeUse::verify) return load_in_place(start);
  if (use_ == TapeUse::merge) return merge();
  test_growth(start);
  if (m_.memory[found(kind)] == program_kind) return load_program();
  load_array(start);
}

/// SA-CONTRL, 0970h.
void TapeCommand::save(Address start) {
  ask_for_key(m_, Prompt::start_tape, message::start_tape);
  update_frames(m_);
  save_bytes(m_, header_flag, header_, size);
  save_bytes(m_, data_flag, start, m_.memory.word(wanted(length)));
}

/// Reads a block, announces it if it is a header, and gives whether it is the one. LD-LOOK-H, 0767h.
bool TapeCommand::read_header() {
  if (!load_bytes(m_, header_flag, found(kind), size, false)) return false;
  select_stream(m_, stream::system_screen);
  m_.memory.set(sysvar::scr_ct, 3);
  const uint8_t found_kind = m_.memory[found(kind)];
  if (found_kind >= message::block_kinds.size()) return false;
  print(m_, message::block_kinds[found_kind]);
  print(m_, String{found(name), name_length});
  if (found_kind != m_.memory[wanted(kind)]) return false;
  return m_.memory[wanted(name)] == any_name ||
         m_.memory.read(found(name), name_length) == m_.memory.read(wanted(name), name_length);
}

void TapeCommand::load_block(Address start, uint16_t count) {
  if (!load_bytes(m_, data_flag, start, count, use_ == TapeUse::verify)) raise(Report::tape_loading_error);
}

/// VR-CONTRL, 07CBh.
void TapeCommand::load_in_place(Address start) {
  const uint16_t most = m_.memory.word(wanted(length)), count = m_.memory.word(found(length));
  const bool may_be_shorter = m_.memory[found(kind)] == bytes;
  if (most != 0 && (count > most || (count < most && !may_be_shorter))) raise(Report::tape_loading_error);
  load_block(start != 0 ? start : m_.memory.word(found(first)), count);
}

/// LD-CONTRL, 0808h.
void TapeCommand::test_growth(Address old) {
  const int count = m_.memory.word(found(length));
  const int growth = old == 0 ? count + array_header : count - m_.memory.word(wanted(length)) - 1;
  if (growth >= 0)
    test_room(m_, static_cast<uint16_t>(growth + 5) + pushed::command + pushed::pair + pushed::test_room);
}

void TapeCommand::load_program() {
  const Address start = m_.memory[sysvar::prog];
  const uint16_t count = m_.memory.word(found(length)), start_line = m_.memory.word(found(first));
  const uint16_t lines_length = m_.memory.word(found(second));
  m_.watch.disturb(mark::layout);
  reclaim(m_, start, m_.memory[sysvar::e_line] - 1 - start);
  make_room(m_, start, count, pushed::command + pushed::ld_contrl);
  m_.memory.set(sysvar::vars, start + lines_length);
  if (begins_line(start_line >> 8)) set_jump(m_.memory, start_line, 0);
  load_block(start, count);
}

void TapeCommand::load_array(Address old) {
  const uint8_t letter = m_.memory[wanted(first) + 1];
  const uint16_t count = m_.memory.word(found(length));
  if (old != 0) reclaim(m_, old - array_header, m_.memory.word(old - 2) + array_header);
  const Address start = m_.memory[sysvar::e_line] - 1;
  make_room(m_, start, count + array_header, pushed::command + pushed::ld_contrl);
  m_.memory.set(start, letter);
  m_.memory.set_word(start + 1, count);
  load_block(start + array_header, count);
}

void TapeCommand::merge() {
  const uint16_t count = m_.memory.word(found(length));
  const Address incoming = reserve(m_, count + 1, pushed::command + pushed::me_contrl);
  m_.memory.set(incoming + count, end_marker);
  load_block(incoming, count);
  merge_program(m_, incoming);
}

}  // namespace fivebyte::machine
