// The .csw format: a recording, as the count of samples in each pulse.
#pragma once

#include <algorithm>
#include <optional>

#include "formats/fields.hpp"
#include "formats/pulse_decoder.hpp"
#include "formats/tape.hpp"

namespace fivebyte::formats {

/// A .tzx file can hold these too.
class CswPulses {
 public:
  /// `packing` is 1 for the counts as they are, and 2 for a zlib stream of them. Nothing if they cannot be read.
  static std::optional<CswPulses> unpack(ByteView stored, uint8_t packing, uint32_t rate);

  /// Gives each pulse, in T-states. A count is a byte, or a zero and four bytes.
  template <class Hear>
  void for_each(Hear hear) const {
    for (size_t at = 0; at < counts_.size(); at += counts_[at] != 0 ? 1 : 5) {
      if (counts_[at] == 0 && at + 5 > counts_.size()) return;
      const uint64_t samples = counts_[at] != 0 ? counts_[at] : long_at(counts_, at + 1);
      hear(std::min<uint64_t>(samples * tstates_a_second / rate_, UINT32_MAX));
    }
  }

 private:
  Bytes counts_;
  uint32_t rate_ = 0;
};

bool is_csw(ByteView file);
Tape read_csw_tape(ByteView file);

}  // namespace fivebyte::formats
