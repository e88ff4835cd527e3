// Fuse's cases: registers, memory, and the T-state at which each address is on the bus.
#include <gtest/gtest.h>

#include <sstream>

#include "z80/clones.hpp"
#include "z80/core/dispatch.hpp"
#include "z80/core/ula.hpp"
#include "z80/describe_registers.hpp"

namespace fivebyte::testing {
namespace {

struct BusEvent {
  unsigned tstate;
  std::string kind;  // MC and PC are where the ULA may hold up memory or a port; MW, PR and PW move a byte
  unsigned address, byte = 0;

  bool operator==(const BusEvent&) const = default;
  friend std::ostream& operator<<(std::ostream& out, const BusEvent& event) {
    return out << std::dec << event.tstate << ' ' << event.kind << ' ' << std::hex << event.address << ' '
               << event.byte;
  }
};

struct FuseState {
  machine::CpuState cpu;
  unsigned tstates = 0;
  std::vector<uint8_t> memory = std::vector<uint8_t>(0x10000);
  std::vector<BusEvent> events;
};

struct LoggingBus {
  FuseState& state;

  void hold(const char* kind, uint16_t at) { state.events.push_back({state.tstates, kind, at}); }
  void cycle(uint16_t at, int tstates) {
    hold("MC", at);
    state.tstates += tstates;
  }

  uint8_t peek(uint16_t at) const { return state.memory[at]; }
  uint8_t fetch(uint16_t at) {
    cycle(at, 4);
    return peek(at);
  }
  uint8_t read(uint16_t at) {
    cycle(at, 3);
    return peek(at);
  }
  void write(uint16_t at, uint8_t value) {
    cycle(at, 3);
    state.events.push_back({state.tstates, "MW", at, state.memory[at] = value});
  }
  void idle(uint16_t at, int tstates) {
    while (tstates-- > 0) cycle(at, 1);
  }

  void port_cycle(const char* kind, uint16_t port, uint8_t byte) {
    for (int tstate = 0; tstate < 4; ++tstate, ++state.tstates) {
      if (tstate == 1) state.events.push_back({state.tstates, kind, port, byte});
      if (z80::core::is_port_contended(port, tstate)) hold("PC", port);
    }
  }
  uint8_t in(uint16_t port) {
    port_cycle("PR", port, port >> 8);
    return port >> 8;
  }
  void out(uint16_t port, uint8_t value) { port_cycle("PW", port, value); }

  static uint16_t copy_ahead(uint16_t, uint16_t, uint16_t, int, uint16_t) { return 0; }
};

int next_hex(std::istream& in) {
  int value = -1;
  in >> std::hex >> value;
  return value;
}

/// Memory reads are left out, since Fuse does not log the byte of a jump that is not taken. Each has its MC.
void read_events(std::istream& in, std::vector<BusEvent>& events) {
  for (std::string line; in.peek() == ' ' && std::getline(in, line);) {
    BusEvent event;
    std::istringstream(line) >> event.tstate >> event.kind >> std::hex >> event.address >> event.byte;
    if (event.kind != "MR") events.push_back(event);
  }
}

/// Reads one case of either file over `state`. Gives its name.
std::string read_case(const std::string& text, FuseState& state) {
  std::istringstream in(text);
  std::string name;
  std::getline(in, name);
  read_events(in, state.events);
  machine::CpuState& r = state.cpu;
  for (uint16_t* pair : {&r.af, &r.bc, &r.de, &r.hl, &r.other_af, &r.other_bc, &r.other_de, &r.other_hl, &r.ix, &r.iy,
                         &r.sp, &r.pc, &r.memptr})
    *pair = next_hex(in);
  r.i = next_hex(in);
  r.r = next_hex(in);
  in >> r.iff1 >> r.iff2;
  r.interrupt_mode = next_hex(in);
  in >> r.is_halted >> std::dec >> state.tstates;
  for (int at = next_hex(in); at >= 0; at = next_hex(in))
    for (int byte = next_hex(in); byte >= 0; byte = next_hex(in)) state.memory[at++ & 0xFFFF] = byte;
  return name;
}

std::vector<std::string> paragraphs_of(const std::string& text) {
  std::vector<std::string> paragraphs(1);
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) {
    if (!line.empty()) paragraphs.back() += line + '\n';
    if (line.empty() && !paragraphs.back().empty()) paragraphs.emplace_back();
  }
  if (paragraphs.back().empty()) paragraphs.pop_back();
  return paragraphs;
}

void check_case(const std::string& given, const std::string& wanted) {
  FuseState state;
  // Fuse fills memory with these four bytes, and a few cases read them.
  static const std::vector<uint8_t> filled = [] {
    std::vector<uint8_t> bytes;
    while (bytes.size() < 0x10000) bytes.insert(bytes.end(), {0xDE, 0xAD, 0xBE, 0xEF});
    return bytes;
  }();
  state.memory = filled;
  SCOPED_TRACE(read_case(given, state));
  FuseState expected = state;
  read_case(wanted, expected);

  const unsigned end = std::exchange(state.tstates, 0);
  z80::core::Core<LoggingBus> z(state.cpu, {state});
  while (state.tstates < end) z80::core::step(z);
  z.store();

  EXPECT_EQ(describe(state.cpu), describe(expected.cpu));
  EXPECT_EQ(state.cpu.memptr, expected.cpu.memptr);
  EXPECT_EQ(state.cpu.is_halted, expected.cpu.is_halted);
  EXPECT_EQ(state.tstates, expected.tstates);
  EXPECT_EQ(state.events, expected.events);
  EXPECT_TRUE(state.memory == expected.memory);
}

TEST(Fuse, AllCasesPassWithTheirTimings) {
  const auto given = file_in_clone("speccytools+fuse", "z80/tests/tests.in");
  const auto wanted = file_in_clone("speccytools+fuse", "z80/tests/tests.expected");
  if (!given || !wanted) GTEST_SKIP() << "There is no clone of speccytools/fuse in $MIRRORS";
  const std::vector<std::string> cases = paragraphs_of(*given), answers = paragraphs_of(*wanted);
  ASSERT_EQ(cases.size(), answers.size());
  ASSERT_GE(cases.size(), 1356);
  for (size_t i = 0; i < cases.size(); ++i) check_case(cases[i], answers[i]);
}

}  // namespace
}  // namespace fivebyte::testing
