// The original ROM's calculator, for tests to compare with. It runs on fivebyte's own Z80, which is several times as
// fast as libz80ex, and shares no code with the number library. tests/z80 compares the two processors.
#pragma once

#include <array>
#include <fivebyte/number.hpp>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "z80/processor.hpp"

namespace fivebyte::testing {

class RomCalculator {
 public:
  struct Outcome {
    char report = 0;  // if there is one, the rest is empty
    std::vector<Number> stack;
    std::array<Number, 6> memories;
    uint8_t b = 0;
    bool has_hung = false;
  };

  /// Null unless FIVEBYTE_ROM names a 16K image.
  static std::unique_ptr<RomCalculator> open(Fixes fixes = {});

  explicit RomCalculator(ByteView image);

  /// `literals` follow an RST 28h. The memories begin as zeros.
  Outcome run(ByteView literals, const std::vector<Number>& stack, uint8_t b = 0);
  Outcome parse(std::string_view text);
  std::string string_of(Number descriptor) const;

  ByteView memory() const { return m_.memory.all(); }

 private:
  Outcome call(ByteView code, const std::vector<Number>& stack, uint8_t b);
  Outcome read_outcome() const;

  machine::Machine m_;
  z80::Traps traps_;
  Bytes fresh_variables_;
  uint16_t fresh_sp_ = 0;
};

}  // namespace fivebyte::testing
