// A recording of a cassette, as a .wav file.
#pragma once

#include "formats/byte_stream.hpp"
#include "formats/pulse_decoder.hpp"
#include "formats/tape.hpp"

namespace fivebyte::formats {

inline constexpr size_t wav_signature_size = 12;

bool is_wav(ByteView start);

/// Reads the file once and keeps only the blocks. Throws `UserError`, with `name` as the place, if it is not PCM.
Tape read_wav_tape(ByteStream& file, const std::string& name);

/// A block may have been heard more than once, as in two channels. Then the best hearing is taken.
Tape tape_of_recording(std::vector<HeardBlock> heard);

}  // namespace fivebyte::formats
