// The program that is being explored, and the machines on which it is played.
#pragma once

#include "spectrum/exploring/leads.hpp"
#include "spectrum/exploring/scout.hpp"

namespace fivebyte::spectrum::exploring {

/// It does not change, so all jobs can read it at once.
struct Game {
  /// Throws `UserError` if the program does not fit.
  Game(formats::Loaded program, ByteView rom_image, Fixes fixes, Keys keys);

  formats::Loaded loaded;
  Bytes rom;
  Settings settings;
  Vocabulary vocabulary;
  Coverage blank_coverage;
  Checkpoint start;
};

/// Machines for one job at a time. A thread keeps its own, and with them the code that they have compiled.
class Worker {
 public:
  explicit Worker(const Game& game);
  Worker(const Worker&) = delete;

  Scout scout;
  Glance glance{scout};
  Spectrum watched;  // by the scout, at every step
  Spectrum quick;    // with a glance at each statement
};

/// Puts the machine back to the start, as if it had been switched on that many frames before.
void start_again(Spectrum& spectrum, const Game& game, uint16_t first_frame);

}  // namespace fivebyte::spectrum::exploring
