// Plays a game under the debugger for an hour of a Spectrum's time, and then measures the history and going back in it.
#include <malloc.h>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <random>

#include "listing/listing.hpp"
#include "spectrum/debugging/debugger.hpp"
#include "z80/default_rom.hpp"

namespace {

using namespace fivebyte;
using namespace spectrum;
using namespace debugging;

constexpr uint64_t an_hour = 3600 * uint64_t{machine::tstates_a_second};

constexpr std::string_view game = R"(10 DIM t(500): LET x=15: LET y=10: LET score=0
20 FOR i=1 TO 500: LET k$=INKEY$: PRINT AT y,x;" "
30 LET x=x+(k$="p" AND x<31)-(k$="o" AND x>0): LET y=1+INT (RND*20)
40 IF ATTR (y,x)<>56 THEN GO SUB 100
50 PRINT AT y,x;"*";AT 21-y,31-x; INK 2;"+": LET t(i)=x
60 NEXT i: GO TO 20
100 LET score=score+1: PRINT AT 0,0;score: BEEP .01,x: RETURN)";

/// A key goes down or up ten times a second.
void play_for_an_hour(Debugger& debugger, Spectrum& spectrum) {
  debugger.go(Move::run);
  for (uint64_t frame = 1; frame * machine::tstates_a_frame <= an_hour; ++frame) {
    const uint64_t end = frame * machine::tstates_a_frame;
    while (spectrum.machine().elapsed_tstates() < end) debugger.advance({.tstates = end});
    spectrum.take_outputs();
    const uint8_t key = frame / 10 % 7 < 3 ? 'o' : 'p';
    if (frame % 10 == 0) debugger.give(event::KeyDown{key});
    if (frame % 10 == 5) debugger.give(event::KeyUp{key});
  }
}

/// Of processor time, until the debugger is at rest.
template <class Start>
double milliseconds(Debugger& debugger, Start start) {
  const std::clock_t began = std::clock();
  start();
  while (debugger.is_moving()) debugger.advance();
  return 1000.0 * static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC;
}

void measure_steps(Debugger& debugger, const char* name, Move move) {
  constexpr int tries = 500;
  const uint64_t statements = debugger.history().newest().statements;
  std::mt19937 random(1);
  std::vector<double> times;
  for (int count = 0; count < tries; ++count) {
    milliseconds(debugger, [&] { debugger.seek({.statements = count == 0 ? statements : random() % statements}); });
    times.push_back(milliseconds(debugger, [&] { debugger.go(move); }));
  }
  std::sort(times.begin(), times.end());
  std::printf("%s, from %d places: median %.2f ms, longest %.2f ms\n", name, tries, times[tries / 2], times.back());
}

}  // namespace

int main() {
  Spectrum spectrum(z80::default_rom(), {.clock = machine::Clock::spectrum, .has_live_keyboard = true});
  if (!spectrum.start(listing::read_listing(game).program)) return 1;
  const size_t heap_before = mallinfo2().uordblks;
  Debugger debugger(spectrum);
  play_for_an_hour(debugger, spectrum);
  const History& history = debugger.history();
  std::printf("An hour is %lu statements. History goes back to statement %lu, and takes %.1f MB of the heap\n",
              history.newest().statements, history.oldest().statements,
              static_cast<double>(mallinfo2().uordblks - heap_before) / 1e6);
  measure_steps(debugger, "A step back", Move::back);
  measure_steps(debugger, "A step back over", Move::back_over);

  milliseconds(debugger, [&] { debugger.seek({.statements = history.newest().statements}); });
  const double search = milliseconds(debugger, [&] { debugger.find_last_change(Watched::addresses(60000, 1)); });
  std::printf("Searching the whole hour for a change: %.1f s\n", search / 1000);
}
