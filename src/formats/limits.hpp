// How much of a file is read. docs/tapes.md states these.
#pragma once

#include <cstddef>
#include <cstdint>

namespace fivebyte::formats {

/// Of anything but a .wav, which is never held in memory.
inline constexpr size_t max_input_size = size_t{16} << 20;

inline constexpr uint64_t max_recording_size = uint64_t{8} << 30;
inline constexpr uint64_t max_recording_seconds = uint64_t{4} * 60 * 60;

/// A file with more blocks than this is something else that happens to parse, such as a run of zeros.
inline constexpr size_t max_tape_blocks = 100'000;

/// A few bytes of a tape can stand for hours of sound. Ninety minutes of the shortest pulses are 22 million.
inline constexpr uint64_t max_tape_pulses = 50'000'000;

}  // namespace fivebyte::formats
