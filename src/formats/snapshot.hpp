// Snapshots: .sna, .z80 and .szx.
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
  static constexpr size_t bank_size = 0x4000;
  static constexpr uint32_t frame_tstates = 69888;

  Bytes ram;            // of a model with more, the three banks that BASIC uses
  Registers registers;  // an .sna's PC has been taken off its stack; a halted Z80's is at its HALT
  uint8_t border = 0;
  uint32_t tstates = 0;     // since the last interrupt; 0 if the file does not say
  std::string other_model;  // such as "Spectrum 128K"; empty for a 48K
};

enum class SnapshotFormat : uint8_t { sna, z80, szx };

/// Its extension, without the dot.
std::string format_name(SnapshotFormat format);

/// Only .szx has a signature, so the others go by size and structure.
std::optional<SnapshotFormat> snapshot_format(ByteView file);

/// `format` is what `snapshot_format` gave. Throws `UserError`, with `name` as the place, for a damaged snapshot.
Snapshot read_snapshot(ByteView file, SnapshotFormat format, const std::string& name);

/// A 48K snapshot as a .z80 of version 3, and as an .szx of version 1.4.
Bytes write_z80(const Snapshot& snapshot);
Bytes write_szx(const Snapshot& snapshot);

/// The program and variables in its memory, unless the system variables that point to them have been overwritten.
std::optional<Program> program_in(const Snapshot& snapshot);

}  // namespace fivebyte::formats
