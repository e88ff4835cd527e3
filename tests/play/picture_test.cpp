// What a player sees of work that the engine does at once. The player is stepped by hand, with no window.
#include <gtest/gtest.h>

#include <bit>
#include <set>
#include <thread>

#include "player/player.hpp"
#include "spectrum/started.hpp"

namespace fivebyte::player {
namespace {

int dots_in(const View& view) {
  int count = 0;
  for (size_t at = 0; at < formats::screen_dots_size; ++at) count += std::popcount(view.screen[at]);
  return count;
}

std::set<int> border_colours(const View& view) {
  const Bytes pixels = picture_of(view);
  std::set<int> colours;
  for (size_t row = 0; row < formats::picture_height; ++row) colours.insert(pixels[row * formats::picture_width]);
  return colours;
}

/// Runs a frame at a time, as a player does.
struct Watched {
  explicit Watched(std::string_view listing) : run(spectrum::started(listing, live_settings({}, 0))) {}

  void frame() {
    began = run->machine().elapsed_tstates();
    run->advance({.tstates = machine::next_frame(began)});
    picture.add(run->take_outputs(), began, run->machine().elapsed_tstates());
  }

  View at(double part_of_last_frame) const {
    View view{.border = run->machine().border};
    std::copy_n(run->machine().memory.screen().begin(), view.screen.size(), view.screen.begin());
    const auto length = static_cast<double>(run->machine().elapsed_tstates() - began);
    return picture.at(began + static_cast<uint64_t>(length * part_of_last_frame), view);
  }

  std::unique_ptr<spectrum::Spectrum> run;
  LivePicture picture{7};
  uint64_t began = 0;
};

TEST(LivePictures, ACircleIsDrawnOverItsTime) {
  Watched watched("10 CIRCLE 128,88,80: PAUSE 0");
  while (dots_in(watched.at(1)) == 0) watched.frame();
  EXPECT_LE(dots_in(watched.at(0)), 1);
  EXPECT_NEAR(dots_in(watched.at(0.5)), dots_in(watched.at(1)) / 2.0, 3);
}

TEST(LivePictures, TheBorderShowsItsStripes) {
  Watched striped("10 BORDER 1: BORDER 2: BORDER 3: BORDER 4: BORDER 5: BORDER 6: PAUSE 1: GO TO 10");
  Watched plain("10 BORDER 2: PAUSE 0");
  for (int frame = 0; frame < 20; ++frame) {
    striped.frame();
    plain.frame();
  }
  EXPECT_GE(border_colours(striped.at(1)).size(), 5);
  EXPECT_EQ(border_colours(plain.at(1)), std::set{2});
}

TEST(LivePictures, ALoadingScreenStaysUpUntilAKey) {
  struct : Display {
    void show(const View& view) override { last = view; }
    void set_status(const Status& /*status*/) override {}
    void play(const Samples& /*samples*/) override {}
    void hush() override {}
    View last;
  } display;
  Controls controls(display, "", 1);
  const auto run = spectrum::started("10 LOAD \"\"SCREEN$: CLS", live_settings({}, 0));
  run->give(spectrum::event::TapeBlocks{language::code_blocks("s", 16384, Bytes(6912, 0x0F))});
  bool has_stopped = false;
  Player player(controls, *run, cursor_keys, {.on_stop = [&](const spectrum::Outcome& /*outcome*/) {
                  has_stopped = true;
                  return "";
                }});
  while (!has_stopped && dots_in(display.last) < 6144 * 4) std::this_thread::sleep_for(player.step());
  EXPECT_FALSE(has_stopped);
  EXPECT_EQ(border_colours(display.last), (std::set{1, 6}));
  player.hear({Event::Kind::press, ' '});
  while (!has_stopped) std::this_thread::sleep_for(player.step());
  EXPECT_LT(dots_in(display.last), 1000);
}

}  // namespace
}  // namespace fivebyte::player
