#include "formats/oracle.hpp"

#include <memory>
#include <stdexcept>

#include "language/byte_strings.hpp"

namespace fivebyte::formats::oracle {
namespace {

using Snap = std::unique_ptr<libspectrum_snap, decltype(&libspectrum_snap_free)>;

void require_success(libspectrum_error error) {
  if (error != LIBSPECTRUM_ERROR_NONE) throw std::runtime_error("libspectrum refuses the file");
}

Snap snap_of(ByteView file, libspectrum_id_t format) {
  Snap snap(libspectrum_snap_alloc(), libspectrum_snap_free);
  require_success(libspectrum_snap_read(snap.get(), file.data(), file.size(), format, nullptr));
  return snap;
}

Bytes take_over(uint8_t* bytes, size_t size) {
  Bytes copy(bytes, bytes + size);
  libspectrum_free(bytes);
  return copy;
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

}  // namespace

Snapshot read_snapshot(ByteView file, libspectrum_id_t format) {
  const Snap snap = snap_of(file, format);
  Snapshot snapshot{{}, registers_of(snap.get()), static_cast<uint8_t>(libspectrum_snap_out_ula(snap.get()) & 7)};
  snapshot.tstates = libspectrum_snap_tstates(snap.get());
  for (const int page : {5, 2, 0}) {
    const uint8_t* bytes = libspectrum_snap_pages(snap.get(), page);
    if (bytes != nullptr) append(snapshot.ram, {bytes, Snapshot::bank_size});
  }
  return snapshot;
}

Bytes convert_snapshot(ByteView file, libspectrum_id_t from, libspectrum_id_t to, libspectrum_machine machine,
                       int flags) {
  constexpr int editor_bank = 7;
  const Snap snap = snap_of(file, from);
  libspectrum_snap_set_machine(snap.get(), machine);
  if ((libspectrum_machine_capabilities(machine) & LIBSPECTRUM_MACHINE_CAPABILITY_128_MEMORY) != 0) {
    libspectrum_snap_set_out_128_memoryport(snap.get(), editor_bank);
    for (const int page : {1, 3, 4, 6, 7})
      libspectrum_snap_set_pages(snap.get(), page, libspectrum_new0(libspectrum_byte, Snapshot::bank_size));
  }
  uint8_t* bytes = nullptr;
  size_t size = 0;
  int losses = 0;
  require_success(libspectrum_snap_write(&bytes, &size, &losses, snap.get(), to, nullptr, flags));
  return take_over(bytes, size);
}

Bytes convert_tape(ByteView file, libspectrum_id_t from, libspectrum_id_t to) {
  const std::unique_ptr<libspectrum_tape, decltype(&libspectrum_tape_free)> tape(libspectrum_tape_alloc(),
                                                                                 libspectrum_tape_free);
  require_success(libspectrum_tape_read(tape.get(), file.data(), file.size(), from, nullptr));
  uint8_t* bytes = nullptr;
  size_t size = 0;
  require_success(libspectrum_tape_write(&bytes, &size, tape.get(), to));
  return take_over(bytes, size);
}

}  // namespace fivebyte::formats::oracle
