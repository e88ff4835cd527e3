#pragma once

#include <array>
#include <cstdio>
#include <string>

#include "formats/registers.hpp"

namespace fivebyte::testing {

inline std::string describe(const formats::Registers& r) {
  std::array<char, 200> text{};
  std::snprintf(text.data(), text.size(),
                "AF=%04X BC=%04X DE=%04X HL=%04X AF'=%04X BC'=%04X DE'=%04X HL'=%04X IX=%04X IY=%04X SP=%04X PC=%04X "
                "I=%02X R=%02X IM=%d IFF=%d%d",
                r.af, r.bc, r.de, r.hl, r.other_af, r.other_bc, r.other_de, r.other_hl, r.ix, r.iy, r.sp, r.pc, r.i,
                r.r, r.interrupt_mode, r.iff1, r.iff2);
  return text.data();
}

}  // namespace fivebyte::testing
