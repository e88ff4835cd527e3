// Recordings of cassettes, as poor as people's really are.
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>
#include <random>

#include "formats/damage.hpp"
#include "formats/fields.hpp"
#include "formats/load.hpp"
#include "formats/pulses.hpp"

namespace fivebyte::formats {
namespace {

struct Cassette {
  uint32_t rate = 44'100;
  size_t bits = 16;
  std::vector<double> gains = {0.5};  // one for each channel
  double speed = 1;
  double hiss = 0;  // these three are against a signal of 1
  double hum = 0;
  double offset = 0;
  double lowest_hertz = 0;
  double dropout_at = -1;  // in seconds
  double pause = 0.1;

  std::vector<double> signal() const {
    std::vector<double> samples;
    double time = 0;
    const auto hold = [&](double level, double seconds) {
      time += seconds / speed;
      samples.resize(std::lround(time * rate), level);
    };
    double level = 1;
    for (const Bytes& block : sample_blocks()) {
      for (const uint32_t pulse : pulses_of(block)) hold(level = -level, pulse / 3.5e6);
      hold(0, pause);
    }
    return samples;
  }

  Bytes file() const {
    const size_t frame = gains.size() * bits / 8;
    Bytes file;
    append(file, as_bytes("RIFFsizeWAVEfmt "));
    for (const size_t field : {size_t{16}, 1 | gains.size() << 16, size_t{rate}, rate * frame, frame | bits << 16})
      append_long(file, field);
    append(file, as_bytes("data\xFF\xFF\xFF\xFF"));
    std::mt19937 random(1);
    std::normal_distribution<double> noise;
    double time = 0;
    double bass = 0;
    for (double level : signal()) {
      time += 1.0 / rate;
      bass += (level - bass) * (1 - std::exp(-2 * std::numbers::pi * lowest_hertz / rate));
      level = time > dropout_at && time < dropout_at + 0.02 ? 0 : level - bass;
      level += offset + hum * std::sin(2 * std::numbers::pi * 50 * time) + hiss * noise(random);
      for (const double gain : gains) {
        const long value =
            std::lround(std::clamp(level * gain, -0.99, 0.99) * (1 << (bits - 1))) + (bits == 8 ? 128 : 0);
        for (size_t shift = 0; shift < bits; shift += 8) file.push_back(value >> shift);
      }
    }
    return file;
  }

  Tape heard() const { return std::get<Tape>(open_bytes(file(), "f").content); }
};

TEST(Recordings, AreHeardWhateverTheirFaults) {
  const std::vector<std::pair<const char*, Cassette>> cassettes = {
      {"8 bits at 11 kHz", {.rate = 11'025, .bits = 8}},
      {"24 bits, quiet and inverted", {.bits = 24, .gains = {-0.0005}}},
      {"8 bits, quiet", {.bits = 8, .gains = {0.02}, .hiss = 0.1}},
      {"opposite channels", {.rate = 22'050, .gains = {0.5, -0.5}}},
      {"one channel silent", {.rate = 22'050, .gains = {0, 0.5}}},
      {"slow and hissing", {.speed = 0.94, .hiss = 0.3}},
      {"fast and hissing", {.speed = 1.06, .hiss = 0.3}},
      {"hum and an offset", {.gains = {0.1}, .hum = 2, .offset = 4}},
      {"no bass", {.hiss = 0.03, .lowest_hertz = 2000}},
      {"no pauses", {.hiss = 0.1, .pause = 0}},
      {"a dropout in a leader", {.hiss = 0.05, .dropout_at = 1.15}}};
  for (const auto& [name, cassette] : cassettes) {
    const Tape tape = cassette.heard();
    EXPECT_TRUE(whole_blocks(tape) == sample_blocks()) << name;
    EXPECT_EQ(tape.damage, std::vector<std::string>()) << name;
  }
}

TEST(Recordings, ABadBlockIsNamedWithItsTime) {
  const Tape tape = Cassette{.dropout_at = 2.9, .pause = 1.2}.heard();
  ASSERT_EQ(tape.damage.size(), 1U);
  EXPECT_TRUE(tape.damage[0].starts_with("block 2, at 0:01, breaks off after ")) << tape.damage[0];
  EXPECT_EQ(whole_blocks(tape).back(), sample_blocks().back());
}

TEST(Recordings, MayBeDamaged) { expect_damage_is_survived(Cassette{.rate = 8000}.file()); }

TEST(Recordings, ThatAreCompressedAreRefused) {
  Bytes file = Cassette{.rate = 8000}.file();
  file[20] = 0x55;
  EXPECT_THROW(open_bytes(file, "f"), UserError);
}

}  // namespace
}  // namespace fivebyte::formats
