// Expressions that machine code asks for, in the middle of the statement that has called it.
#include <utility>

#include "vm/compiler.hpp"
#include "vm/general/routines.hpp"

namespace fivebyte::vm {

using namespace machine;

namespace {

/// Sets the statement aside while it lives. What runs meanwhile is careful, and leaves when it has its value.
class Interlude {
 public:
  explicit Interlude(Vm& vm)
      : vm_(vm), next_(std::exchange(vm.next, &vm.exit)), was_careful_(std::exchange(vm.is_careful, true)) {}
  Interlude(const Interlude&) = delete;

  /// Code may catch a report and let the statement go on, so what the expression left unfinished is dropped.
  ~Interlude() {
    vm_.work.frames.resize(frames_);
    vm_.work.subscripts.resize(subscripts_);
    vm_.work.calls.resize(calls_);
    vm_.work.origin = origin_;
    vm_.m.sp = sp_;
    vm_.next = next_;
    vm_.is_careful = was_careful_;
  }

 private:
  Vm& vm_;
  const Instruction* next_;
  bool was_careful_;
  Address sp_ = vm_.m.sp;
  Origin origin_ = vm_.work.origin;
  size_t frames_ = vm_.work.frames.size(), subscripts_ = vm_.work.subscripts.size(), calls_ = vm_.work.calls.size();
};

}  // namespace

/// The code is not kept: machine code may have changed the text, and the cache cannot catch up while a statement runs.
void Vm::stack_expression() {
  const Interlude interlude(*this);
  const Place place{.unit = Unit::expression, .at = m.memory[sysvar::ch_add], .is_careful = true};
  call(compile(*this, {m.memory.all(), false}, place, language::parse_expression(m.memory.all(), place.at)), {},
       pushed::call);
  execute(*this, next);
  m.memory.set(sysvar::ch_add, work.returned_end);
  m.memory.set(flag::numeric, work.returned_type == Type::number);
}

void Vm::replace_string_by_value(bool wants_string) {
  const Interlude interlude(*this);
  const Address reading_at = m.memory[sysvar::ch_add];
  const Step step{.action = Action::function, .symbol = wants_string ? token::val_string : token::val};
  routines::for_call(step)(*this, {.symbol = step.symbol});
  execute(*this, next);
  m.memory.set(sysvar::ch_add, reading_at);
  m.memory.set(flag::numeric, !wants_string);
}

}  // namespace fivebyte::vm
