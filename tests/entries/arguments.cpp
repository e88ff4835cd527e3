#include "entries/arguments.hpp"

#include <map>

namespace fivebyte::testing {
namespace {

using namespace machine;
using S = Situation;

void nothing(S& /*s*/) {}
void checking_or_running(S& s) { s.m.memory.set(flag::running, s.one_in(2)); }
void report_code_follows(S& s) { s.follow_call_with(Bytes{static_cast<uint8_t>(s.between(4, 27))}); }
void jump_to_caller(S& s) { s.m.cpu.hl = S::caller; }

void caller_may_be_left(S& s) {
  checking_or_running(s);
  s.push(S::caller);
}

Givers simple_givers() {
  return {
      {nothing, {0x0055, 0x0806, 0x0C86, 0x0D00, 0x15C4, 0x160E, 0x1C2E, 0x1C8A, 0x1E9F, 0x1F15, 0x2244, 0x24F9,
                 0x2A20, 0x31AD, 0x34E7, 0x0052, 0x007C, 0x0094, 0x096F, 0x33A1, 0x1BEE, 0x1E73, 0x19DD, 0x16B0,
                 0x16BF, 0x16C5, 0x2D28, 0x2D2B, 0x2AB1, 0x2AB2, 0x2AB6, 0x35BF, 0x3406, 0x1FF8, 0x0A6D, 0x0A7D,
                 0x0A80, 0x0F81, 0x0D6B, 0x0DAF, 0x0D6E, 0x0D94, 0x0DFE, 0x0CD2, 0x0CD0, 0x0B03, 0x0ADC, 0x0E9B,
                 0x0E9E, 0x0B38, 0x0D4D, 0x1CAD, 0x229B, 0x110D, 0x1113, 0x053F, 0x0EAC}},
      {report_code_follows, {0x0008}},
      {jump_to_caller, {0x006F, 0x162C}},
      {checking_or_running, {0x2530}},
      {caller_may_be_left, {0x1FC3}},
  };
}

std::map<Address, Giver> givers_by_address() {
  std::map<Address, Giver> givers;
  for (const Givers& group : {simple_givers(), program_givers(), calculator_givers(), output_givers(), device_givers()})
    for (const auto& [giver, addresses] : group)
      for (const Address address : addresses) givers[address] = giver;
  return givers;
}

}  // namespace

bool give_arguments(Situation& s, Address entry) {
  static const std::map<Address, Giver> givers = givers_by_address();
  if (!givers.contains(entry)) return false;
  givers.at(entry)(s);
  return true;
}

}  // namespace fivebyte::testing
