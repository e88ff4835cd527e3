#pragma once

#include <memory>

#include "machine/processor.hpp"

namespace fivebyte::z80 {

/// libz80ex, with its registers as the ROM leaves them: interrupts on, in mode 1.
std::unique_ptr<machine::Processor> make_processor();

}  // namespace fivebyte::z80
