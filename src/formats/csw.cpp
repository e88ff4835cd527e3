#include "formats/csw.hpp"

#include "formats/compression.hpp"
#include "formats/limits.hpp"
#include "formats/recording.hpp"

namespace fivebyte::formats {
namespace {

constexpr size_t csw_version = 0x17;
constexpr size_t csw_rate = 0x19;

std::optional<CswPulses> pulses_of_csw(ByteView file) {
  constexpr size_t first_packing = 0x1B;
  constexpr size_t first_header_size = 0x20;
  constexpr size_t second_packing = 0x21;
  constexpr size_t second_extension_size = 0x23;
  constexpr size_t second_header_size = 0x34;
  if (file.size() < first_header_size) return std::nullopt;
  if (file[csw_version] == 1)
    return CswPulses::unpack(file.subspan(first_header_size), file[first_packing], word_at(file, csw_rate));
  if (file.size() < second_header_size || file.size() < second_header_size + file[second_extension_size])
    return std::nullopt;
  return CswPulses::unpack(file.subspan(second_header_size + file[second_extension_size]), file[second_packing],
                           long_at(file, csw_rate));
}

}  // namespace

std::optional<CswPulses> CswPulses::unpack(ByteView stored, uint8_t packing, uint32_t rate) {
  if (rate == 0 || (packing != 1 && packing != 2)) return std::nullopt;
  auto counts =
      packing == 1 || stored.empty() ? Bytes(stored.begin(), stored.end()) : inflated(stored, max_tape_pulses);
  if (!counts) return std::nullopt;
  CswPulses pulses;
  pulses.counts_ = std::move(*counts);
  pulses.rate_ = rate;
  return pulses;
}

bool is_csw(ByteView file) { return as_text(file).starts_with("Compressed Square Wave\x1A"); }

Tape read_csw_tape(ByteView file) {
  const std::optional<CswPulses> pulses = pulses_of_csw(file);
  if (!pulses) return {{}, {"the recording is damaged, or has more than the limit of 50 million pulses"}};
  PulseDecoder decoder(PulseDecoder::Signal::recorded);
  pulses->for_each([&decoder](uint32_t pulse) { decoder.hear(pulse); });
  decoder.stop();
  return tape_of_recording(std::move(decoder.blocks));
}

}  // namespace fivebyte::formats
