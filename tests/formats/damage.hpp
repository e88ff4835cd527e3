// Damaging a file at random, to see that it is read or refused and nothing worse.
#pragma once

#include <gtest/gtest.h>

#include <array>
#include <random>

#include "formats/png.hpp"
#include "formats/screen_file.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::formats {

/// `--gtest_random_seed` gives other damage. Most of it falls near the start, where the lengths and kinds are.
inline void expect_damage_is_survived(const Bytes& whole, int rounds = 20) {
  std::mt19937 random(GTEST_FLAG_GET(random_seed));
  for (int round = 0; round < rounds; ++round) {
    Bytes file = whole;
    for (size_t changes = 1 + random() % 3; changes > 0; --changes) {
      const size_t reach = random() % 4 == 0 ? file.size() : std::min<size_t>(file.size(), 100);
      const std::array<uint32_t, 4> values = {0, 1, 0xFF, static_cast<uint32_t>(random())};
      file[random() % reach] = values[random() % values.size()];
    }
    if (random() % 4 == 0) file.resize(random() % file.size());
    try {
      if (is_png(file)) read_screen(file, "f");
      const Input input = platform::open_content(file, "f");
      if (!std::holds_alternative<DecodedText>(input.content)) load(input, {.allows_partial = true});
    } catch (const UserError& error) {
      EXPECT_TRUE(std::string_view(error.what()).starts_with("f: ")) << error.what();
    }
  }
}

}  // namespace fivebyte::formats
