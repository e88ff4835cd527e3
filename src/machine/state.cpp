#include "machine/state.hpp"

#include <cstring>

#include "machine/machine.hpp"

namespace fivebyte::machine {
namespace {

bool has_program_moved(const Memory& memory, const SavedState& saved) {
  const auto is_same = [&](WordVariable pointer) {
    return memory[pointer] == Memory::word_at(&saved.ram[pointer.address - area::ram]);
  };
  return !is_same(sysvar::prog) || !is_same(sysvar::vars);
}

void note_changes_in_page(Machine& m, Address page, const uint8_t* incoming) {
  if (std::memcmp(m.memory.data(page), incoming, Watch::page_size) == 0) return;
  for (uint32_t offset = 0; offset < Watch::page_size; ++offset) {
    const Address at = page + offset;
    if (m.memory[at] != incoming[offset] && m.watch.is_text(at))
      m.watch.note_change(at, m.memory[at], incoming[offset]);
  }
}

}  // namespace

SavedState::SavedState(const Machine& m) : state(m) { std::memcpy(ram.data(), m.memory.data(area::ram), ram.size()); }

SharedState save_state(const Machine& m) { return std::make_shared<const SavedState>(m); }

void restore_state(Machine& m, const SavedState& saved) {
  if (has_program_moved(m.memory, saved)) {
    m.watch.disturb(mark::layout);
  } else {
    for (uint32_t page = area::ram; page < area::memory_size; page += Watch::page_size)
      if (m.watch.has_text_in_page(page)) note_changes_in_page(m, page, &saved.ram[page - area::ram]);
  }
  m.watch.disturb(mark::control);
  m.bindings.forget_from(0);
  std::memcpy(m.memory.data(area::ram), saved.ram.data(), saved.ram.size());
  static_cast<State&>(m) = saved.state;
}

}  // namespace fivebyte::machine
