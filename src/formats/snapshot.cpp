#include "formats/snapshot.hpp"

#include <algorithm>

#include "formats/error.hpp"
#include "formats/snapshot_readers.hpp"
#include "language/byte_strings.hpp"

namespace fivebyte::formats {
namespace {

namespace sna_field {
constexpr size_t i = 0;
constexpr size_t interrupts = 19;  // bit 2 is IFF2
constexpr size_t r = 20;
constexpr size_t interrupt_mode = 25;
constexpr size_t border = 26;
constexpr size_t ram = 27;
// Only a 128K has the rest.
constexpr size_t pc = ram + Snapshot::ram_size;
constexpr size_t paging = pc + 2;  // bits 0 to 2 say which bank is at 49152
constexpr size_t other_banks = pc + 4;
}  // namespace sna_field

constexpr std::array<std::pair<size_t, uint16_t Registers::*>, 11> sna_pairs = {{{1, &Registers::other_hl},
                                                                                 {3, &Registers::other_de},
                                                                                 {5, &Registers::other_bc},
                                                                                 {7, &Registers::other_af},
                                                                                 {9, &Registers::hl},
                                                                                 {11, &Registers::de},
                                                                                 {13, &Registers::bc},
                                                                                 {15, &Registers::iy},
                                                                                 {17, &Registers::ix},
                                                                                 {21, &Registers::af},
                                                                                 {23, &Registers::sp}}};

/// A 128K's file has one bank twice if that at 49152 is also at a lower address.
bool is_sna_size(size_t size) {
  constexpr size_t size_of_128k = sna_field::other_banks + 5 * Snapshot::bank_size;
  return size == sna_field::pc || size == size_of_128k || size == size_of_128k + Snapshot::bank_size;
}

Registers sna_registers(ByteView file) {
  Registers registers;
  for (const auto& [offset, pair] : sna_pairs) registers.*pair = word_at(file, offset);
  registers.i = file[sna_field::i];
  registers.r = file[sna_field::r];
  registers.iff2 = (file[sna_field::interrupts] & 4) != 0;
  registers.iff1 = registers.iff2;
  registers.interrupt_mode = std::min(file[sna_field::interrupt_mode] & 3, 2);
  return registers;
}

Snapshot read_sna(ByteView file, const std::string& name) {
  const ByteView ram = file.subspan(sna_field::ram, Snapshot::ram_size);
  Snapshot snapshot{{ram.begin(), ram.end()}, sna_registers(file), static_cast<uint8_t>(file[sna_field::border] & 7)};
  Registers& registers = snapshot.registers;
  if (file.size() > sna_field::pc) {
    snapshot.other_model = detail::model_128k;
    registers.pc = word_at(file, sna_field::pc);
    const bool has_bank_0_elsewhere = (file[sna_field::paging] & 7) != 0;
    if (has_bank_0_elsewhere)
      std::copy_n(&file[sna_field::other_banks], Snapshot::bank_size, &snapshot.ram[2 * Snapshot::bank_size]);
    return snapshot;
  }
  if (registers.sp < Snapshot::ram_start || registers.sp == 0xFFFF)
    throw UserError(name, "a damaged .sna snapshot: its stack pointer is not in RAM");
  registers.pc = word_at(ram, registers.sp - Snapshot::ram_start);
  registers.sp += 2;
  return snapshot;
}

}  // namespace

void detail::fill_ram(Snapshot& snapshot, const Banks& banks, const BankOrder& order, const std::string& name) {
  const size_t count = snapshot.other_model == model_16k ? 1 : order.size();
  for (size_t i = 0; i < count; ++i) {
    const auto bank = banks.find(order[i]);
    if (bank == banks.end()) throw UserError(name, "a damaged snapshot: part of the memory is missing");
    append(snapshot.ram, bank->second);
  }
  snapshot.ram.resize(Snapshot::ram_size, 0xFF);
}

std::string format_name(SnapshotFormat format) {
  constexpr std::array<const char*, 3> names = {"sna", "z80", "szx"};
  return names[static_cast<size_t>(format)];
}

std::optional<SnapshotFormat> snapshot_format(ByteView file) {
  if (detail::is_szx(file)) return SnapshotFormat::szx;
  if (detail::is_z80(file)) return SnapshotFormat::z80;
  if (is_sna_size(file.size())) return SnapshotFormat::sna;
  return std::nullopt;
}

Snapshot read_snapshot(ByteView file, SnapshotFormat format, const std::string& name) {
  if (format == SnapshotFormat::sna) return read_sna(file, name);
  return format == SnapshotFormat::z80 ? detail::read_z80(file, name) : detail::read_szx(file, name);
}

std::optional<Program> program_in(const Snapshot& snapshot) {
  constexpr size_t vars = 0x5C4B;
  constexpr size_t prog = 0x5C53;
  constexpr size_t e_line = 0x5C59;
  constexpr size_t lowest_program = 0x5B00;
  constexpr uint8_t end_marker = 0x80;
  const auto pointer = [&](size_t address) { return word_at(snapshot.ram, address - Snapshot::ram_start); };
  const auto at = [&](size_t address) { return snapshot.ram.begin() + (address - Snapshot::ram_start); };
  if (pointer(prog) < lowest_program || pointer(vars) < pointer(prog) || pointer(e_line) <= pointer(vars))
    return std::nullopt;
  if (*at(pointer(e_line) - 1) != end_marker) return std::nullopt;
  return Program{{at(pointer(prog)), at(pointer(vars))}, {at(pointer(vars)), at(pointer(e_line) - 1)}};
}

}  // namespace fivebyte::formats
