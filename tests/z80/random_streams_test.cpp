// Our Z80 and libz80ex, side by side on random bytes.
#include <gtest/gtest.h>

#include <random>

#include "machine/ports.hpp"
#include "z80/bare_machine.hpp"
#include "z80/describe_registers.hpp"
#include "z80/processor.hpp"
#include "z80/reference_z80.hpp"

namespace fivebyte::testing {
namespace {

class SideBySide {
 public:
  explicit SideBySide(unsigned seed) : random_(seed) {
    m_.memory.write(0, theirs_.memory);
    theirs_.in = [this](uint16_t port) { return machine::read_port(port_owner_.m, port, false); };
  }

  unsigned below(unsigned limit) { return random_() % limit; }

  /// Gives both the same random registers, with these bytes at PC.
  void start_at(const Bytes& code) {
    formats::Registers& r = m_.cpu;
    for (uint16_t* pair :
         {&r.af, &r.bc, &r.de, &r.hl, &r.other_af, &r.other_bc, &r.other_de, &r.other_hl, &r.ix, &r.iy, &r.sp})
      *pair = random_word();
    r.pc = 0x6000 + below(0x9000);
    r.i = random_();
    r.r = random_();
    r.interrupt_mode = below(3);
    r.iff1 = r.iff2 = below(2) == 0;
    m_.memory.write(r.pc, code);
    std::copy(code.begin(), code.end(), &theirs_.memory[r.pc]);
    theirs_.set_registers(r);
  }

  /// Runs both for at least this long, and to the end of an instruction.
  void run(uint64_t tstates) {
    static const z80::Traps no_traps;
    do {
      if (m_.memory[m_.cpu.pc] == 0x76) replace_halt();
      // In bits 3 and 5 after SCF and CCF, libz80ex is right only where the instruction before has set the flags.
      m_.cpu.has_set_flags = true;
      z80::run(m_, no_traps, tstates);
      while (theirs_.tstates < m_.tstates) theirs_.step();
    } while (theirs_.is_after_prefix());
  }

  void interrupt() { EXPECT_EQ(z80::interrupt(m_), theirs_.interrupt()); }

  ::testing::AssertionResult registers_agree() const {
    if (theirs_.registers() == m_.cpu && theirs_.tstates == m_.tstates) return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << "\nours   " << describe(m_.cpu) << " T=" << m_.tstates << "\ntheirs "
                                         << describe(theirs_.registers()) << " T=" << theirs_.tstates;
  }

  bool memory_agrees() const { return std::memcmp(theirs_.memory.data(), m_.memory.data(0), 0x10000) == 0; }

  const machine::CpuState& cpu() const { return m_.cpu; }
  uint32_t next_bytes() const { return m_.memory[m_.cpu.pc] << 8 | m_.memory[m_.cpu.pc + 1]; }

  /// Aims a block instruction at its own source, or at itself.
  void crowd_pointers() {
    m_.cpu.de = (below(4) == 0 ? m_.cpu.pc : m_.cpu.hl) + below(9) - 4;
    theirs_.set_registers(m_.cpu);
  }

 private:
  void replace_halt() { *m_.memory.data(m_.cpu.pc) = theirs_.memory[m_.cpu.pc] = 0; }

  /// Half the bytes are those at which flags change.
  uint16_t random_word() {
    constexpr std::array<uint8_t, 8> edges = {0x00, 0x01, 0x0F, 0x10, 0x7F, 0x80, 0x99, 0xFF};
    const auto byte = [&] { return below(2) == 0 ? edges[below(edges.size())] : below(256); };
    const unsigned first = byte();
    return first << 8 | byte();
  }

  Bytes random_memory() {
    Bytes bytes(0x10000);
    for (uint8_t& byte : bytes) byte = random_();
    return bytes;
  }

  std::mt19937 random_;
  ReferenceZ80 theirs_{random_memory()};
  BareMachine ours_{theirs_.memory}, port_owner_{theirs_.memory};
  machine::Machine& m_ = ours_.m;
};

TEST(RandomStreams, EveryOpcodeAgreesWithLibz80ex) {
  const auto both = std::make_unique<SideBySide>(1);
  const std::vector<Bytes> prefixes = {{}, {0xCB}, {0xED}, {0xDD}, {0xFD}, {0xDD, 0xCB, 0x85}, {0xFD, 0xCB, 0x12}};
  for (const Bytes& prefix : prefixes) {
    for (int round = 0; round < 256 * 40; ++round) {
      Bytes code = prefix;
      code.push_back(round);
      both->start_at(code);
      both->run(1);
      ASSERT_TRUE(both->registers_agree()) << ::testing::PrintToString(code);
    }
    ASSERT_TRUE(both->memory_agrees()) << ::testing::PrintToString(prefix);
  }
}

TEST(RandomStreams, StreamsWithInterruptsAgreeWithLibz80ex) {
  for (unsigned seed = 0; seed < 8; ++seed) {
    const auto both = std::make_unique<SideBySide>(seed);
    for (int step = 0; step < 25000; ++step) {
      if (step % 50 == 0) both->start_at({});
      const uint32_t bytes = both->next_bytes();
      both->run(1);
      if (both->below(8) == 0) both->interrupt();
      ASSERT_TRUE(both->registers_agree()) << "seed " << seed << ", step " << step << ", code " << std::hex << bytes;
    }
    ASSERT_TRUE(both->memory_agrees()) << "seed " << seed;
  }
}

TEST(RandomStreams, BlockMovesInBulkAgreeWithLibz80ex) {
  const auto both = std::make_unique<SideBySide>(2);
  for (int round = 0; round < 2000; ++round) {
    both->start_at({0xED, static_cast<uint8_t>(round % 2 == 0 ? 0xB0 : 0xB8), 0x76});
    if (round % 4 < 2) both->crowd_pointers();
    // Only as far as the byte that lands on the instruction: what runs after that may be SCF.
    const uint16_t to_instruction = (both->cpu().pc - both->cpu().de) * (round % 2 == 0 ? 1 : -1);
    both->run(std::min<unsigned>(both->below(5000), 21 * to_instruction));
    ASSERT_TRUE(both->registers_agree()) << "round " << round;
    ASSERT_TRUE(both->memory_agrees()) << "round " << round;
  }
}

}  // namespace
}  // namespace fivebyte::testing
