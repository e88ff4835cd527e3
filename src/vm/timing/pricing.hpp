// What each step of a statement costs the ROM, told from its operands before it is taken.
#pragma once

#include "language/steps.hpp"
#include "machine/stack.hpp"
#include "vm/operations.hpp"
#include "vm/timing/calculating.hpp"
#include "vm/timing/searching.hpp"

namespace fivebyte::vm::timing {

class Pricing {
 public:
  Pricing(Bill& bill, machine::Machine& m, const language::Step& step, Address origin)
      : bill_(bill), m_(m), step_(step), origin_(origin), calculating_(bill, m.fixes), searching_(bill, m) {}

  void charge() const;

 private:
  // In expressions.cpp.
  void number() const;
  void string() const;
  bool finds_parameter(uint8_t letter) const;
  void name(machine::Kind kind, Cost cost) const;
  void number_name(Cost cost) const;
  void constant() const;
  void function() const;
  void string_function() const;
  void binary() const;
  void string_operator() const;
  void screen_function() const;
  void subscript() const;
  void open_call() const;
  void punctuation(Address from, uint32_t most = machine::area::ram_size) const;

  // In statements.cpp.
  void statement() const;
  void end_statement() const;
  void command() const;
  void assignment() const;
  void for_loop() const;
  void next() const;
  void test_loop(Number value, Number limit, Number step) const;
  void beep() const;
  void open_output() const;
  void print() const;
  void arc() const;
  void fetch_integers(int count) const;

  Number operand(int below = 0) const { return operand_of(m_.memory, below); }
  machine::String string_operand(int below = 0) const { return machine::as_string(operand(below)); }

  Address start() const { return origin_ + step_.start; }
  Address position() const { return origin_ + step_.at; }
  /// A direct command, VAL's text or an answer to INPUT, whose syntax the ROM has had to check first.
  bool is_typed() const { return position() >= m_.memory[machine::sysvar::e_line]; }

  Bill& bill_;
  machine::Machine& m_;
  const language::Step& step_;
  Address origin_;
  Calculating calculating_;
  Searching searching_;
};

}  // namespace fivebyte::vm::timing
