// Which calls into the ROM are served natively, and serving them.
#pragma once

#include <array>
#include <optional>

#include "z80/entries/entry_table.hpp"
#include "z80/entries/fact_tables.hpp"

namespace fivebyte::z80::entries {

/// OpenSE's own code keeps to its own routines but for these: the devices, and printing, which is shared with BASIC.
inline constexpr std::array served_within_opense = {
    machine::rom::beeper,        machine::rom::sa_bytes,  machine::rom::ld_bytes,          machine::rom::free_memory,
    machine::rom::print_restart, machine::rom::print_a_2, machine::rom::after_channel_call};

/// The entry that is to be served at PC, or null. `is_within_image` if the image's own code has come there.
const Entry* entry_to_serve(const machine::Machine& m, bool is_within_image);

/// Does the entry's work, and returns from it. A report goes by way of ERR_SP, as the original's does.
void serve(machine::Machine& m, const Entry& entry);

/// Lives while the Z80 runs on from PC. If that is in the image, it gives notice and puts the fact tables aside.
class ImageCode {
 public:
  explicit ImageCode(machine::Machine& m);

 private:
  std::optional<OpenSeShown> opense_;
};

}  // namespace fivebyte::z80::entries
