#include "spectrum/optimising/proof.hpp"

#include <gtest/gtest.h>

#include <random>

#include "language/byte_strings.hpp"
#include "optimising/random_games.hpp"
#include "spectrum/optimising/optimiser.hpp"
#include "spectrum/started.hpp"

namespace fivebyte::spectrum::optimising {
namespace {

bool is_told_apart(std::string_view old, std::string_view now) {
  const formats::Loaded loaded{tokenised(old)};
  return Proof(loaded, z80::default_rom(), {}, {{0, {'a'}, {}, 1000}}).compare(tokenised(now)).difference.has_value();
}

TEST(Proof, SeesEachKindOfDifference) {
  EXPECT_FALSE(is_told_apart("10 LET a=1\n20 PRINT a: BEEP 1,1: PRINT b", "1 PRINT 1: BEEP 1,1: PRINT c"));
  EXPECT_TRUE(is_told_apart("1 PLOT 1,1: CLS", "1 PLOT 1,2: CLS"));
  EXPECT_TRUE(is_told_apart("1 BEEP 1,1", "1 BEEP 1,2"));
  EXPECT_TRUE(is_told_apart("1 BORDER 1", "1 BORDER 2"));
  EXPECT_TRUE(is_told_apart("1 LPRINT 1", "1 LPRINT 2"));
  EXPECT_TRUE(is_told_apart("1 LET a$=INKEY$", "1 LET a$=\"\""));
  EXPECT_TRUE(is_told_apart("1 LET a=1/0", "1 LET a=b"));
  EXPECT_TRUE(is_told_apart("1 PRINT AT 0,0;1: GO TO 1", "1 PRINT AT 0,0;1\n2 GO TO 2"));
}

// The address is taken to stay in the screen, but is that of the first line's number.
TEST(Proof, DropsAPassThatReasoningLetThrough) {
  const formats::Loaded loaded{tokenised("10 DIM a(1): LET a(1)=7372\n20 PRINT PEEK (16384+a(1))")};
  const Optimised optimised = optimise(loaded, z80::default_rom(), {.statements = 1000});
  const auto is_dropped = [](const PassResult& pass) { return pass.state == PassResult::State::dropped; };
  const auto dropped = std::find_if(optimised.passes.begin(), optimised.passes.end(), is_dropped);
  ASSERT_NE(dropped, optimised.passes.end());
  EXPECT_EQ(dropped->name, "renumber");
  Spectrum spectrum(z80::default_rom());
  ASSERT_TRUE(spectrum.start(optimised.program));
  EXPECT_TRUE(rest_of_run(spectrum).starts_with("10\n"));
}

exploring::Play unseen_play(std::mt19937& dice) {
  exploring::Play play{static_cast<uint16_t>(dice()), {}, {}, 1500};
  for (int i = 0; i < 100; ++i) {
    play.keys.push_back("0123457abk"[dice() % 10]);
    append(play.answers, as_bytes(std::to_string(dice() % 5) + "\r"));
  }
  return play;
}

// No pass may need the proof to catch it, and the result must hold for keys that the optimiser never saw.
TEST(RandomGames, PlayTheSameAfterEveryPass) {
  const char* const scale = std::getenv("FIVEBYTE_SCALE");
  const uint32_t games = 25 * (scale != nullptr ? std::stoul(scale) : 1);
  std::set<std::string> applied;
  for (uint32_t seed = 0; seed < games; ++seed) {
    SCOPED_TRACE(random_game(seed));
    const formats::Loaded loaded{tokenised(random_game(seed))};
    std::mt19937 dice(seed);
    const Proof unseen(loaded, z80::default_rom(), {}, {unseen_play(dice), unseen_play(dice)});
    for (Request request : {Request{Aim::size}, Request{Aim::speed}, Request{Aim::size, Contest{}}}) {
      request.statements = 3000;
      const Optimised optimised = optimise(loaded, z80::default_rom(), request);
      for (const PassResult& pass : optimised.passes) {
        EXPECT_NE(pass.state, PassResult::State::dropped) << pass.name << ": " << pass.reason;
        if (pass.state == PassResult::State::applied && pass.name != "spaces") applied.insert(pass.name);
      }
      EXPECT_EQ(unseen.compare(optimised.program).difference, std::nullopt);
    }
  }
  EXPECT_EQ(applied, pass_names());
}

}  // namespace
}  // namespace fivebyte::spectrum::optimising
