// The real window, on an X server of its own: keys in, pixels out.
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "play/process.hpp"
#include "scratch_folder.hpp"

namespace fivebyte::test {
namespace {

constexpr uint32_t black = 0, blue = 0x0000D7, red = 0xD70000, green = 0x00D700, yellow = 0xD7D700, white = 0xD7D7D7,
                   bright_red = 0xFF0000;

/// On a desktop of this size the window is twice the Spectrum's, and in the middle.
constexpr int desktop_width = 800, desktop_height = 640, scale = 2;

class Desktop {
 public:
  /// Xvfb keeps its pixels in an XWD file, where they come last.
  explicit Desktop(const std::string& file) : pixels_(file.substr(file.size() - 4 * desktop_width * desktop_height)) {}

  /// In the window's own pixels, from the screen's top left.
  uint32_t at(int x, int y) const {
    const int left = desktop_width / 2 - scale * 128, top = desktop_height / 2 - scale * 96;
    const auto* bytes = reinterpret_cast<const uint8_t*>(&pixels_[4 * ((top + y) * desktop_width + left + x)]);
    return bytes[2] << 16 | bytes[1] << 8 | bytes[0];
  }

  uint32_t border() const { return at(-10, -10); }
  uint32_t cell(int row, int column) const { return at(scale * 8 * column, scale * 8 * row); }

 private:
  std::string pixels_;
};

class PlayInWindow : public ScratchFolder {
 protected:
  void SetUp() override {
    ScratchFolder::SetUp();
    if (Process(path(""), {"sh", "-c", "command -v Xvfb && command -v xdotool"}).exit_status() != 0)
      GTEST_SKIP() << "Xvfb or xdotool is not installed";
    const std::string size = std::to_string(desktop_width) + "x" + std::to_string(desktop_height) + "x24";
    server.emplace(
        path(""),
        Words{"sh", "-c", "exec Xvfb -displayfd 3 -nocursor -noreset -fbdir . -screen 0 " + size + " 3>display"});
    ASSERT_TRUE(eventually([&] { return get("display").ends_with('\n'); })) << server->output();
    display = "DISPLAY=:" + std::to_string(std::stoi(get("display")));
  }

  void TearDown() override {
    game.reset();
    server.reset();
    ScratchFolder::TearDown();
  }

  void play(const std::string& program, Words options = {}, Words environment = {}) {
    put("game.bas", program);
    options.insert(options.begin(), {"fivebyte", "play", "game.bas"});
    environment.push_back(display);
    game.emplace(path(""), options, environment);
    ASSERT_TRUE(eventually([&] { return xdotool("search --onlyvisible --name game.bas windowfocus"); }))
        << game->output();
  }

  bool xdotool(const std::string& arguments) {
    return Process(path(""), {"sh", "-c", "xdotool " + arguments}, {display}).exit_status() == 0;
  }

  Desktop desktop() const { return Desktop(get("Xvfb_screen0")); }
  bool border_turns(uint32_t colour) const {
    return eventually([&] { return desktop().border() == colour; });
  }

  std::string display;
  std::optional<Process> server, game;
};

TEST_F(PlayInWindow, ShowsBorderBrightFlashAndCrispPixels) {
  play(R"(10 PRINT PAPER 2;" "; BRIGHT 1;" "; BRIGHT 0; FLASH 1; INK 4;" ": PLOT 100,75: BORDER 1)");
  ASSERT_TRUE(border_turns(blue));
  ASSERT_TRUE(eventually([&] { return desktop().at(200, 200) == black; }));
  const Desktop seen = desktop();
  EXPECT_EQ(seen.cell(0, 0), red);
  EXPECT_EQ(seen.cell(0, 1), bright_red);
  for (int y = 199; y <= 202; ++y)
    for (int x = 199; x <= 202; ++x) EXPECT_EQ(seen.at(x, y), x / 2 == 100 && y / 2 == 100 ? black : white);
  for (const uint32_t phase : {red, green, red}) EXPECT_TRUE(eventually([&] { return desktop().cell(0, 2) == phase; }));
}

TEST_F(PlayInWindow, KeysAreHeldTogetherInTheMatrix) {
  play("10 BORDER 1+(IN 64510=190)+2*(IN 57342=190)+2*(IN 32766=189): GO TO 10");
  ASSERT_TRUE(border_turns(blue));
  xdotool("keydown q");
  EXPECT_TRUE(border_turns(red));
  xdotool("keydown p");
  EXPECT_TRUE(border_turns(green));
  xdotool("keydown ctrl");
  EXPECT_TRUE(border_turns(yellow));
  xdotool("keyup q keyup p keyup ctrl");
  EXPECT_TRUE(border_turns(blue));
}

TEST_F(PlayInWindow, TypingReachesInputAndInkey) {
  play(
      "10 BORDER 1: INPUT LINE a$: BORDER 2+2*(a$=\"Hi \"\"5+\"\"\")\n"
      "20 IF INKEY$<>CHR$ 8 THEN GO TO 20\n"
      "30 BORDER 6");
  ASSERT_TRUE(border_turns(blue));
  xdotool("type 'Hi \"5+x'");
  xdotool("key BackSpace quotedbl Return");
  ASSERT_TRUE(border_turns(green));
  xdotool("key Left");
  EXPECT_TRUE(border_turns(yellow));
}

TEST_F(PlayInWindow, EscapeIsBreakAndTheReportIsAtTheFoot) {
  play("10 BORDER 6\n20 GO TO 20");
  ASSERT_TRUE(border_turns(yellow));
  xdotool("key Escape");
  EXPECT_TRUE(game->says("L BREAK into program, "));
  EXPECT_TRUE(eventually([&] {
    const Desktop seen = desktop();
    std::set<uint32_t> colours;
    for (int x = 0; x < scale * 256; ++x) colours.insert(seen.at(x, scale * 188));
    return colours == std::set{black, yellow};
  }));
  xdotool("key F10");
  EXPECT_EQ(game->exit_status(), 1);
}

TEST_F(PlayInWindow, WatchKeepsTheWindowOpenThroughAnError) {
  play("10 BORDER 1", {"--watch"});
  ASSERT_TRUE(border_turns(blue));
  put("game.bas", "10 BORDER");
  EXPECT_TRUE(game->says("game.bas:1:10: error:"));
  EXPECT_TRUE(eventually([&] { return desktop().cell(23, 31) == bright_red; }));
  put("game.bas", "10 BORDER 4");
  EXPECT_TRUE(border_turns(green));
}

TEST_F(PlayInWindow, ABeepReachesTheSoundCard) {
  play("10 BEEP .5,9", {}, {"SDL_AUDIODRIVER=disk", "SDL_DISKAUDIOFILE=sound.raw"});
  const auto cycles = [&] {
    const std::string raw = get("sound.raw");
    const auto* samples = reinterpret_cast<const int16_t*>(raw.data());
    int count = 0;
    for (size_t i = 1; i < raw.size() / 2; ++i) count += samples[i - 1] > -3000 && samples[i] <= -3000 ? 1 : 0;
    return count;
  };
  EXPECT_TRUE(eventually([&] { return cycles() >= 220; }));
  EXPECT_LE(cycles(), 224);
}

}  // namespace
}  // namespace fivebyte::test
