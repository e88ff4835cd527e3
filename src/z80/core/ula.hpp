// Contention. While the ULA of a 48K Spectrum reads the screen, it stops the Z80 from using the lower 16K of RAM.
#pragma once

#include <cstdint>

namespace fivebyte::z80::core {

constexpr bool is_contended(uint16_t address) { return address >> 14 == 1; }

/// Whether the ULA can hold up this T-state, 0 to 3, of a port's cycle. It does so once for its own ports, which are
/// the even ones, and for as long as it takes any other port for an address in its RAM.
constexpr bool is_port_contended(uint16_t port, int tstate) {
  if (port % 2 != 0) return is_contended(port);
  return tstate == 1 || (tstate == 0 && is_contended(port));
}

/// How long the Z80 waits, if it comes this many T-states after the interrupt. On each of the 192 lines the ULA reads
/// 16 times, and each time takes 6 T-states of 8.
int contention_at(uint32_t tstate);

/// The same in all, for `count` T-states with a contended address on the bus, and for a port's cycle.
int contention_of_idling(uint32_t tstate, int count);
int contention_of_port(uint32_t tstate, uint16_t port);

}  // namespace fivebyte::z80::core
