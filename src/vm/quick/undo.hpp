// All that quick code may change before it knows that it will not have to fall back.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::vm {

/// What RND, INKEY$ and IN move on.
struct KeptCounts {
  void keep(const machine::Machine& m) {
    seed = m.memory[machine::sysvar::seed];
    looks = m.keyboard.looks;
  }

  void put_back(machine::Machine& m) const {
    m.memory.set(machine::sysvar::seed, seed);
    m.keyboard.looks = looks;
  }

  uint16_t seed = 0;
  uint64_t looks = 0;
};

/// What `reserve` moves.
struct KeptWorkSpace {
  static constexpr std::array pointers = {machine::sysvar::stkbot, machine::sysvar::dest, machine::sysvar::stkend,
                                          machine::sysvar::datadd};

  void keep(const machine::Memory& memory) {
    for (size_t i = 0; i < pointers.size(); ++i) values[i] = memory[pointers[i]];
  }

  void put_back(machine::Memory& memory) const {
    for (size_t i = 0; i < pointers.size(); ++i) memory.set(pointers[i], values[i]);
  }

  std::array<machine::Address, pointers.size()> values{};
};

}  // namespace fivebyte::vm
