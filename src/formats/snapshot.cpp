#include "formats/snapshot.hpp"

#include <algorithm>
#include <set>

#include "formats/error.hpp"
#include "formats/spectrum_library.hpp"
#include "language/byte_strings.hpp"

namespace fivebyte::formats {
namespace {

constexpr size_t page_size = 0x4000;
constexpr size_t sna_48k_size = 49179;
constexpr size_t sna_128k_size = 131103;
constexpr size_t z80_header_size = 30;
constexpr uint8_t z80_run_mark = 0xED;  // twice, then a count and the byte to repeat

bool is_sna_size(size_t size) {
  return size == sna_48k_size || size == sna_128k_size || size == sna_128k_size + page_size;
}

std::optional<size_t> unpacked_size(ByteView packed) {
  size_t size = 0;
  for (size_t at = 0; at < packed.size();) {
    const bool is_run = at + 1 < packed.size() && packed[at] == z80_run_mark && packed[at + 1] == z80_run_mark;
    if (is_run && at + 4 > packed.size()) return std::nullopt;
    size += is_run ? packed[at + 2] : 1;
    at += is_run ? 4 : 1;
  }
  return size;
}

bool is_whole_z80_version_1(ByteView file) {
  constexpr std::string_view end_mark("\0\xED\xED\0", 4);
  const ByteView memory = file.subspan(z80_header_size);
  const bool is_packed = (file[12] & 0x20) != 0 && file[12] != 0xFF;
  if (!is_packed) return memory.size() == Snapshot::ram_size;
  return as_text(memory).ends_with(end_mark) &&
         unpacked_size(memory.first(memory.size() - end_mark.size())) == Snapshot::ram_size;
}

bool are_whole_z80_pages(ByteView pages) {
  constexpr size_t page_header_size = 3;
  constexpr uint16_t not_packed = 0xFFFF;
  std::set<uint8_t> seen;
  while (pages.size() >= page_header_size) {
    const bool is_packed = word_at(pages, 0) != not_packed;
    const size_t size = is_packed ? word_at(pages, 0) : page_size;
    if (pages[2] > 11 || !seen.insert(pages[2]).second || page_header_size + size > pages.size()) return false;
    if (is_packed && unpacked_size(pages.subspan(page_header_size, size)) != page_size) return false;
    pages = pages.subspan(page_header_size + size);
  }
  return pages.empty() && !seen.empty();
}

/// libspectrum trusts a .z80 file's lengths, so it is given only one that holds all that it claims to.
bool is_whole_z80(ByteView file) {
  if (file.size() < z80_header_size + 2) return false;
  if (word_at(file, 6) != 0) return is_whole_z80_version_1(file);
  const size_t more = word_at(file, z80_header_size);
  const size_t first_page = z80_header_size + 2 + more;
  return (more == 23 || more == 54 || more == 55) && first_page <= file.size() &&
         are_whole_z80_pages(file.subspan(first_page));
}

Registers registers_of(libspectrum_snap* snap) {
  const auto pair = [](uint8_t high, uint8_t low) { return static_cast<uint16_t>(high << 8 | low); };
  return {.af = pair(libspectrum_snap_a(snap), libspectrum_snap_f(snap)),
          .bc = libspectrum_snap_bc(snap),
          .de = libspectrum_snap_de(snap),
          .hl = libspectrum_snap_hl(snap),
          .other_af = pair(libspectrum_snap_a_(snap), libspectrum_snap_f_(snap)),
          .other_bc = libspectrum_snap_bc_(snap),
          .other_de = libspectrum_snap_de_(snap),
          .other_hl = libspectrum_snap_hl_(snap),
          .ix = libspectrum_snap_ix(snap),
          .iy = libspectrum_snap_iy(snap),
          .sp = libspectrum_snap_sp(snap),
          .pc = libspectrum_snap_pc(snap),
          .i = libspectrum_snap_i(snap),
          .r = libspectrum_snap_r(snap),
          .interrupt_mode = libspectrum_snap_im(snap),
          .iff1 = libspectrum_snap_iff1(snap) != 0,
          .iff2 = libspectrum_snap_iff2(snap) != 0};
}

void require_48k(libspectrum_machine machine, const std::string& name) {
  if (machine == LIBSPECTRUM_MACHINE_48 || machine == LIBSPECTRUM_MACHINE_48_NTSC) return;
  throw UserError(name,
                  std::string("a snapshot of a ") + libspectrum_machine_name(machine) + ", not of a 48K Spectrum");
}

}  // namespace

std::optional<SnapshotFormat> snapshot_format(ByteView file) {
  if (is_whole_z80(file)) return SnapshotFormat::z80;
  if (is_sna_size(file.size())) return SnapshotFormat::sna;
  return std::nullopt;
}

Snapshot read_snapshot(ByteView file, SnapshotFormat format, const std::string& name) {
  const bool is_sna = format == SnapshotFormat::sna;
  if (is_sna && file.size() != sna_48k_size) require_48k(LIBSPECTRUM_MACHINE_128, name);
  silence_libspectrum();
  const std::unique_ptr<libspectrum_snap, decltype(&libspectrum_snap_free)> snap(libspectrum_snap_alloc(),
                                                                                 libspectrum_snap_free);
  if (libspectrum_snap_read(snap.get(), file.data(), file.size(),
                            is_sna ? LIBSPECTRUM_ID_SNAPSHOT_SNA : LIBSPECTRUM_ID_SNAPSHOT_Z80, nullptr) != 0) {
    throw UserError(name, is_sna ? "a damaged .sna snapshot: its stack pointer is not in RAM"
                                 : "a .z80 snapshot that is damaged, or of an unknown machine");
  }
  require_48k(libspectrum_snap_machine(snap.get()), name);
  Snapshot snapshot{{}, registers_of(snap.get()), static_cast<uint8_t>(libspectrum_snap_out_ula(snap.get()) & 7)};
  for (const int page : {5, 2, 0}) {
    const uint8_t* bytes = libspectrum_snap_pages(snap.get(), page);
    if (bytes == nullptr) throw UserError(name, "a damaged snapshot: part of the memory is missing");
    append(snapshot.ram, {bytes, page_size});
  }
  return snapshot;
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
