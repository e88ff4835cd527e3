// The original ROM's calculator, run on libz80ex, for tests to compare with.
#pragma once

#include <z80ex/z80ex.h>

#include <array>
#include <fivebyte/number.hpp>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "language/bytes.hpp"

namespace fivebyte::testing {

class RomCalculator {
 public:
  struct Outcome {
    char report = 0;  // if there is one, the rest is empty
    std::vector<Number> stack;
    std::array<Number, 6> memories;
    uint8_t b = 0;
  };

  /// Null unless FIVEBYTE_ROM names a 16K image.
  static std::unique_ptr<RomCalculator> open(Fixes fixes = {});

  explicit RomCalculator(ByteView image);
  RomCalculator(const RomCalculator&) = delete;
  ~RomCalculator() { z80ex_destroy(cpu_); }

  /// `literals` follow an RST 28h. The memories begin as zeros.
  Outcome run(ByteView literals, const std::vector<Number>& stack, uint8_t b = 0);
  Outcome parse(std::string_view text);
  std::string string_of(Number descriptor) const;

  ByteView memory() const { return memory_; }

 private:
  Outcome call(ByteView code, const std::vector<Number>& stack, uint8_t b);
  uint16_t word(uint16_t at) const { return memory_[at] | memory_[at + 1] << 8; }
  void set_word(uint16_t at, uint16_t value);
  uint16_t step();

  Bytes memory_, fresh_variables_;
  uint16_t fresh_sp_ = 0;
  Z80EX_CONTEXT* cpu_;
};

}  // namespace fivebyte::testing
