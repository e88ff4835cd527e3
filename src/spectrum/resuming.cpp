#include "spectrum/resuming.hpp"

namespace fivebyte::spectrum {

void restore_hardware(machine::Machine& m, const formats::Snapshot& snapshot) {
  using machine::Register;
  m.border = snapshot.border;
  if (m.processor == nullptr) return;
  const formats::Registers& r = snapshot.registers;
  const std::initializer_list<std::pair<Register, uint16_t>> values = {
      {Register::af, r.af},        {Register::bc, r.bc},        {Register::de, r.de},
      {Register::hl, r.hl},        {Register::af2, r.other_af}, {Register::bc2, r.other_bc},
      {Register::de2, r.other_de}, {Register::hl2, r.other_hl}, {Register::ix, r.ix},
      {Register::iy, r.iy},        {Register::sp, r.sp},        {Register::pc, r.pc},
      {Register::i, r.i},          {Register::r, r.r},          {Register::im, r.interrupt_mode},
      {Register::iff1, r.iff1},    {Register::iff2, r.iff2}};
  for (const auto& [name, value] : values) m.processor->set(name, value);
}

}  // namespace fivebyte::spectrum
