#include "formats/wav.hpp"

#include "formats/fields.hpp"

namespace fivebyte::formats {
namespace {

Bytes wav_header(size_t count, uint16_t sample_size, uint32_t rate) {
  constexpr uint32_t rest_of_header = 36;
  constexpr uint32_t format_size = 16;
  constexpr uint16_t pcm = 1;
  constexpr uint16_t channels = 1;
  const uint32_t size = count * sample_size;
  Bytes file;
  append(file, as_bytes("RIFF"));
  append_long(file, rest_of_header + size + size % 2);
  append(file, as_bytes("WAVEfmt "));
  append_long(file, format_size);
  append_word(file, pcm);
  append_word(file, channels);
  append_long(file, rate);
  append_long(file, rate * sample_size);
  append_word(file, sample_size);
  append_word(file, 8 * sample_size);
  append(file, as_bytes("data"));
  append_long(file, size);
  file.reserve(file.size() + size + 1);
  return file;
}

}  // namespace

Bytes wav(std::span<const int16_t> samples, uint32_t rate) {
  Bytes file = wav_header(samples.size(), 2, rate);
  for (const int16_t sample : samples) append_word(file, sample);
  return file;
}

Bytes wav(ByteView samples, uint32_t rate) {
  Bytes file = wav_header(samples.size(), 1, rate);
  append(file, samples);
  if (samples.size() % 2 != 0) file.push_back(0);  // RIFF pads a chunk to whole words
  return file;
}

}  // namespace fivebyte::formats
