// Snapshots, read and written, against libspectrum.
#include "formats/snapshot.hpp"

#include <gtest/gtest.h>

#include <random>

#include "formats/damage.hpp"
#include "formats/error.hpp"
#include "formats/load.hpp"
#include "formats/oracle.hpp"

namespace fivebyte::formats {
namespace {

constexpr libspectrum_id_t sna_id = LIBSPECTRUM_ID_SNAPSHOT_SNA;
constexpr libspectrum_id_t z80_id = LIBSPECTRUM_ID_SNAPSHOT_Z80;
constexpr libspectrum_id_t szx_id = LIBSPECTRUM_ID_SNAPSHOT_SZX;

/// Its memory is full of runs, and of the byte that marks a run in a .z80.
Snapshot random_snapshot(unsigned seed) {
  std::mt19937 random(seed);
  Snapshot snapshot;
  while (snapshot.ram.size() < Snapshot::ram_size) {
    const size_t count = random() % 50 == 0 ? random() % 600 : random() % 7;
    snapshot.ram.insert(snapshot.ram.end(), count, random() % 3 == 0 ? 0xED : random());
  }
  snapshot.ram.resize(Snapshot::ram_size);
  Registers& r = snapshot.registers;
  for (uint16_t* pair :
       {&r.af, &r.bc, &r.de, &r.hl, &r.other_af, &r.other_bc, &r.other_de, &r.other_hl, &r.ix, &r.iy, &r.pc})
    *pair = random();
  r.sp = 0x8000 + random() % 0x7000;
  r.i = random();
  r.r = random();
  r.interrupt_mode = random() % 3;
  r.iff1 = random() % 2 == 0;
  r.iff2 = random() % 2 == 0;
  snapshot.border = random() % 8;
  snapshot.tstates = random() % Snapshot::frame_tstates;
  return snapshot;
}

Snapshot opened(ByteView file) { return std::get<Snapshot>(open_bytes(file, "f").content); }

void expect_same(const Snapshot& found, const Snapshot& wanted) {
  EXPECT_TRUE(found.ram == wanted.ram);
  EXPECT_TRUE(found.registers == wanted.registers);
  EXPECT_EQ(found.border, wanted.border);
}

TEST(SnapshotFiles, LibspectrumReadsWhatWeWrite) {
  for (unsigned seed = 0; seed < 6; ++seed) {
    const Snapshot snapshot = random_snapshot(seed);
    for (const auto& [file, id] : {std::pair(write_z80(snapshot), z80_id), std::pair(write_szx(snapshot), szx_id)}) {
      for (const Snapshot& read : {oracle::read_snapshot(file, id), opened(file)}) {
        expect_same(read, snapshot);
        EXPECT_EQ(read.tstates, snapshot.tstates);
      }
    }
  }
}

TEST(SnapshotFiles, WeReadWhatLibspectrumWrites) {
  for (unsigned seed = 0; seed < 4; ++seed) {
    const int flags = seed % 2 == 0 ? 0 : LIBSPECTRUM_FLAG_SNAPSHOT_NO_COMPRESSION;
    for (const libspectrum_id_t id : {sna_id, z80_id, szx_id}) {
      const Bytes file =
          oracle::convert_snapshot(write_z80(random_snapshot(seed)), z80_id, id, LIBSPECTRUM_MACHINE_48, flags);
      expect_same(opened(file), oracle::read_snapshot(file, id));
    }
  }
}

TEST(SnapshotFiles, A128KGivesTheBanksOfBasicWhileItsEditorIsPagedIn) {
  const Snapshot snapshot = random_snapshot(1);
  for (const libspectrum_id_t id : {sna_id, z80_id, szx_id}) {
    const Bytes file = oracle::convert_snapshot(write_z80(snapshot), z80_id, id, LIBSPECTRUM_MACHINE_128);
    EXPECT_TRUE(opened(file).ram == snapshot.ram) << id;
    EXPECT_EQ(opened(file).other_model, "Spectrum 128K");
    EXPECT_THROW(load(open_bytes(file, "f")), UserError);
    EXPECT_TRUE(load(open_bytes(file, "f"), {.allows_any_model = true}).snapshot);
  }
}

TEST(SnapshotFiles, Flags255Mean1) {
  const Snapshot snapshot = random_snapshot(2);
  Bytes file(30, 1);
  file[12] = 0xFF;
  file.insert(file.end(), snapshot.ram.begin(), snapshot.ram.end());
  EXPECT_TRUE(opened(file).ram == snapshot.ram);
  EXPECT_EQ(opened(file).border, 0);
  EXPECT_EQ(opened(file).registers.r, 0x81);
}

TEST(SnapshotFiles, AreNotTakenForTextNorTextForThem) {
  Snapshot snapshot = random_snapshot(3);
  snapshot.registers.af = 'A' << 8 | '\n';
  snapshot.registers.bc = 0x1A;  // which ends a text file
  EXPECT_EQ(open_bytes(write_z80(snapshot), "f").format, "z80");
  for (const size_t size : {49179, 49182}) EXPECT_EQ(open_bytes(Bytes(size, '\n'), "f").format, "listing");
}

TEST(SnapshotFiles, MayBeDamaged) {
  expect_damage_is_survived(write_z80(random_snapshot(5)));
  expect_damage_is_survived(write_szx(random_snapshot(5)));
}

TEST(SnapshotFiles, ADamagedSzxIsRefused) {
  Bytes file = write_szx(random_snapshot(4));
  EXPECT_THROW(opened(ByteView(file).first(file.size() - 1)), UserError);
  file.back() ^= 1;
  EXPECT_THROW(opened(file), UserError);
}

}  // namespace
}  // namespace fivebyte::formats
