// 48K .sna and .z80 snapshots.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "formats/registers.hpp"
#include "language/program.hpp"

namespace fivebyte::formats {

struct Snapshot {
  static constexpr size_t ram_start = 0x4000;
  static constexpr size_t ram_size = 0xC000;

  Bytes ram;
  Registers registers;  // an .sna's PC has been taken off its stack
  uint8_t border = 0;
};

enum class SnapshotFormat : uint8_t { sna, z80 };

/// Neither format has a signature, so this goes by size and structure.
std::optional<SnapshotFormat> snapshot_format(ByteView file);

/// Throws `UserError`, with `name` as the place, for a damaged snapshot or one of another machine.
Snapshot read_snapshot(ByteView file, SnapshotFormat format, const std::string& name);

/// The program and variables in its memory, unless the system variables that point to them have been overwritten.
std::optional<Program> program_in(const Snapshot& snapshot);

}  // namespace fivebyte::formats
