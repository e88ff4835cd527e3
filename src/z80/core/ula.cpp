#include "z80/core/ula.hpp"

namespace fivebyte::z80::core {

int contention_at(uint32_t tstate) {
  constexpr uint32_t first = 14335, lines = 192, line_length = 224, reading = 128;
  const uint32_t since = tstate - first;
  if (since >= lines * line_length || since % line_length >= reading) return 0;
  return since % 8 < 6 ? 6 - since % 8 : 0;
}

int contention_of_idling(uint32_t tstate, int count) {
  int delay = 0;
  for (int i = 0; i < count; ++i) delay += contention_at(tstate + i + delay);
  return delay;
}

int contention_of_port(uint32_t tstate, uint16_t port) {
  int delay = 0;
  for (int i = 0; i < 4; ++i)
    if (is_port_contended(port, i)) delay += contention_at(tstate + i + delay);
  return delay;
}

}  // namespace fivebyte::z80::core
