#include "z80/entries/serving.hpp"

#include <algorithm>
#include <array>

#include "machine/timekeeping.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

constexpr int tstates_to_return = 10;

/// Any image keeps these in their places. They work devices that have no ports here, or must give the original's
/// answer.
constexpr std::array served_for_any_image = {rom::beeper, rom::sa_bytes, rom::ld_bytes, rom::free_memory};

bool is_among(std::span<const Address> addresses, Address at) {
  return std::find(addresses.begin(), addresses.end(), at) != addresses.end();
}

/// The machine's routines measure room, and call channels, from below the caller's stack.
class CallersStack {
 public:
  explicit CallersStack(Machine& m) : m_(m), callers_(m.cpu.sp), statements_(std::exchange(m.sp, callers_)) {}
  CallersStack(const CallersStack&) = delete;

  /// A channel's routine that has gone back into the statement loop has set it for good.
  ~CallersStack() {
    if (m_.sp == callers_) m_.sp = statements_;
  }

 private:
  Machine& m_;
  Address callers_, statements_;
};

/// Report 4 alone does not come by way of RST 8, which marks the place in X_PTR.
void go_to_error_handler(Machine& m, Report report) {
  if (report != Report::out_of_memory) m.memory.set(sysvar::x_ptr, m.memory[sysvar::ch_add]);
  set_low(m.cpu.hl, static_cast<uint8_t>(report) - 1);
  error_3(m);
}

}  // namespace

const Entry* entry_to_serve(const Machine& m, bool is_within_image) {
  const Entry* const entry = entry_at(m.cpu.pc);
  if (entry == nullptr || (entry->applies != nullptr && !entry->applies(m))) return nullptr;
  if (m.serves_entries && !is_within_image) return entry;
  const bool is_served =
      m.serves_entries ? is_among(served_within_opense, m.cpu.pc) : is_among(served_for_any_image, m.cpu.pc);
  return is_served ? entry : nullptr;
}

void serve(Machine& m, const Entry& entry) {
  // Machine code keeps time even in a run whose BASIC does not.
  m.is_timed ? pay(m) : waive_bill(m);
  const uint64_t began = m.tstates;
  m.cpu.defers_interrupt = false;
  return_to_caller(m);
  try {
    const CallersStack stack(m);
    entry.run(m);
  } catch (const Raised& raised) {
    go_to_error_handler(m, raised.report);
  }
  pay(m);
  m.tstates = began + std::max<int64_t>(static_cast<int64_t>(m.tstates - began) + entry.tstates, tstates_to_return);
}

ImageCode::ImageCode(Machine& m) {
  if (m.cpu.pc >= area::ram) return;
  note_rom_use(m, m.cpu.pc);
  if (m.serves_entries) opense_.emplace(m.memory);
}

}  // namespace fivebyte::z80::entries
