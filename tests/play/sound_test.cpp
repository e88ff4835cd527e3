#include <gtest/gtest.h>

#include <algorithm>

#include "play/process.hpp"
#include "player/sound_recorder.hpp"
#include "scratch_folder.hpp"

namespace fivebyte::test {
namespace {

using player::sample_rate;
using player::Samples;

double seconds_of(const Samples& samples) { return static_cast<double>(samples.size()) / sample_rate; }

Samples part(const Samples& samples, double from, double to) {
  const auto at = [&](double time) { return samples.begin() + std::min<size_t>(time * sample_rate, samples.size()); };
  return {at(from), at(to)};
}

/// From the first rise through zero to the last.
double pitch_of(const Samples& samples) {
  std::vector<size_t> rises;
  for (size_t i = 1; i < samples.size(); ++i)
    if (samples[i - 1] < 0 && samples[i] >= 0) rises.push_back(i);
  return rises.size() < 2 ? 0 : (rises.size() - 1.0) * sample_rate / (rises.back() - rises.front());
}

int peak_of(const Samples& samples) { return *std::max_element(samples.begin(), samples.end()); }

class Sound : public ScratchFolder {
 protected:
  Samples recording_of(const std::string& program) {
    constexpr size_t header_size = 44;
    put("tune.bas", program);
    EXPECT_EQ(Process(path(""), {"fivebyte", "run", "tune.bas", "--sound", "tune.wav"}).exit_status(), 0);
    const std::string file = get("tune.wav");
    EXPECT_EQ(file.substr(8, 8), "WAVEfmt ");
    Samples samples((file.size() - header_size) / 2);
    std::copy(file.begin() + header_size, file.end(), reinterpret_cast<char*>(samples.data()));
    return samples;
  }
};

TEST_F(Sound, MiddleCForASecond) {
  const Samples samples = recording_of("10 BEEP 1,0");
  EXPECT_NEAR(pitch_of(samples), 261.63, 0.2);
  EXPECT_NEAR(seconds_of(samples), 1, 0.005);
}

TEST_F(Sound, APauseIsARestBetweenNotes) {
  const Samples samples = recording_of("10 PAUSE 99: BEEP .5,9: PAUSE 26: BEEP .5,21: PAUSE 99");
  EXPECT_NEAR(pitch_of(part(samples, 0, 0.5)), 440, 0.5);
  EXPECT_LT(peak_of(part(samples, 0.55, 1)), 10);
  EXPECT_NEAR(pitch_of(part(samples, 1.05, 1.5)), 881.2, 0.5);  // the nearest that the ROM's loop comes to 880
  EXPECT_NEAR(seconds_of(samples), 1.51, 0.02);
}

TEST_F(Sound, MachineCodeMovesTheSpeaker) {
  // LD C,200; again: XOR 16; OUT (254),A; LD B,100; DJNZ $; DEC C; JR NZ,again; RET. A half cycle is 1336 T-states.
  const Samples samples = recording_of(
      "10 FOR a=40000 TO 40013: READ b: POKE a,b: NEXT a: RANDOMIZE USR 40000\n"
      "20 DATA 14,200,238,16,211,254,6,100,16,254,13,32,245,201");
  EXPECT_NEAR(pitch_of(part(samples, 0.02, 1)), 3'500'000.0 / 2 / 1336, 2);
}

TEST_F(Sound, AProgramThatMakesNoneGivesAnEmptyRecording) {
  EXPECT_EQ(recording_of("10 BORDER 1: PAUSE 50").size(), 0);
}

TEST_F(Sound, AtTwiceTheSpeedANoteKeepsItsPitchAndIsHalfAsLong) {
  player::Speaker speaker(1);
  speaker.set_speed(2);
  speaker.play({.tone = {1000, 3500}});
  const Samples samples = speaker.take_samples();
  EXPECT_NEAR(pitch_of(samples), 1000, 0.5);
  EXPECT_NEAR(seconds_of(samples), 0.5, 0.001);
}

TEST_F(Sound, ARecordingEndsAtItsLimit) {
  player::Recorder recorder;
  recorder.play({.tone = {100, 3500}});
  recorder.play({uint64_t{player::Recorder::most_minutes} * 60 * machine::tstates_a_second, {100, 3500}});
  EXPECT_TRUE(recorder.is_cut_short());
  EXPECT_NEAR(seconds_of(recorder.take_samples()), 0.1, 0.001);
}

}  // namespace
}  // namespace fivebyte::test
