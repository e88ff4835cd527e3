#include "formats/recording.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <optional>

#include "formats/ear.hpp"
#include "formats/error.hpp"
#include "formats/fields.hpp"
#include "formats/limits.hpp"

namespace fivebyte::formats {
namespace {

/// The first suits hiss. The second suits a recording that fades in and out, or that has lost its bass, so that each
/// edge is a spike.
constexpr std::array<Ear::Tuning, 2> tunings = {{{650, 0.4F, 0.04F}, {300, 0.8F, 0.004F}}};
constexpr size_t most_channels_heard = 2;

struct SampleFormat {
  bool is_float = false;
  size_t channels = 0;
  uint32_t rate = 0;
  size_t size = 0;  // of one channel's sample

  /// On the scale of 24 bits.
  int32_t value(const uint8_t* sample) const {
    if (is_float) return size == sizeof(float) ? from_float<float>(sample) : from_float<double>(sample);
    if (size == 1) return (sample[0] - 128) * 0x10000;
    return static_cast<int8_t>(sample[size - 1]) * 0x10000 + (sample[size - 2] << 8) +
           (size > 2 ? sample[size - 3] : 0);
  }

  template <class Float>
  static int32_t from_float(const uint8_t* sample) {
    Float value = 0;
    std::memcpy(&value, sample, sizeof value);
    return std::isnan(value) ? 0 : static_cast<int32_t>(std::clamp<Float>(value, -2, 2) * 0x800000);
  }
};

SampleFormat sample_format(ByteView chunk, const std::string& name) {
  constexpr uint16_t pcm = 1;
  constexpr uint16_t floating = 3;
  constexpr uint16_t extended = 0xFFFE;
  constexpr size_t extended_kind = 24;
  if (chunk.size() < 16) throw UserError(name, "a .wav file whose header is damaged or cut short");
  const bool is_extended = word_at(chunk, 0) == extended && chunk.size() >= extended_kind + 2;
  const uint16_t kind = word_at(chunk, is_extended ? extended_kind : 0);
  const SampleFormat format{kind == floating, word_at(chunk, 2), long_at(chunk, 4), (word_at(chunk, 14) + 7U) / 8};
  const bool is_known = format.is_float ? format.size == 4 || format.size == 8 : kind == pcm && format.size - 1 < 4;
  if (!is_known) throw UserError(name, "a compressed .wav file; save it as PCM, of 8 to 32 bits");
  if (format.channels == 0 || format.channels > 32) throw UserError(name, "a .wav file must have 1 to 32 channels");
  if (format.rate < 8000 || format.rate > 384'000)
    throw UserError(name, "a .wav file must have 8,000 to 384,000 samples a second");
  return format;
}

struct Sound {
  SampleFormat format;
  uint64_t size = 0;
};

/// Leaves the file at its first sample.
Sound find_samples(ByteStream& file, const std::string& name) {
  constexpr size_t chunk_header_size = 8;
  file.take(wav_signature_size);
  std::optional<SampleFormat> format;
  for (uint64_t passed = 0; file.peek(chunk_header_size).size() == chunk_header_size;) {
    const ByteView header = file.take(chunk_header_size);
    const uint64_t size = long_at(header, 4);
    // A recorder that was cut off, or wrote to a pipe, has not filled in the size.
    const bool is_open_ended = size == 0 || size == UINT32_MAX;
    if (as_text(header).starts_with("data") && format) return {*format, is_open_ended ? UINT64_MAX : size};
    passed += chunk_header_size + size;
    if (passed > max_input_size) break;
    const bool is_format = as_text(header).starts_with("fmt ");
    const ByteView chunk = file.take(size + size % 2);
    if (is_format) format = sample_format(chunk, name);
  }
  throw UserError(name, "a .wav file whose header is damaged or cut short");
}

/// Listens to each channel by itself, since one may be silent, or the opposite of the other.
class Listeners {
 public:
  explicit Listeners(const SampleFormat& format) : format_(format) {
    for (size_t channel = 0; channel < std::min(format.channels, most_channels_heard); ++channel) {
      for (const Ear::Tuning tuning : tunings) ears_.emplace_back(format.rate, tuning);
    }
  }

  void hear(ByteView frames) {
    const size_t frame_size = format_.channels * format_.size;
    samples_.resize(frames.size() / frame_size);
    for (size_t channel = 0; channel < ears_.size() / tunings.size(); ++channel) {
      for (size_t i = 0; i < samples_.size(); ++i)
        samples_[i] = format_.value(&frames[i * frame_size + channel * format_.size]);
      for (size_t i = 0; i < tunings.size(); ++i) ears_[channel * tunings.size() + i].hear(samples_);
    }
  }

  std::vector<HeardBlock> finish() {
    std::vector<HeardBlock> heard;
    for (Ear& ear : ears_) {
      for (HeardBlock& block : ear.finish()) heard.push_back(std::move(block));
    }
    return heard;
  }

 private:
  SampleFormat format_;
  std::vector<Ear> ears_;
  std::vector<int32_t> samples_;
};

bool is_sound_block(const HeardBlock& block) {
  return language::has_good_checksum(block.data) && block.data.size() >= block.expected;
}

/// A short block has a good checksum by chance once in 256 times, so that counts only among those of a like size.
bool is_heard_better(const HeardBlock& one, const HeardBlock& other) {
  const auto is_credible = [](const HeardBlock& block, const HeardBlock& rival) {
    return is_sound_block(block) && (block.expected == block.data.size() || 2 * block.data.size() > rival.neat_size);
  };
  if (is_credible(one, other) != is_credible(other, one)) return is_credible(one, other);
  return one.neat_size > other.neat_size;
}

/// A leader that a click or a dropout broke is heard first with nothing after it, or with a few stray bits.
bool are_one_block(const HeardBlock& first, const HeardBlock& next) {
  constexpr size_t most_stray_bytes = 8;
  const bool is_stray = first.data.empty() || (first.data.size() <= most_stray_bytes && !is_sound_block(first));
  if (is_stray) return next.start < first.end + tstates_a_second / 2;
  // Where there is no pause, one hearing may begin the next leader just before another has ended this block.
  return next.start + tstates_a_second / 8 < first.end;
}

std::vector<HeardBlock> best_hearings(std::vector<HeardBlock> heard) {
  std::stable_sort(heard.begin(), heard.end(), [](const auto& one, const auto& other) { return one.end < other.end; });
  std::vector<HeardBlock> best;
  for (HeardBlock& block : heard) {
    for (; !best.empty() && are_one_block(best.back(), block); best.pop_back()) {
      const uint64_t start = std::min(block.start, best.back().start);
      if (!is_heard_better(block, best.back())) block = std::move(best.back());
      block.start = start;
    }
    best.push_back(std::move(block));
  }
  return best;
}

}  // namespace

bool is_wav(ByteView start) {
  const std::string_view text = as_text(start);
  return text.size() >= wav_signature_size && (text.starts_with("RIFF") || text.starts_with("RF64")) &&
         text.substr(8, 4) == "WAVE";
}

Tape read_wav_tape(ByteStream& file, const std::string& name) {
  constexpr size_t frames_at_once = 4096;
  const auto [format, size] = find_samples(file, name);
  const size_t frame_size = format.channels * format.size;
  const uint64_t most = std::min(max_recording_size, max_recording_seconds * format.rate * frame_size);
  Listeners listeners(format);
  for (uint64_t left = std::min(size, most); left > 0;) {
    const ByteView frames = file.take(std::min<uint64_t>(left, frames_at_once * frame_size));
    if (frames.empty()) break;
    listeners.hear(frames);
    left -= frames.size();
  }
  Tape tape = tape_of_recording(listeners.finish());
  if (size > most && !file.peek(1).empty()) tape.damage.emplace_back("only the first 4 hours or 8 GiB are read");
  return tape;
}

Tape tape_of_recording(std::vector<HeardBlock> heard) {
  Tape tape;
  for (HeardBlock& best : best_hearings(std::move(heard))) {
    TapeBlock block{best.data.empty() ? TapeBlock::Kind::other : TapeBlock::Kind::decoded, std::move(best.data)};
    if (!block.holds_data()) block.description = "leader";
    block.seconds = best.start / tstates_a_second;
    tape.blocks.push_back(std::move(block));
  }
  find_damage(tape);
  if (tape.blocks.empty()) tape.damage.emplace_back("no block at the ROM's speed can be heard in the recording");
  return tape;
}

}  // namespace fivebyte::formats
