#include <gtest/gtest.h>

#include "machine/clock.hpp"
#include "machine/key_strokes.hpp"
#include "terminal/terminal_keys.hpp"

namespace fivebyte::player {
namespace {

constexpr uint64_t frame = machine::tstates_a_frame;
constexpr uint16_t caps_to_v = 65278, q_to_t = 64510, one_to_five = 63486, p_to_y = 57342, space_to_b = 32766;

/// What a program finds that looks once a frame, with a dot for no key.
std::string looks(machine::KeyStrokes& keyboard, int first_frame, int count) {
  std::string seen;
  for (int i = first_frame; i < first_frame + count; ++i) {
    const uint8_t key = keyboard.key_down(i * frame);
    seen += static_cast<char>(key != 0 ? key : '.');
  }
  return seen;
}

TEST(Keyboard, AKeyIsDownUntilItIsLetGo) {
  machine::KeyStrokes keyboard;
  keyboard.press(1, 'q', 0);
  EXPECT_EQ(looks(keyboard, 0, 30), std::string(30, 'q'));
  keyboard.release(1);
  EXPECT_EQ(looks(keyboard, 30, 2), "..");
}

TEST(Keyboard, ATapWaitsAMomentToBeSeen) {
  machine::KeyStrokes keyboard;
  keyboard.tap('a', 0);
  EXPECT_EQ(looks(keyboard, 10, 7), "aaaaa..");
  keyboard.tap('b', 100 * frame);
  EXPECT_EQ(looks(keyboard, 120, 2), "..");
}

TEST(Keyboard, PastedKeysTakeTurnsWithAGapBetween) {
  machine::KeyStrokes keyboard;
  for (const char key : std::string("loop")) keyboard.tap(key, 0);
  EXPECT_EQ(looks(keyboard, 0, 28), "lllll..ooooo..ooooo..ppppp..");
}

TEST(Keyboard, ATerminalsRepeatsHoldAKeyDown) {
  machine::KeyStrokes keyboard;
  keyboard.tap('a', 0);
  std::string seen = looks(keyboard, 0, 3);
  for (int now = 3; now < 12; now += 3) {
    keyboard.repeat(0, 'a', now * frame);
    seen += looks(keyboard, now, 3);
  }
  EXPECT_EQ(seen + looks(keyboard, 12, 4), "aaaaaaaaaaaaaa..");
}

TEST(Keyboard, TwoKeysAreNoneToInkeyAndBothToIn) {
  machine::KeyStrokes keyboard;
  keyboard.press(1, 'q', 0);
  keyboard.press(2, 'o', 0);
  EXPECT_EQ(keyboard.key_down(0), 0);
  EXPECT_EQ(keyboard.read_port(q_to_t, 0), 190);
  EXPECT_EQ(keyboard.read_port(p_to_y, 0), 189);
  EXPECT_EQ(keyboard.read_port(space_to_b, 0), 191);
  EXPECT_EQ(keyboard.read_port(254, 0), 188);
}

TEST(Keyboard, AQuoteIsSymbolShiftAndPWhateverShiftThePcNeeds) {
  machine::KeyStrokes keyboard;
  keyboard.set_shifts(true, false);
  EXPECT_EQ(keyboard.read_port(caps_to_v, 0), 190);
  keyboard.press(1, '"', 0);
  EXPECT_EQ(keyboard.read_port(caps_to_v, 0), 191);
  EXPECT_EQ(keyboard.read_port(space_to_b, 0), 189);
  EXPECT_EQ(keyboard.read_port(p_to_y, 0), 190);
}

TEST(Keyboard, LeftIsCapsShiftAndFive) {
  machine::KeyStrokes keyboard;
  keyboard.press(1, machine::key::left, 0);
  EXPECT_EQ(keyboard.read_port(caps_to_v, 0), 190);
  EXPECT_EQ(keyboard.read_port(one_to_five, 0), 175);
}

TEST(Keyboard, AHeldLetterFollowsTheShifts) {
  machine::KeyStrokes keyboard;
  keyboard.press(1, 'm', 0);
  keyboard.set_shifts(true, false);
  EXPECT_EQ(keyboard.key_down(0), 'M');
  keyboard.set_shifts(false, true);
  EXPECT_EQ(keyboard.key_down(0), '.');
}

TEST(Keyboard, ACapitalIsStillOneIfShiftIsLetGoFirst) {
  machine::KeyStrokes keyboard;
  keyboard.set_shifts(true, false);
  keyboard.press(1, 'H', 0);
  keyboard.set_shifts(false, false);
  EXPECT_EQ(machine::KeyStrokes(keyboard).take_typed(0), 'H');
  keyboard.release(1);
  EXPECT_EQ(keyboard.key_down(0), 'H');
}

TEST(Keyboard, TheKeyThatEndsAPauseIsThereForInkeyButEndsNoOther) {
  machine::KeyStrokes keyboard;
  keyboard.tap('y', 0);
  EXPECT_EQ(keyboard.take_press(0), 'y');
  EXPECT_EQ(keyboard.key_down(0), 'y');
  EXPECT_EQ(keyboard.take_press(frame), 0);
}

TEST(Keyboard, KeysThatAGameHasSeenAreNotTypedIntoInput) {
  machine::KeyStrokes keyboard;
  keyboard.tap('q', 0);
  keyboard.key_down(0);
  keyboard.tap('x', frame);
  EXPECT_EQ(keyboard.take_typed(frame), 'x');
  EXPECT_EQ(keyboard.take_typed(frame), 0);
}

using enum Event::Kind;

WallClock::time_point at(int milliseconds) { return WallClock::time_point(std::chrono::milliseconds(milliseconds)); }

TEST(TerminalKeys, SequencesAndCharactersMayBeSplitAnywhere) {
  const std::string bytes = "\x1B[D£\x1BOA\x1B[15~\x1B[99;99X";
  terminal::KeyDecoder decoder;
  Events events;
  for (const char byte : bytes)
    for (const Event& event : decoder.decode({&byte, 1}, at(0))) events.push_back(event);
  EXPECT_EQ(events, (Events{{press, machine::key::left}, {press, 0x60}, {press, machine::key::up}, {run_again}}));
}

TEST(TerminalKeys, ControlWithADigitOrASignIsNoCommand) {
  terminal::KeyDecoder decoder;
  for (int key = ' '; key < '@'; ++key)
    EXPECT_EQ(decoder.decode("\x1B[" + std::to_string(key) + ";5u", at(0)), Events{}) << key;
}

TEST(TerminalKeys, TheLinuxConsolesFunctionKeysTypeNothing) {
  terminal::KeyDecoder decoder;
  EXPECT_EQ(decoder.decode("\x1B[[A\x1B[[", at(0)), Events{});
  EXPECT_EQ(decoder.decode("E", at(0)), Events{{run_again}});
}

TEST(TerminalKeys, EscapeAloneIsBreak) {
  terminal::KeyDecoder decoder;
  EXPECT_EQ(decoder.decode("\x1B", at(0)), Events{});
  EXPECT_EQ(decoder.give_up_sequence(), Events{{break_key}});
}

TEST(TerminalKeys, OnlyAQuickSecondStrokeIsARepeat) {
  terminal::KeyDecoder decoder;
  decoder.decode("a", at(0));
  EXPECT_EQ(decoder.decode("a", at(500)), (Events{{press, 'a'}}));
  EXPECT_EQ(decoder.decode("a", at(540)), (Events{{repeat, 'a'}}));
}

TEST(TerminalKeys, KeysAreHeldOnceTheTerminalHasToldOfARelease) {
  terminal::KeyDecoder decoder;
  EXPECT_EQ(decoder.decode("\x1B[97;2;65u\x1B[97;1:3u", at(0)), (Events{{press, 'A', 0}, {release, 0, 97}}));
  EXPECT_EQ(decoder.decode("\x1B[113;;113u\x1B[113;1:2;113u", at(0)), (Events{{press, 'q', 113}, {repeat, 'q', 113}}));
  EXPECT_EQ(decoder.decode("\x1B[57442;5u\x1B[99;5u\x1B[27u", at(0)), (Events{{interrupt}, {break_key}}));
}

}  // namespace
}  // namespace fivebyte::player
