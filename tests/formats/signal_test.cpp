// Tapes that are described by their signal: .tzx, .pzx and .csw.
#include <gtest/gtest.h>

#include "formats/compression.hpp"
#include "formats/damage.hpp"
#include "formats/fields.hpp"
#include "formats/load.hpp"
#include "formats/oracle.hpp"
#include "formats/pulses.hpp"
#include "formats/tzx.hpp"

namespace fivebyte::formats {
namespace {

Bytes joined(std::initializer_list<Bytes> parts) {
  Bytes all;
  for (const Bytes& part : parts) append(all, part);
  return all;
}

Bytes words(std::initializer_list<size_t> values) {
  Bytes all;
  for (const size_t value : values) append_word(all, value);
  return all;
}

Bytes letters(std::string_view text) { return {text.begin(), text.end()}; }
Bytes with_length(const Bytes& content) { return joined({words({content.size(), content.size() >> 16}), content}); }
Tape tape_in(const Bytes& file) { return std::get<Tape>(open_bytes(file, "f").content); }
Tape tzx_tape(std::initializer_list<Bytes> blocks) { return tape_in(joined({write_tzx({}), joined(blocks)})); }

/// `wrap` makes each of the sample's blocks into part of a file.
void expect_sample(Bytes file, const std::function<Bytes(const Bytes&)>& wrap) {
  for (const Bytes& block : sample_blocks()) append(file, wrap(block));
  EXPECT_EQ(whole_blocks(tape_in(file)), sample_blocks());
  EXPECT_EQ(tape_in(file).damage, std::vector<std::string>());
  expect_damage_is_survived(file, 10);
}

Bytes generalised(const Bytes& block, size_t pause, size_t zero = 855) {
  const Bytes leader = joined({{0}, words({2168, 0}), {0}, words({667, 735}), {0}, words({900}), {1}, words({1})});
  const Bytes bits = joined({{0}, words({zero, zero}), {0}, words({2 * zero, 2 * zero}), block});
  return joined(
      {{0x19},
       with_length(joined({words({pause, 2, 0}), {2, 2}, words({8 * block.size(), 0}), {2, 2}, leader, bits}))});
}

Bytes direct(const std::vector<uint32_t>& pulses, size_t pause) {
  constexpr size_t sample = 158;
  Bytes samples;
  size_t count = 0;
  size_t time = 0;
  for (size_t i = 0; i < pulses.size(); ++i) {
    for (time += pulses[i]; count * sample < time; ++count) {
      samples.resize(count / 8 + 1);
      samples.back() |= (i % 2 == 0 ? 0x80 : 0) >> count % 8;
    }
  }
  const auto used = static_cast<uint8_t>((count + 7) % 8 + 1);
  return joined({{0x15}, words({sample, pause}), {used}, words({samples.size()}), {0}, samples});
}

TEST(TzxSignals, AreDecodedWithPausesOrWithout) {
  for (const size_t pause : {0, 1000}) {
    expect_sample(write_tzx({}), [=](const Bytes& block) { return generalised(block, pause); });
    expect_sample(write_tzx({}), [=](const Bytes& block) { return direct(pulses_of(block), pause); });
    expect_sample(write_tzx({}), [=](const Bytes& block) {
      Bytes counts;
      for (const uint32_t pulse : pulses_of(block)) counts.push_back(pulse / 100);
      return joined(
          {{0x18}, with_length(joined({words({pause, 35'000}), {0, 2}, words({counts.size(), 0}), deflated(counts)}))});
    });
  }
}

TEST(TzxSignals, ABlockMayComeInPieces) {
  expect_sample(write_tzx({}), [](const Bytes& block) {
    Bytes pieces = joined({{0x24}, words({100}), {0x12}, words({2168, 10}), {0x25, 0x13, 2}, words({667, 735})});
    for (const uint8_t byte : block) append(pieces, joined({{0x14}, words({855, 1710}), {8, 0, 0, 1, 0, 0, byte}}));
    return pieces;
  });
}

TEST(TzxSignals, AnAlphabetMayHaveMoreThanTwoSymbols) {
  expect_sample(write_tzx({}), [](const Bytes& block) {
    Bytes alphabet;
    for (const size_t first : {855, 1710}) {
      for (const size_t second : {855, 1710}) append(alphabet, joined({{0}, words({first, first, second, second})}));
    }
    return joined({{0x12},
                   words({2168, 999}),
                   {0x13, 2},
                   words({667, 735}),
                   {0x19},
                   with_length(joined({words({1, 0, 0, 0, 4 * block.size(), 0}), {4, 4}, alphabet, block}))});
  });
}

TEST(TzxSignals, WhatTheRomCannotHearIsNotLostInSilence) {
  expect_sample(write_tzx({}), [](const Bytes& block) { return generalised(block, 1, 300); });
  EXPECT_EQ(tzx_tape({direct({900, 900, 900}, 0)}).damage,
            std::vector<std::string>{"block 1 (direct recording) holds nothing that the ROM could load"});
}

Bytes numbered(uint8_t number) { return {0x10, 0, 0, 2, 0, number, number}; }

std::string order_of(std::initializer_list<Bytes> blocks) {
  std::string order;
  for (const Bytes& block : whole_blocks(tzx_tape(blocks))) order += std::to_string(block[0]);
  return order;
}

TEST(TzxOrder, FollowsJumpsLoopsAndCalls) {
  EXPECT_EQ(order_of({numbered(1), {0x23, 2, 0}, numbered(2), numbered(3)}), "13");
  EXPECT_EQ(order_of({{0x24, 3, 0}, numbered(1), {0x25}, numbered(2)}), "1112");
  EXPECT_EQ(order_of({{0x23, 5, 0},
                      numbered(1),
                      {0x27},
                      numbered(2),
                      {0x27},
                      joined({{0x26}, words({3, 0xFFFE, 0xFFFC, 0xFFFE})}),
                      numbered(3)}),
            "2123");
}

TEST(TzxOrder, ATapeThatNeverEndsIsCutOff) {
  EXPECT_EQ(order_of({numbered(1), {0x23, 0xFF, 0xFF}}), "11");
  EXPECT_EQ(order_of({{0x23, 0, 0}, {0x23, 9, 0}, numbered(1)}), "1");
  EXPECT_EQ(tzx_tape({{0x24, 2, 0}, numbered(1), {0x23, 0xFF, 0xFF}}).damage.size(), 1U);
}

TEST(PzxFiles, HoldBitsOrOnlyPulses) {
  const Bytes start = joined({letters("PZXT"), with_length({1, 0})});
  expect_sample(start, [](const Bytes& block) {
    return joined(
        {letters("PULS"), with_length(words({0x8000 + 999, 2168, 667, 735})), letters("DATA"),
         with_length(joined({words({8 * block.size(), 0x8000, 945}), {2, 2}, words({855, 855, 1710, 1710}), block}))});
  });
  expect_sample(start, [](const Bytes& block) {
    Bytes halves;
    for (const uint32_t pulse : pulses_of(block)) append(halves, words({100, 0, pulse - 100}));
    return joined({letters("PULS"), with_length(halves), letters("PAUS"), with_length(words({0, 50}))});
  });
}

TEST(CswFiles, MayBeDamaged) {
  const Bytes tap = language::write_tap({sample_blocks()[0]});
  expect_damage_is_survived(oracle::convert_tape(tap, LIBSPECTRUM_ID_TAPE_TAP, LIBSPECTRUM_ID_TAPE_CSW));
}

TEST(TapeFiles, AgreeWithLibspectrum) {
  const Bytes tap = language::write_tap(sample_blocks());
  EXPECT_EQ(oracle::convert_tape(write_tzx(sample_blocks()), LIBSPECTRUM_ID_TAPE_TZX, LIBSPECTRUM_ID_TAPE_TAP), tap);
  for (const libspectrum_id_t id : {LIBSPECTRUM_ID_TAPE_TZX, LIBSPECTRUM_ID_TAPE_CSW})
    EXPECT_EQ(whole_blocks(tape_in(oracle::convert_tape(tap, LIBSPECTRUM_ID_TAPE_TAP, id))), sample_blocks()) << id;
}

}  // namespace
}  // namespace fivebyte::formats
