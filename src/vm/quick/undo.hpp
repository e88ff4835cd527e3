// All that quick code may change before it knows that it will not have to fall back.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::vm {

class Undo {
 public:
  void keep(const machine::Machine& m) {
    seed_ = m.memory[machine::sysvar::seed];
    looks_ = m.keyboard.looks;
    stkbot_ = m.memory[machine::sysvar::stkbot];
    stkend_ = m.memory[machine::sysvar::stkend];
    dest_ = m.memory[machine::sysvar::dest];
    datadd_ = m.memory[machine::sysvar::datadd];
  }

  void put_back(machine::Machine& m) const {
    m.memory.set(machine::sysvar::seed, seed_);
    m.keyboard.looks = looks_;
    m.memory.set(machine::sysvar::stkbot, stkbot_);
    m.memory.set(machine::sysvar::stkend, stkend_);
    m.memory.set(machine::sysvar::dest, dest_);
    m.memory.set(machine::sysvar::datadd, datadd_);
  }

 private:
  uint16_t seed_ = 0;
  uint64_t looks_ = 0;
  machine::Address stkbot_ = 0, stkend_ = 0, dest_ = 0, datadd_ = 0;  // which `reserve` moves
};

}  // namespace fivebyte::vm
