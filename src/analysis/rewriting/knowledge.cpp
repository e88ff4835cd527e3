#include "analysis/rewriting/knowledge.hpp"

#include <tuple>

namespace fivebyte::analysis::rewriting {
namespace {

bool take_in_variable(VariableFacts& own, const VariableFacts& other, bool is_jump_back) {
  constexpr int patience = 3;
  const auto flags = [&] { return std::tuple(own.loops, own.is_set, own.may_be_saved, own.is_touched); };
  const auto old_flags = flags();
  own.loops |= other.loops;
  own.is_set &= other.is_set;
  own.may_be_saved |= other.may_be_saved;
  own.is_touched |= other.is_touched;
  const bool has_grown = own.value.take_in(other.value, is_jump_back && own.growths >= patience);
  if (has_grown && is_jump_back && own.growths < patience) ++own.growths;
  return has_grown || flags() != old_flags;
}

}  // namespace

void VariableFacts::assign(const Estimate& assigned) {
  value = assigned;
  is_set = true;
  is_touched = true;
}

void VariableFacts::lose_sight() {
  value.sure = Estimate::unknown().sure;
  value.exact.reset();
  if (value.usual.is_empty()) value.usual = Estimate::unknown().usual;
  is_touched = true;
}

bool Knowledge::take_in(const Knowledge& other, bool is_jump_back) {
  if (!is_reached) {
    *this = other;
    for (VariableFacts& variable : variables) variable.growths = 0;
    return is_reached;
  }
  bool has_changed = (other.calls & ~calls).any();
  calls |= other.calls;
  for (size_t i = 0; i < variables.size(); ++i)
    has_changed |= take_in_variable(variables[i], other.variables[i], is_jump_back);
  return has_changed;
}

void Knowledge::lose_sight() {
  for (VariableFacts& variable : variables) variable.lose_sight();
}

void Knowledge::clear() {
  for (VariableFacts& variable : variables) variable = {};
  calls.reset();
}

Knowledge after_return(const Knowledge& at_call, const Knowledge& at_return) {
  Knowledge after = at_call;
  for (size_t i = 0; i < after.variables.size(); ++i) {
    const VariableFacts &before = at_call.variables[i], &within = at_return.variables[i];
    if (!within.is_touched) continue;
    after.variables[i] = within;
    after.variables[i].is_set |= before.is_set;
    after.variables[i].may_be_saved &= before.may_be_saved;
  }
  return after;
}

}  // namespace fivebyte::analysis::rewriting
