// Pictures made into screens.
#include "formats/screen_file.hpp"

#include <gtest/gtest.h>

#include <random>

#include "formats/compression.hpp"
#include "formats/damage.hpp"
#include "formats/error.hpp"
#include "formats/picture.hpp"
#include "formats/png.hpp"
#include "formats/television.hpp"

namespace fivebyte::formats {
namespace {

Bytes shown(ByteView screen) { return decode_png(screenshot_png(screen, 0)).value().pixels; }

TEST(ScreenFiles, AScreenshotGivesAScreenThatLooksTheSame) {
  std::mt19937 random(1);
  Bytes screen(screen_size);
  for (uint8_t& byte : screen) byte = random();
  const ScreenFile read = read_screen(screenshot_png(screen, 3), "f");
  EXPECT_TRUE(shown(read.screen) == shown(screen));
  EXPECT_EQ(read.clashes, 0U);
  EXPECT_EQ(read_screen(screen, "f").screen, screen);
}

TEST(ScreenFiles, ACellKeepsItsTwoCommonestColours) {
  constexpr size_t width = 512;
  Bytes pixels(width * 384, 7);
  std::fill_n(&pixels[width], 16, 2);
  pixels[3 * width + 1] = 6;
  const ScreenFile read = read_screen(indexed_png(width, 384, pixels, palette), "f");
  EXPECT_EQ(read.screen[attribute_offset(0, 0)], 7 << 3 | 2);
  EXPECT_EQ(read.screen[dots_offset(0, 0)], 0xFF);
  EXPECT_EQ(read.screen[dots_offset(0, 1)], 0);
  EXPECT_EQ(read.clashes, 1U);
}

TEST(ScreenFiles, MayBeDamaged) { expect_damage_is_survived(screenshot_png(Bytes(screen_size, 0x17), 1), 10); }

TEST(ScreenFiles, OtherSizesAreRefused) {
  EXPECT_THROW(read_screen(Bytes(6911), "f"), UserError);
  EXPECT_THROW(read_screen(indexed_png(100, 1, Bytes(100), palette), "f"), UserError);
  EXPECT_FALSE(decode_png(indexed_png(4097, 1, Bytes(4097), palette)));
}

TEST(Inflating, StopsAtItsLimit) {
  const Bytes content(100'000, 'x');
  EXPECT_EQ(inflated(deflated(content), content.size()), content);
  EXPECT_FALSE(inflated(deflated(content), content.size() - 1));
}

}  // namespace
}  // namespace fivebyte::formats
