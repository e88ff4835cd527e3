// The .szx snapshot: a header, then chunks that each have a name and a size.
#include <algorithm>

#include "formats/compression.hpp"
#include "formats/error.hpp"
#include "formats/fields.hpp"
#include "formats/snapshot_readers.hpp"

namespace fivebyte::formats {
namespace {

constexpr std::string_view szx_signature = "ZXST";
constexpr size_t szx_header_size = 8;
constexpr size_t szx_model_offset = 6;
constexpr uint8_t szx_48k = 1;
constexpr size_t szx_chunk_header_size = 8;
constexpr uint16_t bank_is_packed = 1;

/// The two with no name are the 48K and its NTSC form.
constexpr std::array<std::string_view, 17> szx_models = {detail::model_16k,  "",
                                                         detail::model_128k, "Spectrum +2",
                                                         "Spectrum +2A",     "Spectrum +3",
                                                         "Spectrum +3e",     "Pentagon",
                                                         "Timex TC2048",     "Timex TC2068",
                                                         "Scorpion",         "Spectrum SE",
                                                         "Timex TS2068",     "Pentagon 512",
                                                         "Pentagon 1024",    "",
                                                         "Spectrum 128Ke"};

/// The chunk Z80R begins with these, and the fields follow.
constexpr std::array<uint16_t Registers::*, 12> szx_pairs = {
    &Registers::af,       &Registers::bc,       &Registers::de,       &Registers::hl,
    &Registers::other_af, &Registers::other_bc, &Registers::other_de, &Registers::other_hl,
    &Registers::ix,       &Registers::iy,       &Registers::sp,       &Registers::pc};

namespace szx_field {
constexpr size_t i = 24;
constexpr size_t r = 25;
constexpr size_t iff1 = 26;
constexpr size_t iff2 = 27;
constexpr size_t interrupt_mode = 28;
constexpr size_t tstates = 29;
constexpr size_t flags = 34;  // bit 1 says that the Z80 is halted
constexpr size_t end = 37;
}  // namespace szx_field

struct SzxChunks {
  ByteView processor;
  uint8_t border = 0;
  std::map<uint8_t, ByteView> banks;  // each a word of flags, its number and its bytes
};

SzxChunks szx_chunks(ByteView file, const std::string& name) {
  SzxChunks chunks;
  for (ByteView rest = file.subspan(szx_header_size); rest.size() >= szx_chunk_header_size;) {
    const std::string_view id = as_text(rest.first(4));
    const size_t size = long_at(rest, 4);
    if (size > rest.size() - szx_chunk_header_size) {
      throw UserError(name, "a damaged .szx snapshot: the chunk at byte " + std::to_string(file.size() - rest.size()) +
                                " runs past the end of the file");
    }
    const ByteView content = rest.subspan(szx_chunk_header_size, size);
    if (id == "Z80R") chunks.processor = content;
    if (id == "SPCR" && size > 0) chunks.border = content[0] & 7;
    if (id == "RAMP" && size > 3) chunks.banks[content[2]] = content;
    rest = rest.subspan(szx_chunk_header_size + size);
  }
  return chunks;
}

detail::Banks szx_banks(const SzxChunks& chunks, const std::string& name) {
  detail::Banks banks;
  for (const uint8_t number : detail::basic_banks) {
    const auto found = chunks.banks.find(number);
    if (found == chunks.banks.end()) continue;
    const ByteView stored = found->second.subspan(3);
    const bool is_packed = (word_at(found->second, 0) & bank_is_packed) != 0;
    banks[number] =
        is_packed ? inflated(stored, Snapshot::bank_size).value_or(Bytes()) : Bytes(stored.begin(), stored.end());
    if (banks[number].size() != Snapshot::bank_size)
      throw UserError(name,
                      "a damaged .szx snapshot: bank " + std::to_string(number) + " of its memory cannot be read");
  }
  return banks;
}

Registers szx_registers(ByteView chunk) {
  Registers registers;
  for (size_t i = 0; i < szx_pairs.size(); ++i) registers.*szx_pairs[i] = word_at(chunk, 2 * i);
  registers.i = chunk[szx_field::i];
  registers.r = chunk[szx_field::r];
  registers.iff1 = chunk[szx_field::iff1] != 0;
  registers.iff2 = chunk[szx_field::iff2] != 0;
  registers.interrupt_mode = std::min<uint8_t>(chunk[szx_field::interrupt_mode], 2);
  return registers;
}

/// Some emulators leave a halted Z80 at its HALT, and some after it.
void return_to_halt(Snapshot& snapshot) {
  const auto is_halt = [&snapshot](uint16_t address) {
    return address >= Snapshot::ram_start && snapshot.ram[address - Snapshot::ram_start] == 0x76;
  };
  if (!is_halt(snapshot.registers.pc) && is_halt(snapshot.registers.pc - 1)) --snapshot.registers.pc;
}

void append_szx_chunk(Bytes& file, std::string_view id, ByteView content) {
  append(file, as_bytes(id));
  append_long(file, content.size());
  append(file, content);
}

Bytes processor_chunk(const Snapshot& snapshot) {
  const Registers& registers = snapshot.registers;
  Bytes chunk;
  for (const auto pair : szx_pairs) append_word(chunk, registers.*pair);
  append(chunk, Bytes{registers.i, registers.r, registers.iff1, registers.iff2, registers.interrupt_mode});
  append_long(chunk, snapshot.tstates % Snapshot::frame_tstates);
  chunk.resize(szx_field::end);
  return chunk;
}

}  // namespace

bool detail::is_szx(ByteView file) {
  return file.size() >= szx_header_size && as_text(file).starts_with(szx_signature);
}

Snapshot detail::read_szx(ByteView file, const std::string& name) {
  const uint8_t model = file[szx_model_offset];
  if (model >= szx_models.size())
    throw UserError(name, "an .szx snapshot of an unknown machine, number " + std::to_string(model));
  const SzxChunks chunks = szx_chunks(file, name);
  if (chunks.processor.size() < szx_field::end) throw UserError(name, "a damaged .szx snapshot: it has no registers");
  Snapshot snapshot{{}, szx_registers(chunks.processor), chunks.border};
  snapshot.tstates = long_at(chunks.processor, szx_field::tstates) % Snapshot::frame_tstates;
  snapshot.other_model = szx_models[model];
  fill_ram(snapshot, szx_banks(chunks, name), basic_banks, name);
  if ((chunks.processor[szx_field::flags] & 2) != 0) return_to_halt(snapshot);
  return snapshot;
}

Bytes write_szx(const Snapshot& snapshot) {
  Bytes file(szx_signature.begin(), szx_signature.end());
  append(file, Bytes{1, 4, szx_48k, 0});
  append_szx_chunk(file, "Z80R", processor_chunk(snapshot));
  // The border, two ports that a 48K lacks, the last byte sent to port FEh, and four spare bytes.
  append_szx_chunk(file, "SPCR", Bytes{snapshot.border, 0, 0, snapshot.border, 0, 0, 0, 0});
  for (size_t i = 0; i < detail::basic_banks.size(); ++i) {
    Bytes chunk = {bank_is_packed, 0, detail::basic_banks[i]};
    append(chunk, deflated(ByteView(snapshot.ram).subspan(i * Snapshot::bank_size, Snapshot::bank_size)));
    append_szx_chunk(file, "RAMP", chunk);
  }
  return file;
}

}  // namespace fivebyte::formats
