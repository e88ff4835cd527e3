// The .z80 snapshot, in its three versions.
#include <algorithm>

#include "formats/error.hpp"
#include "formats/snapshot_readers.hpp"
#include "language/byte_strings.hpp"

namespace fivebyte::formats {
namespace {

/// Where things are in the header.
namespace z80_field {
constexpr size_t af = 0;        // A first, unlike the other pairs
constexpr size_t first_pc = 6;  // zero after version 1
constexpr size_t i = 10;
constexpr size_t r = 11;
constexpr size_t flags = 12;  // bit 0 is R's top bit, 1 to 3 the border, and 5 says that version 1's memory is packed
constexpr size_t other_af = 21;
constexpr size_t iff1 = 27;
constexpr size_t iff2 = 28;
constexpr size_t interrupt_mode = 29;
constexpr size_t first_end = 30;  // version 1's memory begins here; the others have the size of the rest of the header
constexpr size_t pc = 32;
constexpr size_t model = 34;
constexpr size_t variant = 37;    // bit 7 makes a 48K into a 16K
constexpr size_t countdown = 55;  // T-states left of this quarter of a frame
constexpr size_t quarter = 57;
constexpr size_t is_rom = 61;  // for each half of the first 16K
}  // namespace z80_field

constexpr std::array<std::pair<size_t, uint16_t Registers::*>, 9> z80_pairs = {{{2, &Registers::bc},
                                                                                {4, &Registers::hl},
                                                                                {8, &Registers::sp},
                                                                                {13, &Registers::de},
                                                                                {15, &Registers::other_bc},
                                                                                {17, &Registers::other_de},
                                                                                {19, &Registers::other_hl},
                                                                                {23, &Registers::iy},
                                                                                {25, &Registers::ix}}};

constexpr size_t version_2_extra = 23;
constexpr size_t version_3_extra = 54;
constexpr uint32_t quarter_frame = Snapshot::frame_tstates / 4;
constexpr uint8_t run_mark = 0xED;  // twice, then a count and the byte to repeat
constexpr uint16_t page_not_packed = 0xFFFF;
constexpr detail::BankOrder pages_of_48k = {8, 4, 5};
constexpr detail::BankOrder pages_of_128k = {8, 5, 3};

/// Takes from `packed` until it has made `size` bytes.
std::optional<Bytes> take_runs(ByteView& packed, size_t size) {
  Bytes memory;
  while (memory.size() < size && !packed.empty()) {
    const bool is_run = packed.size() >= 4 && packed[0] == run_mark && packed[1] == run_mark;
    memory.insert(memory.end(), is_run ? packed[2] : 1, packed[is_run ? 3 : 0]);
    packed = packed.subspan(is_run ? 4 : 1);
  }
  return memory.size() == size ? std::optional(std::move(memory)) : std::nullopt;
}

Bytes packed_runs(ByteView memory) {
  constexpr size_t longest_run = 255;
  constexpr size_t shortest_run = 5;
  Bytes packed;
  for (size_t at = 0; at < memory.size();) {
    const uint8_t byte = memory[at];
    size_t count = 1;
    while (count < longest_run && at + count < memory.size() && memory[at + count] == byte) ++count;
    if (count >= (byte == run_mark ? 2 : shortest_run)) {
      append(packed, Bytes{run_mark, run_mark, static_cast<uint8_t>(count), byte});
    } else {
      // The byte after a lone mark never begins a run, or there would be three marks together.
      count = byte == run_mark ? std::min<size_t>(2, memory.size() - at) : 1;
      append(packed, memory.subspan(at, count));
    }
    at += count;
  }
  return packed;
}

/// What may follow the memory: level data for a game, or a disk system's padding.
bool is_z80_ending(ByteView rest) {
  const auto is_padding = [](uint8_t byte) { return byte == 0 || byte == 0x1A; };
  return as_text(rest).starts_with(std::string_view("\0\0\0SLT", 6)) ||
         (rest.size() < 1024 && std::all_of(rest.begin(), rest.end(), is_padding));
}

/// Early programs wrote 255 for flags that mean 1.
uint8_t z80_flags(ByteView file) { return file[z80_field::flags] == 0xFF ? 1 : file[z80_field::flags]; }

bool is_version_1(ByteView file) { return word_at(file, z80_field::first_pc) != 0; }

std::optional<Bytes> version_1_memory(ByteView file) {
  constexpr std::string_view end_mark("\0\xED\xED\0", 4);
  ByteView rest = file.subspan(z80_field::first_end);
  if ((z80_flags(file) & 0x20) == 0 && rest.size() == Snapshot::ram_size) return Bytes(rest.begin(), rest.end());
  if ((file[z80_field::flags] & 0x20) == 0) return std::nullopt;
  std::optional<Bytes> memory = take_runs(rest, Snapshot::ram_size);
  const bool is_ended =
      as_text(rest).starts_with(end_mark) ? is_z80_ending(rest.subspan(end_mark.size())) : rest.empty();
  return is_ended ? memory : std::nullopt;
}

/// Nothing unless all the rest of the file is pages.
std::optional<detail::Banks> z80_pages(ByteView file) {
  constexpr size_t page_header_size = 3;
  constexpr uint8_t last_page = 18;
  const size_t extra = word_at(file, z80_field::first_end);
  if (extra != version_2_extra && extra != version_3_extra && extra != version_3_extra + 1) return std::nullopt;
  ByteView rest = file.subspan(std::min(z80_field::pc + extra, file.size()));
  detail::Banks pages;
  while (!is_z80_ending(rest)) {
    if (rest.size() < page_header_size || rest[2] > last_page) return std::nullopt;
    const bool is_packed = word_at(rest, 0) != page_not_packed;
    const size_t size = is_packed ? word_at(rest, 0) : Snapshot::bank_size;
    if (page_header_size + size > rest.size()) return std::nullopt;
    ByteView stored = rest.subspan(page_header_size, size);
    auto page = is_packed ? take_runs(stored, Snapshot::bank_size) : Bytes(stored.begin(), stored.end());
    if (!page || !pages.emplace(rest[2], std::move(*page)).second) return std::nullopt;
    rest = rest.subspan(page_header_size + size);
  }
  return pages.empty() ? std::nullopt : std::optional(std::move(pages));
}

Registers z80_registers(ByteView file) {
  Registers registers;
  for (const auto& [offset, pair] : z80_pairs) registers.*pair = word_at(file, offset);
  registers.af = file[z80_field::af] << 8 | file[z80_field::af + 1];
  registers.other_af = file[z80_field::other_af] << 8 | file[z80_field::other_af + 1];
  registers.pc = word_at(file, is_version_1(file) ? z80_field::first_pc : z80_field::pc);
  registers.i = file[z80_field::i];
  registers.r = (file[z80_field::r] & 0x7F) | (z80_flags(file) & 1) << 7;
  registers.iff1 = file[z80_field::iff1] != 0;
  registers.iff2 = file[z80_field::iff2] != 0;
  registers.interrupt_mode = std::min(file[z80_field::interrupt_mode] & 3, 2);
  return registers;
}

struct Z80Model {
  std::string_view name;
  detail::BankOrder pages;
};

Z80Model z80_model(ByteView file, const std::string& name) {
  const uint8_t model = file[z80_field::model];
  const uint8_t first_128k = word_at(file, z80_field::first_end) == version_2_extra ? 3 : 4;
  if (model < first_128k) return {(file[z80_field::variant] & 0x80) != 0 ? detail::model_16k : "", pages_of_48k};
  if (model < 7) return {detail::model_128k, pages_of_128k};
  switch (model) {
    case 7:
    case 8: return {"Spectrum +3", pages_of_128k};
    case 9: return {"Pentagon", pages_of_128k};
    case 10: return {"Scorpion", pages_of_128k};
    case 11: return {"Didaktik", pages_of_48k};
    case 12: return {"Spectrum +2", pages_of_128k};
    case 13: return {"Spectrum +2A", pages_of_128k};
    case 14: return {"Timex TC2048", pages_of_48k};
    case 15: return {"Timex TC2068", pages_of_48k};
    case 128: return {"Timex TS2068", pages_of_48k};
    default: throw UserError(name, "a .z80 snapshot of an unknown machine, number " + std::to_string(model));
  }
}

uint32_t z80_tstates(ByteView file) {
  if (word_at(file, z80_field::first_end) == version_2_extra) return 0;
  const uint32_t countdown = word_at(file, z80_field::countdown);
  if (countdown >= quarter_frame) return 0;
  return ((file[z80_field::quarter] + 1) % 4 + 1) * quarter_frame - countdown - 1;
}

Bytes z80_header(const Snapshot& snapshot) {
  Bytes header(z80_field::pc + version_3_extra);
  const auto set_word = [&header](size_t offset, uint16_t word) {
    header[offset] = word & 0xFF;
    header[offset + 1] = word >> 8;
  };
  const Registers& registers = snapshot.registers;
  for (const auto& [offset, pair] : z80_pairs) set_word(offset, registers.*pair);
  set_word(z80_field::af, registers.af << 8 | registers.af >> 8);
  set_word(z80_field::other_af, registers.other_af << 8 | registers.other_af >> 8);
  header[z80_field::i] = registers.i;
  header[z80_field::r] = registers.r & 0x7F;
  header[z80_field::flags] = registers.r >> 7 | (snapshot.border & 7) << 1;
  header[z80_field::iff1] = registers.iff1;
  header[z80_field::iff2] = registers.iff2;
  header[z80_field::interrupt_mode] = registers.interrupt_mode;
  set_word(z80_field::first_end, version_3_extra);
  set_word(z80_field::pc, registers.pc);
  set_word(z80_field::countdown, quarter_frame - 1 - snapshot.tstates % quarter_frame);
  header[z80_field::quarter] = (snapshot.tstates / quarter_frame + 3) % 4;
  set_word(z80_field::is_rom, 0xFFFF);
  return header;
}

}  // namespace

bool detail::is_z80(ByteView file) {
  if (file.size() < z80_field::pc) return false;
  return is_version_1(file) ? version_1_memory(file).has_value() : z80_pages(file).has_value();
}

Snapshot detail::read_z80(ByteView file, const std::string& name) {
  Snapshot snapshot{{}, z80_registers(file), static_cast<uint8_t>(z80_flags(file) >> 1 & 7)};
  if (is_version_1(file)) {
    snapshot.ram = version_1_memory(file).value_or(Bytes());
    return snapshot;
  }
  const Z80Model model = z80_model(file, name);
  snapshot.other_model = model.name;
  snapshot.tstates = z80_tstates(file);
  fill_ram(snapshot, z80_pages(file).value_or(Banks()), model.pages, name);
  return snapshot;
}

Bytes write_z80(const Snapshot& snapshot) {
  Bytes file = z80_header(snapshot);
  for (size_t i = 0; i < pages_of_48k.size(); ++i) {
    const ByteView page = ByteView(snapshot.ram).subspan(i * Snapshot::bank_size, Snapshot::bank_size);
    const Bytes packed = packed_runs(page);
    const bool is_smaller = packed.size() < page.size();
    append_word(file, is_smaller ? packed.size() : page_not_packed);
    file.push_back(pages_of_48k[i]);
    append(file, is_smaller ? ByteView(packed) : page);
  }
  return file;
}

}  // namespace fivebyte::formats
